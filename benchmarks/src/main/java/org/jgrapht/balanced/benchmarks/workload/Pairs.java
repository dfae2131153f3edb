package org.jgrapht.balanced.benchmarks.workload;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntBinaryOperator;
import java.util.stream.LongStream;

/** Collects pairs of vertices, and turns them into the edges of a simple graph. */
final class Pairs {
    private final LongStream.Builder packed = LongStream.builder();

    static Pairs uniform(int vertices, int count, Random random) {
        Pairs pairs = new Pairs();
        for (int i = 0; i < count; i++) {
            pairs.add(random.nextInt(vertices), random.nextInt(vertices));
        }
        return pairs;
    }

    /** One end of each pair favours the low numbers, which become hubs. */
    static Pairs withHubs(int vertices, int count, Random random) {
        Pairs pairs = new Pairs();
        for (int i = 0; i < count; i++) {
            double draw = random.nextDouble();
            pairs.add((int) (vertices * draw * draw * draw), random.nextInt(vertices));
        }
        return pairs;
    }

    static Pairs complete(int vertices) {
        Pairs pairs = new Pairs();
        for (int u = 0; u < vertices; u++) {
            for (int v = u + 1; v < vertices; v++) {
                pairs.add(u, v);
            }
        }
        return pairs;
    }

    static Pairs grid(int side) {
        Pairs pairs = new Pairs();
        for (int line = 0; line < side; line++) {
            for (int step = 1; step < side; step++) {
                pairs.add(line * side + step - 1, line * side + step);
                pairs.add((step - 1) * side + line, step * side + line);
            }
        }
        return pairs;
    }

    /** The even number of vertices whose complete graph has about this many edges. */
    static int completeOrder(int edges) {
        return even((int) Math.round((1 + Math.sqrt(1 + 8.0 * edges)) / 2));
    }

    static int even(int count) {
        return count / 2 * 2;
    }

    void add(int u, int v) {
        if (u != v) {
            packed.add((long) Math.min(u, v) << 32 | Math.max(u, v));
        }
    }

    /** The distinct pairs in ascending order. It can be called once. */
    List<Edge> weighted(IntBinaryOperator weight) {
        List<Edge> edges = new ArrayList<>();
        long previous = -1;
        for (long pair : packed.build().sorted().toArray()) {
            if (pair != previous) {
                int u = (int) (pair >>> 32);
                int v = (int) pair;
                edges.add(new Edge(u, v, weight.applyAsInt(u, v)));
            }
            previous = pair;
        }
        return edges;
    }

    List<Edge> weightedUpTo(int top, Random random) {
        return weighted((u, v) -> 1 + random.nextInt(top));
    }
}
