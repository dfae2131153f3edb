package org.jgrapht.balanced.benchmarks;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.stream.Stream;
import org.jgrapht.Graphs;
import org.jgrapht.balanced.BalancedWeightedPerfectMatching;
import org.jgrapht.balanced.benchmarks.contender.Contender;
import org.jgrapht.balanced.benchmarks.contender.JvmSolvers;
import org.jgrapht.balanced.benchmarks.contender.NativeSolvers;
import org.jgrapht.balanced.benchmarks.contender.Result;
import org.jgrapht.balanced.benchmarks.contender.Scratch;
import org.jgrapht.balanced.benchmarks.workload.Edge;
import org.jgrapht.balanced.benchmarks.workload.Instance;
import org.jgrapht.balanced.benchmarks.workload.MatchingInstance;
import org.jgrapht.balanced.benchmarks.workload.Workload;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.SimpleWeightedGraph;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** A race means something only if all are given the same problem. */
class ContendersTest {
    private static final int EDGES = 120;
    private static final Duration AMPLE = Duration.ofMinutes(2);

    static Stream<Arguments> peers() {
        return Arrays.stream(Workload.values())
                .flatMap(
                        workload ->
                                Arrays.stream(Contender.values())
                                        .filter(peer -> peer != Contender.BALANCED)
                                        .filter(peer -> peer.takes(workload.generate(EDGES, 1)))
                                        .map(peer -> Arguments.of(workload, peer)));
    }

    @ParameterizedTest
    @MethodSource("peers")
    void aPeerFindsTheSameObjective(Workload workload, Contender peer) throws Exception {
        Instance instance = workload.generate(EDGES, 1);
        String theirs =
                peer.runsInJvm()
                        ? JvmSolvers.prepare(peer, instance).get()
                        : assertInstanceOf(Result.Solved.class, natively(peer, instance, AMPLE))
                                .objective();
        assertEquals(theirs, ours(instance));
    }

    @ParameterizedTest
    @EnumSource
    void aWorkloadHasItsSizeAndIsFeasibleUnlessSoNamed(Workload workload) {
        Instance instance = workload.generate(3000, 7);
        assertEquals(3000, instance.edgeCount(), 450);
        assertEquals(workload == Workload.INFEASIBLE, ours(instance).equals(Result.INFEASIBLE));
    }

    @Test
    void theNestedBlossomsNestOncePerRung() {
        var ladders = (MatchingInstance) Workload.NESTED_BLOSSOMS.generate(600, 1);
        var graph =
                new SimpleWeightedGraph<Integer, DefaultWeightedEdge>(DefaultWeightedEdge.class);
        for (Edge edge : ladders.edges()) {
            Graphs.addEdgeWithVertices(graph, edge.source(), edge.target(), (double) edge.weight());
        }
        long aroundTheTip =
                new BalancedWeightedPerfectMatching<>(graph)
                        .getMatching().getCertificate().getOddSets().stream()
                                .filter(set -> set.getVertices().contains(0))
                                .count();
        assertEquals(100, (double) aroundTheTip, 2);
    }

    @Test
    void theSeedDecidesTheProblem() {
        assertEquals(Workload.FLOW_GRID.generate(EDGES, 3), Workload.FLOW_GRID.generate(EDGES, 3));
        assertNotEquals(
                Workload.FLOW_GRID.generate(EDGES, 3), Workload.FLOW_GRID.generate(EDGES, 4));
    }

    @ParameterizedTest
    @EnumSource(names = {"LEMON", "CBC"})
    void aProgramIsStoppedAtTheLimit(Contender peer) throws Exception {
        Duration limit = Duration.ofMillis(1);
        assertEquals(
                new Result.TimedOut(limit),
                natively(peer, Workload.MATCHING_RANDOM.generate(50_000, 1), limit));
    }

    @Test
    void aForkReturnsItsObjectiveOrIsStoppedAtTheLimit() throws Exception {
        try (Scratch scratch = new Scratch()) {
            Trial path = new Trial(Workload.RISING_PATH, 99, 1, 1);
            Result result = new Jmh(scratch, "256m", AMPLE, 1).time(Contender.BALANCED, path);
            // 1 + 3 + ... + 99
            assertEquals("2500", assertInstanceOf(Result.Solved.class, result).objective());

            Duration limit = Duration.ofMillis(1);
            Trial large = new Trial(Workload.MATCHING_RANDOM, 50_000, 1, 1);
            assertEquals(
                    new Result.TimedOut(limit),
                    new Jmh(scratch, "512m", limit, 1).time(Contender.BLOSSOM_V, large));
        }
    }

    @Test
    void theMemoryProbeSeesWhatIsHeldAndNotWhatIsDropped() throws Exception {
        MemoryProbe.Usage usage =
                MemoryProbe.sample(ContendersTest::dropFortyMegabytesThenHoldTwenty);
        assertTrue(usage.allocated() >= 60e6, usage::toString);
        assertEquals(20e6, (double) usage.peak(), 6e6);
    }

    private static String dropFortyMegabytesThenHoldTwenty() {
        byte[][] slot = new byte[1][];
        for (int i = 0; i < 400; i++) {
            slot[0] = new byte[100_000];
        }
        slot[0] = new byte[20_000_000];
        try {
            Thread.sleep(1000);
        } catch (InterruptedException e) {
            throw new AssertionError(e);
        }
        return Integer.toString(slot[0].length);
    }

    private static String ours(Instance instance) {
        return JvmSolvers.prepare(Contender.BALANCED, instance).get();
    }

    private static Result natively(Contender peer, Instance instance, Duration limit)
            throws Exception {
        try (Scratch scratch = new Scratch()) {
            Result result =
                    new NativeSolvers(scratch, Path.of("target")).solve(peer, instance, limit);
            assumeFalse(result.equals(Result.Absent.NOT_INSTALLED), peer + " is not installed");
            return result;
        }
    }
}
