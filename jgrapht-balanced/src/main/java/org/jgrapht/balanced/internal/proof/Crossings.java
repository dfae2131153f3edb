package org.jgrapht.balanced.internal.proof;

import static org.jgrapht.balanced.internal.proof.SetForest.NONE;

import java.util.Arrays;
import org.jgrapht.balanced.internal.network.Network;

/** Sums the duals of the sets that an edge crosses, in O(log n), and of those whose base it is. */
final class Crossings {
    /** No sum of nested duals may pass this, so that sums with prices fit in a long. */
    static final long LIMIT = 1L << 60;

    private final Network network;
    private final SetForest sets;

    /** By set: the sum of its dual and those around it. */
    private final long[] total;

    /** By set: the outermost one that reaches it through largest children only. */
    private final int[] chainTop;

    /** By vertex: the sum of the duals around it. */
    private final long[] around;

    /** By half-edge number 2e for the way up and 2e + 1 for down: one set based there, or NONE. */
    private final int[] based;

    /** By set: the sum of its dual and those of the earlier sets with the same base and way. */
    private final long[] baseTotal;

    Crossings(Network network, SetForest sets) {
        this.network = network;
        this.sets = sets;
        int count = sets.count();
        total = new long[count];
        baseTotal = new long[count];
        chainTop = new int[count];
        based = new int[count == 0 ? 0 : 2 * network.edgeCount()];
        Arrays.fill(based, NONE);
        for (int set = 0; set < count; set++) {
            int parent = sets.parent(set);
            long outside = parent == NONE ? 0 : total[parent];
            if (sets.dual(set) < 0 || sets.dual(set) > LIMIT - outside) {
                throw new ProofException("set " + set + " has the dual " + sets.dual(set));
            }
            total[set] = outside + sets.dual(set);
            boolean heavy = parent != NONE && 2L * sets.size(set) > sets.size(parent);
            chainTop[set] = heavy ? chainTop[parent] : set;
            if (sets.baseEdge(set) != NONE) {
                addBase(set);
            }
        }
        around = new long[network.hub() + 1];
        Arrays.setAll(around, v -> total(sets.innermost(v)));
    }

    private void addBase(int set) {
        int edge = sets.baseEdge(set);
        if (Math.abs(sets.baseWay(set)) != 1
                || sets.contains(set, network.vertex(2 * edge))
                        == sets.contains(set, network.vertex(2 * edge + 1))) {
            throw new ProofException("the base of set " + set + " does not leave it");
        }
        baseTotal[set] = baseDuals(edge, sets.baseWay(set)) + sets.dual(set);
        based[Network.port(edge, sets.baseWay(set))] = set;
    }

    /** Returns an upper bound on {@link #crossed}, in constant time. */
    long crossedAtMost(int u, int v) {
        return around[u] + around[v];
    }

    /** Returns the sum of the duals of the sets that hold exactly one of two vertices. */
    long crossed(int u, int v) {
        return around[u] + around[v] - 2 * total(commonSet(sets.innermost(u), sets.innermost(v)));
    }

    /** Returns the sum of the duals of a set and those around it; 0 for NONE. */
    long total(int set) {
        return set == NONE ? 0 : total[set];
    }

    /** Returns the smallest set around two sets, or NONE. */
    int commonSet(int first, int second) {
        int set = first;
        int other = second;
        // Sets come after those around them, so the later chain cannot hold the common set.
        while (set != NONE && other != NONE && chainTop[set] != chainTop[other]) {
            if (chainTop[set] > chainTop[other]) {
                set = sets.parent(chainTop[set]);
            } else {
                other = sets.parent(chainTop[other]);
            }
        }
        return Math.min(set, other);
    }

    /** Returns the sum of the duals of the sets whose base is this edge in this direction. */
    long baseDuals(int edge, int way) {
        int set = based.length == 0 ? NONE : based[Network.port(edge, way)];
        return set == NONE ? 0 : baseTotal[set];
    }
}
