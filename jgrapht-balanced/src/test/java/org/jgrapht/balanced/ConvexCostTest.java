package org.jgrapht.balanced;

import static org.jgrapht.balanced.Tiny.problem;
import static org.jgrapht.balanced.Tiny.solve;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.LongToDoubleFunction;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.jgrapht.balanced.internal.cost.Curve;
import org.jgrapht.balanced.internal.cost.Power;
import org.jgrapht.balanced.internal.front.Inside;
import org.junit.jupiter.api.function.Executable;

class ConvexCostTest {
    private record Known(ConvexCost cost, LongToDoubleFunction formula) {}

    private static List<Known> costs(double t, double f) {
        return List.of(
                new Known(ConvexCost.linear(-f).plus(ConvexCost.constant(t)), x -> t - f * x),
                new Known(ConvexCost.quadratic(f, -t), x -> f * x * x - t * x),
                new Known(ConvexCost.squaredDeviation(t, f), x -> f * (x - t) * (x - t)),
                new Known(ConvexCost.absoluteDeviation(t, f), x -> f * Math.abs(x - t)),
                new Known(ConvexCost.penaltyAbove(t, f), x -> f * Math.max(0, x - t)),
                new Known(ConvexCost.penaltyBelow(t, f), x -> f * Math.max(0, t - x)),
                new Known(ConvexCost.power(1.5, f), x -> f * Math.pow((double) x, 1.5)),
                new Known(ConvexCost.powerDeviation(t, 4, f), x -> f * Math.pow(x - t, 4)),
                new Known(
                        ConvexCost.powerDeviation(t, 1.5, f),
                        x -> f * Math.pow(Math.abs(x - t), 1.5)),
                new Known(
                        ConvexCost.of(x -> f * x).plus(ConvexCost.penaltyAbove(t, 1)),
                        x -> f * x + Math.max(0, x - t)),
                new Known(ConvexCost.power(3, 1).times(f), x -> f * x * x * x),
                new Known(
                        ConvexCost.of(x -> f * Math.exp(x / 100.0)), x -> f * Math.exp(x / 100.0)));
    }

    /** One edge with a reward for each unit has its optimum where a plain scan finds it. */
    @Property(tries = 60, seed = "1")
    void eachCostIsOptimizedLikeItsFormula(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double grain = random.nextBoolean() ? 1 : 0.1;
        double weight = grain * random.nextInt(-20, 300);
        for (Known known : costs(grain * random.nextInt(700), grain * random.nextInt(1, 30))) {
            double best = Double.NEGATIVE_INFINITY;
            for (int x = 0; x <= 600; x++) {
                best = Math.max(best, weight * x - known.formula.applyAsDouble(x));
            }
            var edge =
                    problem("a b " + weight)
                            .degree(Bounds.atLeast(0))
                            .multiplicity(Bounds.atMost(600));
            assertEquals(
                    best,
                    solve(edge.edgeCost(known.cost)).getObjective(),
                    1e-9 * (1 + Math.abs(best)));
            assertEquals(
                    known.formula.applyAsDouble(7),
                    known.cost.valueAt(7),
                    1e-9 * Math.abs(known.formula.applyAsDouble(7)));
        }
    }

    /** The verifier trusts a curve's word on each of these facts. */
    @Property(tries = 150, seed = "2")
    void marginalsRiseAndKnowTheirError(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double target = random.nextInt(30, 700) * new double[] {1, 0.5, 0.1}[random.nextInt(3)];
        double factor = random.nextInt(1, 30) * (random.nextBoolean() ? 1 : 0.1);
        long upper = random.nextBoolean() ? 200 : 1 << 12;
        long near = Math.min((long) target, upper - 3);
        for (Known known : costs(target, factor)) {
            Curve curve =
                    Inside.of(known.cost).on(1, upper, seed % 2 == 0 ? 0 : 256, () -> "a cost");
            for (long k : new long[] {1, near - 1, near, near + 1, random.nextLong(1, upper - 1)}) {
                double marginal = curve.marginal(k);
                assertTrue(marginal <= curve.marginal(k + 1));
                assertTrue(!curve.isAffine() || marginal == curve.marginal(upper - 1));
                assertTrue(!curve.isWhole() || marginal == Math.rint(marginal));
                double next = known.formula.applyAsDouble(k + 1);
                double roughly = 1e-9 * (1 + Math.abs(next) + Math.abs(marginal));
                assertEquals(next, curve.value(k + 1).doubleValue(), roughly);
                BigDecimal exact = exactValue(curve, k + 1).subtract(exactValue(curve, k));
                double off = exact.subtract(new BigDecimal(marginal)).abs().doubleValue();
                assertTrue(off <= curve.error(k) * (1 + 1e-9) + 1e-25, curve + " at " + k);
                assertTrue(curve.error(k) <= roughly);
            }
        }
    }

    /** The library takes a fractional power in doubles. */
    private static BigDecimal exactValue(Curve curve, long x) {
        if (curve instanceof Power power && power.exponent() == 1.5) {
            BigDecimal offset =
                    BigDecimal.valueOf(x).subtract(new BigDecimal(power.target())).abs();
            return offset.pow(3)
                    .sqrt(MathContext.DECIMAL128)
                    .multiply(new BigDecimal(power.factor()));
        }
        return curve.value(x);
    }

    /** One shared cost meets other bounds at each edge, and the degrees narrow them again. */
    @Example
    void aFunctionSeesOnlyCountsThatCanOccur() {
        ConvexCost upToFive = ConvexCost.of(x -> x > 5 ? Double.NaN : (double) (x * x)).times(2);
        var path = problem("a b 100, c d 100").edgeCost(upToFive).multiplicity(Bounds.atLeast(0));
        path.degree(v -> Bounds.atMost(v.compareTo("c") < 0 ? 2 : 5));
        assertEquals(200 - 8 + 500 - 50, solve(path).getObjective());
    }

    @Example
    void aTableIsReadByCount() {
        var star = problem("m a 4, m b 4, m c 4").degree(Bounds.atMost(3));
        ConvexCost table = ConvexCost.table(1, 2, 5, 10);
        assertEquals(
                3,
                solve(star.degreeCost(v -> v.equals("m") ? table : ConvexCost.zero()))
                        .getObjective());
        assertRefused(star.degreeCost(ConvexCost.table(1, 2))::build, "vertex m", "table");
    }

    @Example
    void whatIsNotConvexIsRefusedWithItsPlace() {
        var edge = problem("a b").degree(Bounds.atLeast(0)).multiplicity(Bounds.atMost(100_000));
        assertRefused(
                edge.edgeCost(ConvexCost.of(x -> Math.sqrt((double) x)))::build,
                "edge (a, b)",
                "convex",
                "x = 1");
        assertRefused(
                () -> solve(edge.edgeCost(ConvexCost.of(x -> x < 5000 ? 1e-4 * x * x : 2500))),
                "edge (a, b)",
                "convex");
        assertRefused(edge.edgeCost(ConvexCost.of(x -> Double.NaN))::build, "edge (a, b)", "NaN");
        assertRefused(() -> ConvexCost.table(0, 5, 6), "convex");
        assertRefused(() -> ConvexCost.quadratic(-1, 0), "-1");
        assertRefused(() -> ConvexCost.power(0.5, 1), "0.5");
        assertRefused(() -> ConvexCost.linear(1).times(-2), "-2");
    }

    private static void assertRefused(Executable action, String... words) {
        String message = assertThrows(IllegalArgumentException.class, action).getMessage();
        for (String word : words) {
            assertTrue(message.contains(word), message);
        }
    }
}
