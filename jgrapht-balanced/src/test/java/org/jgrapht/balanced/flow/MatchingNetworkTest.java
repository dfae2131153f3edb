package org.jgrapht.balanced.flow;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.statistics.Statistics;
import net.jqwik.api.statistics.StatisticsReport;
import org.jgrapht.Graph;
import org.jgrapht.alg.matching.blossom.v5.ObjectiveSense;
import org.jgrapht.balanced.BalancedMatching;
import org.jgrapht.balanced.BalancedScalingMatching;
import org.jgrapht.balanced.Bounds;
import org.jgrapht.balanced.InfeasibleProblemException;
import org.jgrapht.balanced.MatchingProblem;
import org.jgrapht.balanced.Size;
import org.jgrapht.balanced.flow.MatchingNetwork.Arc;
import org.jgrapht.balanced.flow.MatchingNetwork.Node;
import org.jgrapht.graph.Pseudograph;

/** The correspondence theorem: matchings are the balanced flows of their network. */
class MatchingNetworkTest {
    @Provide
    Arbitrary<Long> seeds() {
        return Arbitraries.randomValue(Random::nextLong);
    }

    private static MatchingProblem<Integer, Integer> randomProblem(Random random) {
        int vertexCount = random.nextInt(1, 16);
        Graph<Integer, Integer> graph = new Pseudograph<>(null, null, false);
        for (int v = 0; v < vertexCount; v++) {
            graph.addVertex(v);
        }
        for (int e = random.nextInt(4 * vertexCount); e > 0; e--) {
            graph.addEdge(random.nextInt(vertexCount), random.nextInt(vertexCount), e);
        }
        int size = random.nextInt(vertexCount);
        List<Size> rules =
                List.of(
                        Size.any(),
                        Size.maximum(),
                        Size.minimum(),
                        Size.exactly(size),
                        Size.atLeast(size),
                        Size.atMost(size));
        boolean minimize = random.nextBoolean();
        double forbidden = minimize ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY;
        return MatchingProblem.builder(graph)
                .objectiveSense(minimize ? ObjectiveSense.MINIMIZE : ObjectiveSense.MAXIMIZE)
                .weight(e -> e % 11 == 0 ? forbidden : random.nextInt(-40, 40) / 2.0)
                .degree(
                        v -> {
                            int min = random.nextInt(3) / 2;
                            return Bounds.between(min, min + random.nextInt(4));
                        })
                .multiplicity(
                        e ->
                                e % 5 == 0
                                        ? Bounds.atLeast(0)
                                        : Bounds.between(e == 7 ? 1 : 0, random.nextInt(1, 3)))
                .edgeCost(e -> SmallCost.random(random).upTo(12))
                .degreeCost(v -> SmallCost.random(random).upTo(12))
                .size(rules.get(random.nextInt(rules.size())))
                .build();
    }

    @Property(tries = 1500, seed = "5")
    @StatisticsReport(StatisticsReport.StatisticsReportMode.OFF)
    void bothWaysGiveTheSameOptimum(@ForAll("seeds") long seed) {
        MatchingProblem<Integer, Integer> problem = randomProblem(new Random(seed));
        MatchingNetwork<Integer, Integer> network = new MatchingNetwork<>(problem);
        var solver = new BalancedScalingFlow<>(network.getFlowProblem());
        Statistics.coverage(
                coverage ->
                        List.of(true, false)
                                .forEach(kind -> coverage.check(kind).percentage(p -> p > 15)));
        BalancedMatching<Integer, Integer> direct;
        try {
            direct = new BalancedScalingMatching<>(problem).getMatching();
        } catch (InfeasibleProblemException infeasible) {
            assertThrows(InfeasibleProblemException.class, solver::getFlow);
            Statistics.collect(false);
            return;
        }
        Statistics.collect(true);
        int sign = problem.getObjectiveSense() == ObjectiveSense.MINIMIZE ? 1 : -1;
        BigDecimal twice = direct.getExactObjective().multiply(BigDecimal.valueOf(2L * sign));
        assertEquals(0, twice.compareTo(solver.getFlow().getExactCost()));
        checkMatching(problem, network.toMatching(solver.getFlow()), direct);
        checkFlow(network.getFlowProblem(), network.toFlow(direct).getFlowMap(), direct, twice);
    }

    /** Pins the multiplicities, which leaves the problem feasible only if they obey it. */
    private static void checkMatching(
            MatchingProblem<Integer, Integer> problem,
            FlowMatching<Integer, Integer> found,
            BalancedMatching<Integer, Integer> direct) {
        for (Integer e : problem.getGraph().edgeSet()) {
            assertWithin(problem.getMultiplicityBounds(e), found.getMultiplicity(e));
        }
        BalancedMatching<Integer, Integer> pinned =
                new BalancedScalingMatching<>(
                                MatchingProblem.builder(problem.getGraph())
                                        .objectiveSense(problem.getObjectiveSense())
                                        .weight(problem::getWeight)
                                        .degree(problem::getDegreeBounds)
                                        .multiplicity(e -> Bounds.exactly(found.getMultiplicity(e)))
                                        .edgeCost(problem::getEdgeCost)
                                        .degreeCost(problem::getDegreeCost)
                                        .size(problem.getSize())
                                        .build())
                        .getMatching();
        assertEquals(direct.getExactObjective(), pinned.getExactObjective());
        assertEquals(pinned.getSize(), found.getSize());
        assertEquals(pinned.getWeight(), found.getWeight());
        assertEquals(pinned.getEdges(), found.getEdges());
        assertEquals(pinned.isPerfect(), found.isPerfect());
        for (Integer v : problem.getGraph().vertexSet()) {
            assertEquals(pinned.getDegree(v), found.getDegree(v));
            assertEquals(pinned.isMatched(v), found.isMatched(v));
        }
        if (Set.of(Size.maximum(), Size.minimum()).contains(problem.getSize())) {
            assertEquals(direct.getSize(), found.getSize());
        }
    }

    private static <V, E> void checkFlow(
            BalancedFlowProblem<V, E> problem,
            Map<E, Double> flows,
            BalancedMatching<?, ?> matching,
            BigDecimal expectedCost) {
        Graph<V, E> graph = problem.getGraph();
        double cost = 0;
        for (E arc : graph.edgeSet()) {
            assertEquals(flows.get(arc), flows.get(problem.getArcMate(arc)));
            assertWithin(problem.getCapacityBounds(arc), flows.get(arc).longValue());
            cost += problem.getArcCost(arc).valueAt(flows.get(arc).longValue());
        }
        assertEquals(expectedCost.doubleValue(), cost);
        V source = problem.getSource().orElseThrow();
        for (V node : graph.vertexSet()) {
            double sent =
                    graph.outgoingEdgesOf(node).stream().mapToDouble(flows::get).sum()
                            - graph.incomingEdgesOf(node).stream().mapToDouble(flows::get).sum();
            int way = node.equals(source) ? 1 : node.equals(problem.getNodeMate(source)) ? -1 : 0;
            assertEquals(2L * way * matching.getSize(), (long) sent);
        }
    }

    private static void assertWithin(Bounds bounds, long count) {
        assertTrue(bounds.getMin() <= count && count <= bounds.getMax());
    }

    private static MatchingNetwork<String, String> oneEdge() {
        Graph<String, String> graph = new Pseudograph<>(null, null, false);
        graph.addVertex("a");
        graph.addVertex("b");
        graph.addEdge("a", "b", "ab");
        return new MatchingNetwork<>(MatchingProblem.builder(graph).build());
    }

    @Example
    void hasTheShapeOfThePaper() {
        MatchingNetwork<String, String> network = oneEdge();
        Graph<Node<String>, Arc<String, String>> graph = network.getGraph();

        assertEquals("[source, sink, a, a', b, b']", graph.vertexSet().toString());
        assertEquals(
                "[(source : a), (a' : sink), (source : b), (b' : sink), (a : b'), (b : a')]",
                graph.edgeSet().toString());
        Arc<String, String> arc = network.getEdgeArc("ab");
        assertEquals(Optional.of("ab"), arc.getEdge());
        assertEquals(network.getNode("a"), graph.getEdgeSource(arc));
        assertEquals(Optional.of("b"), graph.getEdgeTarget(arc).getVertex());
        assertTrue(graph.getEdgeTarget(arc).isPrimed());
        assertFalse(network.getNode("b").isPrimed());
        assertEquals(Optional.empty(), network.getDegreeArc("a").getEdge());
        assertThrows(UnsupportedOperationException.class, () -> graph.removeEdge(arc));
    }

    @Example
    void refusesWhatBelongsToAnotherNetwork() {
        MatchingNetwork<String, String> network = oneEdge();
        var foreign = new BalancedScalingFlow<>(oneEdge().getFlowProblem()).getFlow();

        assertThrows(IllegalArgumentException.class, () -> network.toMatching(foreign));
        assertThrows(IllegalArgumentException.class, () -> network.getNode("c"));
        assertThrows(IllegalArgumentException.class, () -> network.getEdgeArc("bc"));
    }
}
