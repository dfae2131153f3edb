package org.jgrapht.balanced.flow;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.statistics.Statistics;
import net.jqwik.api.statistics.StatisticsReport;
import org.jgrapht.Graph;
import org.jgrapht.alg.flow.mincost.CapacityScalingMinimumCostFlow;
import org.jgrapht.alg.flow.mincost.MinimumCostFlowProblem;
import org.jgrapht.alg.flow.mincost.MinimumCostFlowProblem.MinimumCostFlowProblemImpl;
import org.jgrapht.balanced.InfeasibilityWitness;
import org.jgrapht.balanced.InfeasibleProblemException;
import org.jgrapht.graph.DirectedWeightedPseudograph;

/** Compares ordinary flows with enumeration, and linear ones with JGraphT's solver. */
class ConvexFlowPropertiesTest {
    @Provide
    Arbitrary<Long> seeds() {
        return Arbitraries.randomValue(Random::nextLong);
    }

    @Property(tries = 3000, seed = "5")
    @StatisticsReport(StatisticsReport.StatisticsReportMode.OFF)
    void agreesWithEnumeration(@ForAll("seeds") long seed) {
        Random random = new Random(seed);
        SmallNetwork network = SmallNetwork.ordinary(random);
        long[] supplies =
                network.sent(
                        network.arcs().stream()
                                .mapToLong(arc -> random.nextInt(arc.lower(), arc.upper() + 1))
                                .toArray());
        int moved = random.nextInt(3);
        supplies[random.nextInt(supplies.length)] += moved;
        supplies[random.nextInt(supplies.length)] -= moved;
        ConvexFlowProblem<Integer, Integer> problem =
                ConvexFlowProblem.builder(network.graph())
                        .supply(v -> supplies[v])
                        .capacity(network::bounds)
                        .arcCost(network::arcCost)
                        .build();
        LongSummaryStatistics costs = new LongSummaryStatistics();
        network.enumerate(
                flow -> {
                    if (Arrays.equals(network.sent(flow), supplies)) {
                        costs.accept(network.cost(flow));
                    }
                });

        if (costs.getCount() == 0) {
            checkRefusal(network, problem);
        } else {
            checkOptimum(network, supplies, problem, costs.getMin());
        }
        cover(costs.getCount() > 0);
    }

    private static void cover(boolean feasible) {
        Statistics.collect(feasible);
        Statistics.coverage(
                coverage ->
                        List.of(true, false)
                                .forEach(kind -> coverage.check(kind).percentage(p -> p > 15)));
    }

    private static void checkOptimum(
            SmallNetwork network,
            long[] supplies,
            ConvexFlowProblem<Integer, Integer> problem,
            long optimum) {
        ConvexFlow<Integer, Integer> result =
                new ConvexMinimumCostFlow<Integer, Integer>().getMinimumCostFlow(problem);
        long[] flow = new long[network.arcs().size()];
        Arrays.setAll(flow, result::getExactFlow);
        assertTrue(network.allows(flow));
        assertArrayEquals(supplies, network.sent(flow));
        assertEquals(optimum, network.cost(flow));
        assertEquals(BigDecimal.valueOf(optimum), result.getExactCost());
        assertEquals(0, result.getGap());
        network.checkPotentials(result);
    }

    private static void checkRefusal(
            SmallNetwork network, ConvexFlowProblem<Integer, Integer> problem) {
        ConvexMinimumCostFlow<Integer, Integer> solver = new ConvexMinimumCostFlow<>();
        Set<Integer> overfull =
                overfull(
                        problem.getGraph(),
                        assertThrows(
                                InfeasibleProblemException.class,
                                () -> solver.getMinimumCostFlow(problem)));
        assertTrue(
                overfull.stream().mapToLong(problem::getSupply).sum() > network.mostSent(overfull));
    }

    /** If some nodes cannot get enough, the others cannot send enough. */
    private static Set<Integer> overfull(
            Graph<Integer, ?> graph, InfeasibleProblemException refusal) {
        InfeasibilityWitness<?> witness = refusal.getWitness();
        Set<Integer> nodes = new HashSet<>(graph.vertexSet());
        if (witness.getNeedyVertices().isEmpty()) {
            nodes.retainAll(witness.getLimitingVertices());
        } else {
            nodes.removeAll(witness.getNeedyVertices());
        }
        return nodes;
    }

    @Property(tries = 1000, seed = "5")
    @StatisticsReport(StatisticsReport.StatisticsReportMode.OFF)
    void agreesWithJGraphT(@ForAll("seeds") long seed) {
        MinimumCostFlowProblem<Integer, Integer> problem = linearProblem(new Random(seed));
        ConvexMinimumCostFlow<Integer, Integer> solver = new ConvexMinimumCostFlow<>();
        double expected;
        try {
            expected = new CapacityScalingMinimumCostFlow<Integer, Integer>().getFlowCost(problem);
        } catch (IllegalArgumentException infeasible) {
            checkCut(
                    problem,
                    assertThrows(
                            InfeasibleProblemException.class, () -> solver.getFlowCost(problem)));
            cover(false);
            return;
        }
        assertEquals(expected, solver.getFlowCost(problem));
        checkSlackness(problem, solver.getFlowMap(), solver.getDualSolution());
        cover(true);
    }

    /** Adding a rise in height to each cost makes open arcs negative, and changes no optimum. */
    @Property(tries = 300, seed = "5")
    void costsMayBeNegativeOnOpenArcs(@ForAll("seeds") long seed) {
        Random random = new Random(seed);
        int[] heights = random.ints(random.nextInt(2, 12), 0, 5).toArray();
        Graph<Integer, Integer> flat = new DirectedWeightedPseudograph<>(null, null);
        Map<Integer, Double> costs = new HashMap<>();
        IntStream.range(0, heights.length).forEach(flat::addVertex);
        for (int a = 0; a < 3 * heights.length; a++) {
            int tail = a % heights.length;
            int head =
                    (tail + (a == tail ? 1 : random.nextInt(1, heights.length))) % heights.length;
            flat.addEdge(tail, head, a);
            flat.setEdgeWeight(a, random.nextInt(2));
            costs.put(a, flat.getEdgeWeight(a) + heights[head] - heights[tail]);
        }
        Function<Integer, Integer> supply = v -> v == 1 ? 7 : v == 0 ? -7 : 0;
        Function<Integer, Integer> open = a -> CapacityScalingMinimumCostFlow.CAP_INF;
        double flatCost =
                new CapacityScalingMinimumCostFlow<Integer, Integer>()
                        .getFlowCost(new MinimumCostFlowProblemImpl<>(flat, supply, open));
        var problem = new MinimumCostFlowProblemImpl<>(flat, supply, open, a -> 0, costs::get);
        ConvexMinimumCostFlow<Integer, Integer> solver = new ConvexMinimumCostFlow<>();

        assertEquals(flatCost + 7 * (heights[0] - heights[1]), solver.getFlowCost(problem));
        checkSlackness(problem, solver.getFlowMap(), solver.getDualSolution());
    }

    /** Stays within what JGraphT's solver takes: no loops, and no open arc of negative cost. */
    private static MinimumCostFlowProblem<Integer, Integer> linearProblem(Random random) {
        int nodeCount = random.nextInt(2, 40);
        int arcCount = random.nextInt(nodeCount, 5 * nodeCount);
        int scale = 1 << random.nextInt(1, 16);
        Graph<Integer, Integer> graph = new DirectedWeightedPseudograph<>(null, null);
        int[] supplies = new int[nodeCount];
        int[] lowers = new int[arcCount];
        int[] uppers = new int[arcCount];
        for (int v = 0; v < nodeCount; v++) {
            graph.addVertex(v);
        }
        for (int a = 0; a < arcCount; a++) {
            int tail = random.nextInt(nodeCount);
            int head = (tail + random.nextInt(1, nodeCount)) % nodeCount;
            int cost = random.nextInt(-20, 100);
            graph.addEdge(tail, head, a);
            graph.setEdgeWeight(a, cost);
            lowers[a] = random.nextInt(6) == 0 ? random.nextInt(-scale, scale) : 0;
            int flow = lowers[a] + random.nextInt(scale);
            boolean open = cost >= 0 && lowers[a] == 0 && random.nextInt(4) == 0;
            uppers[a] =
                    open
                            ? CapacityScalingMinimumCostFlow.CAP_INF
                            : Math.max(0, flow + random.nextInt(scale));
            supplies[tail] += flow;
            supplies[head] -= flow;
        }
        int moved = random.nextInt(3 * scale);
        supplies[random.nextInt(nodeCount)] += moved;
        supplies[random.nextInt(nodeCount)] -= moved;
        return new MinimumCostFlowProblemImpl<>(
                graph, v -> supplies[v], a -> uppers[a], a -> lowers[a]);
    }

    private static void checkCut(
            MinimumCostFlowProblem<Integer, Integer> problem, InfeasibleProblemException refusal) {
        Graph<Integer, Integer> graph = problem.getGraph();
        Set<Integer> overfull = overfull(graph, refusal);
        long stuck = overfull.stream().mapToLong(problem.getNodeSupply()::apply).sum();
        for (Integer a : graph.edgeSet()) {
            boolean fromInside = overfull.contains(graph.getEdgeSource(a));
            if (fromInside != overfull.contains(graph.getEdgeTarget(a))) {
                stuck +=
                        fromInside
                                ? -problem.getArcCapacityUpperBounds().apply(a)
                                : problem.getArcCapacityLowerBounds().apply(a);
            }
        }
        assertTrue(stuck > 0);
    }

    private static void checkSlackness(
            MinimumCostFlowProblem<Integer, Integer> problem,
            Map<Integer, Double> flows,
            Map<Integer, Double> potentials) {
        Graph<Integer, Integer> graph = problem.getGraph();
        assertEquals(graph.edgeSet(), flows.keySet());
        double[] sent = new double[graph.vertexSet().size()];
        flows.forEach(
                (a, flow) -> {
                    int tail = graph.getEdgeSource(a);
                    int head = graph.getEdgeTarget(a);
                    int lower = problem.getArcCapacityLowerBounds().apply(a);
                    int upper = problem.getArcCapacityUpperBounds().apply(a);
                    double reduced =
                            problem.getArcCosts().apply(a)
                                    + potentials.get(head)
                                    - potentials.get(tail);
                    assertTrue(lower <= flow && flow <= upper);
                    assertTrue(reduced >= 0 || flow == upper);
                    assertTrue(reduced <= 0 || flow == lower);
                    sent[tail] += flow;
                    sent[head] -= flow;
                });
        graph.vertexSet()
                .forEach(v -> assertEquals((int) problem.getNodeSupply().apply(v), sent[v]));
    }
}
