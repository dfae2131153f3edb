package org.jgrapht.balanced.internal.cost;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * Irons the rounding noise out of marginals without a table.
 *
 * <p>A search for k visits a fixed tree of counts: doubling steps from the lower end, then halving.
 * Each marginal on the way is held between those of its ancestors, so the result never falls,
 * whichever counts are asked for and in whatever order. It takes O(log k) evaluations.
 *
 * @param noise judges each fall, unless the curve is known to be convex
 * @param dip the deepest fall among the first counts, which is part of every marginal's error
 */
record Monotone(Curve raw, long lower, long upper, @Nullable Noise noise, double dip)
        implements Curve {
    /** To see whether a cap on an open range matters, the verifier looks beyond it. */
    @Override
    public double marginal(long k) {
        return k < upper
                ? search(k, lower, upper, Double.NEGATIVE_INFINITY)
                : search(k, upper, Long.MAX_VALUE / 2, marginal(upper - 1));
    }

    private double search(long k, long from, long to, double least) {
        long left = from - 1;
        long right = to;
        double floor = least;
        double ceiling = Double.POSITIVE_INFINITY;
        while (true) {
            long probe = left + Math.max(1, Math.min(left - from + 1, (right - left) / 2));
            double found = raw.marginal(probe);
            if (noise != null && found < floor) {
                noise.requireExplains(left, probe);
            } else if (noise != null && found > ceiling) {
                noise.requireExplains(probe, right);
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

    @Override
    public double error(long k) {
        double held = marginal(k);
        double found = raw.marginal(k);
        return raw.error(k) + dip + (held == found ? 0 : Math.abs(held - found));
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
