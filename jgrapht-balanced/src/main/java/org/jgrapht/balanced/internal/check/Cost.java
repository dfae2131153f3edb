package org.jgrapht.balanced.internal.check;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongFunction;

/**
 * A cost as a function of a count. Each double that states it stands for its exact binary value.
 *
 * @param isConvex false for a table whose steps fall somewhere, as 0.1, 0.2, 0.3 do in doubles
 * @param isExact false if the values are irrational, and so rounded to {@link #DIGITS}
 */
public record Cost(LongFunction<BigDecimal> values, boolean isConvex, boolean isExact) {
    public static final Cost NONE = new Cost(x -> BigDecimal.ZERO, true, true);

    private static final MathContext DIGITS = new MathContext(80);

    BigDecimal at(long x) {
        return values.apply(x);
    }

    /** Returns slope * x + constant. */
    public static Cost line(double slope, double constant) {
        BigDecimal a = new BigDecimal(slope);
        BigDecimal b = new BigDecimal(constant);
        return new Cost(x -> a.multiply(BigDecimal.valueOf(x)).add(b), true, true);
    }

    /** Returns below * max(0, knee - x) + above * max(0, x - knee), for factors of at least 0. */
    public static Cost hinge(double knee, double below, double above) {
        return new Cost(
                x -> distance(x, knee).multiply(new BigDecimal(x < knee ? below : above)),
                true,
                true);
    }

    /** Returns factor * |x - target|^exponent, for numbers that make it convex from x = 0 on. */
    public static Cost power(double factor, double target, double exponent) {
        BigDecimal times = new BigDecimal(factor);
        if (exponent >= 1 && exponent == Math.rint(exponent)) {
            return new Cost(
                    x -> distance(x, target).pow((int) exponent).multiply(times), true, true);
        }
        Map<Long, BigDecimal> known = new HashMap<>();
        return new Cost(
                x ->
                        known.computeIfAbsent(
                                x, k -> raise(distance(k, target), exponent).multiply(times)),
                true,
                false);
    }

    private static BigDecimal distance(long x, double from) {
        return BigDecimal.valueOf(x).subtract(new BigDecimal(from)).abs();
    }

    /** Each binary digit of the exponent's fraction stands for one more square root. */
    private static BigDecimal raise(BigDecimal base, double exponent) {
        BigDecimal power = base.pow((int) Math.abs(exponent), DIGITS);
        BigDecimal root = base;
        for (double rest = Math.abs(exponent) % 1; rest > 0; rest = 2 * rest % 1) {
            root = root.sqrt(DIGITS);
            power = rest >= 0.5 ? power.multiply(root, DIGITS) : power;
        }
        return exponent < 0 ? BigDecimal.ONE.divide(power, DIGITS) : power;
    }

    /** Returns the cost with these values at x = 0, 1, 2 and so on. */
    public static Cost table(List<BigDecimal> values) {
        boolean isConvex = true;
        for (int x = 2; x < values.size(); x++) {
            BigDecimal middle = values.get(x - 1);
            isConvex &= values.get(x - 2).add(values.get(x)).compareTo(middle.add(middle)) >= 0;
        }
        return new Cost(x -> values.get(Math.toIntExact(x)), isConvex, true);
    }

    /** Returns this cost times a factor of at least 0. */
    public Cost times(double factor) {
        BigDecimal times = new BigDecimal(factor);
        return new Cost(x -> at(x).multiply(times), isConvex, isExact);
    }

    public static Cost sum(List<Cost> terms) {
        return new Cost(
                x ->
                        terms.stream()
                                .map(term -> term.at(x))
                                .reduce(BigDecimal.ZERO, BigDecimal::add),
                terms.stream().allMatch(Cost::isConvex),
                terms.stream().allMatch(Cost::isExact));
    }
}
