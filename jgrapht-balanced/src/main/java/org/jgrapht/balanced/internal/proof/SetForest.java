package org.jgrapht.balanced.internal.proof;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Sets of vertices, any two disjoint or nested, each with a dual and a base. They are stored as a
 * forest because lists of their vertices could take quadratic room. The arrays are never changed.
 */
public final class SetForest {
    /** No set, or no base. */
    public static final int NONE = -1;

    private final int[] parent;
    private final long[] dual;
    private final int[] baseEdge;
    private final int[] baseWay;
    private final int[] innermost;

    /** A set's vertices are the size[set] entries of order from start[set] on. */
    private final int[] order;

    private final int[] start;
    private final int[] size;

    /** By vertex in a set: its place in order. */
    private final int[] place;

    private SetForest(Builder builder) {
        parent = Arrays.copyOf(builder.parent, builder.count);
        dual = Arrays.copyOf(builder.dual, builder.count);
        baseEdge = Arrays.copyOf(builder.baseEdge, builder.count);
        baseWay = Arrays.copyOf(builder.baseWay, builder.count);
        innermost = builder.innermost.clone();
        size = new int[parent.length];
        for (int set : innermost) {
            if (set != NONE) {
                size[set]++;
            }
        }
        for (int set = parent.length - 1; set >= 0; set--) {
            if (parent[set] >= set || parent[set] < NONE) {
                throw new ProofException("set " + set + " does not come after its parent");
            } else if (parent[set] != NONE) {
                size[parent[set]] += size[set];
            }
        }
        start = new int[parent.length];
        int[] filled = new int[parent.length];
        int total = 0;
        for (int set = 0; set < parent.length; set++) {
            if (parent[set] == NONE) {
                start[set] = total;
                total += size[set];
            } else {
                start[set] = filled[parent[set]];
                filled[parent[set]] += size[set];
            }
            filled[set] = start[set];
        }
        order = new int[total];
        place = new int[innermost.length];
        for (int v = 0; v < innermost.length; v++) {
            place[v] = innermost[v] == NONE ? NONE : filled[innermost[v]]++;
            if (place[v] != NONE) {
                order[place[v]] = v;
            }
        }
    }

    public int count() {
        return parent.length;
    }

    public int parent(int set) {
        return parent[set];
    }

    public long dual(int set) {
        return dual[set];
    }

    public int baseEdge(int set) {
        return baseEdge[set];
    }

    public int baseWay(int set) {
        return baseWay[set];
    }

    public int innermost(int vertex) {
        return innermost[vertex];
    }

    public int size(int set) {
        return size[set];
    }

    public boolean contains(int set, int vertex) {
        return place[vertex] >= start[set] && place[vertex] < start[set] + size[set];
    }

    public IntStream vertices(int set) {
        return Arrays.stream(order, start[set], start[set] + size[set]);
    }

    /** Collects sets, each after the one around it. */
    public static final class Builder {
        private final int[] innermost;
        private int[] parent = new int[0];
        private long[] dual = new long[0];
        private int[] baseEdge = new int[0];
        private int[] baseWay = new int[0];
        private int count;

        /** Starts with so many vertices, the hub included, in no set. */
        public Builder(int vertexCount) {
            innermost = new int[vertexCount];
            Arrays.fill(innermost, NONE);
        }

        /**
         * Adds a set and returns its number.
         *
         * @param around the next set around it, or NONE
         * @param edge its base, an edge that leaves it, or NONE
         * @param way 1 or -1, the direction of the base
         */
        public int add(int around, long value, int edge, int way) {
            if (count == parent.length) {
                parent = Arrays.copyOf(parent, 2 * count + 4);
                dual = Arrays.copyOf(dual, parent.length);
                baseEdge = Arrays.copyOf(baseEdge, parent.length);
                baseWay = Arrays.copyOf(baseWay, parent.length);
            }
            parent[count] = around;
            dual[count] = value;
            baseEdge[count] = edge;
            baseWay[count] = way;
            return count++;
        }

        /** Names the smallest set around a vertex. */
        public void place(int vertex, int set) {
            innermost[vertex] = set;
        }

        public SetForest build() {
            return new SetForest(this);
        }
    }
}
