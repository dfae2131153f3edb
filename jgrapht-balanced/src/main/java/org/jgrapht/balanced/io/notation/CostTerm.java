package org.jgrapht.balanced.io.notation;

import java.util.List;
import org.jgrapht.balanced.ConvexCost;
import org.jgrapht.balanced.internal.cost.Root;
import org.jgrapht.balanced.io.text.Names;

/**
 * One term of a cost. Its operands are the factor, then t and p, or a table's values.
 *
 * @param shape what the factor multiplies
 * @param sign the sign before the factor
 * @param direction the sign of t: -1 in (x+t)
 * @param from the index of its first operand in the expression
 * @param to the index past its last
 * @param text the term as written
 */
record CostTerm(Shape shape, int sign, int direction, int from, int to, String text) {
    enum Shape {
        CONSTANT,
        POWER,
        ABSOLUTE,
        ABOVE,
        BELOW,
        TABLE
    }

    /** Makes the cost, if it is convex for all x from 0 on. */
    ConvexCost toCost(List<Double> allValues) {
        List<Double> values = allValues.subList(from, to);
        if (values.stream().anyMatch(value -> !Double.isFinite(value))) {
            throw new IllegalArgumentException(Names.quote(text) + " has an infinite number");
        }
        double factor = sign * values.get(0);
        if (shape == Shape.CONSTANT || factor == 0) {
            return ConvexCost.constant(factor);
        }
        if (shape == Shape.TABLE) {
            return ConvexCost.table(values.stream().skip(1).mapToDouble(v -> factor * v).toArray());
        }
        double target = direction * values.get(1);
        if (shape == Shape.POWER) {
            return power(factor, target, values.get(2));
        }
        if (target <= 0) {
            // The kink is at or before 0, so the term is straight and its factor may be negative.
            return shape == Shape.BELOW ? ConvexCost.zero() : power(factor, target, 1);
        }
        if (factor < 0) {
            throw notConvex();
        }
        return switch (shape) {
            case ABOVE -> ConvexCost.penaltyAbove(target, factor);
            case BELOW -> ConvexCost.penaltyBelow(target, factor);
            default -> ConvexCost.absoluteDeviation(target, factor);
        };
    }

    private ConvexCost power(double factor, double target, double exponent) {
        if (exponent == 0) {
            return ConvexCost.constant(factor);
        }
        if (exponent == 1) {
            ConvexCost line = ConvexCost.linear(factor);
            return target == 0 ? line : line.plus(ConvexCost.constant(-factor * target));
        }
        // The second derivative is factor * p * (p - 1) * (x - t)^(p - 2).
        boolean curvesUp = (factor > 0) == (exponent > 1 || exponent < 0);
        boolean keepsItsSign = exponent < 0 ? target < 0 : target <= 0 || exponent % 2 == 0;
        if (!curvesUp || !keepsItsSign) {
            throw notConvex();
        }
        if (exponent < 1) {
            return ConvexCost.of(new Root(factor, target, exponent));
        }
        if (target == 0) {
            return exponent == 2
                    ? ConvexCost.quadratic(factor, 0)
                    : ConvexCost.power(exponent, factor);
        }
        return exponent == 2
                ? ConvexCost.squaredDeviation(target, factor)
                : ConvexCost.powerDeviation(target, exponent, factor);
    }

    private IllegalArgumentException notConvex() {
        return new IllegalArgumentException(
                "the term " + Names.quote(text) + " is not convex for all x >= 0");
    }
}
