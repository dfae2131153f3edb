package org.jgrapht.balanced.io.flow;

import java.util.BitSet;
import java.util.Objects;
import org.jgrapht.balanced.ConvexCost;
import org.jgrapht.balanced.io.data.Field;
import org.jgrapht.balanced.io.data.GraphData;
import org.jgrapht.balanced.io.notation.Operand;
import org.jgrapht.balanced.io.text.Doubt;
import org.jgrapht.balanced.io.text.Numbers;
import org.jspecify.annotations.Nullable;

/** The bounds and the costs of a file's edges, read as arcs. All arrays are by edge. */
final class ArcTable {
    static final long OPEN = Long.MAX_VALUE;

    final ArcColumns columns;
    final long[] lower;
    final long[] upper;
    final double[] unitCost;
    final ConvexCost[] edgeCost;

    /** The edges that stand for none. They have no capacity and no cost. */
    final BitSet absent = new BitSet();

    private final GraphData data;
    private final FlowOptions options;
    private boolean hasWarnedOfRounding;

    ArcTable(GraphData data, FlowOptions options) {
        this.data = data;
        this.options = options;
        columns = new ArcColumns(data, options);
        lower = new long[data.edges.size()];
        upper = new long[lower.length];
        unitCost = new double[lower.length];
        edgeCost = new ConvexCost[lower.length];
        Field cells = data.edges.field(GraphData.WEIGHT);
        Field marked =
                columns.cost != null ? columns.cost : cells.exists() ? cells : columns.capacity;
        double noEdge = data.hints.noEdgeNumber();
        boolean areCellsIgnored = data.isMatrix && columns.cost == null && columns.capacity == null;
        for (int edge = 0; edge < lower.length; edge++) {
            lower[edge] = readLower(edge);
            boolean isMarked =
                    !Double.isNaN(noEdge) && marked != null && marked.numberOrNaN(edge) == noEdge;
            unitCost[edge] = isMarked ? 0 : readCost(edge);
            if (isMarked
                    || Double.isInfinite(unitCost[edge])
                    || (areCellsIgnored && Double.isInfinite(cells.numberOrNaN(edge)))) {
                close(edge);
            } else {
                upper[edge] = readUpper(edge);
                edgeCost[edge] = columns.edgeCost.apply(edge);
            }
        }
    }

    private static double number(@Nullable Operand option, double otherwise) {
        return option == null || option.attribute() != null ? otherwise : option.number();
    }

    private void close(int edge) {
        if (lower[edge] > 0) {
            throw data.edges.error(
                    edge,
                    "%s has minFlow %s, but its cost closes it"
                            .formatted(data.edges.describe(edge), lower[edge]));
        }
        absent.set(edge);
        unitCost[edge] = 0;
        edgeCost[edge] = ConvexCost.zero();
    }

    private long readLower(int edge) {
        Field field = columns.minFlow;
        return field == null || !field.isGiven(edge)
                ? (long) number(options.minFlow(), 0)
                : Figures.units(field, edge, field.number(edge), false);
    }

    private long readUpper(int edge) {
        Field field = columns.capacity;
        long capacity = (long) number(options.capacity(), Double.POSITIVE_INFINITY);
        if (field != null && field.isGiven(edge)) {
            capacity = Figures.units(field, edge, field.number(edge), true);
        } else if (field != null) {
            capacity = isWeight(field) && data.usualWeight > 0 ? (long) data.usualWeight : OPEN;
            doubtMissing(
                    Doubt.Topic.CAPACITY,
                    edge,
                    "capacity",
                    capacity == OPEN ? "inf" : "" + capacity);
        }
        if (lower[edge] > capacity) {
            throw data.edges.error(
                    edge,
                    "%s has minFlow %s above capacity %s"
                            .formatted(data.edges.describe(edge), lower[edge], capacity));
        }
        return capacity;
    }

    private double readCost(int edge) {
        Field field = columns.cost;
        if (field == null) {
            return number(options.cost(), 0);
        } else if (field.holder(edge) == null && data.listsVertices) {
            // NetworkX leaves out a cost of 0. In a table, an empty cell is more likely a slip.
            double usual = isWeight(field) ? data.usualWeight : 0;
            doubtMissing(Doubt.Topic.WEIGHT, edge, "cost", Numbers.format(usual));
            return usual;
        }
        double cost = field.number(edge);
        if (cost == Double.NEGATIVE_INFINITY) {
            throw field.badValue(edge, "is an infinite gain; inf closes an arc");
        }
        if (!hasWarnedOfRounding
                && Math.abs(cost) >= Numbers.EXACT_LIMIT
                && Numbers.losesDigits(Objects.requireNonNull(field.text(edge)), cost)) {
            hasWarnedOfRounding = true;
            data.doubts.warn(field.about(edge, Numbers.rounding(cost)));
        }
        return cost;
    }

    private static boolean isWeight(Field field) {
        return Figures.plain(field).equals(GraphData.WEIGHT);
    }

    private void doubtMissing(Doubt.Topic topic, int edge, String role, String value) {
        if (!data.doubts.has(topic, data.origin)) {
            data.guess(
                    topic,
                    data.edges.line(edge),
                    "%s has no %s, so it and any like it get %s"
                            .formatted(data.edges.describe(edge), role, value),
                    "write the value to confirm it");
        }
    }

    /** Returns the whole cost of an edge's flow. */
    ConvexCost cost(int edge) {
        return ConvexCost.linear(unitCost[edge]).plus(edgeCost[edge]);
    }
}
