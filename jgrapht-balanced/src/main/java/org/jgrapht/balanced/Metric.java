package org.jgrapht.balanced;

import java.util.List;
import org.jgrapht.balanced.internal.pairs.Distance.Norm;
import org.jgrapht.balanced.internal.pairs.Distance.Shape;
import org.jgrapht.balanced.internal.pairs.Geometry;
import org.jspecify.annotations.Nullable;

/**
 * An immutable way to measure the distance of two points in a {@link PairingProblem}. A distance is
 * computed in doubles, the same on every platform, and the answer is proved for those numbers.
 */
public final class Metric {
    final Geometry geometry;

    private final String name;

    private Metric(Geometry geometry, String name) {
        this.geometry = geometry;
        this.name = name;
    }

    /** {@return the length of the straight line} */
    public static Metric euclidean() {
        return new Metric(Geometry.of(Norm.SQUARES, Shape.ROOT), "euclidean");
    }

    /** {@return the sum of the squared differences} */
    public static Metric squaredEuclidean() {
        return new Metric(Geometry.of(Norm.SQUARES, Shape.PLAIN), "squared");
    }

    /** {@return the sum of the absolute differences} */
    public static Metric manhattan() {
        return new Metric(Geometry.of(Norm.SUM, Shape.PLAIN), "manhattan");
    }

    /** {@return the largest absolute difference} */
    public static Metric chebyshev() {
        return new Metric(Geometry.of(Norm.LARGEST, Shape.PLAIN), "chebyshev");
    }

    /**
     * {@return the way over a sphere of radius 6371.0088 km, in km} A point is a latitude from -90
     * to 90 and then a longitude from -360 to 360, in degrees.
     */
    public static Metric greatCircle() {
        return new Metric(Geometry.of(Norm.SQUARES, Shape.ARC), "great-circle");
    }

    /**
     * {@return the Mahalanobis distance under the sample covariance of all points of the problem} A
     * coordinate that is constant, or a linear function of others, is refused.
     *
     * @param coordinateNames what a refusal calls the coordinates; without them, it numbers them
     */
    public static Metric mahalanobis(String... coordinateNames) {
        Geometry plain = euclidean().geometry;
        return new Metric(
                new Geometry(plain.distance(), 0, true, List.of(coordinateNames)), "mahalanobis");
    }

    /**
     * Returns a distance of TSPLIB, which is a whole number. Points are as its files give them.
     *
     * @param edgeWeightType EUC_2D, EUC_3D, MAN_2D, MAN_3D, MAX_2D, MAX_3D, CEIL_2D, ATT or GEO
     * @return the metric
     * @throws IllegalArgumentException if the type is none of those
     */
    public static Metric tsplib(String edgeWeightType) {
        return new Metric(Geometry.ofTsplib(edgeWeightType), edgeWeightType);
    }

    /** {@return this metric with each distance rounded to a whole number, halves up} */
    public Metric rounded() {
        Geometry whole = geometry.rounded();
        return whole.equals(geometry) ? this : new Metric(whole, "rounded " + name);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Metric that && geometry.equals(that.geometry);
    }

    @Override
    public int hashCode() {
        return geometry.hashCode();
    }

    /** {@return a name such as {@code euclidean} or {@code rounded great-circle}} */
    @Override
    public String toString() {
        return name;
    }
}
