package org.jgrapht.balanced;

import java.util.Objects;
import java.util.function.LongToDoubleFunction;
import org.jgrapht.balanced.internal.cost.Affine;
import org.jgrapht.balanced.internal.cost.Curve;
import org.jgrapht.balanced.internal.cost.Hinge;
import org.jgrapht.balanced.internal.cost.Opaque;
import org.jgrapht.balanced.internal.cost.Power;
import org.jgrapht.balanced.internal.cost.Square;
import org.jgrapht.balanced.internal.cost.Sum;
import org.jgrapht.balanced.internal.cost.Table;
import org.jgrapht.balanced.internal.front.Facade;
import org.jgrapht.balanced.internal.front.Inside;
import org.jspecify.annotations.Nullable;

/**
 * An immutable convex function of a count x: each further unit costs at least as much as the one
 * before. A cost is always a penalty. It is added when minimizing and subtracted when maximizing.
 *
 * <p>Every factory throws {@link IllegalArgumentException} for a number that is not finite or that
 * would make the function concave. Prefer the built-in forms to {@link #of}: they stay accurate at
 * large counts, where the difference of two values in doubles is noise.
 */
public final class ConvexCost extends Facade<Curve> {
    private static final ConvexCost ZERO = new ConvexCost(Affine.ZERO);

    private ConvexCost(Curve curve) {
        super(curve);
    }

    /** {@return the cost that is 0 for every count} */
    public static ConvexCost zero() {
        return ZERO;
    }

    /**
     * Returns a cost that does not depend on the count.
     *
     * @param value the cost, also at x = 0
     * @return the cost
     */
    public static ConvexCost constant(double value) {
        return new ConvexCost(new Affine(0, finite(value, "constant")));
    }

    /**
     * Returns slope * x.
     *
     * @param slope the cost of each unit, of either sign
     * @return the cost
     */
    public static ConvexCost linear(double slope) {
        return slope == 0 ? ZERO : new ConvexCost(new Affine(finite(slope, "slope"), 0));
    }

    /**
     * Returns a * x<sup>2</sup> + b * x.
     *
     * @param a the factor of the square, at least 0
     * @param b the slope, of either sign
     * @return the cost
     */
    public static ConvexCost quadratic(double a, double b) {
        return squaredDeviation(0, a).plus(linear(b));
    }

    /**
     * Returns factor * (x - target)<sup>2</sup>.
     *
     * @param target the count that costs nothing
     * @param factor the factor, at least 0
     * @return the cost
     */
    public static ConvexCost squaredDeviation(double target, double factor) {
        return powerDeviation(target, 2, factor);
    }

    /**
     * Returns factor * |x - target|.
     *
     * @param target the count that costs nothing
     * @param factor the cost of each unit above or below the target, at least 0
     * @return the cost
     */
    public static ConvexCost absoluteDeviation(double target, double factor) {
        return powerDeviation(target, 1, factor);
    }

    /**
     * Returns factor * |x - target|<sup>exponent</sup>.
     *
     * @param target the count that costs nothing
     * @param exponent the exponent, from 1 to 1000
     * @param factor the factor, at least 0
     * @return the cost
     */
    public static ConvexCost powerDeviation(double target, double exponent, double factor) {
        finite(target, "target");
        nonNegative(factor);
        if (finite(exponent, "exponent") < 1) {
            throw new IllegalArgumentException(
                    "the exponent " + exponent + " is below 1, so the cost is not convex");
        }
        if (exponent > Power.MAX_EXPONENT) {
            throw new IllegalArgumentException(
                    "the exponent " + exponent + " is above the limit of " + Power.MAX_EXPONENT);
        }
        if (factor == 0) {
            return ZERO;
        } else if (exponent == 1) {
            return new ConvexCost(new Hinge(target, factor, factor));
        } else if (exponent == 2) {
            return new ConvexCost(new Square(target, factor));
        }
        return new ConvexCost(new Power(target, exponent, factor));
    }

    /**
     * Returns factor * x<sup>exponent</sup>.
     *
     * @param exponent the exponent, from 1 to 1000
     * @param factor the factor, at least 0
     * @return the cost
     */
    public static ConvexCost power(double exponent, double factor) {
        return powerDeviation(0, exponent, factor);
    }

    /**
     * Returns factor * max(0, x - threshold).
     *
     * @param threshold the largest count that costs nothing
     * @param factor the cost of each unit above the threshold, at least 0
     * @return the cost
     */
    public static ConvexCost penaltyAbove(double threshold, double factor) {
        return new ConvexCost(new Hinge(finite(threshold, "threshold"), 0, nonNegative(factor)));
    }

    /**
     * Returns factor * max(0, threshold - x).
     *
     * @param threshold the smallest count that costs nothing
     * @param factor the cost of each unit below the threshold, at least 0
     * @return the cost
     */
    public static ConvexCost penaltyBelow(double threshold, double factor) {
        return new ConvexCost(new Hinge(finite(threshold, "threshold"), nonNegative(factor), 0));
    }

    /**
     * Returns the cost with the given values at x = 0, 1, 2 and so on. A problem whose bounds allow
     * a count past the last value is refused.
     *
     * @param values one value or more, whose differences never fall
     * @return the cost
     */
    public static ConvexCost table(double... values) {
        double[] copy = values.clone();
        if (copy.length == 0) {
            throw new IllegalArgumentException("a table needs at least one value");
        }
        for (double value : copy) {
            finite(value, "table value");
        }
        return new ConvexCost(Table.of(copy, () -> "the table"));
    }

    /**
     * Returns the cost that a function computes. The function is called only with counts within the
     * bounds, and only on the thread that builds or solves the problem.
     *
     * <p>Convexity is checked on the first 256 steps of each range and wherever the solver looks
     * beyond them. A function seen not to be convex is refused, naming the edge or vertex and the
     * count. Elsewhere convexity is the caller's promise, and the proof rests on it. Rounding noise
     * is not concavity: it counts into the gap. What the function throws is reported with the edge
     * or vertex and the count.
     *
     * @param function a convex function that always gives the same value for the same count
     * @return the cost
     */
    public static ConvexCost of(LongToDoubleFunction function) {
        return new ConvexCost(new Opaque(Objects.requireNonNull(function, "function")));
    }

    /**
     * Adds another cost to this one.
     *
     * @param other the other cost
     * @return the sum
     */
    public ConvexCost plus(ConvexCost other) {
        return other.isZero() ? this : new ConvexCost(Sum.plus(curve(), other.curve()));
    }

    /**
     * Multiplies this cost.
     *
     * @param factor the factor, at least 0
     * @return the multiple
     */
    public ConvexCost times(double factor) {
        return nonNegative(factor) == 0 ? ZERO : new ConvexCost(Sum.times(curve(), factor));
    }

    /**
     * Evaluates this cost.
     *
     * @param x a count, at least 0 and within any table
     * @return the cost at x, rounded to a double
     */
    public double valueAt(long x) {
        if (x < 0 || x > curve().domainEnd()) {
            throw new IllegalArgumentException("the cost has no value at x = " + x);
        }
        return curve().value(x).doubleValue();
    }

    /** {@return whether another cost was built from the same terms, in the same order} */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ConvexCost that && curve().equals(that.curve());
    }

    @Override
    public int hashCode() {
        return curve().hashCode();
    }

    /** {@return a formula such as {@code 2*(x-3)^2 + 5*x}, with {@code f(x)} for a function} */
    @Override
    public String toString() {
        return curve().toString();
    }

    private Curve curve() {
        return Inside.of(this);
    }

    @SuppressWarnings("ReferenceEquality") // a quick test; other zero costs are merely slower
    boolean isZero() {
        return curve() == Affine.ZERO;
    }

    private static double finite(double value, String name) {
        if (!Double.isFinite(value)) {
            throw new IllegalArgumentException(
                    "the " + name + " of a cost must be finite, but is " + value);
        }
        return value;
    }

    private static double nonNegative(double factor) {
        if (finite(factor, "factor") < 0) {
            throw new IllegalArgumentException(
                    "the factor " + factor + " is negative, so the cost is not convex");
        }
        return factor;
    }
}
