package org.jgrapht.balanced.internal.cost;

import java.math.BigDecimal;
import java.util.function.Supplier;

/** An immutable convex function of a count. The solver reads only its marginals. */
public interface Curve {
    /** Returns value(k + 1) - value(k), rounded so that it never falls as k grows. */
    double marginal(long k);

    /** Returns an upper bound on how far {@link #marginal} is from the true difference. */
    double error(long k);

    /** Returns the value at x: exact, unless the function itself is only known in doubles. */
    BigDecimal value(long x);

    /** Tells whether every marginal is known to be a whole number. */
    boolean isWhole();

    /** Tells whether all marginals are known to be equal. */
    default boolean isAffine() {
        return false;
    }

    /** Returns the largest count at which the function is defined. */
    default long domainEnd() {
        return Long.MAX_VALUE;
    }

    /** Tells whether the function runs a user's code, which must see no count out of bounds. */
    default boolean isOpaque() {
        return false;
    }

    /**
     * Returns the form of this function to solve with on the counts from lower to upper.
     *
     * @param longestTable the most steps of a user's function that may be kept in memory
     * @param owner names the cost in a refusal, as in "the cost of vertex a"
     */
    default Curve on(long lower, long upper, int longestTable, Supplier<String> owner) {
        return this;
    }
}
