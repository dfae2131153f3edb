package org.jgrapht.balanced;

import static org.jgrapht.balanced.Tiny.problem;
import static org.jgrapht.balanced.Tiny.solve;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.LongToDoubleFunction;
import java.util.function.Supplier;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.alg.flow.mincost.MinimumCostFlowProblem.MinimumCostFlowProblemImpl;
import org.jgrapht.balanced.flow.BalancedFlowProblem;
import org.jgrapht.balanced.flow.BalancedScalingFlow;
import org.jgrapht.balanced.flow.ConvexFlow;
import org.jgrapht.balanced.flow.ConvexFlowProblem;
import org.jgrapht.balanced.flow.ConvexMinimumCostFlow;
import org.jgrapht.balanced.flow.MatchingNetwork;
import org.jgrapht.graph.AsWeightedGraph;
import org.jgrapht.graph.DirectedPseudograph;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What matchings and both kinds of flow must do alike. */
class FrontEndsTest {
    private static final Map<String, String> MATES = Map.of("s", "t", "t", "s");

    /** One arc from s to t, which is its own mate. */
    private static Graph<String, String> arc() {
        Graph<String, String> graph = new DirectedPseudograph<>(null, null, false);
        Graphs.addAllVertices(graph, List.of("s", "t"));
        graph.addEdge("s", "t", "st");
        return graph;
    }

    private static BalancedFlowProblem.Builder<String, String> balanced() {
        return BalancedFlowProblem.builder(arc(), MATES::get, a -> a)
                .source("s")
                .capacity(Bounds.atMost(4));
    }

    private static ConvexFlow<String, String> ship(long units) {
        return new ConvexMinimumCostFlow<String, String>()
                .getMinimumCostFlow(
                        ConvexFlowProblem.builder(arc())
                                .supply(v -> v.equals("s") ? units : -units)
                                .build());
    }

    /** Gives a function to every place that takes one, by what a refusal must then call it. */
    private static Map<String, Executable> uses(Function<Object, ?> function) {
        var linear = new ConvexMinimumCostFlow<String, String>();
        Map<String, Executable> uses = new LinkedHashMap<>();
        uses.put(
                "the weight of edge (s, t)",
                MatchingProblem.builder(arc()).weight(e -> (Double) function.apply(e))::build);
        uses.put(
                "the degree of vertex s",
                MatchingProblem.builder(arc()).degree(v -> (Bounds) function.apply(v))::build);
        uses.put(
                "the multiplicity of edge (s, t)",
                MatchingProblem.builder(arc()).multiplicity(e -> (Bounds) function.apply(e))
                        ::build);
        uses.put(
                "the cost of edge (s, t)",
                MatchingProblem.builder(arc()).edgeCost(e -> (ConvexCost) function.apply(e))
                        ::build);
        uses.put(
                "the cost of vertex s",
                MatchingProblem.builder(arc()).degreeCost(v -> (ConvexCost) function.apply(v))
                        ::build);
        uses.put(
                "the supply of node s",
                ConvexFlowProblem.builder(arc()).supply(v -> (Long) function.apply(v))::build);
        uses.put(
                "the weight of arc (s, t)",
                ConvexFlowProblem.builder(
                                new AsWeightedGraph<>(
                                        arc(),
                                        a -> (double) (Double) function.apply(a),
                                        false,
                                        false))
                        ::build);
        uses.put(
                "the capacity of arc (s, t)",
                balanced().capacity(a -> (Bounds) function.apply(a))::build);
        uses.put(
                "the cost of arc (s, t)",
                balanced().arcCost(a -> (ConvexCost) function.apply(a))::build);
        uses.put(
                "the mate of node s",
                BalancedFlowProblem.builder(arc(), v -> (String) function.apply(v), a -> a)::build);
        uses.put(
                "the mate of arc (s, t)",
                BalancedFlowProblem.builder(arc(), MATES::get, a -> (String) function.apply(a))
                        ::build);
        uses.put(
                "the upper bound of arc (s, t)",
                () ->
                        linear.getMinimumCostFlow(
                                new MinimumCostFlowProblemImpl<>(
                                        arc(), v -> 0, a -> (Integer) function.apply(a))));
        return uses;
    }

    @Test
    void aFunctionThatReturnsNullIsReportedWithItsItem() {
        uses(item -> null)
                .forEach(
                        (subject, use) -> {
                            String message =
                                    assertThrows(IllegalArgumentException.class, use).getMessage();
                            assertTrue(message.startsWith(subject + " is null"), message);
                        });
    }

    @Test
    void aFunctionThatThrowsIsReportedWithItsItem() {
        RuntimeException fault = new ArithmeticException("/ by zero");
        uses(item -> {
                    throw fault;
                })
                .forEach(
                        (subject, use) -> {
                            var refusal = assertThrows(IllegalArgumentException.class, use);
                            assertEquals(
                                    subject + ": its function threw " + fault,
                                    refusal.getMessage());
                            assertSame(fault, refusal.getCause());
                        });
    }

    @Test
    void theTimeLimitCoversTheFunctionsOfJGraphTsProblem() {
        var hurried =
                new ConvexMinimumCostFlow<String, String>(
                        SolveOptions.defaults().withTimeLimit(Duration.ZERO));
        var unread = new MinimumCostFlowProblemImpl<>(arc(), v -> null, a -> null);
        assertThrows(SolveStoppedException.class, () -> hurried.getMinimumCostFlow(unread));
    }

    @Test
    void aMatchingNetworkIsOfTheGraphThatWasRead() {
        var problem = problem("a b 3, b c 2").build();
        problem.getGraph().removeVertex("a");
        Graphs.addEdgeWithVertices(problem.getGraph(), "c", "d", 50);
        var network = new MatchingNetwork<>(problem);
        var matching =
                network.toMatching(new BalancedScalingFlow<>(network.getFlowProblem()).getFlow());

        assertEquals(
                "[source, sink, a, a', b, b', c, c']", network.getGraph().vertexSet().toString());
        assertEquals(3, matching.getWeight());
        assertTrue(matching.isMatched("a"));
    }

    /** The network shares the problem's weights until it must change one. */
    @Test
    void aProblemKeepsTheWeightsThatWereGiven() {
        var problem = problem("a b 3, b c -Infinity").edgeCost(ConvexCost.linear(1)).build();
        assertEquals(
                List.of(3.0, Double.NEGATIVE_INFINITY),
                problem.getGraph().edgeSet().stream().map(problem::getWeight).toList());
        assertEquals(2, new BalancedScalingMatching<>(problem).getMatching().getObjective());
    }

    @ParameterizedTest
    @ValueSource(ints = {-5, 0, 7, 8, Integer.MAX_VALUE})
    void integersAreFoundHoweverTheyAreSpread(int other) {
        Graph<Object, String> graph = new DirectedPseudograph<>(null, null, false);
        Graphs.addAllVertices(graph, List.of(other, 2));
        graph.addEdge(other, 2, "edge");
        var matching = new BalancedWeightedMatching<>(graph).getMatching();
        for (Object vertex : List.of(-5, -1, 0, 1, 2, 2L, "2", 7, 8, 9, Integer.MAX_VALUE)) {
            assertEquals(graph.containsVertex(vertex), matching.isMatched(vertex));
        }
    }

    @Test
    void theCollectionsOfAResultAreSerializable() throws IOException, ClassNotFoundException {
        var matching = solve(MatchingProblem.builder(arc()));
        assertEquals(Set.of("st"), copy(matching.getEdges()));
        assertEquals(Map.of("st", 3.0), copy(ship(3).getFlowMap()));
        assertEquals(
                Map.of("st", 4.0),
                copy(new BalancedScalingFlow<>(balanced().build()).getFlowMap()));
    }

    private static Object copy(Object original) throws IOException, ClassNotFoundException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(original);
        }
        return new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
    }

    private static void assertValue(Supplier<?> same, Object different, String text) {
        assertEquals(same.get(), same.get());
        assertEquals(same.get().hashCode(), same.get().hashCode());
        assertNotEquals(same.get(), different);
        assertEquals(text, same.get().toString());
    }

    @Test
    void costsAndOptionsAreValues() {
        LongToDoubleFunction function = x -> 1;
        assertValue(() -> ConvexCost.quadratic(2, -5), ConvexCost.quadratic(2, 5), "2*x^2 - 5*x");
        assertValue(() -> ConvexCost.squaredDeviation(3, 0.5), ConvexCost.zero(), "0.5*(x-3)^2");
        assertValue(
                () -> ConvexCost.powerDeviation(-1, 1.5, 1),
                ConvexCost.power(1.5, 1),
                "abs(x+1)^1.5");
        assertValue(
                () -> ConvexCost.penaltyAbove(3, 1).plus(ConvexCost.penaltyBelow(2, 4)),
                ConvexCost.penaltyAbove(3, 1),
                "max(0,x-3) + 4*max(0,2-x)");
        assertValue(
                () -> ConvexCost.table(0, 1, 2.5), ConvexCost.table(0, 1, 3), "table(0, 1, 2.5)");
        assertValue(
                () -> ConvexCost.of(function).times(2), ConvexCost.of(x -> 2).times(2), "2*f(x)");
        assertValue(() -> ConvexCost.constant(0), ConvexCost.constant(1), "0");
        assertValue(() -> Size.atLeast(2), Size.exactly(2), "2..");
        assertValue(
                () -> SolveOptions.defaults().withTimeLimit(Duration.ofSeconds(2)),
                SolveOptions.defaults(),
                "SolveOptions [timeLimit=PT2S, listener=null]");
    }

    @Test
    void resultsAreValues() {
        var edge = MatchingProblem.builder(arc()).degree(Bounds.atMost(9)).weight(0);
        var twice = solve(edge.multiplicity(Bounds.exactly(2)));
        assertValue(
                () -> solve(edge.multiplicity(Bounds.exactly(1))),
                twice,
                "BalancedMatching [objective=0.0, size=1, edges=[st]]");
        assertValue(() -> ship(3), ship(2), "ConvexFlow [cost=3.0, flows={st=3.0}]");
        assertValue(
                () -> new BalancedScalingFlow<>(balanced().build()).getFlow(),
                new BalancedScalingFlow<>(balanced().value(Size.exactly(2)).build()).getFlow(),
                "BalancedFlow [value=4, cost=4.0, flows={st=4.0}]");
        Function<String, Object> witness =
                edges ->
                        assertThrows(
                                        InfeasibleProblemException.class,
                                        () -> solve(problem(edges).degree(Bounds.exactly(1))))
                                .getWitness();
        assertValue(
                () -> witness.apply("a b, b c, a c"),
                witness.apply("a b, b d, a d"),
                "InfeasibilityWitness [needy=[], limiting=[], oddSets=[[a, b, c]], nearestSize=none]");
    }

    /** No prices alone prove the best matching of a triangle. */
    @Test
    void certificatesShowTheirParts() {
        var triangle = problem("a b 2, b c 2, a c 2").build();
        var proof = new BalancedScalingMatching<>(triangle).getMatching().getCertificate();
        assertEquals(proof.getOddSets(), proof.getOddSets());
        assertTrue(
                proof.toString().matches("Certificate \\[gap=0.0, .*prices=\\[a=.*oddSets=1]"),
                proof::toString);
        assertTrue(
                proof.getOddSets()
                        .get(0)
                        .toString()
                        .startsWith("OddSet [vertices=[a, b, c], dual="));

        var flowProof =
                new BalancedScalingFlow<>(new MatchingNetwork<>(triangle).getFlowProblem())
                        .getFlow()
                        .getCertificate();
        assertEquals(flowProof.getOddSets(), flowProof.getOddSets());
        assertTrue(flowProof.toString().contains("potentials=[source="), flowProof::toString);
        assertTrue(flowProof.getOddSets().get(0).toString().contains("a, a', b, b', c, c'"));
    }
}
