package org.jgrapht.balanced.internal.cost;

import java.util.function.LongToDoubleFunction;

/**
 * The function factor * (x - target)^exponent, for an exponent below 1. It is solved as a user's
 * function is, but keeps its numbers, so that the checker can work it out to more digits.
 */
public record Root(double factor, double target, double exponent) implements LongToDoubleFunction {
    @Override
    public double applyAsDouble(long x) {
        return factor * StrictMath.pow((double) x - target, exponent);
    }
}
