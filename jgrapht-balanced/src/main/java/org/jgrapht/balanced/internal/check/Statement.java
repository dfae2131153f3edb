package org.jgrapht.balanced.internal.check;

import java.util.List;
import java.util.function.IntFunction;

/**
 * A matching problem as its user stated it. Vertices and edges are known by their numbers.
 *
 * @param sense 1 to minimize weight + cost, -1 to maximize weight - cost
 * @param edges gives the edge of each number below edgeCount, so that none need be stored
 * @param extreme 1 if only the largest size counts, -1 if only the smallest, otherwise 0
 */
public record Statement(
        int sense,
        List<Vertex> vertices,
        int edgeCount,
        IntFunction<Edge> edges,
        Range size,
        int extreme) {
    /** The whole numbers from min to max. */
    public record Range(long min, long max) {
        /** The max of a range that has no upper end. */
        public static final long OPEN = Long.MAX_VALUE;

        boolean holds(long count) {
            return min <= count && count <= max;
        }

        @Override
        public String toString() {
            return min == max ? Long.toString(min) : min + ".." + (max == OPEN ? "" : max);
        }
    }

    /** A vertex, with the bounds and the cost of its degree. */
    public record Vertex(String name, Range degree, Cost cost) {}

    /** An edge, with the bounds and the cost of its multiplicity. The weight is finite. */
    public record Edge(int source, int target, double weight, Range multiplicity, Cost cost) {}

    public Edge edge(int number) {
        return edges.apply(number);
    }

    public String vertexName(int number) {
        return "vertex " + vertices.get(number).name;
    }

    public String edgeName(int number) {
        Edge edge = edge(number);
        return "edge (%s, %s)"
                .formatted(vertices.get(edge.source).name, vertices.get(edge.target).name);
    }
}
