package org.jgrapht.balanced.internal.cost;

import java.math.BigDecimal;

/** The function factor * (x - target)^2, the commonest curve, with the cheapest marginal. */
public record Square(double target, double factor) implements Curve {
    @Override
    public double marginal(long k) {
        return factor * ((2 * k + 1) - 2 * target);
    }

    @Override
    public double error(long k) {
        double odd = (double) (2 * k + 1);
        return factor * Doubles.sumError(odd, -2 * target)
                + Doubles.productError(factor, odd - 2 * target);
    }

    @Override
    public BigDecimal value(long x) {
        BigDecimal offset = BigDecimal.valueOf(x).subtract(Doubles.exact(target));
        return offset.multiply(offset).multiply(Doubles.exact(factor));
    }

    @Override
    public boolean isWhole() {
        return Doubles.isWhole(2 * target) && Doubles.isWhole(factor);
    }

    @Override
    public String toString() {
        return Doubles.times(factor, target == 0 ? "x^2" : "(" + Doubles.xLess(target) + ")^2");
    }
}
