package org.jgrapht.balanced.internal.cost;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.function.LongToDoubleFunction;
import java.util.function.Supplier;

/** A user's function. Its marginals are raw differences, so solve only with {@link #on}. */
public record Opaque(LongToDoubleFunction function, Supplier<String> owner) implements Curve {
    /**
     * Convexity is checked at every count of a range this long, and at the start of longer ones.
     */
    private static final int CHECKED_COUNTS = 256;

    private double at(long x) {
        double value = function.applyAsDouble(x);
        if (Double.isNaN(value) || value == Double.NEGATIVE_INFINITY) {
            throw notFinite(x, value);
        }
        return value;
    }

    private IllegalArgumentException notFinite(long x, double value) {
        return new IllegalArgumentException(
                "%s is %s at x = %s; give bounds within which it is finite"
                        .formatted(owner.get(), value, x));
    }

    /**
     * A value past the range of a double, such as exp(1000), makes a step that is never worth it.
     */
    @Override
    public double marginal(long k) {
        double next = at(k + 1);
        return next == Double.POSITIVE_INFINITY ? next : next - at(k);
    }

    @Override
    public double error(long k) {
        return Doubles.sumError(at(k + 1), -at(k));
    }

    /** Returns how far the marginal at k may be out of order from the function's own rounding. */
    double noise(long k) {
        return Table.noise(at(k), at(k + 1));
    }

    @Override
    public BigDecimal value(long x) {
        double value = at(x);
        if (Double.isInfinite(value)) {
            throw notFinite(x, value);
        }
        return Doubles.exact(value);
    }

    @Override
    public boolean isWhole() {
        return false;
    }

    @Override
    public boolean isOpaque() {
        return true;
    }

    @Override
    public Curve on(long lower, long upper, Supplier<String> name) {
        Opaque named = new Opaque(function, name);
        double[] values = new double[(int) Math.min(upper - lower, CHECKED_COUNTS) + 1];
        int finite = 0;
        while (finite < values.length && Double.isFinite(named.at(lower + finite))) {
            values[finite] = named.at(lower + finite);
            finite++;
        }
        if (finite == 0) {
            throw named.notFinite(lower, Double.POSITIVE_INFINITY);
        }
        Table start = new Table(lower, Arrays.copyOf(values, finite), name);
        return start.domainEnd() == upper ? start : new Monotone(named, lower, upper, name);
    }
}
