package org.jgrapht.balanced.io.data;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Where the first vertices are, in a file that lists no edges because any two of them may pair. */
public final class Points {
    /**
     * What the coordinates are called. On the earth they are the latitude and then the longitude.
     */
    public final List<String> names;

    public final boolean areOnEarth;

    /** The EDGE_WEIGHT_TYPE of a TSPLIB file, or null for a table. */
    public final @Nullable String tsplibType;

    /** By axis and vertex. There is at least one axis. */
    private final double[][] axes;

    public Points(
            List<String> names, double[][] axes, boolean areOnEarth, @Nullable String tsplibType) {
        this.names = names;
        this.axes = axes;
        this.areOnEarth = areOnEarth;
        this.tsplibType = tsplibType;
    }

    public int count() {
        return axes[0].length;
    }

    public double[] at(int vertex) {
        double[] point = new double[axes.length];
        Arrays.setAll(point, axis -> axes[axis][vertex]);
        return point;
    }

    /** Returns one coordinate of all points, as a copy. */
    public double[] along(int axis) {
        return axes[axis].clone();
    }
}
