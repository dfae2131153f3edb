package org.jgrapht.balanced.io.write;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import org.jgrapht.balanced.io.data.Field;
import org.jgrapht.balanced.io.data.GraphData;
import org.jgrapht.balanced.io.data.Points;
import org.jgrapht.balanced.io.text.Cursor;
import org.jgrapht.balanced.io.text.Numbers;
import org.jspecify.annotations.Nullable;

/** Where a picture puts each vertex, in pixels from its top left corner. */
final class Layout {
    private static final double PIXELS_PER_VERTEX = 115;
    private static final double SMALLEST_SIDE = 360;
    private static final double LARGEST_SIDE = 1_800;
    private static final double FULL_TURN = 360;

    private static final List<List<String>> AXIS_NAMES =
            List.of(
                    List.of("x", "y"),
                    List.of("longitude", "latitude"),
                    List.of("lon", "lat"),
                    List.of("lng", "lat"),
                    List.of("long", "lat"));

    final double[] x;
    final double[] y;
    final double width;
    final double height;

    /** Scales points in any unit, keeping their shape, to a size that suits their number. */
    Layout(double[] rawX, double[] rawY) {
        x = fromZero(rawX);
        y = fromZero(rawY);
        double side = PIXELS_PER_VERTEX * Math.sqrt(x.length);
        side = Math.max(SMALLEST_SIDE, Math.min(LARGEST_SIDE, side));
        double extent = Math.max(Double.MIN_NORMAL, Math.max(max(x), max(y)));
        for (int v = 0; v < x.length; v++) {
            x[v] = x[v] / extent * side;
            y[v] = y[v] / extent * side;
        }
        width = max(x);
        height = max(y);
    }

    /** Halves first, since the difference of two finite doubles may overflow. */
    private static double[] fromZero(double[] values) {
        double least = Arrays.stream(values).min().orElse(0);
        return Arrays.stream(values).map(value -> value / 2 - least / 2).toArray();
    }

    private static double max(double[] values) {
        return Arrays.stream(values).max().orElse(0);
    }

    /** Puts the left side in one column and the right side in another, each in file order. */
    static Layout ofSides(GraphData data) {
        int[] counts = {data.vertices.size() - data.right.cardinality(), data.right.cardinality()};
        int[] placed = new int[2];
        double[] x = new double[data.vertices.size()];
        double[] y = new double[x.length];
        for (int v = 0; v < x.length; v++) {
            int side = data.right.get(v) ? 1 : 0;
            x[v] = 0.6 * side;
            y[v] = (placed[side]++ + 0.5) / counts[side];
        }
        return new Layout(x, y);
    }

    /** Returns the file's own layout, if it places every vertex and not all in one spot. */
    static @Nullable Layout fromFile(Answer answer) {
        GraphData data = answer.data;
        if (data.points != null && data.points.tsplibType == null) {
            return ofPoints(
                    data, data.points, answer.unlisted != null && answer.unlisted.hasOwnUnits());
        }
        for (List<String> axes : AXIS_NAMES) {
            Field across = data.vertices.field(axes.get(0));
            Field up = data.vertices.field(axes.get(1));
            int sign = data.hasScreenCoordinates && axes.get(1).equals("y") ? 1 : -1;
            Layout layout = of(data, across::numberOrNaN, v -> sign * up.numberOrNaN(v));
            if (layout != null) {
                return layout;
            }
        }
        Field position = data.vertices.field("pos");
        return of(data, v -> coordinate(position, v, 0), v -> -coordinate(position, v, 1));
    }

    /** Draws the first two coordinates, or a map. On a line, the left side is above the right. */
    private static @Nullable Layout ofPoints(GraphData data, Points points, boolean hasOwnUnits) {
        double[] first = points.along(0);
        if (points.names.size() == 1) {
            double gap = max(fromZero(first)) / 4;
            return of(data, v -> first[v], v -> data.right.get(v) ? gap : 0);
        }
        double[] second = points.along(1);
        if (points.areOnEarth) {
            // A degree of longitude is shorter away from the equator.
            double shrinking =
                    Math.max(
                            0.1,
                            StrictMath.cos(
                                    Math.toRadians(Arrays.stream(first).average().orElse(0))));
            double west = westernmost(second);
            return of(data, v -> shrinking * eastOf(west, second[v]), v -> -first[v]);
        }
        double across = hasOwnUnits ? max(fromZero(first)) : 1;
        double up = hasOwnUnits ? max(fromZero(second)) : 1;
        return of(data, v -> first[v] / across, v -> -second[v] / up);
    }

    /**
     * Returns the longitude after the widest gap, so that a map of the Pacific stays in one piece.
     */
    private static double westernmost(double[] longitudes) {
        double[] sorted =
                Arrays.stream(longitudes)
                        .map(angle -> (angle + FULL_TURN) % FULL_TURN)
                        .sorted()
                        .toArray();
        double west = 0;
        double widest = -1;
        for (int i = 0; i < sorted.length; i++) {
            double gap =
                    sorted[i] - (i > 0 ? sorted[i - 1] : sorted[sorted.length - 1] - FULL_TURN);
            if (gap > widest) {
                widest = gap;
                west = sorted[i];
            }
        }
        return west;
    }

    private static double eastOf(double origin, double longitude) {
        return ((longitude + FULL_TURN) % FULL_TURN - origin + FULL_TURN) % FULL_TURN;
    }

    /** Reads Graphviz's "1,2!" or NetworkX's "[1,2]". */
    private static double coordinate(Field position, int vertex, int axis) {
        String text = Objects.requireNonNullElse(position.text(vertex), "");
        List<String> numbers = Cursor.words(text.replaceAll("[,!()\\[\\]]", " "));
        return numbers.size() < 2 ? Double.NaN : Numbers.parse(numbers.get(axis));
    }

    private static @Nullable Layout of(
            GraphData data, IntToDoubleFunction across, IntToDoubleFunction down) {
        double[] x = new double[data.vertices.size()];
        double[] y = new double[x.length];
        for (int v = 0; v < x.length; v++) {
            x[v] = across.applyAsDouble(v);
            y[v] = down.applyAsDouble(v);
            if (!Double.isFinite(x[v]) || !Double.isFinite(y[v])) {
                return null;
            }
        }
        Layout layout = new Layout(x, y);
        return layout.width + layout.height > 0 ? layout : null;
    }
}
