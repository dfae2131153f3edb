package org.jgrapht.balanced.flow;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;
import net.jqwik.api.statistics.StatisticsReport;
import org.jgrapht.balanced.Bounds;
import org.jgrapht.balanced.ConvexCost;
import org.jgrapht.balanced.InfeasibilityWitness;
import org.jgrapht.balanced.InfeasibleProblemException;
import org.jgrapht.balanced.Size;
import org.jgrapht.balanced.UnboundedProblemException;
import org.jgrapht.balanced.internal.front.Inside;
import org.jgrapht.balanced.internal.front.SizeRule;

/** Flows with a source and a sink, or with supplies that are only limits. */
class AmountTest {
    private static final long PLENTY = 1000;

    /** A limit of PLENTY, or minus that, marks the source or the sink. */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    private record Case(SmallNetwork network, long[] limits, Size rule) {
        static Case random(Random random) {
            SmallNetwork network = SmallNetwork.ordinary(random);
            int n = network.nodeCount();
            long[] limits = new long[n];
            if (n > 1 && random.nextBoolean()) {
                int source = random.nextInt(n);
                limits[source] = PLENTY;
                limits[(source + random.nextInt(1, n)) % n] = -PLENTY;
            } else {
                Arrays.setAll(limits, v -> random.nextInt(-4, 5));
            }
            int near = random.nextInt(4);
            List<Size> rules =
                    List.of(
                            Size.maximum(),
                            Size.maximum(),
                            Size.minimum(),
                            Size.any(),
                            Size.exactly(near),
                            Size.atLeast(near),
                            Size.atMost(near / 2),
                            Size.exactly(0));
            return new Case(network, limits, rules.get(random.nextInt(rules.size())));
        }

        ConvexFlow<Integer, Integer> solve() {
            var builder =
                    ConvexFlowProblem.builder(network.graph())
                            .capacity(network::bounds)
                            .arcCost(network::arcCost)
                            .supply(v -> limits[v] % PLENTY)
                            .amount(rule);
            for (int v = 0; v < limits.length; v++) {
                if (limits[v] == PLENTY) {
                    builder.source(v);
                } else if (limits[v] == -PLENTY) {
                    builder.sink(v);
                }
            }
            return new ConvexMinimumCostFlow<Integer, Integer>()
                    .getMinimumCostFlow(builder.build());
        }

        /** Returns what a flow ships, or -1 if a node passes its limits. */
        long amount(long[] flow) {
            long[] sent = network.sent(flow);
            boolean within =
                    IntStream.range(0, sent.length)
                            .allMatch(
                                    v ->
                                            Math.min(0, limits[v]) <= sent[v]
                                                    && sent[v] <= Math.max(0, limits[v]));
            return within ? Arrays.stream(sent).filter(units -> units > 0).sum() : -1;
        }

        /** Returns the most that can be shipped across a cut, as FlowCut states it. */
        long capacity(Set<?> inside) {
            return network.mostSent(inside)
                    + IntStream.range(0, limits.length)
                            .mapToLong(
                                    v -> Math.max(0, inside.contains(v) ? -limits[v] : limits[v]))
                            .sum();
        }
    }

    @Property(tries = 4000, seed = "1")
    @StatisticsReport(StatisticsReport.StatisticsReportMode.OFF)
    void agreesWithEnumeration(@ForAll long seed) {
        Case given = Case.random(new Random(new SplittableRandom(seed).nextLong()));
        NavigableMap<Long, Long> least = new TreeMap<>();
        given.network.enumerate(
                flow -> least.merge(given.amount(flow), given.network.cost(flow), Math::min));
        least.remove(-1L);
        SizeRule rule = Inside.of(given.rule);
        NavigableMap<Long, Long> allowed = least.subMap(rule.min(), true, rule.max(), true);
        if (allowed.isEmpty()) {
            Statistics.collect(checkRefusal(given, least));
        } else {
            long extreme = rule.extreme() > 0 ? allowed.lastKey() : allowed.firstKey();
            allowed = rule.extreme() == 0 ? allowed : allowed.subMap(extreme, true, extreme, true);
            Statistics.collect(checkOptimum(given, allowed, least.lastKey()));
        }
        Statistics.coverage(
                coverage ->
                        List.of("cut", "no cut", "infeasible", "too much", "too little")
                                .forEach(kind -> coverage.check(kind).count(n -> n >= 20)));
    }

    private static String checkOptimum(Case given, Map<Long, Long> allowed, long largest) {
        ConvexFlow<Integer, Integer> result = given.solve();
        long[] flow = new long[given.network.arcs().size()];
        Arrays.setAll(flow, result::getExactFlow);
        long optimum = Collections.min(allowed.values());
        assertTrue(given.network.allows(flow));
        assertEquals(given.amount(flow), result.getAmount());
        assertTrue(allowed.containsKey(result.getAmount()));
        assertEquals(optimum, given.network.cost(flow));
        assertEquals(BigDecimal.valueOf(optimum), result.getExactCost());
        given.network.checkPotentials(result);
        checkNodes(given, result, given.network.sent(flow));

        assertEquals(result.getAmount() == largest, result.getCut().isPresent());
        result.getCut()
                .ifPresent(
                        cut -> {
                            Set<Integer> inside = cut.getSourcePartition();
                            assertEquals(largest, cut.getCapacity());
                            assertEquals(largest, given.capacity(inside));
                            for (int a = 0; a < flow.length; a++) {
                                SmallNetwork.Arc arc = given.network.arcs().get(a);
                                assertEquals(
                                        inside.contains(arc.tail()) && !inside.contains(arc.head()),
                                        cut.getCutEdges().contains(a));
                            }
                        });
        return result.getCut().isPresent() ? "cut" : "no cut";
    }

    /** Checks who was left short, and the inequalities that ConvexFlow states for the nodes. */
    private static void checkNodes(Case given, ConvexFlow<Integer, Integer> result, long[] sent) {
        double price = result.getAmountPrice();
        for (int v = 0; v < sent.length; v++) {
            long limit = given.limits[v];
            long left = Math.abs(limit) == PLENTY ? 0 : limit - sent[v];
            assertEquals(
                    left > 0 ? Long.valueOf(left) : null, result.getUnshippedSupplies().get(v));
            assertEquals(left < 0 ? Long.valueOf(-left) : null, result.getUnmetDemands().get(v));
            double slack = Long.signum(limit) * result.getPotential(v) - price / 2;
            assertTrue(sent[v] == limit || slack >= 0);
            assertTrue(sent[v] == 0 || slack <= 0);
        }
        SizeRule rule = Inside.of(given.rule);
        if (rule.extreme() == 0) {
            assertTrue(price <= 0 || result.getAmount() == rule.min());
            assertTrue(price >= 0 || result.getAmount() == rule.max());
        }
    }

    private static String checkRefusal(Case given, NavigableMap<Long, Long> least) {
        InfeasibleProblemException refusal =
                assertThrows(InfeasibleProblemException.class, given::solve);
        InfeasibilityWitness<?> witness = refusal.getWitness();
        if (least.isEmpty()) {
            assertEquals(OptionalLong.empty(), witness.getNearestSize());
            assertTrue(
                    refusal.getMessage().startsWith("no flow obeys the bounds: the lower bound"),
                    refusal::getMessage);
            return "infeasible";
        }
        boolean tooMuch = least.lastKey() < Inside.of(given.rule).min();
        assertEquals(
                OptionalLong.of(tooMuch ? least.lastKey() : least.firstKey()),
                witness.getNearestSize());
        if (tooMuch) {
            assertEquals(least.lastKey(), given.capacity(witness.getLimitingVertices()));
            return "too much";
        }
        // The needy nodes must send so much to the limiting ones.
        assertEquals(least.firstKey(), -given.network.mostSent(witness.getLimitingVertices()));
        assertTrue(refusal.getMessage().contains("the lower bound"), refusal::getMessage);
        return "too little";
    }

    private static ConvexFlowProblem.Builder<String, String> fromSToT(String arcs) {
        return ConvexFlowProblem.builder(Sketch.of(arcs)).source("s").sink("t");
    }

    private static ConvexFlowProblem.Builder<String, String> supplied(
            String arcs, Map<String, Integer> supplies, Map<String, Bounds> bounds) {
        return ConvexFlowProblem.builder(Sketch.of(arcs))
                .supply(v -> supplies.getOrDefault(v, 0))
                .capacity(arc -> bounds.getOrDefault(arc, Bounds.atLeast(0)));
    }

    private static ConvexFlow<String, String> solve(
            ConvexFlowProblem.Builder<String, String> builder) {
        return new ConvexMinimumCostFlow<String, String>().getMinimumCostFlow(builder.build());
    }

    private static String refusal(ConvexFlowProblem.Builder<String, String> builder) {
        return assertThrows(IllegalArgumentException.class, () -> solve(builder)).getMessage();
    }

    @Example
    void shipsTheLargestAmountByDefaultThroughOpenArcs() {
        var builder =
                fromSToT("sa ab bt ts")
                        .capacity(
                                arc ->
                                        arc.equals("ab")
                                                ? Bounds.atMost(Bounds.LIMIT)
                                                : Bounds.atLeast(0));
        var flow = solve(builder);
        assertEquals(Bounds.LIMIT, flow.getAmount());
        assertEquals(3.0 * Bounds.LIMIT, flow.getCost());
        assertEquals(
                "FlowCut [capacity=1099511627776, sourcePartition=[s, a], cutEdges=[ab]]",
                flow.getCut().orElseThrow().toString());
        assertEquals(flow.getCut(), flow.getCut());
        assertEquals(Optional.of(Size.maximum()), builder.build().getAmount());
        assertEquals(Optional.of("t"), builder.build().getSink());
    }

    @Example
    void anOpenRouteCarriesAGivenAmountButHasNoLargest() {
        assertEquals(14, solve(fromSToT("sa at").amount(Size.exactly(7))).getCost());
        assertThrows(UnboundedProblemException.class, () -> solve(fromSToT("sa at")));
    }

    /** The table ends where the solver's own bound does, but the arc is not full. */
    @Example
    void theCutRestsOnTheBoundsThatWereGiven() {
        var builder =
                fromSToT("sa at")
                        .capacity(arc -> Bounds.atMost(arc.equals("sa") ? 9 : 2))
                        .arcCost(ConvexCost.table(0, 1, 2));
        assertEquals(Set.of("at"), solve(builder).getCut().orElseThrow().getCutEdges());
        assertEquals(
                "the amount 3 is out of reach: the largest is 2, set by the upper bound of 2 on arc (a, t)",
                refusal(builder.amount(Size.exactly(3))));
    }

    @Example
    void namesTheLowerBoundsThatCannotBeMet() {
        Map<String, Integer> ten = Map.of("s", 10, "t", -10);
        assertEquals(
                "no flow meets the supplies: the lower bound of 18 on arc (b, t) forces 18 units into t, but the demand there is only 10 and none can leave",
                refusal(supplied("sa sb at bt ab", ten, Map.of("bt", Bounds.between(18, 25)))));
        assertEquals(
                "no flow meets the supplies: the lower bounds of 2 on arc (a, t) and 3 on arc (a, s) force 5 units out of a, but only 4 can enter",
                refusal(
                        supplied(
                                "sa at as st ts",
                                ten,
                                Map.of(
                                        "sa",
                                        Bounds.atMost(4),
                                        "at",
                                        Bounds.atLeast(2),
                                        "as",
                                        Bounds.atLeast(3)))));
        assertEquals(
                "no flow meets the supplies: the lower bound of 1 on arc (a, s) forces 1 unit into s, on top of a supply of 10, but only 10 can leave",
                refusal(
                        supplied(
                                "st ta at as",
                                ten,
                                Map.of("st", Bounds.atMost(10), "as", Bounds.atLeast(1)))));
    }

    @Example
    void namesWhatLimitsTheAmount() {
        assertEquals(
                "the amount 9 is out of reach: the largest is 5, set by the upper bound of 3 on arc (a, x) and by the supply of b",
                refusal(
                        supplied(
                                        "ax bx",
                                        Map.of("a", 8, "b", 2, "x", -20),
                                        Map.of("ax", Bounds.atMost(3)))
                                .amount(Size.exactly(9))));
        assertEquals(
                "the amount 0..1 is out of reach: the smallest is 4, set by the lower bound of 4 on arc (s, t)",
                refusal(fromSToT("st").capacity(Bounds.atLeast(4)).amount(Size.atMost(1))));
        assertEquals(
                "the amount 1 is out of reach: the largest is 0, since no route leads from a sender to a receiver",
                refusal(fromSToT("ts").amount(Size.exactly(1))));
    }

    @Example
    void refusesASourceOrSinkThatMakesNoSense() {
        assertEquals("the sink x is not in the graph", refusal(fromSToT("st").sink("x")));
        assertEquals("s is both the source and the sink", refusal(fromSToT("st").sink("s")));
        assertEquals(
                "the source s needs a sink",
                refusal(ConvexFlowProblem.builder(Sketch.of("st")).source("s")));
        assertEquals(
                "the sink t needs a source",
                refusal(ConvexFlowProblem.builder(Sketch.of("st")).sink("t")));
        assertEquals(
                "node s has the supply 2, but there is a source; give supplies, or a source and a sink",
                refusal(fromSToT("st").supply(v -> 2)));
    }
}
