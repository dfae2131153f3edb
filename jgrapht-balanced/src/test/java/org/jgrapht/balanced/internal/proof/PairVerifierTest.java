package org.jgrapht.balanced.internal.proof;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.jgrapht.balanced.internal.cost.Affine;
import org.jgrapht.balanced.internal.network.HubRule;
import org.jgrapht.balanced.internal.network.Network;
import org.jgrapht.balanced.internal.network.NetworkBuilder;
import org.jgrapht.balanced.internal.pairs.CostRule;
import org.jgrapht.balanced.internal.pairs.Distance.Norm;
import org.jgrapht.balanced.internal.pairs.Distance.Shape;
import org.jgrapht.balanced.internal.pairs.FunctionPairs;
import org.jgrapht.balanced.internal.pairs.Geometry;
import org.jgrapht.balanced.internal.pairs.Multiplicities;
import org.jgrapht.balanced.internal.pairs.Pairs;
import org.jgrapht.balanced.internal.pairs.Sides;
import org.jgrapht.balanced.internal.pairs.Workers;
import org.jgrapht.balanced.internal.solver.Outcome;
import org.jgrapht.balanced.internal.solver.Solver;
import org.jgrapht.balanced.internal.solver.Unwatched;
import org.junit.jupiter.api.Test;

/** Perfect matchings of points, from whose cores pairs are left out on purpose. */
class PairVerifierTest {
    private static final int COUNT = 70;

    private record Shared(long lower, long upper) implements Multiplicities {
        @Override
        public long lower(int u, int v) {
            return lower;
        }

        @Override
        public long upper(int u, int v) {
            return upper;
        }

        @Override
        public boolean areShared() {
            return true;
        }
    }

    /** Clusters of seven make odd sets. The seed also picks the metric, sense and count of sets. */
    private Pairs points(int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double[][] axes = new double[2][COUNT];
        for (double[] axis : axes) {
            double[] centres = random.doubles(COUNT / 7, -70, 70).toArray();
            for (int i = 0; i < COUNT; i++) {
                axis[i] = centres[i / 7] + random.nextDouble(15);
            }
        }
        Geometry[] metrics = {
            Geometry.of(Norm.SQUARES, Shape.ROOT),
            Geometry.of(Norm.SUM, Shape.PLAIN).rounded(),
            Geometry.of(Norm.LARGEST, Shape.PLAIN),
            Geometry.of(Norm.SQUARES, Shape.ARC),
            Geometry.ofTsplib("GEO")
        };
        CostRule rule = new CostRule(seed % 3 == 0 ? -1 : 1, Double.POSITIVE_INFINITY);
        Sides sides = new Sides(new int[COUNT], seed % 4 == 0 ? COUNT / 2 : Sides.ONE_SET);
        return metrics[seed % metrics.length]
                .place(axes, rule, i -> "point")
                .open(sides, new Unwatched());
    }

    /** Returns the same costs with no boxes, so that they are scanned. */
    private static Pairs scanned(Pairs pairs) {
        int left = pairs.sides.areTwoSets() ? COUNT / 2 : Sides.ONE_SET;
        return new FunctionPairs(new Sides(new int[COUNT], left), pairs::cost, null);
    }

    private static List<int[]> list(Pairs pairs, BiPredicate<Integer, Integer> kept) {
        List<int[]> list = new ArrayList<>();
        for (int u = 0; u < COUNT; u++) {
            for (int v = pairs.sides.laterPartners(u); v < pairs.sides.partnersEnd(u); v++) {
                if (kept.test(u, v)) {
                    list.add(new int[] {u, v});
                }
            }
        }
        return list;
    }

    private static Network core(Pairs pairs, BiPredicate<Integer, Integer> kept) {
        List<int[]> edges = list(pairs, kept);
        NetworkBuilder builder = new NetworkBuilder(COUNT, edges.size(), e -> "pair " + e);
        for (int[] ends : edges) {
            builder.addEdge(
                    Network.port(ends[0], 1),
                    Network.port(ends[1], 1),
                    0,
                    1,
                    pairs.cost(ends[0], ends[1]),
                    Affine.ZERO);
        }
        IntStream.range(0, COUNT).forEach(v -> builder.setDemand(v, 1));
        return builder.build(HubRule.FREE);
    }

    private PairVerifier verifier(Network core, Pairs pairs, Multiplicities multiplicities) {
        return new PairVerifier(
                core, pairs, multiplicities, new Workers(1, COUNT, new Unwatched()));
    }

    private boolean covers(Network core, Pairs pairs, Duals duals) {
        return verifier(core, pairs, new Shared(0, 1)).coversCosts(duals);
    }

    /** Adds up what the duals offer for a pair, set by set and with no rounding. */
    private static BigDecimal offer(Duals duals, int u, int v) {
        long scaled = duals.price()[u] + duals.price()[v];
        SetForest sets = duals.sets();
        for (int set = 0; set < sets.count(); set++) {
            scaled += sets.contains(set, u) == sets.contains(set, v) ? 0 : sets.dual(set);
        }
        return BigDecimal.valueOf(scaled)
                .multiply(new BigDecimal(Math.scalb(1.0, -duals.exponent())));
    }

    private static boolean fails(Pairs pairs, Duals duals, int u, int v) {
        return new BigDecimal(pairs.cost(u, v)).compareTo(offer(duals, u, v)) < 0;
    }

    @Test
    void aMissingPairOfTheOptimumIsFound() {
        int planted = 0;
        for (int seed = 0; seed < 30; seed++) {
            Pairs pairs = points(seed);
            List<int[]> all = list(pairs, (u, v) -> true);
            Network whole = core(pairs, (u, v) -> true);
            long[] best = ((Outcome.Optimal) Solver.solve(whole, new Unwatched())).flow();
            int[] used = IntStream.range(0, best.length).filter(e -> best[e] > 0).toArray();
            int[] missing = all.get(used[seed]);
            Network core = core(pairs, (u, v) -> u != missing[0] || v != missing[1]);
            Outcome.Optimal second = (Outcome.Optimal) Solver.solve(core, new Unwatched());
            if (weight(core, second.flow()) > weight(whole, best) + 1e-6) {
                planted++;
                assertFalse(covers(core, pairs, second.duals()), "seed " + seed);
                assertFalse(covers(core, scanned(pairs), second.duals()), "seed " + seed);
            }
        }
        assertTrue(planted >= 15, planted + " pairs had no substitute");
    }

    private static double weight(Network network, long[] flow) {
        return IntStream.range(0, flow.length)
                .mapToDouble(e -> network.weight(e) * (double) flow[e])
                .sum();
    }

    /** The duals of a thin core fail on many pairs. Each alone is enough, and no other is. */
    @Test
    void exactlyThePairsThatFailAreFound() {
        for (int seed = 0; seed < 20; seed++) {
            Pairs pairs = points(seed);
            BiPredicate<Integer, Integer> thin =
                    (u, v) -> v - u < 4 || v - u == COUNT / 2 || (u + v) % 9 == 0;
            Network first = core(pairs, thin);
            Duals duals =
                    withoutBases(((Outcome.Optimal) Solver.solve(first, new Unwatched())).duals());
            List<int[]> failing = list(pairs, (u, v) -> fails(pairs, duals, u, v));
            boolean[][] held = new boolean[COUNT][COUNT];
            failing.forEach(ends -> held[ends[0]][ends[1]] = true);
            assertTrue(covers(core(pairs, (u, v) -> held[u][v]), pairs, duals));
            assertTrue(covers(core(pairs, (u, v) -> held[u][v]), scanned(pairs), duals));
            assertFalse(failing.isEmpty());
            for (int i = 0; i < failing.size(); i += 1 + failing.size() / 40) {
                int[] gone = failing.get(i);
                Network core = core(pairs, (u, v) -> held[u][v] && (u != gone[0] || v != gone[1]));
                assertFalse(covers(core, pairs, duals), "seed " + seed);
                assertFalse(covers(core, scanned(pairs), duals), "seed " + seed);
            }
        }
    }

    /** Bases are edges of one network, and play no part in the pairs outside it. */
    private static Duals withoutBases(Duals duals) {
        SetForest sets = duals.sets();
        SetForest.Builder bare = new SetForest.Builder(COUNT + 1);
        for (int set = 0; set < sets.count(); set++) {
            bare.add(sets.parent(set), sets.dual(set), SetForest.NONE, 0);
        }
        IntStream.range(0, COUNT).forEach(v -> bare.place(v, sets.innermost(v)));
        return new Duals(duals.price(), bare.build(), duals.exponent());
    }

    @Test
    void oneUnitInTheLastPlaceDecides() {
        for (int exponent : new int[] {-900, 0, 52, 1070}) {
            for (long price : new long[] {0, 3, -3, 1L << 58, -(1L << 58)}) {
                double offer = Math.scalb(2.0 * price, -exponent);
                assertTrue(coversLastPair(offer, price, exponent));
                assertFalse(coversLastPair(Math.nextDown(offer), price, exponent));
            }
        }
        assertFalse(coversLastPair(0x1p59, (1L << 58) + 1, 0));
    }

    private boolean coversLastPair(double cost, long price, int exponent) {
        Sides sides = new Sides(new int[COUNT], Sides.ONE_SET);
        Pairs pairs =
                new FunctionPairs(
                        sides, (i, j) -> i == COUNT - 2 ? cost : Double.POSITIVE_INFINITY, null);
        long[] prices = IntStream.rangeClosed(0, COUNT).mapToLong(v -> price).toArray();
        return covers(core(pairs, (u, v) -> false), pairs, Duals.ofPrices(prices, exponent));
    }

    @Test
    void aBarrierFailsIfOnePairCouldBreakIt() {
        Pairs pairs = points(1);
        Network halves = core(pairs, (u, v) -> (u < COUNT / 2) == (v < COUNT / 2));
        Duals barrier = ((Outcome.Infeasible) Solver.solve(halves, new Unwatched())).barrier();
        assertFalse(verifier(halves, pairs, new Shared(0, 1)).coversWithoutCosts(barrier));
        assertTrue(verifier(halves, pairs, new Shared(0, 0)).coversWithoutCosts(barrier));
        for (int bridges = 0; bridges <= 1; bridges++) {
            int last = COUNT - bridges;
            Pairs apart =
                    new FunctionPairs(
                            new Sides(new int[COUNT], Sides.ONE_SET),
                            (i, j) ->
                                    (i < COUNT / 2) == (j < COUNT / 2) || (i == 3 && j == last)
                                            ? 1e300
                                            : Double.POSITIVE_INFINITY,
                            null);
            assertEquals(
                    bridges == 0,
                    verifier(halves, apart, new Shared(0, 1)).coversWithoutCosts(barrier));
        }
    }

    @Test
    void aMissingPairWithALowerBoundIsFound() {
        Pairs pairs = points(1);
        assertTrue(
                verifier(core(pairs, (u, v) -> true), pairs, new Shared(1, 1)).hasAllForcedPairs());
        assertFalse(
                verifier(core(pairs, (u, v) -> u != 5 || v != 60), pairs, new Shared(1, 1))
                        .hasAllForcedPairs());
    }
}
