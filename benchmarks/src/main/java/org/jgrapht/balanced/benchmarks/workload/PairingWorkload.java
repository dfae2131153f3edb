package org.jgrapht.balanced.benchmarks.workload;

import java.util.Arrays;
import java.util.Locale;
import java.util.Random;
import java.util.function.Supplier;
import org.jgrapht.balanced.Metric;
import org.jgrapht.balanced.PairingProblem;

/** The problems with no list of edges. All weights are whole, and every item is to be matched. */
public enum PairingWorkload {
    POINTS_UNIFORM,
    POINTS_LATTICE,
    POINTS_CLUSTERS,
    POINTS_REPEATED,
    POINTS_40_DIMENSIONS,
    POINTS_FARTHEST,
    POINTS_TWO_SETS,
    POINTS_SETS_APART,
    MATRIX_RANDOM,
    MATRIX_DISTANCES;

    private static final Metric METRIC = Metric.euclidean().rounded();
    private static final int CLUSTER_SIZE = 41;
    private static final int TOP_WEIGHT = 1_000_000;

    /**
     * Generates the numbers, and returns what states the problem on them.
     *
     * @param size an even count of points, or the side of a matrix
     */
    public Supplier<PairingProblem<Integer>> generate(int size, long seed) {
        if (this == MATRIX_RANDOM || this == MATRIX_DISTANCES) {
            double[][] matrix = matrix(size, seed);
            return () -> PairingProblem.ofMatrix(matrix).build();
        }
        double[][] points = coordinates(size, seed);
        if (this == POINTS_TWO_SETS || this == POINTS_SETS_APART) {
            double[][] left = Arrays.copyOf(points, size / 2);
            double[][] right = Arrays.copyOfRange(points, size / 2, size);
            Arrays.stream(right).forEach(point -> point[0] += this == POINTS_SETS_APART ? 7e5 : 0);
            return () -> PairingProblem.ofPoints(left, right, METRIC).build();
        }
        return this == POINTS_FARTHEST
                ? () -> PairingProblem.ofPoints(points, METRIC).maximize().build()
                : () -> PairingProblem.ofPoints(points, METRIC).build();
    }

    private double[][] coordinates(int size, long seed) {
        Random random = new Random(seed);
        double[][] points = points(size, random).coordinates();
        if (this == POINTS_CLUSTERS || this == POINTS_REPEATED) {
            double width = this == POINTS_CLUSTERS ? 300 : 0;
            for (int i = size - 1; i >= 0; i--) {
                double[] centre = points[i - i % CLUSTER_SIZE];
                Arrays.setAll(points[i], axis -> centre[axis] + width * random.nextGaussian());
            }
        }
        return points;
    }

    private Points points(int size, Random random) {
        return this == POINTS_LATTICE
                ? Points.onLattice(size, random)
                : Points.uniform(size, this == POINTS_40_DIMENSIONS ? 40 : 2, random);
    }

    /** Returns the Delaunay graph of the same uniform or lattice points. */
    public MatchingInstance triangulation(int size, long seed) {
        Points points = points(size, new Random(seed));
        return MatchingInstance.cheapest(size, points.triangulation().weighted(points::distance));
    }

    /** Returns the weights of a matrix workload. */
    public double[][] matrix(int side, long seed) {
        Random random = new Random(seed);
        Points points = Points.uniform(2 * side, 2, random);
        double[][] matrix = new double[side][side];
        for (int row = 0; row < side; row++) {
            for (int column = 0; column < side; column++) {
                matrix[row][column] =
                        this == MATRIX_RANDOM
                                ? random.nextInt(TOP_WEIGHT)
                                : points.distance(row, side + column);
            }
        }
        return matrix;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
