package org.jgrapht.balanced.internal.front;

/** The weights of a pairing problem, one at a time, for a checker that goes through all pairs. */
public interface PairCosts {
    /**
     * Returns a pair's weight, negated when maximizing, or positive infinity if it is forbidden.
     * Items are numbered in the user's order, the left ones first.
     */
    double of(int first, int second);
}
