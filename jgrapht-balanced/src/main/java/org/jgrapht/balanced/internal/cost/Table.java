package org.jgrapht.balanced.internal.cost;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.function.Supplier;

/**
 * A function given by its values at first, first + 1, and so on.
 *
 * <p>In doubles 0.3 - 0.2 is less than 0.2 - 0.1. A marginal that falls by no more than such noise
 * is lifted to the one before it, and the lift is reported as its error.
 */
public final class Table implements Curve {
    private final long first;
    private final double[] values;
    private final double[] marginals;
    private final boolean whole;

    /** Takes over the array of finite values, and refuses it if it is not convex. */
    public Table(long first, double[] values, Supplier<String> owner) {
        this.first = first;
        this.values = values;
        marginals = new double[values.length - 1];
        double highest = Double.NEGATIVE_INFINITY;
        double noise = 0;
        for (int i = 0; i < marginals.length; i++) {
            double marginal = values[i + 1] - values[i];
            noise = Math.max(noise(values[i], values[i + 1]), marginal < highest ? noise : 0);
            double noiseBefore = i == 0 ? 0 : noise(values[i - 1], values[i]);
            if (marginal < highest - noise - noiseBefore) {
                throw notConvex(owner, first + i, highest, marginal);
            }
            highest = Math.max(highest, marginal);
            marginals[i] = highest;
        }
        whole = Arrays.stream(marginals).allMatch(Doubles::isWhole);
    }

    /** Returns how much of the difference of two computed values may be rounding. */
    static double noise(double a, double b) {
        double size = Math.max(Math.abs(a), Math.abs(b));
        boolean exact = Doubles.isWhole(a) && Doubles.isWhole(b) && size < Doubles.WHOLE_LIMIT;
        return exact || Double.isInfinite(size) ? 0 : 64 * Math.ulp(size);
    }

    static IllegalArgumentException notConvex(
            Supplier<String> owner, long at, double earlier, double later) {
        return new IllegalArgumentException(
                "%s is not convex at x = %s: a step of %s is followed by a step of %s"
                        .formatted(owner.get(), at, earlier, later));
    }

    @Override
    public double marginal(long k) {
        return marginals[(int) (k - first)];
    }

    @Override
    public double error(long k) {
        int i = (int) (k - first);
        double difference = values[i + 1] - values[i];
        double lift = marginals[i] == difference ? 0 : marginals[i] - difference;
        return lift + Doubles.sumError(values[i + 1], -values[i]);
    }

    @Override
    public BigDecimal value(long x) {
        return Doubles.exact(values[(int) (x - first)]);
    }

    @Override
    public boolean isWhole() {
        return whole;
    }

    @Override
    public long domainEnd() {
        return first + marginals.length;
    }
}
