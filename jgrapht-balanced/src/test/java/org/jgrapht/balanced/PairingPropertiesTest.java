package org.jgrapht.balanced;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import org.jgrapht.Graph;
import org.jgrapht.balanced.RandomProblem.Edge;
import org.jgrapht.balanced.internal.front.Index;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.SimpleWeightedGraph;
import org.junit.jupiter.api.Test;

/** Compares pairings with the same problems on their explicit complete graphs. */
class PairingPropertiesTest {
    /** A longer run takes -Dpairings=N. */
    private static final int PROBLEMS = Integer.getInteger("pairings", 600);

    @Test
    void smallProblemsAgreeWithTheCompleteGraph() {
        checkMany(0, PROBLEMS, 40);
    }

    @Test
    void largerProblemsAgreeWithTheCompleteGraph() {
        checkMany(1_000_000, PROBLEMS / 4, 160);
    }

    private static void checkMany(long firstSeed, int problems, int mostItems) {
        int solved = 0;
        for (long seed = firstSeed; seed < firstSeed + problems; seed++) {
            try {
                solved += agrees(new RandomPairing(seed, mostItems)) ? 1 : 0;
            } catch (RuntimeException | AssertionError failure) {
                throw new AssertionError("seed " + seed, failure);
            }
        }
        assertTrue(problems / 3 < solved && solved < problems * 9 / 10, solved + " were solved");
    }

    /** Returns whether the problem has a solution. */
    private static boolean agrees(RandomPairing pairing) {
        var solver = new BalancedScalingPairing<>(pairing.builder.build());
        BalancedMatching<Integer, Integer> expected;
        try {
            expected =
                    new BalancedScalingMatching<>(pairing.listed.builder().build()).getMatching();
        } catch (InfeasibleProblemException refusal) {
            var actual = assertThrows(InfeasibleProblemException.class, solver::getMatching);
            assertEquals(
                    refusal.getWitness().getNearestSize(), actual.getWitness().getNearestSize());
            return false;
        }
        BalancedMatching<Integer, ItemPair<Integer>> actual = solver.getMatching();
        assertEquals(expected.getExactObjective(), actual.getExactObjective());
        if (List.of(Size.maximum(), Size.minimum()).contains(pairing.listed.size)) {
            assertEquals(expected.getSize(), actual.getSize());
        }
        List<Edge> edges = pairing.listed.edges;
        var graph = actual.getGraph();
        new CertificateReader<>(
                        pairing.listed,
                        actual,
                        e -> graph.getEdge(edges.get(e).source(), edges.get(e).target()))
                .check();
        var whole = expected.getGraph();
        Audit.of(actual, expected.getProblem(), p -> whole.getEdge(p.getSource(), p.getTarget()));
        long[] counts = new long[edges.size()];
        for (int e = 0; e < counts.length; e++) {
            ItemPair<Integer> pair = graph.getEdge(edges.get(e).source(), edges.get(e).target());
            counts[e] = pair == null ? 0 : actual.getMultiplicity(pair);
        }
        assertEquals(
                pairing.listed.sign() * expected.getExactObjective().longValueExact(),
                pairing.listed.loss(counts));
        return true;
    }

    /** Fractions that tie but for rounding, and huge weights that stand for "forbidden". */
    @Test
    void awkwardNumbersAgreeWithTheCompleteGraph() {
        double[] units = {0.1, 1e-300, 1e290, 1.0 / 3, 1e9};
        for (int seed = 0; seed < PROBLEMS / 6; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            int count = random.nextInt(20, 90);
            double unit = units[seed % units.length];
            double huge = seed % 3 == 0 ? Double.MAX_VALUE : unit * 1e16;
            double hugeShare = random.nextInt(3) * 0.4;
            double[] place = random.ints(count, 0, 200).mapToDouble(x -> x * unit).toArray();
            double[][] weights = new double[count][count];
            Graph<Integer, DefaultWeightedEdge> whole =
                    new SimpleWeightedGraph<>(DefaultWeightedEdge.class);
            for (int j = 0; j < count; j++) {
                whole.addVertex(j);
                for (int i = seed % 2 == 0 ? 0 : 1 - j % 2; i < j; i += 1 + seed % 2) {
                    boolean barred = j > i + 1 && random.nextDouble() < hugeShare;
                    weights[i][j] = barred ? huge : Math.abs(place[i] - place[j]);
                    whole.setEdgeWeight(whole.addEdge(i, j), weights[i][j]);
                }
            }
            var listed = MatchingProblem.builder(whole).minimize().size(Size.maximum()).build();
            var pairing =
                    PairingProblem.<Integer>ofFunction(
                            whole.vertexSet(),
                            (i, j) ->
                                    whole.containsEdge(i, j)
                                            ? weights[i][j]
                                            : Double.POSITIVE_INFINITY);
            var actual = new BalancedScalingPairing<>(pairing.build()).getMatching();
            double expected = new BalancedScalingMatching<>(listed).getMatching().getWeight();
            assertEquals(expected, actual.getWeight(), 1e-11 * expected, "seed " + seed);
            Index<DefaultWeightedEdge> edges = new Index<>(whole.edgeSet().toArray());
            Audit.of(
                    actual,
                    listed,
                    pair -> edges.find(whole.getEdge(pair.getSource(), pair.getTarget())));
        }
    }

    /** Only at this size do the searches walk the tree, and several threads start. */
    @Test
    void largeProblemsAgreeOnAnyCountOfThreads() {
        for (long seed = 0; seed < PROBLEMS / 20; seed++) {
            RandomPairing pairing = new RandomPairing(seed, 800);
            PairingProblem<Integer> problem = pairing.builder.build();
            List<Object> alone = describe(new BalancedScalingPairing<>(problem)::getMatching);
            SolveOptions three = SolveOptions.defaults().withThreads(3);
            var listed = new BalancedScalingMatching<>(pairing.listed.builder().build());
            assertEquals(
                    alone,
                    describe(new BalancedScalingPairing<>(problem, three)::getMatching),
                    "seed " + seed);
            assertEquals(describe(listed::getMatching).get(0), alone.get(0), "seed " + seed);
        }
    }

    /** Returns what every right answer shares, and then all the rest. */
    private static List<Object> describe(Supplier<BalancedMatching<?, ?>> solve) {
        try {
            BalancedMatching<?, ?> matching = solve.get();
            return List.of(
                    matching.getExactObjective(), matching + " " + matching.getCertificate());
        } catch (InfeasibleProblemException refusal) {
            return List.of(refusal.getWitness().getNearestSize(), refusal.getWitness());
        }
    }
}
