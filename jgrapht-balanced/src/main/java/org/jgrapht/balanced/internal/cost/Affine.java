package org.jgrapht.balanced.internal.cost;

import java.math.BigDecimal;

/** The function slope * x + constant. */
public record Affine(double slope, double constant) implements Curve {
    /** The function that is 0 everywhere. */
    public static final Curve ZERO = new Affine(0, 0);

    @Override
    public double marginal(long k) {
        return slope;
    }

    @Override
    public double error(long k) {
        return 0;
    }

    @Override
    public BigDecimal value(long x) {
        return Doubles.exact(slope).multiply(BigDecimal.valueOf(x)).add(Doubles.exact(constant));
    }

    @Override
    public boolean isWhole() {
        return Doubles.isWhole(slope);
    }

    @Override
    public boolean isAffine() {
        return true;
    }

    @Override
    public String toString() {
        String line = Doubles.times(slope, "x");
        return slope == 0
                ? Doubles.text(constant)
                : constant == 0 ? line : line + " + " + Doubles.text(constant);
    }
}
