package org.jgrapht.balanced.internal.cost;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.function.Supplier;

/**
 * The function factor * |x - target|^exponent, for a positive factor and an exponent above 1.
 *
 * <p>Marginals come from closed forms, because the difference of two large powers is noise.
 * StrictMath keeps them the same on every machine and in every tier of the compiler.
 */
public record Power(double target, double exponent, double factor) implements Curve {
    /** The largest exponent: 2^1024 is past the range of a double. */
    public static final int MAX_EXPONENT = 1000;

    /** While a marginal rises by more than this share of itself, rounding cannot make it fall. */
    private static final double SAFE_RISE = 0x1p-46;

    @Override
    public double marginal(long k) {
        if (k >= target) {
            return factor * rise(k - target);
        }
        if (k + 1 <= target) {
            return -factor * rise(target - (k + 1));
        }
        return factor
                * (StrictMath.pow(k + 1 - target, exponent) - StrictMath.pow(target - k, exponent));
    }

    /** Returns (near + 1)^exponent - near^exponent. */
    private double rise(double near) {
        if (Doubles.isWhole(exponent)) {
            // The sum of (near + 1)^i near^(exponent - 1 - i): no term cancels another.
            double sum = 1;
            double nearPower = 1;
            for (int i = 1; i < exponent; i++) {
                nearPower *= near;
                sum = sum * (near + 1) + nearPower;
            }
            return sum;
        }
        if (near < 1) {
            return StrictMath.pow(near + 1, exponent) - StrictMath.pow(near, exponent);
        }
        return StrictMath.pow(near, exponent - 1)
                * (near * StrictMath.expm1(exponent * StrictMath.log1p(1 / near)));
    }

    @Override
    public double error(long k) {
        double size = Math.abs(marginal(k));
        if (Double.isInfinite(size) || (isWhole() && size < Doubles.WHOLE_LIMIT)) {
            return 0;
        }
        return 4 * (exponent + 2) * Math.ulp(Math.max(size, factor));
    }

    @Override
    public BigDecimal value(long x) {
        BigDecimal offset = BigDecimal.valueOf(x).subtract(Doubles.exact(target)).abs();
        int wholePart = (int) exponent;
        if (wholePart == exponent) {
            return offset.pow(wholePart).multiply(Doubles.exact(factor));
        }
        // Only the fractional power is taken in doubles, so nothing overflows.
        double rest = StrictMath.pow(offset.doubleValue(), exponent - wholePart);
        return offset.pow(wholePart, MathContext.DECIMAL128)
                .multiply(Doubles.exact(rest))
                .multiply(Doubles.exact(factor));
    }

    @Override
    public boolean isWhole() {
        return Doubles.isWhole(target) && Doubles.isWhole(exponent) && Doubles.isWhole(factor);
    }

    @Override
    public Curve on(long lower, long upper, int longestTable, Supplier<String> owner) {
        double farthest = Math.max(Math.abs(lower - target), Math.abs(upper - target)) + 1;
        return (exponent - 1) / farthest > SAFE_RISE
                ? this
                : new Monotone(this, lower, upper, null, 0);
    }

    @Override
    public String toString() {
        String base = target == 0 ? "x" : "abs(" + Doubles.xLess(target) + ")";
        return Doubles.times(factor, base + "^" + Doubles.text(exponent));
    }
}
