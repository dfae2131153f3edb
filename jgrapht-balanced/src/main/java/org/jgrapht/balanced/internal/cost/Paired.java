package org.jgrapht.balanced.internal.cost;

import java.math.BigDecimal;
import java.util.function.Supplier;

/** The function single(2x): the cost of a count that moves in pairs of units. */
public record Paired(Curve single) implements Curve {
    @Override
    public double marginal(long k) {
        return single.marginal(2 * k) + single.marginal(2 * k + 1);
    }

    @Override
    public double error(long k) {
        return single.error(2 * k)
                + single.error(2 * k + 1)
                + Doubles.sumError(single.marginal(2 * k), single.marginal(2 * k + 1));
    }

    @Override
    public BigDecimal value(long x) {
        return single.value(2 * x);
    }

    @Override
    public boolean isWhole() {
        return single.isWhole();
    }

    @Override
    public boolean isAffine() {
        return single.isAffine();
    }

    @Override
    public long domainEnd() {
        return single.domainEnd() == Long.MAX_VALUE ? Long.MAX_VALUE : single.domainEnd() / 2;
    }

    @Override
    public boolean isOpaque() {
        return single.isOpaque();
    }

    @Override
    public Curve on(long lower, long upper, int longestTable, Supplier<String> owner) {
        return new Paired(single.on(2 * lower, 2 * upper, longestTable, owner));
    }
}
