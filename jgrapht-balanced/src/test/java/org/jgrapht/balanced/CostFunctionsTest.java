package org.jgrapht.balanced;

import static org.jgrapht.balanced.Tiny.problem;
import static org.jgrapht.balanced.Tiny.solve;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.StringJoiner;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.LongToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.jgrapht.balanced.internal.cost.Curve;
import org.jgrapht.balanced.internal.front.Inside;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.junit.jupiter.api.function.Executable;

/** What {@link ConvexCost#of} promises: about noise, time, memory and failures. */
class CostFunctionsTest {
    private static final Bounds OPEN = Bounds.atLeast(0);

    private static MatchingProblem.Builder<String, DefaultWeightedEdge> edge(
            double weight, Bounds range, LongToDoubleFunction cost) {
        return problem("a b " + weight)
                .degree(OPEN)
                .multiplicity(range)
                .edgeCost(ConvexCost.of(cost));
    }

    private static String refusal(Executable action) {
        return assertThrows(IllegalArgumentException.class, action).getMessage();
    }

    /** Each is convex on paper, and loses digits to cancellation or to a sum with 1. */
    private static List<LongToDoubleFunction> noisy(long from) {
        return List.of(
                x -> 9.99 * x - 9.95 * x,
                x -> 1000.01 * x - 1000.0 * x - 0.07,
                x -> Math.max(0, 9.99 * (x - from - 300) - 9.95 * (x - from - 300)),
                x -> Math.log(1 + Math.exp(-0.5 * (x - from))),
                x -> Math.log(1 + Math.exp(-0.5 * (x - from + 50))),
                x -> 1000 * Math.log(1 + Math.exp(0.5 * (x - from - 150))),
                x -> Math.log(1 + Math.exp(-0.05 * (x - from))),
                x -> Math.sqrt(1 + 0.3 * (x - from) * (x - from)) - 0.5 * (x - from));
    }

    /** The gap is rigorous on a range that is checked in full, whether or not it is kept. */
    @Property(tries = 150, seed = "1")
    void noiseIsSolvedAndCountedIntoTheGap(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        long from = new long[] {0, 0, 1000, 1_000_000_000}[random.nextInt(4)];
        long to = from + new int[] {20, 200, 1200}[random.nextInt(3)];
        double weight = new double[] {0, 0.01, 0.04, 0.3, -1e-9}[random.nextInt(5)];
        for (LongToDoubleFunction cost : noisy(from)) {
            var matching = solve(edge(weight, Bounds.between(from, to), cost));
            BigDecimal best =
                    LongStream.rangeClosed(from, to)
                            .mapToObj(
                                    x ->
                                            new BigDecimal(weight)
                                                    .multiply(BigDecimal.valueOf(x))
                                                    .subtract(
                                                            new BigDecimal(cost.applyAsDouble(x))))
                            .max(Comparator.naturalOrder())
                            .orElseThrow();
            double loss = best.subtract(matching.getExactObjective()).doubleValue();
            double gap = matching.getCertificate().getGap();
            double rounding = 1e-12 * (1000.0 * to);
            assertTrue(loss <= (to - from <= 256 ? gap : gap + rounding), loss + " > " + gap);
            assertTrue(gap <= rounding, "gap " + gap);
        }
    }

    /** The verifier lets one unit speak for all that follow it, and for all before it. */
    @Property(tries = 40, seed = "2")
    void anErrorCoversTheNoiseOfTheOtherSteps(@ForAll long seed) {
        for (LongToDoubleFunction cost : noisy(0)) {
            Curve curve =
                    Inside.of(ConvexCost.of(cost)).on(0, 200, seed % 2 == 0 ? 0 : 200, () -> "it");
            int k = new SplittableRandom(seed).nextInt(200);
            for (int j = 0; j < 200; j++) {
                double step = cost.applyAsDouble(j + 1) - cost.applyAsDouble(j);
                assertTrue(Integer.signum(j - k) * (curve.marginal(k) - step) <= curve.error(k));
            }
        }
    }

    @Example
    void noiseIsNoConcavityInATableOrOnAnOpenRange() {
        LongToDoubleFunction margin = x -> 9.99 * x - 9.95 * x;
        ConvexCost table = ConvexCost.table(LongStream.range(0, 21).mapToDouble(margin).toArray());
        assertEquals(20, solve(edge(1, Bounds.atMost(20), margin).edgeCost(table)).getSize());
        assertEquals(0, solve(edge(0.01, OPEN, margin)).getSize());
        assertThrows(UnboundedProblemException.class, () -> solve(edge(1, OPEN, margin)));
        assertThrows(UnboundedProblemException.class, () -> solve(edge(2, OPEN, x -> (double) x)));
    }

    @Example
    void concavityIsRefusedHoweverSlightOrFar() {
        List<LongToDoubleFunction> concave =
                List.of(
                        x -> 1e-20 * Math.sqrt((double) x),
                        x -> 1e12 + Math.sqrt((double) x),
                        x -> x - 1e-9 * x * x,
                        x -> 0.1 * Math.ceil(x / 3.0),
                        x -> Math.exp(x - 50.0) + Math.min((double) x, 2.5),
                        x -> 0.1 * x - 1e-5 * Math.max(0, x - 1_000_000));
        for (LongToDoubleFunction cost : concave) {
            String message = refusal(() -> solve(edge(0.1, Bounds.atMost(10_000_000), cost)));
            assertTrue(message.startsWith("the cost of edge (a, b) is not convex"), message);
        }
    }

    /** An interruption is noticed where the time limit is, and needs no clock. */
    @Property(tries = 30, seed = "3")
    void aSolveCanStopBetweenAnyTwoCalls(@ForAll long seed) {
        AtomicInteger callsLeft = new AtomicInteger(Integer.MAX_VALUE);
        LongToDoubleFunction square =
                x -> {
                    if (callsLeft.decrementAndGet() == 0) {
                        Thread.currentThread().interrupt();
                    }
                    return 0.5 * x * x;
                };
        var problem = edge(70_000, Bounds.atMost(1_000_000), square).build();
        callsLeft.set(Integer.MAX_VALUE);
        new BalancedScalingMatching<>(problem).getMatching();
        int calls = Integer.MAX_VALUE - callsLeft.get();

        callsLeft.set(new SplittableRandom(seed).nextInt(1, calls));
        try {
            assertThrows(
                    SolveStoppedException.class,
                    new BalancedScalingMatching<>(problem)::getMatching);
            assertEquals(0, callsLeft.get());
            // The solve is over, so nothing checks on its behalf.
            assertEquals(2, problem.getEdgeCost(problem.edges.get(0)).valueAt(2));
        } finally {
            Thread.interrupted();
        }
    }

    /** A table answers without a call, so calls show which functions are not kept in memory. */
    @Example
    void manyFunctionsAreNotKeptAsTables() {
        for (int count : new int[] {10, 2000}) {
            AtomicInteger calls = new AtomicInteger();
            StringJoiner pairs = new StringJoiner(", ");
            IntStream.range(0, count).forEach(i -> pairs.add("a" + i + " b" + i + " 201"));
            var problem =
                    problem(pairs.toString())
                            .degree(OPEN)
                            .multiplicity(Bounds.atMost(250))
                            .edgeCost(
                                    e ->
                                            ConvexCost.of(
                                                    x -> {
                                                        calls.incrementAndGet();
                                                        return (double) (x * x);
                                                    }))
                            .build();
            calls.set(0);
            problem.network.marginal(count - 1, 100);
            assertEquals(count == 10 ? 0 : 2, calls.get());
            var matching = new BalancedScalingMatching<>(problem).getMatching();
            assertEquals(count * (201.0 * 100 - 100 * 100), matching.getObjective());
            assertEquals(0, matching.getCertificate().getGap());
        }
    }

    @Example
    void aCostThatThrowsIsReportedWithItsPlace() {
        RuntimeException fault = new IllegalStateException("no tariff");
        LongToDoubleFunction partial =
                x -> {
                    if (x > 5000) {
                        throw fault;
                    }
                    return (double) (x * x);
                };
        var refusal =
                assertThrows(
                        IllegalArgumentException.class,
                        () -> solve(edge(1e5, Bounds.atMost(9000), partial)));
        assertTrue(
                refusal.getMessage()
                        .matches("the cost of edge \\(a, b\\) at x = \\d+: .*no tariff"),
                refusal::getMessage);
        assertSame(fault, refusal.getCause());
        Map<Long, Double> tariff = Map.of(0L, 0.0);
        assertTrue(
                refusal(problem("a b").degreeCost(ConvexCost.of(tariff::get))::build)
                        .startsWith("the cost of vertex a at x = 1 is null"));
    }
}
