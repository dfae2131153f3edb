package org.jgrapht.balanced.internal.network;

import java.util.Arrays;

/** Tells ordinary costs from the huge ones that stand for "forbidden". */
public final class Outliers {
    private Outliers() {}

    /**
     * Given counts by power of two, returns the highest power in use that no gap of more than so
     * many sets apart from half of all. Returns -1 if all counts are 0.
     */
    public static int highestCommon(int[] counts, int gap) {
        long total = Arrays.stream(counts).asLongStream().sum();
        int top = -1;
        long seen = 0;
        for (int i = 0; i < counts.length && (2 * seen < total || i - top <= gap); i++) {
            seen += counts[i];
            top = counts[i] > 0 ? i : top;
        }
        return top;
    }
}
