package org.jgrapht.balanced;

import static org.jgrapht.balanced.Tiny.problem;
import static org.jgrapht.balanced.Tiny.solve;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.List;
import java.util.StringJoiner;
import org.jgrapht.balanced.internal.network.HubRule;
import org.jgrapht.balanced.internal.network.NetworkBuilder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The promises of docs/numbers.md. Each expected value is worked out by hand. */
class NumbersTest {
    private static final Bounds ONE = Bounds.exactly(1);
    private static final Bounds OPEN = Bounds.atLeast(0);

    @Test
    void tiersKeepTheirLastDigitWithTheLargestSize() {
        var square =
                problem(
                        "a b 500000000000001, c d 500000000000001, b c 500000000000003,"
                                + " a d 500000000000000, a c 2000000000000000");
        assertEquals(new BigDecimal("2000000000000000"), solve(square).getExactObjective());
        BalancedMatching<?, ?> largest = solve(square.size(Size.maximum()));
        assertEquals(new BigDecimal("1000000000000003"), largest.getExactObjective());
        assertEquals(0, largest.getCertificate().getGap());
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e18, 1e100, Double.MAX_VALUE, Double.POSITIVE_INFINITY})
    void aForbiddenEdgeBlursNothing(double forbidden) {
        for (double unit : new double[] {1, 0x1p-30, 0x1p-900}) {
            String edges =
                    "a b %s, c d %s, b c %s, a d %s, a c %s, b d %s"
                            .formatted(2 * unit, 2 * unit, unit, 2 * unit, forbidden, forbidden);
            assertEquals(3 * unit, solve(problem(edges).minimize().degree(ONE)).getWeight());
        }
    }

    @Test
    void aHugeWeightThatIsNeededIsUsedAndPaid() {
        var path = problem("a b 1e300, b c 1, c d 2").minimize().degree(ONE);
        assertEquals(
                new BigDecimal(Double.parseDouble("1e300")).add(BigDecimal.valueOf(2)),
                solve(path).getExactObjective());
        assertEquals(3e300, solve(problem("a b 2e300, b c 3e300, c d 0.5")).getWeight());
    }

    /** The only other perfect matching of this ring costs 2,000 halves, far above any one edge. */
    @ParameterizedTest
    @ValueSource(doubles = {1e18, Double.MAX_VALUE})
    void aForbiddenEdgeLosesToALongDetour(double forbidden) {
        StringJoiner ring = new StringJoiner(", ").add("0 3999 " + forbidden);
        for (int v = 0; v < 3999; v++) {
            ring.add(v + " " + (v + 1) + " " + (v % 2 == 0 ? 0.5 : 0));
        }
        assertEquals(1000, solve(problem(ring.toString()).minimize().degree(ONE)).getWeight());
    }

    /** The prices along this path rise by 2^52 at each step, which no long holds. */
    @Test
    void pricesThatOverflowCostOnlyPrecision() {
        StringJoiner path = new StringJoiner(", ");
        for (int v = 0; v < 3999; v++) {
            path.add(v + " " + (v + 1) + " " + (v % 2 == 0 ? 0x1p52 + 1 : 0));
        }
        BalancedMatching<?, ?> matching = solve(problem(path.toString()).minimize().degree(ONE));
        assertEquals(BigDecimal.valueOf(2000 * ((1L << 52) + 1)), matching.getExactObjective());
        assertTrue(matching.getCertificate().getGap() <= 1e-9 * matching.getWeight());
    }

    @ParameterizedTest
    @ValueSource(doubles = {3e9, 1e18, 1e300})
    void aHugeGainThatCannotBeTakenBlursNothing(double gain) {
        assertEquals(0.1, solve(problem("b c 0.1, c c " + gain)).getWeight());
        String square =
                "a b 3, c d 3, b c 2, a d 5, a c " + gain + ", e e " + gain * 1e5 + ", e f 0";
        assertEquals(7, solve(problem(square).degree(ONE)).getWeight());
        assertEquals(7, solve(problem(square).size(Size.maximum())).getWeight());
    }

    @Test
    void aHugeGainBehindALargerLossIsRefusedByName() {
        var square =
                problem("a b 0.3, c d 0.3, b c 0.2, a d 0.5, a c 1e100, b d -2e100").degree(ONE);
        String message =
                assertThrows(IllegalArgumentException.class, () -> solve(square)).getMessage();
        assertTrue(message.contains("too wide") && message.contains("edge (b, d)"), message);
    }

    @Test
    void badWeightsAreRefusedByName() {
        for (String weight : new String[] {"NaN", "Infinity"}) {
            var builder = problem("a b 1, b c " + weight);
            String message =
                    assertThrows(IllegalArgumentException.class, builder::build).getMessage();
            assertTrue(message.contains("edge (b, c) is " + weight), message);
        }
        assertEquals(1, solve(problem("a b 1, b c -Infinity")).getWeight());
        assertThrows(
                IllegalArgumentException.class, problem("a b -Infinity").multiplicity(ONE)::build);
    }

    /** 2e9 x - x^2 peaks at x = 1e9, where a difference of squares in doubles is noise. */
    @Test
    void squaresAreExactAtABillion() {
        var edge =
                problem("a b 2e9")
                        .degree(OPEN)
                        .multiplicity(OPEN)
                        .edgeCost(ConvexCost.quadratic(1, 0));
        assertEquals(1_000_000_000, solve(edge).getSize());
        assertEquals(BigDecimal.TEN.pow(18), solve(edge).getExactObjective());
    }

    /** 300 x - x^3 peaks at x = 10, and the far end of the range must not blur it. */
    @Test
    void aCubeOverAnOpenRangeIsExact() {
        var edge =
                problem("a b 300").degree(OPEN).multiplicity(OPEN).edgeCost(ConvexCost.power(3, 1));
        assertEquals(2000, solve(edge).getObjective());
        assertEquals(
                1000, solve(edge.weight(150).edgeCost(ConvexCost.power(3, 0.5))).getObjective());
    }

    @Test
    void boundsWorkUpToTheLimit() {
        var triangle =
                problem("a b 1, b c 1, a c 1")
                        .degree(Bounds.atMost(Bounds.LIMIT - 1))
                        .multiplicity(OPEN);
        assertEquals(3 * (Bounds.LIMIT - 1) / 2, solve(triangle).getSize());
        assertThrows(IllegalArgumentException.class, () -> Bounds.atMost(Bounds.LIMIT + 1));
    }

    /** Each unit earns 0.2 and costs 0.1 at each end, but the rounded-down costs would gain. */
    @Test
    void aTieInDecimalsIsNotUnbounded() {
        var tie =
                problem("a b 0.2")
                        .degree(OPEN)
                        .multiplicity(OPEN)
                        .degreeCost(ConvexCost.linear(0.1));
        assertEquals(0, solve(tie).getObjective());
        assertThrows(UnboundedProblemException.class, () -> solve(tie.weight(0.2000001)));
    }

    /** Beside a weight of 1000, no scale holds 0.1 exactly. */
    @Test
    void aTieThatRoundingWouldDecideIsRefusedByName() {
        var tie = problem("a b 0.2, c d -1000.1").degree(Bounds.atLeast(1)).multiplicity(OPEN);
        tie.degreeCost(ConvexCost.linear(0.1));
        IllegalArgumentException refusal =
                assertThrows(IllegalArgumentException.class, () -> solve(tie));
        assertTrue(refusal.getMessage().contains("edge (a, b) without limit"), refusal::getMessage);
    }

    /** The loop at b gains 0.1 without limit, which a sum with 1e100 would lose. */
    @Test
    void aSmallEndlessGainBesideAHugeTermIsNeverSolved() {
        for (String huge : List.of("-1e18", "-1e100", "1e100")) {
            var problem =
                    problem("a a " + huge + ", b b -0.1")
                            .minimize()
                            .multiplicity(OPEN)
                            .degree(v -> v.equals("a") ? Bounds.between(2, 3) : OPEN);
            RuntimeException refusal = assertThrows(RuntimeException.class, () -> solve(problem));
            assertTrue(refusal.getMessage().contains("(b, b)"), refusal::getMessage);
        }
    }

    @Test
    void boundsThatAddUpPastALongAreRefused() {
        int count = (1 << 20) + 1;
        NetworkBuilder builder = new NetworkBuilder(count, 0, e -> "none");
        for (int v = 0; v < count; v++) {
            builder.setDemand(v, Bounds.LIMIT);
        }
        String message =
                assertThrows(IllegalArgumentException.class, () -> builder.build(HubRule.FREE))
                        .getMessage();
        assertTrue(message.contains("2^60"), message);
    }

    @Test
    void anOpenEdgeThatGainsNothingIsNotUnbounded() {
        var free = problem("a b 0, b c -1").degree(Bounds.atLeast(1)).multiplicity(OPEN);
        assertEquals(-1, solve(free).getObjective());
        assertEquals(-1, solve(free.size(Size.exactly(1_000_000))).getObjective());
    }
}
