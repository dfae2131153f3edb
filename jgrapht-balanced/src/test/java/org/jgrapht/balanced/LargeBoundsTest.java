package org.jgrapht.balanced;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntToLongFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jgrapht.Graph;
import org.jgrapht.balanced.flow.BalancedFlowProblem;
import org.jgrapht.balanced.flow.BalancedScalingFlow;
import org.jgrapht.balanced.flow.ConvexFlowProblem;
import org.jgrapht.balanced.flow.ConvexMinimumCostFlow;
import org.jgrapht.balanced.flow.Networks;
import org.jgrapht.balanced.internal.network.Network;
import org.jgrapht.balanced.internal.solver.Outcome;
import org.jgrapht.balanced.internal.solver.Solver;
import org.jgrapht.balanced.internal.solver.Unwatched;
import org.jgrapht.graph.DirectedPseudograph;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** On every kind of problem, neither the work nor the answer follows the size of the bounds. */
class LargeBoundsTest {
    enum Kind {
        MATCHING,
        FLOW,
        AMOUNT,
        BALANCED_FLOW
    }

    /** The planted count is within the bounds, and the rest of a problem is made to allow it. */
    private record Link(int from, int to, Bounds bounds, long planted, ConvexCost cost) {}

    private record Answer(BigDecimal cost, IntToLongFunction count) {}

    private record Stated(Network network, Supplier<Answer> solve) {}

    @ParameterizedTest
    @EnumSource
    void searchesGrowWithTheLogarithmOfTheBounds(Kind kind) {
        for (int seed = 0; seed < 100; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            int n = 2 * random.nextInt(1, 6);
            int bits = random.nextInt(10, 34);
            List<Link> links = hugeLinks(random, n, 1L << bits);
            ConvexCost degreeCost =
                    ConvexCost.squaredDeviation((double) random.nextLong(1L << bits), 1);
            Unwatched monitor = new Unwatched();
            Outcome outcome = Solver.solve(state(kind, n, links, degreeCost).network, monitor);
            assertInstanceOf(Outcome.Optimal.class, outcome, "seed " + seed);
            assertTrue(
                    monitor.searches() <= 4L * (links.size() + n) * bits,
                    "seed " + seed + ": " + monitor.searches() + " searches");
        }
    }

    /** Some cycles are narrow and high up, and the others as wide as the bound or open. */
    private static List<Link> hugeLinks(SplittableRandom random, int n, long bound) {
        List<Link> links = new ArrayList<>();
        double narrow = random.nextInt(3) / 2.0;
        for (int cycles = random.nextInt(1, 9); cycles > 0; cycles--) {
            int[] nodes = random.ints(random.nextInt(1, 5), 0, n).toArray();
            long x = 2 + random.nextLong(bound);
            for (int i = 0; i < nodes.length; i++) {
                int square = random.nextInt(3);
                Bounds bounds =
                        square > 0 && random.nextInt(4) == 0
                                ? Bounds.atLeast(0)
                                : Bounds.atMost(x + random.nextLong(bound));
                if (random.nextDouble() < narrow) {
                    bounds = Bounds.between(x - random.nextInt(2), x + 1);
                }
                ConvexCost cost = ConvexCost.quadratic(square, random.nextInt(-9, 10));
                links.add(new Link(nodes[i], nodes[(i + 1) % nodes.length], bounds, x, cost));
            }
        }
        return links;
    }

    /** Bounds of 2^20 and 2^21 tell whether open ones leave an optimum, and what it costs. */
    @ParameterizedTest
    @EnumSource
    void openBoundsBringNoFreeUnits(Kind kind) {
        int unbounded = 0;
        int bounded = 0;
        for (int seed = 0; seed < 300; seed++) {
            Answer wide = withFreeCycles(kind, seed, Bounds.atMost(1 << 20)).solve.get();
            Answer wider = withFreeCycles(kind, seed, Bounds.atMost(1 << 21)).solve.get();
            Stated open = withFreeCycles(kind, seed, Bounds.atLeast(0));
            if (wider.cost.compareTo(wide.cost) < 0) {
                assertThrows(UnboundedProblemException.class, open.solve::get, "seed " + seed);
                unbounded++;
                continue;
            }
            Answer answer = open.solve.get();
            assertEquals(0, wide.cost.compareTo(answer.cost), "seed " + seed);
            for (int e = 0; e < 8; e++) {
                assertTrue(answer.count.applyAsLong(e) <= 100, "seed " + seed + ", link " + e);
            }
            bounded++;
        }
        assertTrue(unbounded >= 10 && bounded >= 100, unbounded + " are unbounded");
    }

    /**
     * The first two links are a free cycle, and in a matching each just pays for its degrees. Of
     * the others some are free too, some dear, and a few gain.
     */
    private static Stated withFreeCycles(Kind kind, int seed, Bounds large) {
        SplittableRandom random = new SplittableRandom(seed);
        int n = 2 * random.nextInt(1, 4);
        int[] heights = random.ints(n, -3, 4).toArray();
        IntStream.range(0, n / 2).forEach(v -> heights[2 * v + 1] = -heights[2 * v]);
        List<Link> links = new ArrayList<>();
        for (int e = 0; e < 8; e++) {
            int from = e == 1 ? links.get(0).to : random.nextInt(n);
            int to = e == 1 ? links.get(0).from : random.nextInt(n);
            int free = kind == Kind.MATCHING ? -2 : heights[to] - heights[from];
            int extra = e < 2 ? 0 : random.nextInt(12) == 0 ? -1 : random.nextInt(2);
            ConvexCost cost =
                    ConvexCost.linear(free + extra)
                            .plus(ConvexCost.penaltyBelow(random.nextInt(4), random.nextInt(2)));
            Bounds bounds = e < 2 || random.nextBoolean() ? large : Bounds.atMost(3);
            links.add(new Link(from, to, bounds, random.nextInt(3), cost));
        }
        return state(kind, n, links, ConvexCost.penaltyAbove(3, 1));
    }

    /**
     * Link e is the edge or arc e. In a balanced flow its mate is ~e, and that of node v is v^1.
     */
    private static Stated state(Kind kind, int n, List<Link> links, ConvexCost degreeCost) {
        Graph<Integer, Integer> graph = new DirectedPseudograph<>(null, null, false);
        IntStream.range(0, n).forEach(graph::addVertex);
        long[] supplies = new long[n];
        for (int e = 0; e < links.size(); e++) {
            Link link = links.get(e);
            graph.addEdge(link.from, link.to, e);
            if (kind == Kind.BALANCED_FLOW) {
                graph.addEdge(link.to ^ 1, link.from ^ 1, ~e);
            }
            supplies[link.from] += link.planted;
            supplies[link.to] -= link.planted;
        }
        if (kind == Kind.MATCHING) {
            return matching(graph, links, degreeCost);
        } else if (kind == Kind.BALANCED_FLOW) {
            return balancedFlow(graph, links);
        }
        var builder =
                ConvexFlowProblem.builder(graph)
                        .supply(v -> supplies[v])
                        .capacity(a -> links.get(a).bounds)
                        .arcCost(a -> links.get(a).cost);
        if (kind == Kind.AMOUNT) {
            long spare = links.get(0).planted;
            supplies[0] += supplies[0] >= 0 ? spare : -spare;
            supplies[1] += supplies[1] > 0 ? spare : -spare;
            builder.amount(Size.maximum());
        }
        var problem = builder.build();
        return new Stated(
                Networks.of(problem),
                () -> {
                    var flow =
                            new ConvexMinimumCostFlow<Integer, Integer>()
                                    .getMinimumCostFlow(problem);
                    return new Answer(flow.getExactCost(), flow::getExactFlow);
                });
    }

    private static Stated matching(
            Graph<Integer, Integer> graph, List<Link> links, ConvexCost degreeCost) {
        var problem =
                MatchingProblem.builder(graph)
                        .minimize()
                        .weight(0)
                        .degree(Bounds.atLeast(0))
                        .degreeCost(degreeCost)
                        .multiplicity(e -> links.get(e).bounds)
                        .edgeCost(e -> links.get(e).cost)
                        .build();
        return new Stated(
                problem.network,
                () -> {
                    var matching = new BalancedScalingMatching<>(problem).getMatching();
                    return new Answer(matching.getExactObjective(), matching::getMultiplicity);
                });
    }

    private static Stated balancedFlow(Graph<Integer, Integer> graph, List<Link> links) {
        var problem =
                BalancedFlowProblem.builder(graph, v -> v ^ 1, a -> ~a)
                        .source(0)
                        .value(Size.any())
                        .capacity(a -> links.get(Math.max(a, ~a)).bounds)
                        .arcCost(a -> links.get(Math.max(a, ~a)).cost)
                        .build();
        return new Stated(
                Networks.of(problem),
                () -> {
                    var flow = new BalancedScalingFlow<>(problem).getFlow();
                    return new Answer(flow.getExactCost(), flow::getExactFlow);
                });
    }
}
