package org.jgrapht.balanced;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PairingProblemTest {
    private static final double[][] SQUARE = {{0, 0}, {0, 1}, {5, 0}, {5, 1}};
    private static final double INFINITY = Double.POSITIVE_INFINITY;

    private static <V> BalancedMatching<V, ItemPair<V>> solve(PairingProblem.Builder<V> builder) {
        return new BalancedScalingPairing<>(builder.build()).getMatching();
    }

    private static void assertRefused(String message, PairingProblem.Builder<?> builder) {
        assertEquals(
                message,
                assertThrows(IllegalArgumentException.class, () -> solve(builder)).getMessage());
    }

    private static double distance(Metric metric, double[] first, double[] second) {
        return solve(PairingProblem.ofPoints(new double[][] {first, second}, metric)).getWeight();
    }

    private static double[] at(double... coordinates) {
        return coordinates;
    }

    private static PairingProblem.Builder<Integer> points(Metric metric, double[]... points) {
        return PairingProblem.ofPoints(points, metric);
    }

    private static double[][] scattered(int count, double width) {
        SplittableRandom random = new SplittableRandom(count);
        return Stream.generate(() -> random.doubles(2, -width, width).toArray())
                .limit(count)
                .toArray(double[][]::new);
    }

    @Test
    void metricsMeasureAsTheirNamesSay() {
        assertEquals(5, distance(Metric.euclidean(), at(1, 1), at(4, -3)));
        assertEquals(25, distance(Metric.squaredEuclidean(), at(1, 1), at(4, -3)));
        assertEquals(7, distance(Metric.manhattan(), at(1, 1), at(4, -3)));
        assertEquals(4, distance(Metric.chebyshev(), at(1, 1), at(4, -3)));
        assertEquals(3, distance(Metric.euclidean().rounded(), at(0), at(2.5)));
        assertEquals(0, distance(Metric.manhattan().rounded(), at(0), at(Math.nextDown(0.5))));
        double degree = 6371.0088 * Math.PI / 180;
        assertEquals(90 * degree, distance(Metric.greatCircle(), at(0, 17), at(90, 0)), 1e-9);
        assertEquals(2 * degree, distance(Metric.greatCircle(), at(0, 179), at(0, -179)), 1e-9);
    }

    @Test
    void tsplibDistancesRoundAsThatLibraryDoes() {
        assertEquals(1, distance(Metric.tsplib("EUC_2D"), at(0, 0), at(1, 1)));
        assertEquals(2, distance(Metric.tsplib("CEIL_2D"), at(0, 0), at(1, 1)));
        assertEquals(4, distance(Metric.tsplib("ATT"), at(0, 0), at(10, 0)));
        assertEquals(4, distance(Metric.tsplib("MAN_3D"), at(0, 0, 0), at(1, 1, 1.5)));
        assertEquals(2, distance(Metric.tsplib("MAX_3D"), at(0, 0, 0), at(1, 1, 1.5)));
        // One and a half degrees of 111.32 km, plus 1.
        assertEquals(167, distance(Metric.tsplib("GEO"), at(0, 0), at(1.30, 0)));
        assertEquals(Metric.tsplib("ATT"), Metric.tsplib("ATT").rounded());
        assertNotEquals(Metric.euclidean(), Metric.euclidean().rounded());
        assertThrows(IllegalArgumentException.class, () -> Metric.tsplib("XRAY1"));
    }

    /** The covariance is [[2, 2], [2, 4]] * 2/3, and its inverse [[1.5, -0.75], [-0.75, 0.75]]. */
    @Test
    void mahalanobisUsesTheSampleCovariance() {
        var all = points(Metric.mahalanobis(), at(0, 0), at(0, 2), at(2, 2), at(2, 4));
        var matching = solve(all.degree(Bounds.exactly(3)));
        assertEquals(Math.sqrt(3), matching.getGraph().getEdge(0, 1).getWeight(), 1e-14);
        assertEquals(Math.sqrt(6), matching.getGraph().getEdge(1, 2).getWeight(), 1e-14);
        assertEquals(Math.sqrt(6), matching.getGraph().getEdge(0, 3).getWeight(), 1e-14);
    }

    /** A function has no boxes, so it is the check on the bounds that the boxes give. */
    @Test
    void boxesBoundEveryMetric() {
        List<Metric> metrics =
                List.of(
                        Metric.greatCircle(),
                        Metric.euclidean(),
                        Metric.tsplib("GEO"),
                        Metric.tsplib("ATT"),
                        Metric.tsplib("CEIL_2D"));
        double[][] points = scattered(150, 80);
        List<Integer> items = IntStream.range(0, points.length).boxed().toList();
        for (Metric metric : metrics) {
            var all = solve(points(metric, points).degree(Bounds.exactly(points.length - 1)));
            double[][] table = new double[points.length][points.length];
            all.getEdges()
                    .forEach(pair -> table[pair.getSource()][pair.getTarget()] = pair.getWeight());
            var function = PairingProblem.<Integer>ofFunction(items, (i, j) -> table[i][j]);
            assertEquals(
                    solve(function).getWeight(), solve(points(metric, points)).getWeight(), 1e-6);
            assertEquals(
                    solve(function.maximize()).getWeight(),
                    solve(points(metric, points).maximize()).getWeight(),
                    1e-6);
        }
    }

    @Test
    void theAnswerHasAllItemsAndTheUsedPairs() {
        var matching = solve(PairingProblem.ofMatrix(new double[][] {{9, 1, 9}, {INFINITY, 2, 4}}));
        var graph = matching.getGraph();
        assertEquals("[(0 : 3), (1 : 4)]", matching.getEdges().toString());
        assertEquals(Set.of(0, 1, 2, 3, 4), graph.vertexSet());
        assertEquals(2, graph.getEdge(4, 1).getTargetIndex());
        assertEquals(4, graph.getEdgeWeight(graph.getEdge(1, 4)));
        assertNull(graph.getEdge(0, 2));
        assertFalse(matching.isMatched(2));
        assertEquals(matching, new BalancedScalingMatching<>(matching.getProblem()).getMatching());
        assertThrows(UnsupportedOperationException.class, () -> graph.removeVertex(0));
    }

    @Test
    void nothingToPairIsAnEmptyAnswer() {
        assertEquals(0, solve(points(Metric.mahalanobis())).getSize());
        assertEquals(0, solve(points(Metric.mahalanobis(), at(1, 2))).getSize());
        assertEquals(0, solve(PairingProblem.ofMatrix(new double[0][])).getSize());
        assertEquals(0, solve(PairingProblem.ofMatrix(new double[3][0])).getSize());
        assertEquals(
                0,
                solve(
                                PairingProblem.ofPoints(new double[0][], SQUARE, Metric.euclidean())
                                        .maximize())
                        .getSize());
    }

    @Test
    void badPointsAreRefusedByName() {
        Metric plain = Metric.euclidean();
        assertRefused("coordinate 1 of item 1 is NaN", points(plain, at(0, 0), at(1, Double.NaN)));
        assertRefused("item 1 has 1 coordinate, but item 0 has 2", points(plain, at(0, 0), at(1)));
        assertRefused("item 0 has 0 coordinates, but needs at least 1", points(plain, at(), at()));
        assertRefused("the position of item 1 is null", points(plain, at(0), null));
        assertRefused(
                "the points are too far apart to measure in doubles",
                points(plain, at(0), at(1e200)));
        assertRefused(
                "item 0 has 3 coordinates, but the metric great-circle takes 2",
                points(Metric.greatCircle(), at(0, 0, 0)));
        assertRefused(
                "the latitude of item 0 is 122.4, outside -90 to 90",
                points(Metric.greatCircle(), at(122.4, 37)));
        String undefined = "the Mahalanobis distance is undefined: ";
        assertRefused(
                undefined + "same is constant; leave it out",
                points(Metric.mahalanobis("a", "same"), at(1, 7), at(2, 7), at(4, 7)));
        assertRefused(
                undefined
                        + "coordinate 1 is a linear function of the columns before it; leave it out",
                points(Metric.mahalanobis(), at(1, 3), at(2, 5), at(4, 9)));
    }

    @Test
    void badWeightsAndItemsAreRefusedByName() {
        List<String> names = List.of("a", "b");
        assertRefused(
                "the weight in row 0, column 1 is NaN",
                PairingProblem.ofMatrix(new double[][] {{1, Double.NaN}}));
        assertRefused(
                "row 1 of the matrix has a length of 1, but row 0 has 2",
                PairingProblem.ofMatrix(new double[][] {{1, 2}, {3}}));
        assertRefused(
                "the weight of pair (a, b) is Infinity, an infinite gain; only -Infinity forbids a pair when maximizing",
                PairingProblem.ofFunction(names, (a, b) -> INFINITY).maximize());
        assertRefused(
                "the weight of pair (a, b): For input string: \"ab\"",
                PairingProblem.<String>ofFunction(names, (a, b) -> Integer.parseInt(a + b)));
        assertRefused(
                "item b is given twice; items must be distinct, also between two sets",
                PairingProblem.ofFunction(names, List.of("b"), (a, b) -> 1));
        assertRefused(
                "the multiplicity of pair (a, b) is null",
                PairingProblem.ofFunction(names, (a, b) -> 1).multiplicity((a, b) -> null));
        assertRefused(
                "pair (a, b) is forbidden by its weight, but its multiplicity must be at least 1",
                PairingProblem.ofFunction(names, (a, b) -> 2)
                        .maxWeight(1)
                        .multiplicity(Bounds.exactly(1)));
    }

    @Test
    void aTableMustCoverWhatAllPairsAllow() {
        var many =
                points(Metric.euclidean(), scattered(60, 1))
                        .within(i -> i < 3)
                        .degree(Bounds.atLeast(0));
        ConvexCost table = ConvexCost.table(new double[41]);
        assertRefused(
                "the cost of item 3 has a table that ends at x = 40, but its bounds allow more",
                many.degreeCost(i -> i <= 3 ? table : ConvexCost.zero()));
    }

    @Test
    void refusalsSpeakOfAllPairs() {
        var tooFew =
                PairingProblem.ofMatrix(new double[30][50])
                        .degree(i -> i < 30 ? Bounds.exactly(2) : Bounds.atMost(1));
        assertEquals(
                "0, 1, 2, 3, 4 and 25 more need 60 partners, but 30, 31, 32, 33, 34 and 45 more can take only 50",
                assertThrows(InfeasibleProblemException.class, () -> solve(tooFew)).getMessage());
        var endless =
                points(Metric.euclidean(), SQUARE)
                        .degree(Bounds.atLeast(0))
                        .multiplicity(Bounds.atLeast(0));
        assertThrows(UnboundedProblemException.class, () -> solve(endless));
        assertEquals(0, solve(endless.size(Size.any())).getSize());
    }

    @Test
    void anAnswerOfTooManyPairsIsRefusedAtOnce() {
        String message = "the answer or its proof needs more than the limit of 2^28 pairs";
        var many = points(Metric.euclidean(), scattered(24_000, 1));
        assertRefused(message, many.degree(Bounds.atLeast(1)));
        assertRefused(message, many.size(Size.any()).degree(Bounds.atLeast(23_000)));
        assertRefused(message, many.degree(Bounds.atLeast(0)).multiplicity(Bounds.exactly(1)));
    }

    /** Only the diagonal is a solution, and a barrier alone would find it a few pairs at a time. */
    @Test
    void anInfeasibleCoreIsMendedInFewRounds() {
        double[][] matrix = new double[400][400];
        SplittableRandom random = new SplittableRandom(1);
        long diagonal = 0;
        for (int i = 0; i < matrix.length; i++) {
            for (int j = 0; j < matrix.length; j++) {
                matrix[i][j] = j > i ? INFINITY : random.nextInt(1000);
            }
            diagonal += (long) matrix[i][i];
        }
        var problem = PairingProblem.ofMatrix(matrix).degree(Bounds.exactly(1)).build();
        List<Integer> rounds = new ArrayList<>();
        var options = SolveOptions.defaults().withProgressListener(noting(rounds));
        assertEquals(
                (double) diagonal,
                new BalancedScalingPairing<>(problem, options).getMatching().getWeight());
        assertTrue(rounds.size() < 12, rounds.size() + " rounds");
    }

    private static ProgressListener noting(List<Integer> rounds) {
        return new ProgressListener() {
            @Override
            public void onProgress(Stage stage, double fraction) {}

            @Override
            public void onRound(int round, long pairs) {
                assertTrue(pairs > 0);
                rounds.add(round);
            }
        };
    }

    @Test
    void aBadWeightLateInTheSolveIsRefused() {
        AtomicInteger calls = new AtomicInteger();
        List<Integer> items = IntStream.range(0, 50).boxed().toList();
        var throwsLate =
                PairingProblem.ofFunction(
                        items, (a, b) -> calls.incrementAndGet() > 2000 ? Double.NaN : 1);
        assertThrows(IllegalArgumentException.class, () -> solve(throwsLate));
    }

    @Test
    void theListenerHearsOfEachRoundAndTheLimitHolds() {
        List<Integer> rounds = new ArrayList<>();
        var problem = points(Metric.euclidean(), scattered(500, 1)).maximize().build();
        SolveOptions options =
                SolveOptions.defaults().withThreads(2).withProgressListener(noting(rounds));
        new BalancedScalingPairing<>(problem, options).getMatching();
        assertEquals(IntStream.rangeClosed(1, Math.max(2, rounds.size())).boxed().toList(), rounds);
        var hurried = new BalancedScalingPairing<>(problem, options.withTimeLimit(Duration.ZERO));
        assertThrows(SolveStoppedException.class, hurried::getMatching);
        assertThrows(IllegalArgumentException.class, () -> options.withThreads(0));
        assertNotEquals(options, options.withThreads(3));
    }
}
