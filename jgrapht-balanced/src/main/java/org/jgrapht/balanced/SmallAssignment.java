package org.jgrapht.balanced;

import java.util.Arrays;
import org.jgrapht.balanced.internal.cost.Doubles;
import org.jgrapht.balanced.internal.front.NumberedGraph;
import org.jgrapht.balanced.internal.network.Scale;
import org.jgrapht.balanced.internal.network.Start;
import org.jgrapht.balanced.internal.start.WarmStart;
import org.jspecify.annotations.Nullable;

/**
 * Starts a small assignment by the Hungarian method, on its matrix. At 10 vertices a side, setting
 * up the stages and running them takes most of a call. It is only a start: the stages mend it if
 * they can improve on it, and the verifier checks the answer.
 */
final class SmallAssignment {
    /** A complete graph with more has so many edges that the solver has a fast start of its own. */
    private static final int MOST_ROWS = 22;

    /**
     * The solver keeps so many bits below the largest weight. With others, it has a little to do.
     */
    private static final int FRACTION_BITS = 49;

    private static final long NO_EDGE = Long.MAX_VALUE;

    private final int n;

    /** By row * n + column: the scaled cost of the cheapest edge, and its number. */
    private final long[] costs;

    private final int[] edges;
    private final long[] rowPrice;

    /** By column, with one more at which each search begins. A row of -1 marks a free column. */
    private final long[] columnPrice;

    private final int[] rowAt;

    /**
     * By column, within a search: the distance, the column before it, and whether that is final.
     */
    private final long[] distance;

    private final int[] before;
    private final boolean[] settled;

    private SmallAssignment(int n) {
        this.n = n;
        costs = new long[n * n];
        edges = new int[n * n];
        rowPrice = new long[n];
        columnPrice = new long[n + 1];
        rowAt = new int[n + 1];
        distance = new long[n + 1];
        before = new int[n];
        settled = new boolean[n + 1];
        Arrays.fill(costs, NO_EDGE);
        Arrays.fill(rowAt, -1);
    }

    /**
     * Returns null if the graph is large, or has no perfect matching.
     *
     * @param isRow by vertex; every edge joins a row to a column
     */
    static @Nullable WarmStart start(NumberedGraph<?, ?> graph, boolean[] isRow) {
        if (isRow.length > 2 * MOST_ROWS) {
            return null;
        }
        int[] place = new int[isRow.length];
        int rows = 0;
        for (int v = 0; v < place.length; v++) {
            place[v] = isRow[v] ? rows++ : v - rows;
        }
        if (2 * rows != place.length) {
            return null;
        }
        Scale scale = scale(graph);
        SmallAssignment matrix = new SmallAssignment(rows);
        for (int e = 0; e < graph.edges.size(); e++) {
            int row = isRow[graph.source(e)] ? graph.source(e) : graph.target(e);
            int cell = place[row] * rows + place[graph.source(e) + graph.target(e) - row];
            long cost =
                    Double.isFinite(graph.unitCost(e)) ? scale.apply(graph.unitCost(e)) : NO_EDGE;
            if (cost < matrix.costs[cell]) {
                matrix.costs[cell] = cost;
                matrix.edges[cell] = e;
            }
        }
        for (int row = 0; row < rows; row++) {
            if (!matrix.assign(row)) {
                return null;
            }
        }
        long[] price = new long[place.length + 1];
        long[] flow = new long[graph.edges.size()];
        for (int v = 0; v < place.length; v++) {
            price[v] = (isRow[v] ? matrix.rowPrice : matrix.columnPrice)[place[v]];
        }
        for (int column = 0; column < rows; column++) {
            flow[matrix.edges[matrix.rowAt[column] * rows + column]] = 1;
        }
        WarmStart warm = new WarmStart();
        warm.keep(new Start(price, flow), scale);
        return warm;
    }

    /** Scaled costs stay below 2^53, so no sum along a path overflows. */
    private static Scale scale(NumberedGraph<?, ?> graph) {
        boolean whole = true;
        double largest = 0;
        for (int e = 0; e < graph.edges.size(); e++) {
            double size = Math.abs(graph.unitCost(e));
            whole &= Doubles.isWhole(size);
            largest = size > largest && Double.isFinite(size) ? size : largest;
        }
        return new Scale(whole ? 0 : FRACTION_BITS - Math.getExponent(largest), FRACTION_BITS + 1);
    }

    /** Gives a row a column by Dijkstra's search, and returns false if it reaches no free one. */
    private boolean assign(int row) {
        Arrays.fill(distance, NO_EDGE);
        Arrays.fill(settled, false);
        rowAt[n] = row;
        distance[n] = 0;
        int last = n;
        while (last >= 0 && rowAt[last] >= 0) {
            last = settle(last);
        }
        if (last < 0) {
            return false;
        }
        for (int column = 0; column <= n; column++) {
            if (settled[column]) {
                rowPrice[rowAt[column]] += distance[last] - distance[column];
                columnPrice[column] -= distance[last] - distance[column];
            }
        }
        for (int column = last; column != n; column = before[column]) {
            rowAt[column] = rowAt[before[column]];
        }
        return true;
    }

    /** Scans the row at a column, and returns the nearest column that is not settled, or -1. */
    private int settle(int reached) {
        settled[reached] = true;
        int row = rowAt[reached];
        long base = distance[reached] - rowPrice[row];
        int nearest = -1;
        long least = NO_EDGE;
        for (int column = 0; column < n; column++) {
            if (!settled[column]) {
                long cost = costs[row * n + column];
                if (cost != NO_EDGE && base + cost - columnPrice[column] < distance[column]) {
                    distance[column] = base + cost - columnPrice[column];
                    before[column] = reached;
                }
                if (distance[column] < least) {
                    least = distance[column];
                    nearest = column;
                }
            }
        }
        return nearest;
    }
}
