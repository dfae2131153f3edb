package org.jgrapht.balanced;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.jgrapht.balanced.RandomProblem.Edge;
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

    @Test
    void theAnswerDoesNotDependOnTheCountOfThreads() {
        for (long seed = 0; seed < 30; seed++) {
            PairingProblem<Integer> problem = new RandomPairing(seed, 700).builder.build();
            assertEquals(describe(problem, 1), describe(problem, 3), "seed " + seed);
        }
    }

    private static String describe(PairingProblem<Integer> problem, int threads) {
        try {
            SolveOptions options = SolveOptions.defaults().withThreads(threads);
            var matching = new BalancedScalingPairing<>(problem, options).getMatching();
            return matching + " " + matching.getCertificate();
        } catch (InfeasibleProblemException refusal) {
            return refusal.getWitness().toString();
        }
    }
}
