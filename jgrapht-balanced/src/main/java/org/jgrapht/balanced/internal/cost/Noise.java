package org.jgrapht.balanced.internal.cost;

import java.util.function.LongToDoubleFunction;
import java.util.function.Supplier;

/**
 * Tells a function's rounding noise from concavity. Both make a marginal fall, but noise stays
 * small beside the numbers that were rounded, and does not add up from count to count.
 *
 * @param upper the last count at which there is a value
 * @param largest the largest magnitude among the first values
 */
record Noise(LongToDoubleFunction values, long upper, double largest, Supplier<String> owner) {
    /** What a formula of some dozen operations can lose, in units in the last place. */
    private static final int ULPS = 64;

    /** In 9.99 x - 9.95 x the terms outweigh the value. They may take half of its digits. */
    private static final double CANCELLED = 0x1p-26;

    /**
     * The tail of log(1 + exp(-x)) has the noise of numbers far above it: of its other values, or
     * of the 1. These limits keep a steep function's far end from excusing a dent at its start.
     */
    private static final double MIN_HIDDEN = 0x1p-4;

    private static final double MAX_HIDDEN = 0x1p20;

    /** Refuses the function unless noise explains that its marginal falls between two counts. */
    void requireExplains(long earlier, long later) {
        double first = values.applyAsDouble(earlier);
        double second = values.applyAsDouble(earlier + 1);
        double third = values.applyAsDouble(later);
        double last = values.applyAsDouble(later + 1);
        double before = second - first;
        double after = last - third;
        double allowed = 0;
        if (!(isExact(first) && isExact(second) && isExact(third) && isExact(last))) {
            double size = Math.max(larger(first, second), larger(third, last));
            double terms = Math.min(larger(before, after) * (later + 1.0), larger(size, largest));
            allowed = 2 * ULPS * Math.ulp(larger(size, hidden())) + CANCELLED * terms;
        }
        long half = (later + 1 - earlier) / 2;
        double chord = (last - first) * ((double) half / (double) (later + 1 - earlier));
        double bulge = values.applyAsDouble(earlier + half) - first - chord;
        if (after < before && (before - after > allowed || bulge > allowed)) {
            throw new IllegalArgumentException(
                    "%s is not convex at x = %s: a step of %s is followed by a step of %s"
                            .formatted(owner.get(), later, before, after));
        }
    }

    /** Returns the size of the numbers that a small value may have been computed from. */
    private double hidden() {
        double seen = larger(largest, values.applyAsDouble(upper));
        return seen < Math.ulp(0.5) ? seen : Math.max(MIN_HIDDEN, Math.min(MAX_HIDDEN, seen));
    }

    private static boolean isExact(double value) {
        return Doubles.isWhole(value) && Math.abs(value) < Doubles.WHOLE_LIMIT;
    }

    private static double larger(double a, double b) {
        return Math.max(Math.abs(a), Math.abs(b));
    }
}
