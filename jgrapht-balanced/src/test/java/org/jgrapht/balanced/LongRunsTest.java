package org.jgrapht.balanced;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.jgrapht.balanced.ProgressListener.Stage;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class LongRunsTest {
    private static final MatchingProblem<String, DefaultWeightedEdge> TRIANGLES = triangles(12_000);

    /** A chain of triangles gives every stage much to do. */
    private static MatchingProblem<String, DefaultWeightedEdge> triangles(int count) {
        SplittableRandom random = new SplittableRandom(1);
        StringJoiner edges = new StringJoiner(", ");
        for (int v = 0; v < 3 * count; v++) {
            edges.add(v + " " + (v % 3 == 2 ? v - 2 : v + 1) + " " + random.nextInt(10));
            if (v % 3 == 0 && v > 0) {
                edges.add(v + " " + (v - 1) + " " + random.nextInt(100, 200));
            }
        }
        return Tiny.problem(edges.toString()).minimize().degree(Bounds.exactly(1)).build();
    }

    private static BalancedMatching<String, DefaultWeightedEdge> solve(SolveOptions options) {
        return new BalancedScalingMatching<>(TRIANGLES, options).getMatching();
    }

    @ParameterizedTest
    @EnumSource(Stage.class)
    void anInterruptionStopsTheStageThatItMeets(Stage target) {
        List<Stage> seen = new ArrayList<>();
        ProgressListener interrupter =
                (stage, fraction) -> {
                    seen.add(stage);
                    if (stage == target) {
                        Thread.currentThread().interrupt();
                    }
                };
        SolveOptions options = SolveOptions.defaults().withProgressListener(interrupter);
        SolveStoppedException stop =
                assertThrows(SolveStoppedException.class, () -> solve(options));
        assertTrue(Thread.interrupted());
        assertTrue(stop.isInterrupted());
        assertEquals(target, seen.get(seen.size() - 1));
    }

    @Test
    void aStoppedSolveLeavesNothingAndCanBeRepeated() {
        var algorithm = new BalancedScalingMatching<>(TRIANGLES);
        Thread.currentThread().interrupt();
        assertThrows(SolveStoppedException.class, algorithm::getMatching);
        assertTrue(Thread.interrupted());
        assertTrue(algorithm.getMatching().isPerfect());
    }

    @Test
    void aTimeLimitStopsTheSolve() {
        SolveOptions none = SolveOptions.defaults().withTimeLimit(Duration.ZERO);
        assertFalse(assertThrows(SolveStoppedException.class, () -> solve(none)).isInterrupted());
        assertTrue(solve(none.withTimeLimit(Duration.ofDays(1))).isPerfect());
    }

    @Test
    void theListenerHearsEveryStageInOrder() {
        List<Stage> seen = new ArrayList<>();
        solve(
                SolveOptions.defaults()
                        .withProgressListener(
                                (stage, fraction) -> {
                                    assertTrue(0 <= fraction && fraction <= 1);
                                    seen.add(stage);
                                }));
        assertEquals(List.of(Stage.values()), seen.stream().distinct().toList());
    }

    @Test
    void solvesAtOnceAgreeWithOneAlone() {
        var alone = List.copyOf(solve(SolveOptions.defaults()).getEdges());
        IntStream.range(0, 4)
                .parallel()
                .forEach(
                        i ->
                                assertEquals(
                                        alone,
                                        List.copyOf(solve(SolveOptions.defaults()).getEdges())));
    }
}
