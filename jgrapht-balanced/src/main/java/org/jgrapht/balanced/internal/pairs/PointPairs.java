package org.jgrapht.balanced.internal.pairs;

import java.util.Arrays;
import org.jgrapht.balanced.internal.network.Monitor;

/** The pairs of points at their distance. Near points get near numbers. */
final class PointPairs extends Pairs {
    /** By axis and vertex. */
    private final double[][] axes;

    private final Distance distance;
    private final CostRule rule;
    private final BoxTree boxes;

    /**
     * Takes over the sides, and reorders the vertices within each.
     *
     * @param coordinates by axis and item; there is at least one axis
     */
    PointPairs(
            Sides sides,
            double[][] coordinates,
            Distance distance,
            CostRule rule,
            Monitor monitor) {
        super(sides);
        this.distance = distance;
        this.rule = rule;
        axes = new double[coordinates.length][sides.vertexCount()];
        for (int a = 0; a < axes.length; a++) {
            double[] byItem = coordinates[a];
            Arrays.setAll(axes[a], v -> byItem[sides.item[v]]);
        }
        boxes = new BoxTree(sides, axes, distance, rule, monitor);
    }

    @Override
    public double cost(int u, int v) {
        return rule.cost(distance.of(distance.spread(axes, u, v)));
    }

    @Override
    public void costs(int u, int from, int to, double[] costs) {
        Arrays.fill(costs, from, to, 0);
        for (double[] axis : axes) {
            distance.gather(axis, axis[u], from, to, costs);
        }
        for (int v = from; v < to; v++) {
            costs[v] = rule.cost(distance.of(costs[v]));
        }
    }

    @Override
    public BoxTree boxes() {
        return boxes;
    }
}
