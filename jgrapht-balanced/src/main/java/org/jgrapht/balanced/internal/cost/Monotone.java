package org.jgrapht.balanced.internal.cost;

import java.math.BigDecimal;
import java.util.function.Supplier;

/**
 * Irons the rounding noise out of marginals on a range too long for a table.
 *
 * <p>A search for k visits a fixed tree of counts: doubling steps from the lower end, then halving.
 * Each marginal on the way is held between those of its ancestors, so the result never falls,
 * whichever counts are asked for and in whatever order. It takes O(log k) evaluations.
 */
record Monotone(Curve raw, long lower, long upper, Supplier<String> owner) implements Curve {
    @Override
    public double marginal(long k) {
        long left = lower - 1;
        long right = upper;
        double floor = Double.NEGATIVE_INFINITY;
        double ceiling = Double.POSITIVE_INFINITY;
        while (true) {
            long probe = left + Math.max(1, Math.min(left - lower + 1, (right - left) / 2));
            double found = raw.marginal(probe);
            if (found < floor) {
                requireNoise(left, probe);
            } else if (found > ceiling) {
                requireNoise(probe, right);
            }
            double held = Math.max(floor, Math.min(ceiling, found));
            if (probe == k) {
                return held;
            } else if (probe < k) {
                left = probe;
                floor = held;
            } else {
                right = probe;
                ceiling = held;
            }
        }
    }

    /** Refuses a user's function whose marginal falls between two counts by more than noise. */
    private void requireNoise(long earlier, long later) {
        if (raw instanceof Opaque function) {
            double before = function.marginal(earlier);
            double after = function.marginal(later);
            if (after < before - function.noise(earlier) - function.noise(later)) {
                throw Table.notConvex(owner, later, before, after);
            }
        }
    }

    @Override
    public double error(long k) {
        double held = marginal(k);
        double found = raw.marginal(k);
        return raw.error(k) + (held == found ? 0 : Math.abs(held - found));
    }

    @Override
    public BigDecimal value(long x) {
        return raw.value(x);
    }

    @Override
    public boolean isWhole() {
        return raw.isWhole();
    }
}
