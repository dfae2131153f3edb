package org.jgrapht.balanced;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.LongUnaryOperator;
import org.jgrapht.Graph;
import org.jgrapht.graph.Pseudograph;

/** A random matching problem that uses every feature, with its costs also as plain arithmetic. */
final class RandomProblem {
    /** A cost as the library builds it, and its value by hand. */
    record Cost(ConvexCost built, LongUnaryOperator value) {
        static final Cost NONE = new Cost(ConvexCost.zero(), x -> 0);
    }

    record Vertex(Bounds degree, Cost cost) {}

    record Edge(int source, int target, long weight, Bounds multiplicity, Cost cost) {}

    final List<Vertex> vertices = new ArrayList<>();
    final List<Edge> edges = new ArrayList<>();
    final boolean minimize;
    final Size size;

    /** Whether the library is told no upper bound for an edge whose vertices imply its own. */
    private final boolean leavesOpen;

    /** Starts with no vertices. */
    RandomProblem(boolean minimize, Size size) {
        this.minimize = minimize;
        this.size = size;
        leavesOpen = false;
    }

    private RandomProblem(SplittableRandom random, int vertexCount, int edgeCount) {
        minimize = random.nextBoolean();
        double costly = random.nextBoolean() ? 0 : 0.5;
        int width = random.nextBoolean() ? 1 : 3;
        int spread = random.nextBoolean() ? 3 : 50;
        leavesOpen = random.nextBoolean();
        long lift = random.nextInt(5) == 0 ? random.nextInt(2, 1000) : 0;
        long[] degrees = new long[vertexCount];
        long total = 0;
        for (int e = 0; e < edgeCount; e++) {
            int u = random.nextInt(vertexCount);
            int span = random.nextBoolean() ? 3 : vertexCount;
            int v = Math.min(vertexCount - 1, u / span * span + random.nextInt(span));
            long min = random.nextInt(12) / 11 + (random.nextInt(3) == 0 ? lift : 0);
            Bounds bounds =
                    Bounds.between(
                            min, random.nextInt(20) == 0 ? min : min + random.nextInt(width) + 1);
            edges.add(new Edge(u, v, random.nextInt(-1, spread), bounds, cost(random, costly)));
            long x = random.nextInt(3) == 0 ? random.nextLong(min, bounds.getMax() + 1) : min;
            degrees[u] += x;
            degrees[v] += x;
            total += x;
        }
        double loose = random.nextDouble() * 1.3 - 0.3;
        for (long degree : degrees) {
            long near = random.nextInt(4 * vertexCount) == 0 ? random.nextInt(4) : degree;
            long min = Math.max(0, near - random.nextInt(3));
            Bounds bounds =
                    random.nextInt(6) == 0
                            ? Bounds.atLeast(min)
                            : Bounds.between(min, near + random.nextInt(2));
            vertices.add(
                    new Vertex(
                            random.nextDouble() < loose ? bounds : Bounds.exactly(near),
                            cost(random, costly)));
        }
        long near = Math.max(0, total + random.nextInt(-2, 3));
        Size[] sizes = {
            Size.any(),
            Size.any(),
            Size.maximum(),
            Size.minimum(),
            Size.exactly(near),
            Size.between(near, near + 1),
            Size.atLeast(near),
            Size.atMost(near)
        };
        size = sizes[random.nextInt(sizes.length)];
    }

    static RandomProblem small(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        return new RandomProblem(random, random.nextInt(1, 8), random.nextInt(9));
    }

    static RandomProblem large(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int n = random.nextInt(8, 60);
        return new RandomProblem(random, n, random.nextInt(n, 5 * n));
    }

    static Cost cost(SplittableRandom random, double chance) {
        if (random.nextDouble() >= chance) {
            return Cost.NONE;
        }
        int f = random.nextInt(1, 6);
        int t = random.nextInt(4);
        return switch (random.nextInt(9)) {
            case 0 -> new Cost(ConvexCost.linear(f - t), x -> (f - t) * x);
            case 1 -> new Cost(ConvexCost.quadratic(f, -t), x -> f * x * x - t * x);
            case 2 -> new Cost(ConvexCost.squaredDeviation(t, f), x -> f * (x - t) * (x - t));
            case 3 -> new Cost(ConvexCost.absoluteDeviation(t, f), x -> f * Math.abs(x - t));
            case 4 -> new Cost(ConvexCost.penaltyAbove(t, f), x -> f * Math.max(0, x - t));
            case 5 -> new Cost(ConvexCost.penaltyBelow(t, f), x -> f * Math.max(0, t - x));
            case 6 -> new Cost(ConvexCost.power(3, f), x -> f * x * x * x);
            case 7 -> new Cost(ConvexCost.of(x -> (double) (x * (x - t))), x -> x * (x - t));
            default ->
                    new Cost(
                            ConvexCost.absoluteDeviation(t, 1)
                                    .plus(ConvexCost.power(2, 1))
                                    .times(f),
                            x -> f * (Math.abs(x - t) + x * x));
        };
    }

    /** Vertices and edges are their places in the lists. */
    MatchingProblem.Builder<Integer, Integer> builder() {
        Graph<Integer, Integer> graph = new Pseudograph<>(null, null, false);
        for (int v = 0; v < vertices.size(); v++) {
            graph.addVertex(v);
        }
        long[] room = vertices.stream().mapToLong(vertex -> vertex.degree.getMax()).toArray();
        for (int e = 0; e < edges.size(); e++) {
            Edge edge = edges.get(e);
            graph.addEdge(edge.source, edge.target, e);
            room[edge.source] -= edge.multiplicity.getMin();
            room[edge.target] -= edge.multiplicity.getMin();
        }
        MatchingProblem.Builder<Integer, Integer> builder =
                MatchingProblem.builder(graph)
                        .weight(e -> (double) edges.get(e).weight)
                        .multiplicity(e -> stated(edges.get(e), room))
                        .edgeCost(e -> edges.get(e).cost.built)
                        .degree(v -> vertices.get(v).degree)
                        .degreeCost(v -> vertices.get(v).cost.built)
                        .size(size);
        return minimize ? builder.minimize() : builder.maximize();
    }

    private Bounds stated(Edge edge, long[] room) {
        Bounds bounds = edge.multiplicity;
        boolean implied =
                Math.min(room[edge.source], room[edge.target]) <= bounds.getMax() - bounds.getMin();
        return leavesOpen && implied ? Bounds.atLeast(bounds.getMin()) : bounds;
    }

    /** Returns the factor that turns the objective into something to minimize. */
    int sign() {
        return minimize ? 1 : -1;
    }

    /** Returns sign times the objective of a choice, or null if it breaks a bound. */
    Long loss(long[] x) {
        long[] degrees = new long[vertices.size()];
        long loss = 0;
        for (int e = 0; e < x.length; e++) {
            Edge edge = edges.get(e);
            if (x[e] < edge.multiplicity.getMin() || x[e] > edge.multiplicity.getMax()) {
                return null;
            }
            degrees[edge.source] += x[e];
            degrees[edge.target] += x[e];
            loss += sign() * edge.weight * x[e] + edge.cost.value.applyAsLong(x[e]);
        }
        for (int v = 0; v < degrees.length; v++) {
            Vertex vertex = vertices.get(v);
            if (degrees[v] < vertex.degree.getMin() || degrees[v] > vertex.degree.getMax()) {
                return null;
            }
            loss += vertex.cost.value.applyAsLong(degrees[v]);
        }
        return loss;
    }

    /** Returns the least loss at each size that is possible. */
    NavigableMap<Long, Long> enumerate() {
        NavigableMap<Long, Long> bySize = new TreeMap<>();
        forEachChoice(x -> bySize.merge(Arrays.stream(x).sum(), loss(x), Math::min));
        return bySize;
    }

    /** Visits every choice of multiplicities within all bounds, whatever its size. */
    void forEachChoice(Consumer<long[]> visitor) {
        long[] x = edges.stream().mapToLong(edge -> edge.multiplicity.getMin()).toArray();
        for (int e = 0; e >= 0; ) {
            if (loss(x) != null) {
                visitor.accept(x);
            }
            for (e = x.length - 1; e >= 0 && ++x[e] > edges.get(e).multiplicity.getMax(); e--) {
                x[e] = edges.get(e).multiplicity.getMin();
            }
        }
    }
}
