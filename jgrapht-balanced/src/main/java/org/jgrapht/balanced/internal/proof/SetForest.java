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

    /**
     * Takes over its arrays.
     *
     * @param parent by set: the next set around it, which has a lower number, or NONE
     * @param baseEdge by set: an edge that leaves it, or NONE
     * @param baseWay by set: 1 or -1, the direction of the base
     * @param innermost by vertex, the hub included: the smallest set around it, or NONE
     */
    public SetForest(int[] parent, long[] dual, int[] baseEdge, int[] baseWay, int[] innermost) {
        this.parent = parent;
        this.dual = dual;
        this.baseEdge = baseEdge;
        this.baseWay = baseWay;
        this.innermost = innermost;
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

    /** Returns the forest with no sets over so many vertices, the hub included. */
    public static SetForest empty(int vertexCount) {
        int[] innermost = new int[vertexCount];
        Arrays.fill(innermost, NONE);
        return new SetForest(new int[0], new long[0], new int[0], new int[0], innermost);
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
}
