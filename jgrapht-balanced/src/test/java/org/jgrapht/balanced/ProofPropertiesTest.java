package org.jgrapht.balanced;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.jgrapht.balanced.internal.check.Checker;
import org.jgrapht.balanced.internal.check.Proof;
import org.jgrapht.balanced.internal.check.Rejection;
import org.jgrapht.balanced.internal.check.Solution;
import org.jgrapht.balanced.internal.check.Statement;
import org.jgrapht.balanced.internal.front.Inside;
import org.jgrapht.balanced.internal.front.SizeRule;
import org.junit.jupiter.api.Test;

/** The independent checker accepts every proof of the solver, and is fooled by no other. */
class ProofPropertiesTest {
    private static Optional<Audit> audit(MatchingProblem.Builder<Integer, Integer> builder) {
        try {
            return Optional.of(Audit.of(Tiny.solve(builder)));
        } catch (NoSolutionException none) {
            return Optional.empty();
        }
    }

    @Property(tries = 1500, seed = "1")
    void everyKindOfProblemIsProvedExactly(@ForAll long seed) {
        RandomProblem problem =
                seed % 4 == 0 ? RandomProblem.large(seed) : RandomProblem.small(seed);
        audit(problem.builder()).ifPresent(audit -> assertEquals(0, audit.gap().signum()));
    }

    /**
     * Open and huge bounds are tightened or capped inside the solver, and the checker has neither.
     */
    @Property(tries = 800, seed = "2")
    void wideAndOpenBoundsAreProvedExactly(@ForAll long seed) {
        RandomProblem problem =
                seed % 8 == 0 ? RandomProblem.large(seed) : RandomProblem.small(seed);
        SplittableRandom random = new SplittableRandom(seed);
        long factor = random.nextBoolean() ? 1 : 1001;
        MatchingProblem.Builder<Integer, Integer> builder =
                problem.builder()
                        .multiplicity(e -> widen(problem.edges.get(e).multiplicity(), 1, random))
                        .degree(v -> widen(problem.vertices.get(v).degree(), factor, random))
                        .edgeCost(e -> forAnyCount(problem.edges.get(e).cost()))
                        .degreeCost(v -> forAnyCount(problem.vertices.get(v).cost()));
        audit(builder).ifPresent(audit -> assertEquals(0, audit.gap().signum()));
    }

    /** The random problem's own function overflows at large counts. */
    private static ConvexCost forAnyCount(RandomProblem.Cost cost) {
        return Inside.of(cost.built()).isOpaque() ? ConvexCost.quadratic(1, -3) : cost.built();
    }

    private static Bounds widen(Bounds bounds, long factor, SplittableRandom random) {
        long min = factor * bounds.getMin();
        return bounds.getMax() == Long.MAX_VALUE || random.nextInt(3) == 0
                ? Bounds.atLeast(min)
                : Bounds.between(min, factor * bounds.getMax());
    }

    /** Decimals, tiers, forbidden edges, unusable gains, tables and irrational costs. */
    @Property(tries = 1500, seed = "3")
    void roundedNumbersAreProvedWithinTheGap(@ForAll long seed) {
        RandomProblem problem = RandomProblem.small(seed);
        SplittableRandom random = new SplittableRandom(seed);
        double[] tiers = {1, 0.1, 1e18, 1e-300, 5e14, 1e100};
        boolean isOpen = random.nextInt(4) == 0;
        int kinds = 1 + random.nextInt(tiers.length);
        double forbidden = problem.sign() * Double.POSITIVE_INFINITY;
        ConvexCost[] costs = {
            ConvexCost.zero(),
            ConvexCost.linear(-0.3 * tiers[random.nextInt(kinds)]),
            ConvexCost.squaredDeviation(1.3, 0.7),
            ConvexCost.absoluteDeviation(0.4, 1.1).plus(ConvexCost.constant(0.1)).times(0.3),
            ConvexCost.powerDeviation(0.5, 1.5, 2),
            ConvexCost.table(LongStream.range(0, 99).mapToDouble(x -> 0.1 * x).toArray())
        };
        boolean fitsTable =
                !isOpen && problem.edges.stream().allMatch(e -> e.multiplicity().getMax() < 6);
        int costKinds = 1 + random.nextInt(costs.length - (fitsTable ? 0 : 1));
        double[] weights = new double[problem.edges.size()];
        for (int e = 0; e < weights.length; e++) {
            RandomProblem.Edge edge = problem.edges.get(e);
            boolean isForbidden = edge.multiplicity().getMin() == 0 && random.nextInt(12) == 0;
            weights[e] = isForbidden ? forbidden : edge.weight() * tiers[random.nextInt(kinds)];
        }
        MatchingProblem.Builder<Integer, Integer> builder =
                problem.builder()
                        .weight(e -> weights[e])
                        .edgeCost(e -> costs[random.nextInt(costKinds)])
                        .degreeCost(v -> costs[random.nextInt(costKinds)]);
        try {
            audit(isOpen ? builder.multiplicity(Bounds.atLeast(0)) : builder);
        } catch (IllegalArgumentException unprovable) {
            String message = String.valueOf(unprovable.getMessage());
            assertTrue(message.contains("too wide") || message.contains("by rounding"), message);
        }
    }

    @Test
    void anUnusableGainHasALemmaOfItsOwn() {
        String square = "a b 3, c d 3, b c 2, a d 5, a c 1e300, e e 1e305, e f 0";
        for (Audit audit :
                List.of(
                        Audit.of(Tiny.solve(Tiny.problem(square).degree(Bounds.exactly(1)))),
                        Audit.of(Tiny.solve(Tiny.problem(square).size(Size.maximum()))))) {
            assertFalse(audit.proof().unusable().isEmpty());
            assertEquals(0, audit.gap().signum());
        }
    }

    /** Whatever the answer and the proof, a bound that the checker grants is below the optimum. */
    @Property(tries = 1500, seed = "4")
    void noProofShowsMoreThanEnumerationFinds(@ForAll long seed) {
        RandomProblem problem = RandomProblem.small(seed);
        Audit audit = audit(problem.builder()).orElse(null);
        if (audit == null || problem.edges.isEmpty()) {
            return;
        }
        NavigableMap<Long, Long> losses = problem.enumerate();
        SizeRule rule = Inside.of(problem.size);
        long extreme = rule.extreme() > 0 ? losses.lastKey() : losses.firstKey();
        Map<Long, Long> allowed =
                rule.extreme() == 0
                        ? losses.subMap(rule.min(), true, rule.max(), true)
                        : losses.subMap(extreme, true, extreme, true);
        BigDecimal best = BigDecimal.valueOf(Collections.min(allowed.values()));
        List<long[]> choices = new ArrayList<>();
        problem.forEachChoice(x -> choices.add(x.clone()));
        Forger forger = new Forger(audit.problem(), new SplittableRandom(seed), choices);
        for (int attempt = 0; attempt < 40; attempt++) {
            long[] x = choices.get(forger.random.nextInt(choices.size()));
            BigDecimal gap;
            try {
                Solution answer = new Solution(audit.problem(), byEdge(x));
                gap = Checker.check(answer, forger.forge(audit.proof(), x)).gap();
            } catch (Rejection rejected) {
                continue;
            }
            assertTrue(allowed.containsKey(LongStream.of(x).sum()));
            assertTrue(BigDecimal.valueOf(problem.loss(x)).subtract(gap).compareTo(best) <= 0);
        }
    }

    private static Map<Integer, Long> byEdge(long[] x) {
        Map<Integer, Long> multiplicities = new HashMap<>();
        for (int e = 0; e < x.length; e++) {
            multiplicities.put(e, x[e]);
        }
        return multiplicities;
    }

    /** Changes a true proof a little, so that the result is often nearly true. */
    private record Forger(Statement problem, SplittableRandom random, List<long[]> choices) {
        Proof forge(Proof honest, long[] x) {
            Proof.Lemma size = honest.size();
            if (size != null && random.nextBoolean()) {
                size = new Proof.Lemma(byEdge(x), forge(size.duals()));
            }
            List<Proof.Unusable> unusable = new ArrayList<>();
            if (random.nextInt(4) == 0) {
                List<BigDecimal> zeros = Collections.nCopies(vertexCount(), BigDecimal.ZERO);
                Proof.Duals duals = forge(new Proof.Duals(zeros, BigDecimal.ZERO, List.of()));
                long[] at = choices.get(random.nextInt(choices.size()));
                unusable.add(
                        new Proof.Unusable(
                                Set.of(random.nextInt(problem.edgeCount())),
                                random.nextBoolean()
                                        ? Set.of()
                                        : Set.of(random.nextInt(vertexCount())),
                                new Proof.Lemma(byEdge(at), duals)));
            }
            return new Proof(forge(honest.duals()), size, unusable);
        }

        private Proof.Duals forge(Proof.Duals honest) {
            List<BigDecimal> prices = new ArrayList<>(honest.prices());
            prices.replaceAll(price -> random.nextInt(4) == 0 ? price.add(half()) : price);
            List<Proof.OddSet> sets = new ArrayList<>(honest.sets());
            List<Integer> free = new ArrayList<>();
            for (int v = 0; v < vertexCount(); v++) {
                int vertex = v;
                if (sets.stream().noneMatch(set -> set.vertices().contains(vertex))) {
                    free.add(v);
                }
            }
            while (random.nextBoolean()) {
                List<Integer> members = free.stream().filter(v -> random.nextBoolean()).toList();
                free.removeAll(members);
                boolean isEdge = random.nextBoolean();
                int base = random.nextInt(isEdge ? problem.edgeCount() : vertexCount());
                Proof.Change change = new Proof.Change(isEdge, base, random.nextInt(-1, 2));
                sets.add(
                        new Proof.OddSet(random.nextInt(-1, sets.size()), members, half(), change));
            }
            BigDecimal sizePrice = honest.sizePrice();
            return new Proof.Duals(
                    prices, random.nextInt(4) == 0 ? sizePrice.add(half()) : sizePrice, sets);
        }

        private int vertexCount() {
            return problem.vertices().size();
        }

        private BigDecimal half() {
            return BigDecimal.valueOf(random.nextInt(-3, 6) / 2.0);
        }
    }
}
