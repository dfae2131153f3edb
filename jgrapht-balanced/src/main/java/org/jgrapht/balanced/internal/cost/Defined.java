package org.jgrapht.balanced.internal.cost;

import java.math.BigDecimal;
import java.util.function.Supplier;

/**
 * A user's function that may be asked about any count within its own edge's bounds, even one that
 * the other bounds rule out. Prices then answer to the next unit too, so they can be read as costs.
 */
public record Defined(Curve function) implements Curve {
    @Override
    public double marginal(long k) {
        return function.marginal(k);
    }

    @Override
    public double error(long k) {
        return function.error(k);
    }

    @Override
    public BigDecimal value(long x) {
        return function.value(x);
    }

    @Override
    public boolean isWhole() {
        return function.isWhole();
    }

    @Override
    public long domainEnd() {
        return function.domainEnd();
    }

    @Override
    public Curve on(long lower, long upper, int longestTable, Supplier<String> owner) {
        return function.on(lower, upper, longestTable, owner);
    }
}
