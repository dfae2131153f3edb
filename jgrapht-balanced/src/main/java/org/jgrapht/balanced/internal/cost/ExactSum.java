package org.jgrapht.balanced.internal.cost;

import java.math.BigDecimal;
import java.math.BigInteger;

/** Adds multiples of doubles without rounding. Whole numbers stay in a long while they fit. */
public final class ExactSum {
    private static final int MANTISSA_BITS = 52;

    private long small;

    /** The rest of the sum is large * 2^exponent. */
    private BigInteger large = BigInteger.ZERO;

    private int exponent;

    /** Adds value * times. The value must be finite unless times is 0. */
    public void add(double value, long times) {
        if (times == 0 || value == 0) {
            return;
        }
        if (Doubles.isWhole(value) && Math.abs(value * times) + Math.abs((double) small) < 0x1p62) {
            small += ((long) value) * times;
            return;
        }
        int lowBit = Math.getExponent(value) - MANTISSA_BITS;
        long mantissa = (long) Math.scalb(value, -lowBit);
        if (lowBit < exponent) {
            large = large.shiftLeft(exponent - lowBit);
            exponent = lowBit;
        }
        BigInteger term = BigInteger.valueOf(mantissa).multiply(BigInteger.valueOf(times));
        large = large.add(term.shiftLeft(lowBit - exponent));
    }

    /** Returns the sum so far. */
    public BigDecimal get() {
        if (large.signum() == 0) {
            return BigDecimal.valueOf(small);
        }
        return Doubles.plain(timesPowerOfTwo(large, exponent).add(BigDecimal.valueOf(small)));
    }

    /** Returns the sum so far, rounded once. On JDK 17 a BigDecimal would go through its text. */
    public double doubleValue() {
        double scaled = large.add(BigInteger.valueOf(small).shiftLeft(-exponent)).doubleValue();
        // A sum of doubles that is subnormal is exact, so scaling rounds nothing.
        return Double.isFinite(scaled) ? Math.scalb(scaled, exponent) : get().doubleValue();
    }

    /** Returns a scaled dual in the user's units: scaled * 2^-exponent. */
    public static BigDecimal unscale(long scaled, int exponent) {
        return Doubles.plain(timesPowerOfTwo(BigInteger.valueOf(scaled), -exponent));
    }

    /** Returns value * 2^exponent, which always has a finite decimal form. */
    private static BigDecimal timesPowerOfTwo(BigInteger value, int exponent) {
        return exponent >= 0
                ? new BigDecimal(value.shiftLeft(exponent))
                : new BigDecimal(value.multiply(BigInteger.valueOf(5).pow(-exponent)), -exponent);
    }
}
