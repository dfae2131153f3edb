package org.jgrapht.balanced.internal.pairs;

/**
 * A distance in two steps: the differences along the axes are gathered into a <em>spread</em>,
 * first axis first, and the spread is turned into the distance.
 *
 * <p>Each operation is one whose rounded result never falls when its argument rises. So the same
 * steps on smaller differences give a bound that holds for the computed distance, with no
 * tolerance. That matters where millions of pairs tie.
 */
public record Distance(Norm norm, Shape shape, Rounding rounding) {
    private static final double EARTH_RADIUS_KM = 6371.0088;

    /** TSPLIB's own constant: its published optima depend on these very digits. */
    static final double TSPLIB_RADIUS_KM = 6378.388;

    /** The arc cosine in TSPLIB's formula loses half the digits near 0, some 0.0002 km. */
    private static final double TSPLIB_ALLOWANCE_KM = 0.01;

    /** From here on every double is a whole number. */
    private static final double ALL_WHOLE = 0x1p52;

    /** An arc sine is within an ulp, but is not promised to be monotone. */
    private static final double ARC_ALLOWANCE = 0x1p-50;

    /** How the differences are gathered. */
    public enum Norm {
        SQUARES,
        SUM,
        LARGEST
    }

    /** What is made of the spread. */
    public enum Shape {
        PLAIN,
        ROOT,
        ROOT_OF_TENTH,
        /** The spread is the squared chord between two points of the unit sphere. */
        ARC,
        /** The same on TSPLIB's earth, plus 1. It only bounds that library's own formula. */
        TSPLIB_ARC
    }

    /** How the distance is made whole. */
    public enum Rounding {
        NONE,
        HALF_UP,
        CEILING,
        FLOOR
    }

    /** Returns the spread with one more difference. */
    double gather(double spread, double difference) {
        if (norm == Norm.SQUARES) {
            return spread + difference * difference;
        }
        double size = Math.abs(difference);
        return norm == Norm.SUM ? spread + size : Math.max(spread, size);
    }

    /** Does the same for a range of points, in loops that become vector instructions. */
    void gather(double[] axis, double own, int from, int to, double[] spreads) {
        if (norm == Norm.SQUARES) {
            for (int v = from; v < to; v++) {
                spreads[v] += (axis[v] - own) * (axis[v] - own);
            }
        } else if (norm == Norm.SUM) {
            for (int v = from; v < to; v++) {
                spreads[v] += Math.abs(axis[v] - own);
            }
        } else {
            for (int v = from; v < to; v++) {
                spreads[v] = Math.max(spreads[v], Math.abs(axis[v] - own));
            }
        }
    }

    /** Returns the spread of two points, whose coordinates are by axis and point. */
    double spread(double[][] axes, int u, int v) {
        double spread = 0;
        for (double[] axis : axes) {
            spread = gather(spread, axis[v] - axis[u]);
        }
        return spread;
    }

    double of(double spread) {
        return round(shaped(spread));
    }

    /** Returns a bound on the distance of all larger spreads (way -1), or all smaller ones (1). */
    double bound(double spread, int way) {
        if (shape == Shape.TSPLIB_ARC) {
            return round(shaped(spread) + way * TSPLIB_ALLOWANCE_KM);
        }
        return shape == Shape.ARC ? round(shaped(spread) * (1 + way * ARC_ALLOWANCE)) : of(spread);
    }

    private double shaped(double spread) {
        if (shape == Shape.ROOT) {
            return Math.sqrt(spread);
        } else if (shape == Shape.PLAIN) {
            return spread;
        } else if (shape == Shape.ROOT_OF_TENTH) {
            return Math.sqrt(spread / 10);
        }
        double angle = 2 * StrictMath.asin(Math.min(1, Math.sqrt(spread) / 2));
        return shape == Shape.ARC ? EARTH_RADIUS_KM * angle : TSPLIB_RADIUS_KM * angle + 1;
    }

    private double round(double distance) {
        if (rounding == Rounding.HALF_UP) {
            // The sum rounds to the nearest, and is quicker than floor. Only a tie may have gone
            // down.
            double whole = distance < ALL_WHOLE ? (distance + ALL_WHOLE) - ALL_WHOLE : distance;
            return distance - whole == 0.5 ? whole + 1 : whole;
        }
        if (rounding == Rounding.NONE) {
            return distance;
        }
        return rounding == Rounding.CEILING ? Math.ceil(distance) : Math.floor(distance);
    }
}
