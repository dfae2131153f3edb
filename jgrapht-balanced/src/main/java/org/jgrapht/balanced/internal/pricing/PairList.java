package org.jgrapht.balanced.internal.pricing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jgrapht.balanced.internal.network.Network;

/** Pairs on their way into the core, in any order and perhaps more than once. */
final class PairList {
    /** At 2i and 2i + 1: the lower and the higher vertex of pair i. */
    private int[] ends = new int[64];

    private int size;
    private final List<PairList> branches = new ArrayList<>();

    /** Returns an empty list for another thread, whose pairs go into the core with these. */
    PairList branch() {
        PairList branch = new PairList();
        branches.add(branch);
        return branch;
    }

    /** Returns this list and its branches. */
    List<PairList> parts() {
        return Stream.concat(Stream.of(this), branches.stream()).toList();
    }

    void add(int u, int v) {
        if (2 * size == ends.length) {
            requireRoom(size + 1L);
            ends = Arrays.copyOf(ends, 2 * Math.min(Network.MAX_EDGES, size + size / 2));
        }
        ends[2 * size] = Math.min(u, v);
        ends[2 * size++ + 1] = Math.max(u, v);
    }

    static void requireRoom(long pairs) {
        if (pairs > Network.MAX_EDGES) {
            throw new IllegalArgumentException(
                    "the answer or its proof needs more than the limit of 2^28 pairs");
        }
    }

    int size() {
        return size;
    }

    int lower(int pair) {
        return ends[2 * pair];
    }

    int higher(int pair) {
        return ends[2 * pair + 1];
    }
}
