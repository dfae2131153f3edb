package org.jgrapht.balanced.internal.cost;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.function.LongToDoubleFunction;
import java.util.function.Supplier;

/** A user's function. Its marginals are raw differences, so solve only with {@link #on}. */
public record Opaque(LongToDoubleFunction function, Supplier<String> owner, boolean isWhole)
        implements Curve {
    /** Convexity is checked at every step of a range this long, and at the start of longer ones. */
    private static final int CHECKED_STEPS = 256;

    @SuppressWarnings("UnnecessaryLambda") // one instance, so that equal functions make equal costs
    private static final Supplier<String> UNOWNED = () -> "the cost";

    public Opaque(LongToDoubleFunction function) {
        this(function, UNOWNED, false);
    }

    private double at(long x) {
        UserCode.beforeCall();
        double value;
        try {
            value = function.applyAsDouble(x);
        } catch (Exception thrown) {
            throw UserCode.failure(owner.get() + " at x = " + x, thrown);
        }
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

    @Override
    public BigDecimal value(long x) {
        double value = at(x);
        if (Double.isInfinite(value)) {
            throw notFinite(x, value);
        }
        return Doubles.exact(value);
    }

    @Override
    public boolean isOpaque() {
        return true;
    }

    /** Keeps a short range as a table. A longer one costs calls in place of memory. */
    @Override
    public Curve on(long lower, long upper, int longestTable, Supplier<String> name) {
        Opaque named = new Opaque(function, name, false);
        double[] values = named.finiteValues(lower, (int) Math.min(upper - lower, CHECKED_STEPS));
        double largest = Table.largest(values);
        LongToDoubleFunction known =
                x -> x - lower < values.length ? values[(int) (x - lower)] : named.at(x);
        Table start = new Table(lower, values, new Noise(known, upper, largest, name));
        boolean allChecked = start.domainEnd() == upper;
        if (allChecked && upper - lower <= longestTable) {
            return start;
        }
        double dip = start.deepestDip();
        return allChecked && dip == 0
                ? new Opaque(function, name, start.isWhole())
                : new Monotone(
                        named, lower, upper, new Noise(named::at, upper, largest, name), dip);
    }

    /** Returns the values over so many steps, or up to the first that overflows. */
    private double[] finiteValues(long first, int steps) {
        double[] values = new double[steps + 1];
        for (int i = 0; i <= steps; i++) {
            values[i] = at(first + i);
            if (Double.isInfinite(values[i])) {
                if (i == 0) {
                    throw notFinite(first, values[i]);
                }
                return Arrays.copyOf(values, i);
            }
        }
        return values;
    }

    @Override
    public String toString() {
        return "f(x)";
    }
}
