package org.jgrapht.balanced.io.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;

/** Numbers as people write them, and as results print them. */
public final class Numbers {
    /** Every whole number up to this one is a double. */
    public static final double EXACT_LIMIT = 0x1p53;

    private static final int EXACT_DIGITS = 15;
    private static final double[] POWERS_OF_TEN =
            DoubleStream.iterate(1, power -> 10 * power).limit(EXACT_DIGITS + 1).toArray();

    private static final Pattern DECIMAL =
            Pattern.compile("[+-]?(?:\\d++\\.?\\d*+|\\.\\d++)(?:[eE][+-]?\\d++)?");
    private static final Pattern INFINITE = Pattern.compile("(?i)[+-]?(?:inf|infinity|\u221e)");
    private static final Pattern GROUPED =
            Pattern.compile("[+-]?[1-9]\\d{0,2}([., '\u00a0\u202f])\\d{3}(?:\\1\\d{3}){0,8}");

    private Numbers() {}

    /**
     * Reads a number with a decimal point, or returns NaN. {@link Double#parseDouble} alone would
     * also take "5d", "2f" and hexadecimal, and would turn 1e999 into infinity.
     */
    public static double parse(String text) {
        double plain = parseShort(text);
        if (!Double.isNaN(plain)) {
            return plain;
        }
        String signed = text.replace('\u2212', '-');
        if (DECIMAL.matcher(signed).matches()) {
            double value = Double.parseDouble(signed);
            return Double.isInfinite(value) ? Double.NaN : value;
        }
        if (INFINITE.matcher(signed).matches()) {
            return signed.startsWith("-") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
        }
        return Double.NaN;
    }

    /**
     * Reads the usual number, a few digits with perhaps a minus and a point, or returns NaN. Its
     * digits and its power of ten are both exact doubles, so one division rounds it correctly.
     */
    private static double parseShort(String text) {
        boolean isNegative = text.startsWith("-");
        long digits = 0;
        int count = 0;
        int point = -1;
        for (int i = isNegative ? 1 : 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c >= '0' && c <= '9' && count < EXACT_DIGITS) {
                digits = 10 * digits + (c - '0');
                count++;
            } else if (c == '.' && point < 0) {
                point = count;
            } else {
                return Double.NaN;
            }
        }
        double value = (double) digits / (point < 0 ? 1 : POWERS_OF_TEN[count - point]);
        return count == 0 ? Double.NaN : isNegative ? -value : value;
    }

    /** Reads a number whose decimal mark is known and whose thousands may be grouped, or NaN. */
    public static double parse(String text, char decimalMark) {
        if (decimalMark == '.' || text.indexOf('.') < 0) {
            double plain = parse(text.replace(decimalMark, '.'));
            if (!Double.isNaN(plain)) {
                return plain;
            }
        }
        int mark = text.indexOf(decimalMark);
        String whole = mark < 0 ? text : text.substring(0, mark);
        return parseGrouped(whole, text.substring(whole.length()));
    }

    private static double parseGrouped(String whole, String fraction) {
        String digits = whole.replace('\u2212', '-');
        Matcher grouped = GROUPED.matcher(digits);
        if (grouped.matches()) {
            digits = digits.replace(grouped.group(1), "");
        } else if (digits.indexOf('.') >= 0) {
            return Double.NaN;
        }
        return parse(fraction.isEmpty() ? digits : digits + "." + fraction.substring(1));
    }

    /** Reads up to 18 plain digits, or returns -1. */
    public static long parseCount(String text) {
        if (text.isEmpty() || text.length() > 18) {
            return -1;
        }
        long count = 0;
        for (int i = 0; i < text.length(); i++) {
            int digit = text.charAt(i) - '0';
            if (digit < 0 || digit > 9) {
                return -1;
            }
            count = 10 * count + digit;
        }
        return count;
    }

    /** Tells whether a text is meant as a number, under either decimal mark. */
    public static boolean isNumeric(String text) {
        return !Double.isNaN(parse(text, '.'))
                || !Double.isNaN(parse(text, ','))
                || text.equalsIgnoreCase("nan");
    }

    /** Tells whether a whole number was too large for the double that was read from it. */
    public static boolean losesDigits(String text, double value) {
        return Math.abs(value) >= EXACT_LIMIT
                && text.matches("-?[1-9]\\d*+")
                && !text.equals(format(value));
    }

    /** Says what became of such a number, as the end of a sentence about it. */
    public static String rounding(double value) {
        return "is rounded to " + format(value) + ", as whole numbers are exact only up to 2^53";
    }

    /** Prints a whole number in full, and any other with the digits that identify the double. */
    public static String format(double value) {
        if (Double.isFinite(value) && value == Math.rint(value)) {
            return Math.abs(value) <= EXACT_LIMIT
                    ? Long.toString((long) value)
                    : new BigDecimal(value).toPlainString();
        }
        return Double.toString(value);
    }

    /** Prints a length in a drawing. */
    public static String tenths(double value) {
        return format(Math.rint(10 * value) / 10);
    }

    /** Prints a total for a caption, without the noise of binary fractions. */
    public static String brief(BigDecimal exact) {
        String full = format(exact);
        return full.matches("-?\\d{1,20}")
                ? full
                : exact.round(new MathContext(12)).stripTrailingZeros().toString();
    }

    public static String format(BigDecimal exact) {
        BigDecimal whole = exact.setScale(0, RoundingMode.HALF_EVEN);
        boolean inFull = whole.compareTo(exact) == 0 || Double.isInfinite(exact.doubleValue());
        return inFull ? whole.toPlainString() : Double.toString(exact.doubleValue());
    }
}
