package org.jgrapht.balanced.internal.network;

/** Counts costs by their power of two, to tell ordinary ones from those that mean "forbidden". */
public final class Outliers {
    /** Half the first range of counts. Most problems stay within it. */
    private static final int FIRST_REACH = 32;

    /** By exponent plus half its length. */
    private int[] counts = new int[2 * FIRST_REACH];

    private long total;

    /** Counts a cost, unless it is 0 or infinite. */
    public void add(double cost) {
        if (cost == 0 || Double.isInfinite(cost)) {
            return;
        }
        int exponent = Math.getExponent(cost);
        while (Math.abs(exponent) >= counts.length / 2) {
            int[] wider = new int[2 * counts.length];
            System.arraycopy(counts, 0, wider, counts.length / 2, counts.length);
            counts = wider;
        }
        counts[exponent + counts.length / 2]++;
        total++;
    }

    /**
     * Returns the highest exponent that no gap of more than so many sets apart from half of all
     * costs, or 0 if there are none.
     */
    public int highestCommon(int gap) {
        int top = counts.length / 2;
        long seen = 0;
        for (int i = 0; i < counts.length && (2 * seen < total || i - top <= gap); i++) {
            seen += counts[i];
            top = counts[i] > 0 ? i : top;
        }
        return top - counts.length / 2;
    }
}
