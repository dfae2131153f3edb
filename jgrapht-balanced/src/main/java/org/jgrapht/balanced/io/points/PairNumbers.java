package org.jgrapht.balanced.io.points;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jgrapht.balanced.io.data.GraphData;

/**
 * Numbers the edges of the complete graph on some points, by source and then by target. Those that
 * a group or the caliper forbids count too. Points are known by their rows in the file.
 */
public final class PairNumbers {
    private final boolean isTwoSided;
    private final int[] sources;
    private final int[] targets;

    PairNumbers(GraphData data, int points) {
        isTwoSided = data.isTwoSided;
        sources = IntStream.range(0, points).filter(v -> !data.right.get(v)).toArray();
        targets =
                isTwoSided ? IntStream.range(0, points).filter(data.right::get).toArray() : sources;
    }

    public long count() {
        return first(sources.length);
    }

    /** Returns the number of the first pair whose source has some rank. */
    private long first(long rank) {
        return rank * targets.length - (isTwoSided ? 0 : rank * (rank + 1) / 2);
    }

    /** Takes the left point or, in one set, the earlier one as the source. */
    public long of(int source, int target) {
        int rank = Arrays.binarySearch(sources, source);
        return first(rank) + Arrays.binarySearch(targets, target) - (isTwoSided ? 0 : rank + 1);
    }

    private int sourceRank(long pair) {
        if (isTwoSided) {
            return (int) (pair / targets.length);
        }
        // Counted from the end, the rows have 1, 2, 3 and more pairs.
        long fromEnd = (long) ((Math.sqrt(8.0 * (count() - 1 - pair) + 1) - 1) / 2);
        return (int) (sources.length - 2 - fromEnd);
    }

    /** Returns the source of a pair whose number is below 2^48. */
    public int source(long pair) {
        return sources[sourceRank(pair)];
    }

    public int target(long pair) {
        int rank = sourceRank(pair);
        return targets[(int) (pair - first(rank)) + (isTwoSided ? 0 : rank + 1)];
    }
}
