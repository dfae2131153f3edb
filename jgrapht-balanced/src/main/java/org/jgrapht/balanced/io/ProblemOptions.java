package org.jgrapht.balanced.io;

import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jgrapht.alg.matching.blossom.v5.ObjectiveSense;
import org.jgrapht.balanced.io.notation.CostExpression;
import org.jgrapht.balanced.io.notation.Operand;
import org.jgrapht.balanced.io.notation.Range;
import org.jspecify.annotations.Nullable;

/**
 * How attributes become a problem, in the notation of the command's flags. Immutable.
 *
 * <p>A graph's own attributes override these options, item by item: {@code minDegree}, {@code
 * maxDegree} and {@code degreeCost} on vertices, and {@code minMultiplicity}, {@code
 * maxMultiplicity} and {@code edgeCost} on edges. Names match whatever their case, spaces,
 * underscores and hyphens.
 *
 * <p>A <em>range</em> is {@code 2}, {@code 1..3} or {@code 1..}, and either end may name an
 * attribute. A <em>cost</em> is a sum of terms, each a constant or an optional {@code factor*} with
 * one of {@code x}, {@code x^p}, {@code (x-t)^p}, {@code abs(x-t)}, {@code max(0,x-t)}, {@code
 * max(0,t-x)} and {@code table(c0,c1,...)}. A factor or t is a number or an attribute's name.
 */
public final class ProblemOptions {
    // Only a with-method writes these, on a copy that nobody else has seen.
    // Null until it is chosen, as the builder's caller may yet minimize.
    @Nullable ObjectiveSense sense;

    @Nullable Operand weight;
    Range degree = Range.ZERO_OR_ONE;
    Range multiplicity = Range.ZERO_OR_ONE;
    CostExpression edgeCost = CostExpression.ZERO;
    CostExpression degreeCost = CostExpression.ZERO;
    Map<Side, Range> sideDegrees = Map.of();
    Map<Side, CostExpression> sideCosts = Map.of();
    boolean isSimple;
    Consumer<String> warnings = ProblemOptions::log;

    private ProblemOptions() {}

    static void log(String warning) {
        System.getLogger(ProblemOptions.class.getPackageName())
                .log(System.Logger.Level.WARNING, warning);
    }

    private ProblemOptions with(Consumer<ProblemOptions> change) {
        ProblemOptions copy = new ProblemOptions();
        copy.sense = sense;
        copy.weight = weight;
        copy.degree = degree;
        copy.multiplicity = multiplicity;
        copy.edgeCost = edgeCost;
        copy.degreeCost = degreeCost;
        copy.sideDegrees = sideDegrees;
        copy.sideCosts = sideCosts;
        copy.isSimple = isSimple;
        copy.warnings = warnings;
        change.accept(copy);
        return copy;
    }

    /** {@return the options of a maximum-weight matching, with the file's weights} */
    public static ProblemOptions defaults() {
        return new ProblemOptions();
    }

    /**
     * Chooses whether to maximize, the default, or to minimize.
     *
     * @param sense the sense
     * @return the changed options
     */
    public ProblemOptions withObjectiveSense(ObjectiveSense sense) {
        return with(copy -> copy.sense = Objects.requireNonNull(sense));
    }

    /**
     * Chooses the weight. By default it is the attribute {@code weight}, else {@code value}, else a
     * headerless table's third column, else 1 if the edges have no other numeric attribute.
     *
     * @param nameOrNumber an edge attribute's name, or one weight for every edge
     * @return the changed options
     * @throws IllegalArgumentException if it is NaN, or a number with a comma
     */
    public ProblemOptions withWeight(String nameOrNumber) {
        return with(copy -> copy.weight = Operand.parse(nameOrNumber.strip()));
    }

    /**
     * Sets the range of every vertex's degree, by default {@code 0..1}.
     *
     * @param range a range, such as {@code 0..seats}
     * @return the changed options
     * @throws IllegalArgumentException if it is no range
     */
    public ProblemOptions withDegree(String range) {
        return with(copy -> copy.degree = Range.parse(range));
    }

    /**
     * Sets the range of the degrees on one side, in place of {@link #withDegree(String)}. The graph
     * must have been read as two-sided, or have no vertex that is both a source and a target.
     *
     * @param side the side
     * @param range a range, such as {@code 0..seats}
     * @return the changed options
     * @throws IllegalArgumentException if it is no range
     */
    public ProblemOptions withSideDegree(Side side, String range) {
        return with(copy -> copy.sideDegrees = plus(sideDegrees, side, Range.parse(range)));
    }

    /**
     * Sets the cost of the degrees on one side, in place of {@link #withDegreeCost(String)}.
     *
     * @param side the side
     * @param cost a cost, such as {@code x^2}
     * @return the changed options
     * @throws IllegalArgumentException if it is malformed, or a term is not convex from 0 on
     */
    public ProblemOptions withSideDegreeCost(Side side, String cost) {
        return with(
                copy -> copy.sideCosts = plus(sideCosts, side, CostExpression.parse(cost, false)));
    }

    private static <T> Map<Side, T> plus(Map<Side, T> values, Side side, T value) {
        Map<Side, T> more = new TreeMap<>(values);
        more.put(side, value);
        return more;
    }

    /**
     * Sets how often each edge may be used, by default {@code 0..1}.
     *
     * @param range a range, such as {@code 0..capacity}
     * @return the changed options
     * @throws IllegalArgumentException if it is no range
     */
    public ProblemOptions withMultiplicity(String range) {
        return with(copy -> copy.multiplicity = Range.parse(range));
    }

    /**
     * Sets the cost of using an edge x times, by default none.
     *
     * @param cost a cost, such as {@code a*x^2}
     * @return the changed options
     * @throws IllegalArgumentException if it is malformed, or a term is not convex from 0 on
     */
    public ProblemOptions withEdgeCost(String cost) {
        return with(copy -> copy.edgeCost = CostExpression.parse(cost, false));
    }

    /**
     * Sets the cost of a vertex having degree x, by default none.
     *
     * @param cost a cost, such as {@code 10*(x-wanted)^2}
     * @return the changed options
     * @throws IllegalArgumentException if it is malformed, or a term is not convex from 0 on
     */
    public ProblemOptions withDegreeCost(String cost) {
        return with(copy -> copy.degreeCost = CostExpression.parse(cost, false));
    }

    /**
     * Chooses whether to drop the loops, and all but the best edge of each pair. The best has the
     * largest weight when maximizing and the smallest when minimizing; the first wins a tie.
     *
     * @param simple whether to drop them; by default every edge stays
     * @return the changed options
     */
    public ProblemOptions withSimple(boolean simple) {
        return with(copy -> copy.isSimple = simple);
    }

    /**
     * Sets who hears of the guesses that stating the problem takes, and of weights that lose
     * digits. By default they go to the {@link System.Logger} {@code org.jgrapht.balanced.io}.
     *
     * @param consumer takes each warning
     * @return the changed options
     */
    public ProblemOptions withWarningConsumer(Consumer<String> consumer) {
        return with(copy -> copy.warnings = Objects.requireNonNull(consumer));
    }
}
