package org.jgrapht.balanced.internal.network;

/**
 * Turns marginals into the whole numbers that the solver computes with: clamped, multiplied by a
 * power of two, rounded down, and multiplied by 4, which keeps every dual whole.
 *
 * <p>Each step keeps their order, so costs stay convex. Rounding down means that only the units
 * which an answer uses can add to its gap, however wide the unused ranges are.
 */
public final class Scale {
    /** A scaled marginal is at most 4 * 2^MAX_BITS. */
    public static final int MAX_BITS = 55;

    /** No price or clock may pass this, so a sum of a cost and six of them fits in a long. */
    private static final long PRICE_LIMIT = 1L << 59;

    private final int exponent;
    private final double limit;
    private final boolean roundsUp;

    /** Their product is 2^exponent, which may itself be out of the range of a double. */
    private final double firstFactor;

    private final double secondFactor;

    /** Multiplies by 2^exponent and clamps the product to 2^bits. */
    public Scale(int exponent, int bits) {
        this(exponent, bits, false);
    }

    /** Rounding up instead makes sure that what gains in whole numbers truly gains. */
    public Scale(int exponent, int bits, boolean roundsUp) {
        this.roundsUp = roundsUp;
        this.exponent = exponent;
        limit = Math.scalb(1.0, bits);
        firstFactor = Math.scalb(1.0, exponent / 2);
        secondFactor = Math.scalb(1.0, exponent - exponent / 2);
    }

    public long apply(double marginal) {
        double scaled = marginal * firstFactor * secondFactor;
        double clamped = scaled > limit ? limit : scaled < -limit ? -limit : scaled;
        return 4 * (long) (roundsUp ? Math.ceil(clamped) : Math.floor(clamped));
    }

    /**
     * Returns the first level from low on at which an edge's next unit costs at least so much when
     * scaled, or else high.
     */
    public long firstLevelCosting(long least, Network network, int edge, long low, long high) {
        if (network.curve(edge) == null) {
            return apply(network.weight(edge)) >= least ? low : high;
        }
        long from = low;
        long to = high;
        while (from < to) {
            long middle = (from + to) >> 1;
            if (apply(network.marginal(edge, middle)) < least) {
                from = middle + 1;
            } else {
                to = middle;
            }
        }
        return from;
    }

    public boolean roundsUp() {
        return roundsUp;
    }

    /** Tells whether a marginal is too large for this scale. */
    public boolean clamps(double marginal) {
        return Math.abs(marginal) * firstFactor * secondFactor > limit;
    }

    /** Returns k such that a dual of the solver is 2^k times the true one. */
    public int dualExponent() {
        return exponent + 2;
    }

    /** Tells whether a price is small enough to compute with. */
    public static boolean fits(double price) {
        return Math.abs(price) <= (double) PRICE_LIMIT;
    }

    /** Returns a price or a time, unless it is too large to compute with. */
    public static long checked(long price) {
        if (Math.abs(price) > PRICE_LIMIT) {
            throw new PriceOverflow();
        }
        return price;
    }

    /** The prices outgrew a long, and the solve must start again with smaller numbers. */
    public static final class PriceOverflow extends RuntimeException {
        private static final long serialVersionUID = 1L;

        public PriceOverflow() {
            super("the prices outgrew their scale", null, false, false);
        }
    }
}
