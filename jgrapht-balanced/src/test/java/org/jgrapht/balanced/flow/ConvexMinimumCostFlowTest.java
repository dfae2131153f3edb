package org.jgrapht.balanced.flow;

import static org.jgrapht.alg.flow.mincost.CapacityScalingMinimumCostFlow.CAP_INF;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jgrapht.Graph;
import org.jgrapht.alg.flow.mincost.MinimumCostFlowProblem;
import org.jgrapht.alg.flow.mincost.MinimumCostFlowProblem.MinimumCostFlowProblemImpl;
import org.jgrapht.balanced.Bounds;
import org.jgrapht.balanced.ConvexCost;
import org.jgrapht.balanced.InfeasibleProblemException;
import org.jgrapht.balanced.SolveOptions;
import org.jgrapht.balanced.SolveStoppedException;
import org.jgrapht.balanced.UnboundedProblemException;
import org.jgrapht.balanced.internal.front.Wording;
import org.jgrapht.graph.AsUndirectedGraph;
import org.jgrapht.graph.DirectedPseudograph;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

class ConvexMinimumCostFlowTest {
    private final ConvexMinimumCostFlow<String, String> solver = new ConvexMinimumCostFlow<>();

    /** So much must go from s to t. */
    private static MinimumCostFlowProblem<String, String> linear(
            String arcs,
            int amount,
            Function<String, Integer> upper,
            Function<String, Double> cost) {
        return new MinimumCostFlowProblemImpl<>(
                Sketch.of(arcs), v -> (int) supply(v, amount), upper, arc -> 0, cost);
    }

    private static ConvexFlowProblem.Builder<String, String> convex(String arcs, long amount) {
        return ConvexFlowProblem.builder(Sketch.of(arcs)).supply(v -> supply(v, amount));
    }

    private static long supply(String node, long amount) {
        return node.equals("s") ? amount : node.equals("t") ? -amount : 0;
    }

    private static String refusal(Executable action) {
        return assertThrows(IllegalArgumentException.class, action).getMessage();
    }

    @Test
    void usesTheProblemsCostsAndNotTheWeights() {
        var problem = linear("st sa at", 3, arc -> 2, arc -> arc.equals("st") ? 9.0 : 2.0);

        assertEquals(17, solver.getFlowCost(problem));
        assertEquals(Map.of("st", 1.0, "sa", 2.0, "at", 2.0), solver.getFlowMap());
        assertEquals(List.of("st", "sa", "at"), List.copyOf(solver.getFlowMap().keySet()));
        assertEquals("a", solver.getFlowDirection("sa"));
        assertEquals(9, solver.getDualSolution().get("s") - solver.getDualSolution().get("t"));
    }

    @Test
    void fillsLoopsAndCyclesOfNegativeCost() {
        Map<String, Double> costs = Map.of("aa", -1.0, "bb", 1.0, "ab", -5.0, "ba", 2.0);
        var problem = linear("aa bb ab ba", 0, arc -> arc.equals("ab") ? CAP_INF : 4, costs::get);

        assertEquals(-16, solver.getFlowCost(problem));
        assertEquals(Map.of("aa", 4.0, "bb", 0.0, "ab", 4.0, "ba", 4.0), solver.getFlowMap());
    }

    @Test
    void sendsNothingRoundAFreeCycleWithNoBounds() {
        for (double fare : new double[] {0, 5, 0.25}) {
            Map<String, Double> costs = Map.of("ab", fare, "ba", -fare);
            solver.getMinimumCostFlow(
                    linear(
                            "sa ab ba bb bt",
                            3,
                            arc -> CAP_INF,
                            arc -> costs.getOrDefault(arc, 0.0)));

            assertEquals(
                    Map.of("sa", 3.0, "ab", 3.0, "ba", 0.0, "bb", 0.0, "bt", 3.0),
                    solver.getFlowMap());
        }
    }

    @Test
    void keepsTheLastDigitOfLargeCosts() {
        var problem =
                linear("st1 st2", 1001, arc -> 1000, arc -> arc.equals("st1") ? 1e15 + 1 : 1e15);

        assertEquals(
                new BigDecimal("1001000000000000001"),
                solver.getMinimumCostFlow(problem).getExactCost());
    }

    @Test
    void readsOnlyTheTwoConstantsAsNoBound() {
        int amount = 2_000_000_000;
        assertEquals(amount, solver.getFlowCost(linear("st", amount, arc -> CAP_INF, arc -> 1.0)));
        assertThrows(
                InfeasibleProblemException.class,
                () -> solver.getFlowCost(linear("st", amount, arc -> CAP_INF + 1, arc -> 1.0)));
        assertThrows(
                UnboundedProblemException.class,
                () -> solver.getFlowCost(linear("aa", 0, arc -> Integer.MAX_VALUE, arc -> -1.0)));
    }

    @Test
    void closesAnArcOfInfiniteCost() {
        var problem =
                linear(
                        "st1 st2",
                        2,
                        arc -> 5,
                        arc -> arc.equals("st1") ? Double.POSITIVE_INFINITY : 7);

        assertEquals(14, solver.getFlowCost(problem));
    }

    @Test
    void splitsATrillionUnitsByTheirMarginalCosts() {
        long third = 333_333_333_333L;
        ConvexFlow<String, String> flow =
                solver.getMinimumCostFlow(
                        convex("st1 st2", 3 * third)
                                .arcCost(arc -> ConvexCost.quadratic(arc.equals("st1") ? 1 : 2, 0))
                                .build());

        assertEquals(2 * third, flow.getExactFlow("st1"));
        assertEquals(
                BigDecimal.valueOf(third).pow(2).multiply(BigDecimal.valueOf(6)),
                flow.getExactCost());
    }

    @Test
    void costsAreTheWeightsUntilTheyAreReplaced() {
        Graph<String, String> graph = Sketch.of("st");
        graph.setEdgeWeight("st", 10);
        var builder = ConvexFlowProblem.builder(graph).supply(v -> supply(v, 3));

        assertEquals(30, solver.getMinimumCostFlow(builder.build()).getCost());
        builder.arcCost(ConvexCost.power(2, 1));
        assertEquals(9, solver.getMinimumCostFlow(builder.build()).getCost());
    }

    @Test
    void solvesTheEmptyGraph() {
        Graph<String, String> graph = new DirectedPseudograph<>(null, null, false);

        assertEquals(
                Map.of(),
                solver.getMinimumCostFlow(ConvexFlowProblem.builder(graph).build()).getFlowMap());
    }

    @Test
    void resultIsUnchangedByTheGraphAndTheCaller() {
        ConvexFlowProblem<String, String> problem = convex("st", 3).build();
        problem.getGraph().removeVertex("t");
        ConvexFlow<String, String> flow = solver.getMinimumCostFlow(problem);

        assertEquals(3, flow.getFlow("st"));
        assertThrows(UnsupportedOperationException.class, () -> flow.getFlowMap().clear());
        assertThrows(UnsupportedOperationException.class, () -> flow.getFlowMap().put("st", 1.0));
        assertEquals("no such arc in the problem: ts", refusal(() -> flow.getFlow("ts")));
        assertEquals("no such node in the problem: x", refusal(() -> flow.getPotential("x")));
    }

    @Test
    void namesTheNodesBehindABottleneckWithTheUsersBounds() {
        Set<String> narrow = Set.of("bc");
        var problem =
                convex("sa as ab ba bc cd dc de ed et te", 10)
                        .capacity(arc -> Bounds.atMost(narrow.contains(arc) ? 2 : 100))
                        .build();

        var refusal =
                assertThrows(
                        InfeasibleProblemException.class, () -> solver.getMinimumCostFlow(problem));
        assertEquals(
                "no flow meets the supplies: s, a and b must send 10 units, but only 2 can leave",
                refusal.getMessage());
        assertEquals(Set.of("s", "a", "b"), refusal.getWitness().getLimitingVertices());
    }

    @Test
    void namesANodeThatNothingReaches() {
        assertEquals(
                "no flow meets the supplies: t must receive 1 unit, but none can enter",
                refusal(() -> solver.getMinimumCostFlow(convex("sa as ta", 1).build())));
    }

    @Test
    void cutsALongListOfNames() {
        assertEquals(
                "1, 2, 3, 4, 5, 6 and 7",
                Wording.list(List.of(1, 2, 3, 4, 5, 6, 7), FlowRefusals.LISTED));
        assertEquals(
                "1, 2, 3, 4, 5, 6 and 2 more",
                Wording.list(List.of(1, 2, 3, 4, 5, 6, 7, 8), FlowRefusals.LISTED));
    }

    @Test
    void namesAnArcOfAnUnboundedCycle() {
        var problem = linear("st tt", 1, arc -> CAP_INF, arc -> -1.0);

        String message =
                assertThrows(UnboundedProblemException.class, () -> solver.getFlowCost(problem))
                        .getMessage();
        assertTrue(message.contains("arc (t, t)"), message);
    }

    @Test
    void refusesBadInputByName() {
        assertEquals(
                "the supplies add up to 2, not 0; add a node that takes the difference",
                refusal(() -> convex("st", 0).supply(v -> 1).build()));
        assertEquals(
                "the supply 1099511627777 of node s is beyond the limit of 2^40 (1099511627776)",
                refusal(() -> convex("st", Bounds.LIMIT + 1).build()));
        assertEquals(
                "a flow needs a directed graph; give each undirected edge as two arcs",
                refusal(
                        () ->
                                ConvexFlowProblem.builder(new AsUndirectedGraph<>(Sketch.of("st")))
                                        .build()));
        assertEquals(
                "the cost of arc (s, t) is NaN; only Infinity closes an arc",
                refusal(() -> solver.getFlowCost(linear("st", 1, arc -> 1, arc -> Double.NaN))));
        assertEquals(
                "the upper bound -1 of arc (s, t) is negative",
                refusal(() -> solver.getFlowCost(linear("st", 1, arc -> -1, arc -> 1.0))));
        assertEquals(
                "the upper bound of arc (s, t) is null",
                refusal(() -> solver.getFlowCost(linear("st", 1, arc -> null, arc -> 1.0))));
        assertEquals(
                "the capacity of arc (s, t): the bound -1 is negative",
                refusal(() -> convex("st", 1).capacity(arc -> Bounds.atMost(-1)).build()));
        assertTrue(
                refusal(
                                () ->
                                        convex("st", 5)
                                                .arcCost(ConvexCost.of(x -> Math.sqrt((double) x)))
                                                .build())
                        .startsWith("the cost of arc (s, t) is not convex"));
    }

    @Test
    void remembersNoFlowAfterAFailure() {
        assertNull(solver.getFlowMap());
        solver.getMinimumCostFlow(convex("st", 1).build());
        refusal(() -> solver.getMinimumCostFlow(convex("ts", 1).build()));

        assertNull(solver.getFlowMap());
        assertNull(solver.getDualSolution());
        assertThrows(IllegalStateException.class, solver::getFlow);
    }

    @Test
    void stopsAtTheTimeLimit() {
        var hurried =
                new ConvexMinimumCostFlow<String, String>(
                        SolveOptions.defaults().withTimeLimit(Duration.ZERO));

        assertThrows(
                SolveStoppedException.class,
                () -> hurried.getMinimumCostFlow(convex("st", 1).build()));
    }
}
