package org.jgrapht.balanced.internal.pricing;

import static org.jgrapht.balanced.internal.proof.SetForest.NONE;

import java.util.Arrays;
import org.jgrapht.balanced.internal.proof.SetForest;

/**
 * Sums the duals of the sets around many vertices at once, in constant time. Each set has a
 * <em>rank</em> from 1, and those inside it have the next ones. So the sets around two vertices are
 * also around all whose innermost set ranks between theirs.
 */
final class Nesting {
    /** By vertex: the rank of its innermost set, or 0. */
    private final int[] rank;

    /** By rank: the sum of the duals of the set and those around it. */
    private final long[] total;

    /** By k and rank r: the least total of the parents of the sets ranked r to r + 2^k - 1. */
    private final long[][] least;

    Nesting(SetForest sets, int vertexCount) {
        int count = sets.count();
        int[] rankOfSet = ranks(sets);
        total = new long[count + 1];
        least = new long[Integer.SIZE - Integer.numberOfLeadingZeros(count | 1)][count + 1];
        for (int set = 0; set < count; set++) {
            long outside = sets.parent(set) == NONE ? 0 : total[rankOfSet[sets.parent(set)]];
            least[0][rankOfSet[set]] = outside;
            total[rankOfSet[set]] = outside + sets.dual(set);
        }
        for (int k = 1; k < least.length; k++) {
            for (int r = 1; r + (1 << k) <= count + 1; r++) {
                least[k][r] = Math.min(least[k - 1][r], least[k - 1][r + (1 << (k - 1))]);
            }
        }
        rank = new int[vertexCount];
        Arrays.setAll(rank, v -> sets.innermost(v) == NONE ? 0 : rankOfSet[sets.innermost(v)]);
    }

    private static int[] ranks(SetForest sets) {
        // By set + 1, with the whole forest first: how many are in it, and then the next free rank.
        int[] room = new int[sets.count() + 1];
        for (int set = sets.count() - 1; set >= 0; set--) {
            room[sets.parent(set) + 1] += ++room[set + 1];
        }
        int[] ranks = new int[sets.count()];
        room[0] = 1;
        for (int set = 0; set < ranks.length; set++) {
            ranks[set] = room[sets.parent(set) + 1];
            room[sets.parent(set) + 1] += room[set + 1];
            room[set + 1] = ranks[set] + 1;
        }
        return ranks;
    }

    int rank(int vertex) {
        return rank[vertex];
    }

    long around(int vertex) {
        return total[rank[vertex]];
    }

    /** Returns the sum of the duals of the sets around two ranks. */
    long common(int one, int other) {
        int low = Math.min(one, other);
        int high = Math.max(one, other);
        if (low == high || low == 0) {
            return total[low];
        }
        int k = Integer.SIZE - 1 - Integer.numberOfLeadingZeros(high - low);
        return Math.min(least[k][low + 1], least[k][high + 1 - (1 << k)]);
    }
}
