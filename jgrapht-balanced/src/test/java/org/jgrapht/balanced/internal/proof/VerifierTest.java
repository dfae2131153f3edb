package org.jgrapht.balanced.internal.proof;

import static org.jgrapht.balanced.internal.proof.SetForest.NONE;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.SplittableRandom;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.jgrapht.balanced.internal.cost.Affine;
import org.jgrapht.balanced.internal.cost.Curve;
import org.jgrapht.balanced.internal.cost.Square;
import org.jgrapht.balanced.internal.network.HubRule;
import org.jgrapht.balanced.internal.network.Network;
import org.jgrapht.balanced.internal.network.NetworkBuilder;
import org.jgrapht.balanced.internal.solver.Unwatched;
import org.junit.jupiter.api.function.Executable;

/** Answers and proofs made by hand, and every part of them corrupted in turn. */
class VerifierTest {
    private static final long[] BRIDGED = {0, 1, 0, 0, 1, 0, 1};

    /** Each edge is its two vertices and its weight. Every vertex has the demand 1. */
    private static Network matching(int vertexCount, HubRule rule, int[]... edges) {
        NetworkBuilder builder = new NetworkBuilder(vertexCount, edges.length, e -> "edge " + e);
        for (int v = 0; v < vertexCount; v++) {
            builder.setDemand(v, 1);
        }
        for (int[] edge : edges) {
            builder.addEdge(2 * edge[0], 2 * edge[1], 0, 1, edge[2], Affine.ZERO);
        }
        return builder.build(rule);
    }

    /** Two free triangles and a bridge of weight 10, which no prices alone can prove. */
    private static Network bridge() {
        int[][] edges = {
            {0, 1, 0}, {1, 2, 0}, {0, 2, 0}, {3, 4, 0}, {4, 5, 0}, {3, 5, 0}, {0, 3, 10}
        };
        return matching(6, HubRule.FREE, edges);
    }

    private static SetForest set(int vertexCount, long dual, int edge, int way, int... vertices) {
        SetForest.Builder sets = new SetForest.Builder(vertexCount + 1);
        int set = sets.add(NONE, dual, edge, way);
        Arrays.stream(vertices).forEach(v -> sets.place(v, set));
        return sets.build();
    }

    private static Duals prices(long... price) {
        return new Duals(price, new SetForest.Builder(price.length).build(), 0);
    }

    private static Verifier verifier(Network network, long... flow) {
        return new Verifier(network, flow, new Unwatched());
    }

    private static double bridgeViolation(long[] price, SetForest sets) {
        return verifier(bridge(), BRIDGED).measure(new Duals(price, sets, 0)).violation();
    }

    private static void assertRefused(String reason, Executable check) {
        String message = assertThrows(ProofException.class, check).getMessage();
        assertTrue(message.contains(reason), message);
    }

    @Example
    void measuresACorruptedPriceOrSet() {
        SetForest right = set(6, 10, 6, -1, 0, 1, 2);
        assertEquals(0, bridgeViolation(new long[7], right));
        assertEquals(2, bridgeViolation(new long[] {1, 0, 0, 0, 0, 0, 0}, right));
        assertEquals(1, bridgeViolation(new long[] {0, -1, 0, 0, 0, 0, 0}, right));
        assertEquals(1, bridgeViolation(new long[7], set(6, 9, 6, -1, 0, 1, 2)));
        assertEquals(20, bridgeViolation(new long[7], set(6, 10, 6, 1, 0, 1, 2)));
        assertEquals(20, bridgeViolation(new long[7], set(6, 10, 6, -1, 0, 1)));
        assertEquals(10, bridgeViolation(new long[7], prices(new long[7]).sets()));
    }

    @Example
    void refusesAMalformedProof() {
        long[] zero = new long[7];
        assertRefused("dual -1", () -> bridgeViolation(zero, set(6, -1, 6, -1, 0, 1, 2)));
        assertRefused("dual", () -> bridgeViolation(zero, set(6, (1L << 60) + 1, 6, -1, 0, 1, 2)));
        assertRefused("leave", () -> bridgeViolation(zero, set(6, 10, 1, -1, 0, 1, 2)));
        assertRefused("leave", () -> bridgeViolation(zero, set(6, 10, 4, -1, 0, 1, 2)));
        assertRefused("leave", () -> bridgeViolation(zero, set(6, 10, 6, 0, 0, 1, 2)));
        assertRefused("parity", () -> bridgeViolation(zero, set(6, 10, NONE, 0, 0, 1, 2)));
        assertRefused("hub", () -> bridgeViolation(zero, set(6, 10, 6, -1, 0, 1, 2, 6)));
        SetForest right = set(6, 10, 6, -1, 0, 1, 2);
        assertRefused("length", () -> bridgeViolation(new long[6], right));
        assertRefused(
                "large", () -> bridgeViolation(new long[] {1L << 61, 0, 0, 0, 0, 0, 0}, right));
        assertRefused(
                "large",
                () -> bridgeViolation(new long[] {Long.MIN_VALUE, 0, 0, 0, 0, 0, 0}, right));
        SetForest.Builder towering = new SetForest.Builder(7);
        towering.place(0, towering.add(towering.add(NONE, 1L << 60, 6, -1), 1, 6, -1));
        assertRefused("dual 1", () -> bridgeViolation(zero, towering.build()));
        SetForest.Builder ownParent = new SetForest.Builder(7);
        ownParent.add(0, 1, 6, -1);
        assertRefused("parent", ownParent::build);
    }

    @Example
    void refusesACorruptedFlow() {
        assertRefused("length", () -> verifier(bridge(), 0, 1));
        assertRefused("bounds", () -> verifier(bridge(), 0, 1, 0, 0, 1, 0, 2));
        assertRefused("bounds", () -> verifier(bridge(), -1, 1, 0, 0, 1, 0, 1));
        Verifier unmet = verifier(bridge(), 0, 1, 0, 0, 1, 0, 0);
        assertRefused("demand", () -> unmet.measure(prices(new long[7])));
        assertRefused("demand", () -> unmet.provesNearest(prices(new long[7])));
    }

    /** Two vertices, matched to each other or each to the hub, so the inflow is 0 or 2. */
    private static Verifier pair(HubRule rule, long inflow) {
        Network network =
                matching(2, rule, new int[] {0, 1, 0}, new int[] {0, 2, 0}, new int[] {1, 2, 0});
        return verifier(network, 1 - inflow / 2, inflow / 2, inflow / 2);
    }

    @Example
    void holdsTheHubToItsRule() {
        assertRefused("breaks", () -> pair(new HubRule(2, 2), 0).measure(prices(0, 0, 0)));
        assertRefused("breaks", () -> pair(new HubRule(0, 0), 2).measure(prices(0, 0, 0)));
        assertRefused("bind", () -> pair(new HubRule(0, 2), 2).measure(prices(0, 0, 1)));
        assertRefused("bind", () -> pair(new HubRule(0, 2), 0).measure(prices(0, 0, -1)));
        assertEquals(0, pair(new HubRule(2, 4), 2).measure(prices(0, 0, 1)).violation());
        assertEquals(0, pair(new HubRule(-2, 0), 0).measure(prices(0, 0, -1)).violation());
    }

    @Example
    void provesOnlyTheNearestInflow() {
        assertTrue(pair(HubRule.LARGEST, 2).provesNearest(prices(0, 0, 1)));
        assertTrue(pair(HubRule.SMALLEST, 0).provesNearest(prices(0, 0, -1)));
        assertFalse(pair(HubRule.LARGEST, 0).provesNearest(prices(0, 0, 1)));
        assertFalse(pair(HubRule.LARGEST, 0).provesNearest(prices(0, 0, -1)));
        assertFalse(pair(HubRule.SMALLEST, 2).provesNearest(prices(0, 0, 0)));
        assertFalse(pair(HubRule.LARGEST, 0).provesNearest(prices(0, 0, 0)));
        Duals baseless = new Duals(new long[] {0, 0, 1}, set(2, 1, NONE, 0, 0), 0);
        assertRefused("parity", () -> pair(HubRule.LARGEST, 2).provesNearest(baseless));
        assertFalse(pair(new HubRule(2, 2), 2).provesNearest(prices(0, 0, 1)));
        assertFalse(pair(new HubRule(0, 0), 0).provesNearest(prices(0, 0, -1)));
    }

    @Example
    void provesOnlyWhatIsInfeasible() {
        Verifier path =
                verifier(matching(3, HubRule.FREE, new int[] {0, 1, 5}, new int[] {1, 2, 5}), 1, 0);
        assertTrue(path.provesInfeasible(prices(1, -1, 1, 0)));
        assertFalse(path.provesInfeasible(prices(0, 0, 1, 0)));
        assertFalse(path.provesInfeasible(prices(0, 0, 0, 0)));
        assertFalse(path.provesInfeasible(prices(-1, 1, -1, 0)));
        assertFalse(path.provesInfeasible(prices(1, -1, 1, 1)));
        assertRefused("beyond", () -> path.provesInfeasible(prices(2, -2, 2, 0)));
        assertTrue(path.provesInfeasible(new Duals(new long[4], set(3, 1, NONE, 0, 0, 1, 2), 0)));
        assertFalse(path.provesInfeasible(new Duals(new long[4], set(3, 1, NONE, 0, 2), 0)));
        assertRefused(
                "not 1",
                () -> path.provesInfeasible(new Duals(new long[4], set(3, 0, NONE, 0, 2), 0)));
        assertRefused(
                "parity",
                () -> path.provesInfeasible(new Duals(new long[4], set(3, 1, NONE, 0, 0), 0)));
        assertFalse(
                verifier(bridge(), BRIDGED)
                        .provesInfeasible(new Duals(new long[7], set(6, 1, 6, -1, 0, 1, 2), 0)));

        SetForest.Builder nested = new SetForest.Builder(4);
        int all = nested.add(NONE, 1, NONE, 0);
        nested.place(0, all);
        nested.place(1, all);
        nested.place(2, nested.add(all, 1, NONE, 0));
        assertFalse(path.provesInfeasible(new Duals(new long[4], nested.build(), 0)));
    }

    /** A double cannot hold these duals, and the one unit by which they fail must not get lost. */
    @Example
    void findsOneUnitAmongHugeDuals() {
        long huge = 1L << 58;
        Network pair = matching(2, HubRule.FREE, new int[] {0, 1, 0});
        Duals duals = new Duals(new long[] {-huge - 1, 0, 0}, set(2, huge, 0, -1, 0), 0);
        assertEquals(1, verifier(pair, 1).measure(duals).violation());
    }

    /** A directed loop changes no vertex, so its own cost alone decides. */
    private static Verdict single(double weight, Curve curve, long x, int exponent) {
        NetworkBuilder builder = new NetworkBuilder(1, 1, e -> "edge " + e);
        builder.addEdge(Network.port(0, 1), Network.port(0, -1), 0, 1000, weight, curve);
        Duals duals = new Duals(new long[2], new SetForest.Builder(2).build(), exponent);
        return verifier(builder.build(HubRule.FREE), x).measure(duals);
    }

    @Example
    void countsEveryUnitThatGains() {
        assertEquals(3000, single(-3, Affine.ZERO, 0, 0).violation());
        assertEquals(0.25 * 700, single(0.25, Affine.ZERO, 700, 0).violation());
        assertEquals(1000 * 0x1p-1000, single(-0x1p-1000, Affine.ZERO, 0, -900).violation());
        assertEquals(1000 * 0x1p-1000, single(0x1p-1000, Affine.ZERO, 1000, -901).violation());
        assertEquals(1e300, single(1e300, Affine.ZERO, 1, 40).violation());
        assertEquals(1e300, single(1e300, Affine.ZERO, 1, 40).steepest());
        // From 0 towards 6, the squares fall by 11, 9, 7, 5, 3 and 1; the fifth stands for the
        // sixth.
        assertEquals(38, single(0, new Square(6, 1), 0, 0).violation());
        assertEquals(0, single(0, new Square(6, 1), 6, 0).gap());
    }

    /** In doubles 0.1 * 3 rounds up to the weight, but the true unit is a little cheaper. */
    @Example
    void theGapCoversTheRoundingOfAMarginal() {
        Verdict verdict = single(-(0.1 * 3), new Square(0, 0.1), 1, 50);
        assertEquals(0, verdict.violation());
        assertTrue(verdict.gap() >= -Math.fma(0.1, 3, -(0.1 * 3)) && verdict.gap() < 1e-15);
    }

    /** Random duals and nested sets, against the inequality written out for every change. */
    @Property(tries = 600, seed = "1")
    void agreesWithTheInequalityWrittenOut(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int n = random.nextInt(2, 14);
        int[] ports = random.ints(6L * n, 0, 2 * n).toArray();
        long[] flow = random.longs(3L * n, 0, 5).toArray();
        long[] demands = new long[n];
        NetworkBuilder builder = new NetworkBuilder(n, flow.length, e -> "edge " + e);
        for (int e = 0; e < flow.length; e++) {
            Curve curve = random.nextBoolean() ? Affine.ZERO : new Square(0, random.nextInt(1, 3));
            builder.addEdge(
                    ports[2 * e], ports[2 * e + 1], 0, 4, random.nextInt(-40, 40) / 8.0, curve);
            demands[ports[2 * e] / 2] += Network.signOf(ports[2 * e]) * flow[e];
            demands[ports[2 * e + 1] / 2] += Network.signOf(ports[2 * e + 1]) * flow[e];
        }
        for (int v = 0; v < n; v++) {
            builder.setDemand(v, demands[v]);
        }
        Network network = builder.build(HubRule.FREE);
        long[] price = Arrays.copyOf(random.longs(n, -20, 20).toArray(), n + 1);
        Duals duals = new Duals(price, randomSets(random, network), random.nextInt(-3, 6));
        double expected = 0;
        for (int e = 0; e < flow.length; e++) {
            expected += worstChange(network, e, flow[e], duals);
        }
        assertEquals(expected, verifier(network, flow).measure(duals).violation());
    }

    /** Nested or disjoint runs of vertices, each based on one of the first edges that leave it. */
    private static SetForest randomSets(SplittableRandom random, Network network) {
        SetForest.Builder sets = new SetForest.Builder(network.hub() + 1);
        int[] innermost = new int[network.hub()];
        Arrays.fill(innermost, NONE);
        for (int tries = 0; tries < 12; tries++) {
            int from = random.nextInt(innermost.length);
            int to = from + 1;
            while (to < innermost.length
                    && innermost[to] == innermost[from]
                    && random.nextInt(6) > 0) {
                to++;
            }
            for (int e = 0; e < network.edgeCount(); e++) {
                int u = network.vertex(2 * e);
                int v = network.vertex(2 * e + 1);
                if ((from <= u && u < to) != (from <= v && v < to) && random.nextBoolean()) {
                    int set =
                            sets.add(
                                    innermost[from],
                                    random.nextInt(9),
                                    e,
                                    random.nextBoolean() ? 1 : -1);
                    Arrays.fill(innermost, from, to, set);
                    break;
                }
            }
        }
        for (int v = 0; v < innermost.length; v++) {
            sets.place(v, innermost[v]);
        }
        return sets.build();
    }

    private static double worstChange(Network network, int e, long x, Duals duals) {
        SetForest sets = duals.sets();
        int u = network.vertex(2 * e);
        int v = network.vertex(2 * e + 1);
        double worst = 0;
        for (long d = -x; d <= network.upper(e) - x; d++) {
            long offer =
                    d
                            * (network.sign(2 * e) * duals.price()[u]
                                    + network.sign(2 * e + 1) * duals.price()[v]);
            for (int set = 0; set < sets.count(); set++) {
                int way = sets.baseEdge(set) == e ? sets.baseWay(set) : 0;
                if (holds(sets, set, u) != holds(sets, set, v)) {
                    offer += sets.dual(set) * (Math.abs(d - way) - Math.abs(way));
                }
            }
            double change = 0;
            for (long k = Math.min(x, x + d); k < Math.max(x, x + d); k++) {
                change += Long.signum(d) * network.marginal(e, k);
            }
            worst = Math.max(worst, Math.scalb((double) offer, -duals.exponent()) - change);
        }
        return worst;
    }

    private static boolean holds(SetForest sets, int set, int vertex) {
        int at = sets.innermost(vertex);
        while (at != NONE && at != set) {
            at = sets.parent(at);
        }
        return at == set;
    }
}
