package org.jgrapht.balanced.internal.cost;

import java.math.BigDecimal;

/** The function below * max(0, knee - x) + above * max(0, x - knee), both factors at least 0. */
public record Hinge(double knee, double below, double above) implements Curve {
    @Override
    public double marginal(long k) {
        if (k >= knee) {
            return above;
        }
        if (k + 1 <= knee) {
            return -below;
        }
        double mixed = above * (k + 1 - knee) - below * (knee - k);
        return Math.max(-below, Math.min(above, mixed));
    }

    @Override
    public double error(long k) {
        return k >= knee || k + 1 <= knee ? 0 : 4 * Math.ulp(Math.max(above, below));
    }

    @Override
    public BigDecimal value(long x) {
        BigDecimal offset = BigDecimal.valueOf(x).subtract(Doubles.exact(knee));
        return offset.abs().multiply(Doubles.exact(offset.signum() < 0 ? below : above));
    }

    @Override
    public boolean isWhole() {
        return Doubles.isWhole(knee) && Doubles.isWhole(below) && Doubles.isWhole(above);
    }

    @Override
    public String toString() {
        if (below == above) {
            return Doubles.times(above, "abs(" + Doubles.xLess(knee) + ")");
        }
        String rising = Doubles.times(above, "max(0," + Doubles.xLess(knee) + ")");
        String falling = Doubles.times(below, "max(0," + Doubles.text(knee) + "-x)");
        return below == 0 ? rising : above == 0 ? falling : falling + " + " + rising;
    }
}
