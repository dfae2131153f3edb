package org.jgrapht.balanced.internal.cost;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.StringJoiner;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A function given by its values at first, first + 1, and so on.
 *
 * <p>In doubles 0.3 - 0.2 is less than 0.2 - 0.1. A marginal that falls by no more than {@link
 * Noise} is lifted to the highest before it. Its error reaches down to the lowest after it, because
 * the verifier lets one unit speak for all that follow.
 */
public final class Table implements Curve {
    private final long first;
    private final double[] values;

    /** By step: the highest difference up to it, and the lowest from it on. */
    private final double[] highest;

    private final double[] lowest;
    private final boolean whole;

    /** Takes over an array of finite values from x = 0 on, and refuses it if it is not convex. */
    public static Table of(double[] values, Supplier<String> owner) {
        return new Table(
                0,
                values,
                new Noise(x -> values[(int) x], values.length - 1, largest(values), owner));
    }

    Table(long first, double[] values, Noise noise) {
        this.first = first;
        this.values = values;
        highest = new double[values.length - 1];
        int peak = 0;
        boolean falls = false;
        boolean allWhole = true;
        for (int i = 0; i < highest.length; i++) {
            if (step(i) >= step(peak)) {
                peak = i;
            } else {
                noise.requireExplains(first + peak, first + i);
                falls = true;
            }
            highest[i] = step(peak);
            allWhole &= Doubles.isWhole(highest[i]);
        }
        whole = allWhole;
        lowest = falls ? new double[highest.length] : highest;
        for (int i = lowest.length - 1; falls && i >= 0; i--) {
            lowest[i] = i + 1 < lowest.length ? Math.min(step(i), lowest[i + 1]) : step(i);
        }
    }

    static double largest(double[] values) {
        double largest = 0;
        for (double value : values) {
            largest = Math.max(largest, Math.abs(value));
        }
        return largest;
    }

    private double step(int i) {
        return values[i + 1] - values[i];
    }

    private double dip(int i) {
        return highest[i] == lowest[i] ? 0 : highest[i] - lowest[i];
    }

    /** Returns the most by which a difference is below an earlier one. */
    double deepestDip() {
        double deepest = 0;
        for (int i = 0; i < highest.length; i++) {
            deepest = Math.max(deepest, dip(i));
        }
        return deepest;
    }

    @Override
    public double marginal(long k) {
        return highest[(int) (k - first)];
    }

    @Override
    public double error(long k) {
        int i = (int) (k - first);
        return dip(i) + Doubles.sumError(values[i + 1], -values[i]);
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
        return first + highest.length;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Table that
                && first == that.first
                && Arrays.equals(values, that.values);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(values);
    }

    @Override
    public String toString() {
        StringJoiner text = new StringJoiner(", ", "table(", ")");
        Arrays.stream(values).mapToObj(Doubles::text).forEach(text::add);
        return text.toString();
    }
}
