package org.jgrapht.balanced;

import static org.jgrapht.balanced.Tiny.problem;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.alg.matching.KuhnMunkresMinimalWeightBipartitePerfectMatching;
import org.jgrapht.alg.matching.MaximumWeightBipartiteMatching;
import org.jgrapht.balanced.internal.front.Inside;
import org.jgrapht.balanced.internal.solver.Outcome;
import org.jgrapht.balanced.internal.solver.Solver;
import org.jgrapht.balanced.internal.solver.Unwatched;
import org.jgrapht.balanced.internal.start.WarmStart;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.SimpleDirectedGraph;
import org.jgrapht.graph.SimpleWeightedGraph;
import org.jheaps.tree.PairingHeap;
import org.junit.jupiter.api.function.Executable;

/** The two classes that replace JGraphT's bipartite algorithms, against them. */
class BipartiteDropInTest {
    private record Sides(
            Graph<Integer, DefaultWeightedEdge> graph, Set<Integer> left, Set<Integer> right) {
        /** Few distinct weights give ties, and tenths are not exact in doubles. */
        static Sides random(
                SplittableRandom random, int left, int right, double density, double divisor) {
            Sides sides =
                    new Sides(
                            new SimpleWeightedGraph<>(DefaultWeightedEdge.class),
                            range(0, left),
                            range(left, left + right));
            Graphs.addAllVertices(sides.graph, range(0, left + right));
            int spread = random.nextBoolean() ? 4 : 1000;
            for (int u : sides.left) {
                for (int v : sides.right) {
                    if (random.nextDouble() < density) {
                        Graphs.addEdge(
                                sides.graph, u, v, random.nextInt(-spread / 4, spread) / divisor);
                    }
                }
            }
            return sides;
        }

        private static Set<Integer> range(int from, int to) {
            return IntStream.range(from, to).boxed().collect(Collectors.toSet());
        }
    }

    @Property(tries = 200, seed = "1")
    void agreesWithKuhnMunkres(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int n = random.nextInt(30);
        boolean whole = random.nextBoolean();
        Sides given = Sides.random(random, n, n, 1, whole ? 1 : 10);
        var ours =
                new BalancedMinimalWeightBipartitePerfectMatching<>(
                                given.graph, given.left, given.right)
                        .getMatching();
        var theirs =
                new KuhnMunkresMinimalWeightBipartitePerfectMatching<>(
                                given.graph, given.left, given.right)
                        .getMatching();
        assertEquals(theirs.getWeight(), ours.getWeight(), whole ? 0 : 1e-9);
        assertEquals(ours.getExactWeight().doubleValue(), ours.getWeight());
        assertTrue(ours.isPerfect());
    }

    /** A wrong start would be mended in silence, and only show as time. */
    @Property(tries = 200, seed = "3")
    void aSmallAssignmentStartsAtItsOptimum(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int n = random.nextInt(2, 23);
        Sides given =
                Sides.random(
                        random, n, n, random.nextDouble(0.3, 1.3), random.nextBoolean() ? 1 : 7);
        var problem =
                MatchingProblem.builder(given.graph).minimize().degree(Bounds.exactly(1)).build();
        WarmStart start =
                SmallAssignment.start(
                        Inside.of(problem), Partitions.require(problem, given.left, given.right));
        Unwatched monitor = new Unwatched();
        Outcome outcome = Solver.solve(problem.network, start, monitor);
        assertEquals(start == null, outcome instanceof Outcome.Infeasible);
        assertTrue(start == null || monitor.searches() == 0, monitor.searches() + " searches");
    }

    @Property(tries = 400, seed = "2")
    void agreesWithTheMaximumWeightMatchingAndProvesIt(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        boolean whole = random.nextBoolean();
        Sides given =
                Sides.random(
                        random,
                        random.nextInt(25),
                        random.nextInt(25),
                        random.nextDouble(),
                        whole ? 1 : 10);
        var ours =
                new BalancedMaximumWeightBipartiteMatching<>(given.graph, given.left, given.right);
        var theirs = new MaximumWeightBipartiteMatching<>(given.graph, given.left, given.right);
        double weight = theirs.getMatching().getWeight();
        double slack = whole ? 0 : 1e-9;
        assertEquals(weight, ours.getMatching().getWeight(), slack);
        assertEquals(0, theirs.getMatchingWeight().compareTo(ours.getMatchingWeight()));

        Map<Integer, BigDecimal> potentials = ours.getPotentials();
        assertEquals(given.graph.vertexSet(), potentials.keySet());
        assertTrue(potentials.values().stream().allMatch(p -> p.signum() >= 0));
        assertEquals(
                weight,
                potentials.values().stream().mapToDouble(BigDecimal::doubleValue).sum(),
                slack);
        for (DefaultWeightedEdge edge : given.graph.edgeSet()) {
            BigDecimal cover =
                    potentials
                            .get(given.graph.getEdgeSource(edge))
                            .add(potentials.get(given.graph.getEdgeTarget(edge)));
            assertTrue(cover.doubleValue() + slack >= given.graph.getEdgeWeight(edge));
        }
    }

    @Example
    void readsTheGraphOnEachCallAndHasNoAnswerBefore() {
        var graph = problem("a x 0.1, b y 0.2").build().getGraph();
        var algorithm =
                new BalancedMaximumWeightBipartiteMatching<>(
                        graph, Set.of("a", "b"), Set.of("x", "y"), PairingHeap::new);
        assertEquals(Map.of(), algorithm.getPotentials());
        assertNull(algorithm.getMatchingWeight());
        algorithm.getMatching();
        assertEquals(new BigDecimal("0.3"), algorithm.getMatchingWeight());
        Graphs.addEdge(graph, "a", "y", 5);
        assertEquals(5, algorithm.getMatching().getWeight());
    }

    private static double assign(String edges, Set<String> left, Set<String> right) {
        return new BalancedMinimalWeightBipartitePerfectMatching<>(
                        problem(edges).build().getGraph(), left, right)
                .getMatching()
                .getWeight();
    }

    @Example
    void assignsOnGraphsThatAreNotCompleteOrSimple() {
        assertEquals(7, assign("a x 1, a y 5, a y 4, b x 3", Set.of("a", "b"), Set.of("x", "y")));
        assertThrows(
                InfeasibleProblemException.class,
                () -> assign("a x, b x", Set.of("a", "b"), Set.of("x")));
    }

    @Example
    void namesWhatIsWrongWithThePartitions() {
        assertRefused("vertex x is in neither", () -> assign("a x", Set.of("a"), Set.of()));
        assertRefused("vertex a is in both", () -> assign("a x", Set.of("a"), Set.of("a", "x")));
        assertRefused("z is not in the graph", () -> assign("a x", Set.of("a"), Set.of("x", "z")));
        assertRefused(
                "edge (a, x) has both ends in one",
                () -> assign("a x", Set.of("a", "x"), Set.of()));
        assertRefused("partition2 is null", () -> assign("a x", Set.of("a"), null));
        var loop = problem("a a, a x").build().getGraph();
        assertRefused(
                "edge (a, a) has both ends in one",
                new BalancedMaximumWeightBipartiteMatching<>(loop, Set.of("a"), Set.of("x"))
                        ::getMatching);
        Graph<String, String> directed = new SimpleDirectedGraph<>(null, null, false);
        assertRefused(
                "undirected",
                () -> new BalancedMaximumWeightBipartiteMatching<>(directed, Set.of(), Set.of()));
    }

    private static void assertRefused(String ending, Executable action) {
        String message = assertThrows(IllegalArgumentException.class, action).getMessage();
        assertTrue(message.endsWith(ending), message);
    }
}
