package org.jgrapht.balanced.internal.cost;

import java.math.BigDecimal;

/** What rounding did to a double, found without tolerances. */
public final class Doubles {
    /** Every whole number below this is a double. */
    public static final double WHOLE_LIMIT = 0x1p53;

    private Doubles() {}

    /** Tells whether a finite value has no fraction. */
    public static boolean isWhole(double value) {
        return value == Math.rint(value);
    }

    /** Returns how far the double a + b is from the true sum. */
    public static double sumError(double a, double b) {
        return Math.abs(sumRemainder(a, b));
    }

    /** Returns the true sum less the double a + b, by the two-sum of Dekker; 0 past the range. */
    public static double sumRemainder(double a, double b) {
        double sum = a + b;
        if (!Double.isFinite(sum)) {
            return 0;
        }
        return Math.abs(a) >= Math.abs(b) ? b - (sum - a) : a - (sum - b);
    }

    /** Returns how far the double a * b is from the true product. */
    public static double productError(double a, double b) {
        double product = a * b;
        return Double.isFinite(product) ? Math.abs(Math.fma(a, b, -product)) : 0;
    }

    /** Returns the exact value of a finite double. */
    public static BigDecimal exact(double value) {
        return Math.abs(value) < 0x1p62 && isWhole(value)
                ? BigDecimal.valueOf((long) value)
                : new BigDecimal(value);
    }

    /** Returns the same number with no zeros after the point and no exponent. */
    public static BigDecimal plain(BigDecimal value) {
        BigDecimal stripped = value.scale() > 0 ? value.stripTrailingZeros() : value;
        return stripped.scale() < 0 ? stripped.setScale(0) : stripped;
    }

    /** Writes a number for people: 3 and not 3.0. */
    static String text(double value) {
        return isWhole(value) && Math.abs(value) < WHOLE_LIMIT
                ? Long.toString((long) value)
                : Double.toString(value);
    }

    /** Writes a multiple of a term, as in "3*x" or "x". */
    static String times(double factor, String term) {
        return factor == 1 ? term : text(factor) + "*" + term;
    }

    /** Writes x less a number, as in "x-3", "x+3" or "x". */
    static String xLess(double number) {
        return number == 0 ? "x" : (number > 0 ? "x-" : "x+") + text(Math.abs(number));
    }
}
