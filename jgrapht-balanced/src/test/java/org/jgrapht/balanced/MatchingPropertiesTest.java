package org.jgrapht.balanced;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.jgrapht.balanced.RandomProblem.Cost;
import org.jgrapht.balanced.RandomProblem.Edge;
import org.jgrapht.balanced.internal.front.Inside;
import org.jgrapht.balanced.internal.front.SizeRule;

/** What holds for every problem, through the public API. Soak runs the same for longer. */
class MatchingPropertiesTest {
    private static BalancedMatching<Integer, Integer> solve(
            MatchingProblem.Builder<Integer, Integer> builder) {
        return new BalancedScalingMatching<>(builder.build()).getMatching();
    }

    private static Optional<BalancedMatching<Integer, Integer>> trySolve(
            MatchingProblem.Builder<Integer, Integer> builder) {
        try {
            return Optional.of(solve(builder));
        } catch (InfeasibleProblemException infeasible) {
            return Optional.empty();
        }
    }

    private static Optional<BigDecimal> optimum(MatchingProblem.Builder<Integer, Integer> builder) {
        return trySolve(builder).map(BalancedMatching::getExactObjective);
    }

    /**
     * Most properties below say something only of problems with an answer, or only of those
     * without.
     */
    @Example
    void theProblemsAreOfEveryKind() {
        int solved = 0;
        int highAndOpen = 0;
        for (int seed = 0; seed < 200; seed++) {
            var found = trySolve(RandomProblem.large(seed).builder());
            if (found.isPresent()) {
                solved++;
                var stated = found.get().getProblem();
                highAndOpen +=
                        stated.edges.stream()
                                        .map(stated::getMultiplicityBounds)
                                        .anyMatch(
                                                bounds ->
                                                        bounds.getMin() > 100
                                                                && bounds.getMax()
                                                                        == Long.MAX_VALUE)
                                ? 1
                                : 0;
            }
        }
        assertTrue(
                solved >= 60 && solved <= 180 && highAndOpen >= 3,
                solved + " solved, " + highAndOpen + " high and open");
    }

    @Property(tries = 2000, seed = "1")
    void agreesWithEnumeration(@ForAll long seed) {
        RandomProblem problem = RandomProblem.small(seed);
        NavigableMap<Long, Long> losses = problem.enumerate();
        SizeRule size = Inside.of(problem.size);
        Map<Long, Long> allowed = losses.subMap(size.min(), true, size.max(), true);
        if (allowed.isEmpty()) {
            InfeasibilityWitness<?> witness =
                    assertThrows(InfeasibleProblemException.class, () -> solve(problem.builder()))
                            .getWitness();
            OptionalLong nearest =
                    losses.isEmpty()
                            ? OptionalLong.empty()
                            : OptionalLong.of(
                                    losses.lastKey() < size.min()
                                            ? losses.lastKey()
                                            : losses.firstKey());
            assertEquals(nearest, witness.getNearestSize());
            return;
        }
        if (size.extreme() != 0) {
            allowed = Map.ofEntries(size.extreme() > 0 ? losses.lastEntry() : losses.firstEntry());
        }
        BalancedMatching<Integer, Integer> matching = solve(problem.builder());
        long[] x =
                IntStream.range(0, problem.edges.size())
                        .mapToLong(matching::getMultiplicity)
                        .toArray();
        long best = Collections.min(allowed.values());
        assertEquals(best, problem.loss(x));
        assertTrue(allowed.containsKey(matching.getSize()));
        assertEquals(BigDecimal.valueOf(problem.sign() * best), matching.getExactObjective());
        assertEquals(0, matching.getCertificate().getGap());
    }

    /** Checks the inequalities that Certificate documents, with none of the verifier's code. */
    @Property(tries = 250, seed = "2")
    void theCertificateHoldsInTheUsersTerms(@ForAll long seed) {
        RandomProblem problem = RandomProblem.large(seed);
        trySolve(problem.builder())
                .ifPresent(found -> new CertificateReader<>(problem, found, e -> e).check());
    }

    /** Counts as Hall and Tutte do, from the bounds alone. */
    @Property(tries = 800, seed = "3")
    void theWitnessNeedsMoreThanItCanGet(@ForAll long seed) {
        RandomProblem problem =
                seed % 2 == 0 ? RandomProblem.small(seed) : RandomProblem.large(seed);
        InfeasibilityWitness<?> witness;
        try {
            solve(problem.builder().size(Size.any()));
            return;
        } catch (InfeasibleProblemException infeasible) {
            witness = infeasible.getWitness();
        }
        Set<?> needy = witness.getNeedyVertices();
        Set<?> limiting = witness.getLimitingVertices();
        long shortfall = witness.getOddSets().size();
        for (int v = 0; v < problem.vertices.size(); v++) {
            Bounds degree = problem.vertices.get(v).degree();
            shortfall += needy.contains(v) ? degree.getMin() : 0;
            shortfall -= limiting.contains(v) ? degree.getMax() : 0;
        }
        for (Edge edge : problem.edges) {
            int ends = 0;
            for (int v : new int[] {edge.source(), edge.target()}) {
                ends += needy.contains(v) ? 1 : limiting.contains(v) ? -1 : 0;
            }
            shortfall -=
                    ends * (ends > 0 ? edge.multiplicity().getMax() : edge.multiplicity().getMin());
        }
        assertTrue(shortfall > 0);
    }

    @Property(tries = 150, seed = "4")
    void reorderingAndRelabellingKeepTheOptimum(@ForAll long seed) {
        RandomProblem problem = RandomProblem.large(seed);
        Optional<BigDecimal> before = optimum(problem.builder());
        List<Integer> names =
                new ArrayList<>(IntStream.range(0, problem.vertices.size()).boxed().toList());
        Collections.shuffle(names, new Random(seed));
        var vertices = List.copyOf(problem.vertices);
        for (int v = 0; v < names.size(); v++) {
            problem.vertices.set(names.get(v), vertices.get(v));
        }
        problem.edges.replaceAll(
                e ->
                        new Edge(
                                names.get(e.target()),
                                names.get(e.source()),
                                e.weight(),
                                e.multiplicity(),
                                e.cost()));
        Collections.shuffle(problem.edges, new Random(seed));
        assertEquals(before, optimum(problem.builder()));
    }

    @Property(tries = 150, seed = "5")
    void aPowerOfTwoScalesTheOptimum(@ForAll long seed) {
        RandomProblem problem = RandomProblem.large(seed);
        double factor = Math.scalb(1.0, new Random(seed).nextInt(1800) - 900);
        var scaled =
                problem.builder()
                        .weight(e -> factor * problem.edges.get(e).weight())
                        .edgeCost(e -> problem.edges.get(e).cost().built().times(factor))
                        .degreeCost(v -> problem.vertices.get(v).cost().built().times(factor));
        assertEquals(
                optimum(problem.builder())
                        .map(x -> x.multiply(new BigDecimal(factor)).stripTrailingZeros()),
                optimum(scaled).map(BigDecimal::stripTrailingZeros));
    }

    @Property(tries = 150, seed = "6")
    void splittingEdgesIntoUnitsKeepsTheOptimum(@ForAll long seed) {
        RandomProblem problem = RandomProblem.large(seed);
        Optional<BigDecimal> before = optimum(problem.builder());
        List<Edge> whole = List.copyOf(problem.edges);
        problem.edges.clear();
        for (Edge e : whole) {
            long min = e.multiplicity().getMin();
            problem.edges.add(
                    new Edge(e.source(), e.target(), e.weight(), Bounds.exactly(min), e.cost()));
            for (long x = min; x < e.multiplicity().getMax(); x++) {
                long step = e.cost().value().applyAsLong(x + 1) - e.cost().value().applyAsLong(x);
                long weight = e.weight() + problem.sign() * step;
                problem.edges.add(
                        new Edge(e.source(), e.target(), weight, Bounds.atMost(1), Cost.NONE));
            }
        }
        assertEquals(before, optimum(problem.builder()));
    }

    /** Weights of wildly different sizes, against enumeration in exact arithmetic. */
    @Property(tries = 800, seed = "7")
    void theGapBoundsTheLossWithAnyDoubles(@ForAll long seed) {
        RandomProblem problem = RandomProblem.small(seed);
        Random random = new Random(seed);
        double[] tiers = {
            1, 1, 0.1, Math.scalb(0.7, random.nextInt(2000) - 1000), 1e18, 1e-300, 5e14
        };
        int kinds = 1 + random.nextInt(tiers.length);
        double[] weights =
                problem.edges.stream()
                        .mapToDouble(e -> e.weight() * tiers[random.nextInt(kinds)])
                        .toArray();
        double factor = tiers[random.nextInt(kinds)];
        var builder =
                problem.builder()
                        .size(Size.any())
                        .weight(e -> weights[e])
                        .degreeCost(ConvexCost.zero())
                        .edgeCost(ConvexCost.quadratic(factor, 0));
        BalancedMatching<Integer, Integer> found;
        try {
            found = solve(builder);
        } catch (InfeasibleProblemException infeasible) {
            assertTrue(problem.enumerate().isEmpty());
            return;
        } catch (IllegalArgumentException tooWide) {
            // The documented refusal needs a gain, and a loss large enough to cancel it.
            double[] losses = Arrays.stream(weights).map(w -> problem.sign() * w).toArray();
            double worst = Arrays.stream(losses).reduce(factor, Math::max);
            assertTrue(
                    Arrays.stream(losses).anyMatch(w -> w < 0 && -w < 50 * worst),
                    tooWide::getMessage);
            return;
        }
        double gap = found.getCertificate().getGap();
        double terms = found.getCost();
        for (int e = 0; e < weights.length; e++) {
            // A gain that is left untaken still has to be priced, and so do its last digits.
            terms += Math.abs(weights[e]) * found.getMultiplicity(e);
            terms += problem.sign() * weights[e] < 0 ? 1e-5 * Math.abs(weights[e]) : 0;
        }
        assertTrue(gap <= 1e-9 * terms, "gap " + gap + " of " + terms);
        BigDecimal sign = BigDecimal.valueOf(problem.sign());
        BigDecimal bound = found.getExactObjective().multiply(sign).subtract(new BigDecimal(gap));
        problem.forEachChoice(
                x -> {
                    BigDecimal loss = BigDecimal.ZERO;
                    for (int e = 0; e < x.length; e++) {
                        BigDecimal times = BigDecimal.valueOf(x[e]);
                        BigDecimal unit = new BigDecimal(factor).multiply(times);
                        loss =
                                loss.add(
                                        unit.add(new BigDecimal(weights[e]).multiply(sign))
                                                .multiply(times));
                    }
                    assertTrue(loss.compareTo(bound) >= 0);
                });
    }
}
