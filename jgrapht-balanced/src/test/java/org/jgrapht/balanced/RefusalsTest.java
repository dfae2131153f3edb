package org.jgrapht.balanced;

import static org.jgrapht.balanced.Tiny.problem;
import static org.jgrapht.balanced.Tiny.solve;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RefusalsTest {
    private static final Bounds ONE = Bounds.exactly(1);

    private static InfeasibleProblemException refusal(MatchingProblem.Builder<String, ?> builder) {
        return assertThrows(InfeasibleProblemException.class, () -> solve(builder));
    }

    @Test
    void namesTheVertexThatCannotTakeEnough() {
        var star =
                problem("hub p, hub q, hub r, x y")
                        .degree(v -> Bounds.exactly(v.equals("hub") ? 2 : 1));
        InfeasibleProblemException refusal = refusal(star);
        assertEquals("p, q and r need 3 partners, but hub can take only 2", refusal.getMessage());
        assertEquals(Set.of("p", "q", "r"), refusal.getWitness().getNeedyVertices());
        assertEquals(Set.of("hub"), refusal.getWitness().getLimitingVertices());
    }

    @Test
    void namesOneOddPartOfSeveral() {
        InfeasibleProblemException refusal =
                refusal(problem("a b, b c, a c, d e, e f, d f").degree(ONE));
        assertEquals(
                "a, b and c need an odd total of 3 and have no edge out", refusal.getMessage());
        assertEquals(List.of(Set.of("a", "b", "c")), refusal.getWitness().getOddSets());
    }

    @Test
    void namesOddGroupsThatShareOneWayOut() {
        String windmill = "a b, b c, a c, d e, e f, d f, g h, h i, g i, m a, m d, m g";
        String message = refusal(problem(windmill).degree(ONE)).getMessage();
        assertTrue(
                message.matches(
                        "the groups \\{., . and .} and \\{., . and .} have odd totals and each need 1"
                                + " from outside, but m can take only 1"),
                message);
    }

    @Test
    void namesAVertexWithTooFewEdges() {
        assertEquals(
                "Loner needs 1 partner, but no edge can be used",
                refusal(problem("a b, Loner").degree(Bounds.atLeast(1))).getMessage());
        assertEquals(
                "a needs 2 partners, but its edges allow only 1",
                refusal(problem("a b").degree(v -> Bounds.between(v.equals("a") ? 2 : 0, 3)))
                        .getMessage());
    }

    /** The solver narrows the open edge to what b can take, but the user must hear of b. */
    @Test
    void blamesNoBoundThatTheUserDidNotGive() {
        var edge = problem("a b").multiplicity(Bounds.atLeast(0));
        edge.degree(v -> v.equals("a") ? Bounds.exactly(100) : Bounds.atMost(2));
        assertEquals("a needs 100 partners, but b can take only 2", refusal(edge).getMessage());
    }

    @Test
    void namesAVertexThatLowerBoundsOverfill() {
        assertEquals(
                "m can take only 1 partner, but the lower bounds of its edges call for 2",
                refusal(problem("a m, m b").multiplicity(ONE)).getMessage());
    }

    @Test
    void namesTheNearestSize() {
        assertEquals(
                "size 2 is out of reach: the largest is 1",
                refusal(problem("a b, b c, a c").size(Size.exactly(2))).getMessage());
        assertEquals(
                "size 0..1 is out of reach: the smallest is 2",
                refusal(problem("a b, b c, a c").degree(Bounds.atLeast(1)).size(Size.atMost(1)))
                        .getMessage());
    }

    @Test
    void cutsLongLists() {
        String star =
                IntStream.range(0, 500)
                        .mapToObj(i -> "hub v" + i)
                        .collect(Collectors.joining(", "));
        assertEquals(
                "v0, v1, v2, v3, v4 and 495 more need 500 partners, but hub can take only 499",
                refusal(problem(star).degree(v -> Bounds.exactly(v.equals("hub") ? 499 : 1)))
                        .getMessage());
    }

    @Test
    void namesAnEdgeThatKeepsPaying() {
        var open =
                problem("a b -1, b c 2").degree(Bounds.atLeast(0)).multiplicity(Bounds.atLeast(0));
        String message =
                assertThrows(UnboundedProblemException.class, () -> solve(open)).getMessage();
        assertTrue(message.contains("unbounded") && message.contains("edge (b, c)"), message);
        assertThrows(
                UnboundedProblemException.class, () -> solve(open.weight(-1).size(Size.maximum())));
    }
}
