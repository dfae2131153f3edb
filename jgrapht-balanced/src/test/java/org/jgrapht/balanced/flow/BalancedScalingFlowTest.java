package org.jgrapht.balanced.flow;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.Map;
import java.util.OptionalLong;
import java.util.function.Function;
import org.jgrapht.balanced.Bounds;
import org.jgrapht.balanced.ConvexCost;
import org.jgrapht.balanced.InfeasibleProblemException;
import org.jgrapht.balanced.Size;
import org.jgrapht.balanced.SolveOptions;
import org.jgrapht.balanced.SolveStoppedException;
import org.jgrapht.balanced.UnboundedProblemException;
import org.junit.jupiter.api.Test;

class BalancedScalingFlowTest {
    /**
     * The network of a triangle's matchings. An ordinary flow has the value 3, a balanced one 2.
     */
    private static final String TRIANGLE = "sa AS sb BS sc CS aB bA bC cB cA aC";

    private static final String ASYMMETRIC = "the network is not skew-symmetric: ";

    private static BalancedFlowProblem.Builder<String, String> network(String arcs) {
        return BalancedFlowProblem.builder(Sketch.of(arcs), Sketch::nodeMate, Sketch::arcMate);
    }

    private static BalancedFlow<String, String> solve(
            BalancedFlowProblem.Builder<String, String> builder) {
        return new BalancedScalingFlow<>(builder.build()).getFlow();
    }

    private static InfeasibleProblemException infeasible(
            BalancedFlowProblem.Builder<String, String> builder) {
        return assertThrows(InfeasibleProblemException.class, () -> solve(builder));
    }

    private static String refusal(BalancedFlowProblem.Builder<String, String> builder) {
        return assertThrows(IllegalArgumentException.class, builder::build).getMessage();
    }

    private static String refusal(
            String arcs, Function<String, String> nodeMate, Function<String, String> arcMate) {
        return refusal(BalancedFlowProblem.builder(Sketch.of(arcs), nodeMate, arcMate));
    }

    @Test
    void findsTheLargestValueByDefault() {
        var solver =
                new BalancedScalingFlow<>(
                        network(TRIANGLE).source("s").capacity(Bounds.atMost(1)).build());

        assertEquals(2, solver.getFlow().getValue());
        assertEquals(6, solver.getFlow().getCost());
        assertEquals("B", solver.getFlowDirection("aB"));
        assertSame(solver.getFlow(), solver.getFlow());
    }

    @Test
    void anArcThatIsItsOwnMateCarriesAnEvenFlowAndCostsOnce() {
        var solver =
                new BalancedScalingFlow<>(
                        network("sa aA AS")
                                .source("s")
                                .capacity(Bounds.atMost(5))
                                .arcCost(ConvexCost.power(2, 1))
                                .build());

        assertEquals(Map.of("sa", 4.0, "aA", 4.0, "AS", 4.0), solver.getFlowMap());
        assertEquals(48, solver.getFlow().getCost());
    }

    @Test
    void carriesFlowsUpToTheLimit() {
        var builder = network("sa aA AS").source("s").capacity(Bounds.atMost(Bounds.LIMIT - 1));

        assertEquals(Bounds.LIMIT - 2, solve(builder).getExactValue());
    }

    @Test
    void circulatesWithNoBoundsWhileTheCostFalls() {
        // Among even x, 2 (x - 7)^2 + (x - 9)^2 is least at 8.
        var flow =
                solve(
                        network("aA Aa")
                                .arcCost(
                                        arc ->
                                                ConvexCost.squaredDeviation(
                                                        arc.equals("aA") ? 7 : 9,
                                                        arc.equals("aA") ? 2 : 1)));

        assertEquals(8, flow.getExactFlow("aA"));
        assertEquals(3, flow.getCost());
        assertEquals(0, flow.getExactValue());
    }

    @Test
    void saysWhichValueIsWithinReach() {
        var builder = network(TRIANGLE).source("s").capacity(Bounds.atMost(1));

        InfeasibleProblemException refusal = infeasible(builder.value(Size.atLeast(3)));
        assertEquals("the value 3.. is out of reach: the largest is 2", refusal.getMessage());
        assertEquals(OptionalLong.of(2), refusal.getWitness().getNearestSize());
        assertEquals(
                "the value 0..2 is out of reach: the smallest is 4",
                infeasible(
                                network("sS")
                                        .source("s")
                                        .capacity(Bounds.atLeast(3))
                                        .value(Size.atMost(2)))
                        .getMessage());
        assertEquals(
                "the value 3 is out of reach: a balanced flow has an even value, such as 2",
                infeasible(builder.value(Size.exactly(3))).getMessage());
    }

    @Test
    void namesWhatCannotBeBalanced() {
        String lead = "no balanced flow obeys the bounds: ";
        assertEquals(
                lead + "arc (s, S) is its own mate, so its flow is even and cannot be 3",
                infeasible(network("sS").source("s").capacity(Bounds.exactly(3))).getMessage());
        assertEquals(
                lead + "a must send 3 units, but only 2 can leave",
                infeasible(
                                network("sa aA AS")
                                        .source("s")
                                        .capacity(
                                                arc ->
                                                        arc.equals("aA")
                                                                ? Bounds.atMost(3)
                                                                : Bounds.exactly(3)))
                        .getMessage());
        String parity =
                infeasible(
                                network(TRIANGLE)
                                        .source("s")
                                        .capacity(
                                                arc ->
                                                        arc.matches("s.|.S")
                                                                ? Bounds.exactly(1)
                                                                : Bounds.atMost(1)))
                        .getMessage();
        assertTrue(
                parity.startsWith(lead + "they force an odd amount into {a, A, b, B, c and C}"),
                parity);
    }

    @Test
    void namesAnArcWithNoLimit() {
        String value =
                assertThrows(
                                UnboundedProblemException.class,
                                () -> solve(network("sS").source("s")))
                        .getMessage();
        String cost =
                assertThrows(
                                UnboundedProblemException.class,
                                () -> solve(network("aa AA").arcCost(ConvexCost.linear(-1))))
                        .getMessage();

        assertTrue(value.contains("arc (s, S)"), value);
        assertTrue(cost.contains("arc (a, a)"), cost);
    }

    @Test
    void refusesNodesThatAreNotMated() {
        assertEquals(
                ASYMMETRIC + "the mate of node a is A, which is not in the graph",
                refusal(network("ab")));
        assertEquals(
                ASYMMETRIC + "node a is its own mate, which only an arc may be",
                refusal("aA", v -> v, Sketch::arcMate));
        assertEquals(
                ASYMMETRIC + "the mate of node a is b, but the mate of that is c",
                refusal("ab bc", Map.of("a", "b", "b", "c", "c", "a")::get, Sketch::arcMate));
        assertEquals(
                "the mate of node A is null",
                refusal("aA", Map.of("a", "A")::get, Sketch::arcMate));
    }

    @Test
    void refusesArcsThatAreNotMated() {
        assertEquals(
                ASYMMETRIC + "the mate of arc (a, b) is BA, which is not in the graph",
                refusal(network("ab AB")));
        assertEquals(
                ASYMMETRIC + "the mate of arc (a, b) must lead from B to A, but is arc (A, B)",
                refusal("ab AB", Sketch::nodeMate, Map.of("ab", "AB", "AB", "ab")::get));
        assertEquals(
                ASYMMETRIC
                        + "the mate of arc (a, A) is arc (a, A), but the mate of that is another arc",
                refusal("aA1 aA2", Sketch::nodeMate, arc -> "aA2"));
        assertEquals(
                ASYMMETRIC + "arc (a, b) has the bounds 0..1, but its mate, arc (B, A), has 0..2",
                refusal(network("ab BA").capacity(arc -> Bounds.atMost(arc.equals("ab") ? 1 : 2))));
    }

    @Test
    void refusesOtherBadInputByName() {
        assertEquals("the source x is not in the graph", refusal(network("aA").source("x")));
        assertEquals(
                "the value max needs a source; a circulation has no value",
                refusal(network("aA").value(Size.maximum())));
        assertEquals(
                "the cost of arc (a, A) has a table that ends at x = 3, but its bounds allow more",
                refusal(
                        network("aA Aa")
                                .capacity(Bounds.atMost(4))
                                .arcCost(ConvexCost.table(0, 1, 2, 3))));
    }

    @Test
    void stopsAtTheTimeLimit() {
        SolveOptions hurried = SolveOptions.defaults().withTimeLimit(Duration.ZERO);

        assertThrows(
                SolveStoppedException.class,
                new BalancedScalingFlow<>(network("aA").build(), hurried)::getFlow);
    }
}
