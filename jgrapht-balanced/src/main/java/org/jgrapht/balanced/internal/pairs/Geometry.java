package org.jgrapht.balanced.internal.pairs;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.jgrapht.balanced.internal.pairs.Distance.Norm;
import org.jgrapht.balanced.internal.pairs.Distance.Rounding;
import org.jgrapht.balanced.internal.pairs.Distance.Shape;

/**
 * A metric: what is done to the coordinates, and the distance after that.
 *
 * @param dimensions how many coordinates a point has; 0 for any count
 * @param whitens whether the sample covariance is made the identity first
 * @param axisNames for refusals; later axes go by their numbers
 */
public record Geometry(Distance distance, int dimensions, boolean whitens, List<String> axisNames) {
    private static final double MAX_LATITUDE = 90;

    /** Allows both -180 to 180 and 0 to 360. */
    private static final double MAX_LONGITUDE = 360;

    /** TSPLIB's own constant: its published optima depend on these very digits. */
    private static final double TSPLIB_PI = 3.141592;

    /** Returns a metric that is not rounded. */
    public static Geometry of(Norm norm, Shape shape) {
        Distance distance = new Distance(norm, shape, Rounding.NONE);
        return new Geometry(distance, shape == Shape.ARC ? 2 : 0, false, List.of());
    }

    /** Returns the metric of one of TSPLIB's edge weight types. */
    public static Geometry ofTsplib(String type) {
        Distance distance =
                switch (type) {
                    case "EUC_2D", "EUC_3D" ->
                            new Distance(Norm.SQUARES, Shape.ROOT, Rounding.HALF_UP);
                    case "MAN_2D", "MAN_3D" ->
                            new Distance(Norm.SUM, Shape.PLAIN, Rounding.HALF_UP);
                    case "MAX_2D", "MAX_3D" ->
                            new Distance(Norm.LARGEST, Shape.PLAIN, Rounding.HALF_UP);
                    case "CEIL_2D" -> new Distance(Norm.SQUARES, Shape.ROOT, Rounding.CEILING);
                    case "ATT" -> new Distance(Norm.SQUARES, Shape.ROOT_OF_TENTH, Rounding.CEILING);
                    case "GEO" -> new Distance(Norm.SQUARES, Shape.TSPLIB_ARC, Rounding.FLOOR);
                    default ->
                            throw new IllegalArgumentException(
                                    "TSPLIB has no distance \""
                                            + type
                                            + "\"; use EUC_2D, EUC_3D, MAN_2D, MAN_3D, MAX_2D, MAX_3D, CEIL_2D, ATT or GEO");
                };
        return new Geometry(distance, type.endsWith("3D") ? 3 : 2, false, List.of());
    }

    /** Returns the same with whole distances. */
    public Geometry rounded() {
        Distance whole = new Distance(distance.norm(), distance.shape(), Rounding.HALF_UP);
        return distance.rounding() == Rounding.NONE
                ? new Geometry(whole, dimensions, whitens, axisNames)
                : this;
    }

    /**
     * Checks points and returns their pairs.
     *
     * @param axes by axis and item, at least one; taken over
     * @param name gives a name such as "point a"
     */
    public PairSource place(double[][] axes, CostRule rule, IntFunction<String> name) {
        for (int a = 0; a < axes.length; a++) {
            requireWithin(axes[a], Double.MAX_VALUE, axisName(a), name);
        }
        if (distance.shape() == Shape.TSPLIB_ARC) {
            return onTsplibEarth(axes, rule, name);
        }
        double[][] placed = distance.shape() == Shape.ARC ? onEarth(axes, name) : axes;
        requireMeasurable(
                placed,
                whitens ? new Distance(Norm.LARGEST, Shape.PLAIN, Rounding.NONE) : distance);
        if (whitens) {
            Space.whiten(placed, this::axisName);
        }
        return (sides, monitor) -> new PointPairs(sides, placed, distance, rule, monitor);
    }

    private String axisName(int axis) {
        return axis < axisNames.size() ? axisNames.get(axis) : "coordinate " + axis;
    }

    private static void requireWithin(
            double[] axis, double limit, String what, IntFunction<String> name) {
        for (int i = 0; i < axis.length; i++) {
            if (!Double.isFinite(axis[i]) || Math.abs(axis[i]) > limit) {
                String range =
                        Double.isFinite(axis[i])
                                ? ", outside -%s to %s".formatted((long) limit, (long) limit)
                                : "";
                throw new IllegalArgumentException(
                        "%s of %s is %s%s".formatted(what, name.apply(i), axis[i], range));
            }
        }
    }

    /** An infinite distance would forbid its pair without a word. */
    private static void requireMeasurable(double[][] axes, Distance distance) {
        double spread = 0;
        for (double[] axis : axes) {
            double least = Double.POSITIVE_INFINITY;
            double greatest = Double.NEGATIVE_INFINITY;
            for (double x : axis) {
                least = Math.min(least, x);
                greatest = Math.max(greatest, x);
            }
            spread = distance.gather(spread, axis.length == 0 ? 0 : greatest - least);
        }
        // The bounds of boxes double a difference on their way.
        if (Double.isInfinite(2 * spread)) {
            throw new IllegalArgumentException(
                    "the points are too far apart to measure in doubles");
        }
    }

    private static double[][] onEarth(double[][] axes, IntFunction<String> name) {
        requireWithin(axes[0], MAX_LATITUDE, "the latitude", name);
        requireWithin(axes[1], MAX_LONGITUDE, "the longitude", name);
        for (double[] axis : axes) {
            Arrays.setAll(axis, i -> Math.toRadians(axis[i]));
        }
        return Space.onSphere(axes[0], axes[1]);
    }

    /** The sphere gives the boxes, and TSPLIB's formula the costs. */
    private PairSource onTsplibEarth(double[][] axes, CostRule rule, IntFunction<String> name) {
        // Larger angles lose so many digits in a sum that the sphere no longer bounds the formula.
        boolean bounded =
                Arrays.stream(axes)
                        .flatMapToDouble(Arrays::stream)
                        .allMatch(x -> Math.abs(x) <= MAX_LONGITUDE);
        for (int a = 0; a < axes.length; a++) {
            double[] axis = axes[a];
            requireWithin(axis, Long.MAX_VALUE, axisName(a), name);
            Arrays.setAll(axis, i -> tsplibRadians(axis[i]));
        }
        double[][] sphere = Space.onSphere(axes[0], axes[1]);
        FunctionPairs.Costs costs =
                (i, j) ->
                        rule.cost(tsplibKilometres(axes[0][i], axes[1][i], axes[0][j], axes[1][j]));
        return (sides, monitor) ->
                new FunctionPairs(
                        sides,
                        costs,
                        bounded
                                ? new PointPairs(sides, sphere, distance, rule, monitor).boxes()
                                : null);
    }

    /** Converts an angle written as degrees.minutes. */
    public static double tsplibRadians(double angle) {
        double degrees = angle < 0 ? Math.ceil(angle) : Math.floor(angle);
        return TSPLIB_PI * (degrees + 5 * (angle - degrees) / 3) / 180;
    }

    /** Returns TSPLIB's distance GEO between two places, given in radians. */
    public static double tsplibKilometres(
            double latitude, double longitude, double otherLatitude, double otherLongitude) {
        double longitudes = StrictMath.cos(longitude - otherLongitude);
        double difference = StrictMath.cos(latitude - otherLatitude);
        double sum = StrictMath.cos(latitude + otherLatitude);
        double cosine = ((1 + longitudes) * difference - (1 - longitudes) * sum) / 2;
        return Math.floor(
                Distance.TSPLIB_RADIUS_KM * StrictMath.acos(Math.max(-1, Math.min(1, cosine))) + 1);
    }
}
