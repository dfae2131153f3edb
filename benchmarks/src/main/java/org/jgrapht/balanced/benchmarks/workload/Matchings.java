package org.jgrapht.balanced.benchmarks.workload;

import static org.jgrapht.balanced.benchmarks.workload.MatchingInstance.cheapest;
import static org.jgrapht.balanced.benchmarks.workload.MatchingInstance.heaviest;
import static org.jgrapht.balanced.benchmarks.workload.Pairs.even;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.jgrapht.balanced.Bounds;

/** Matching problems of everyday kinds, each with about the given number of edges. */
final class Matchings {
    private Matchings() {}

    static MatchingInstance random(int edges, Random random) {
        int n = edges / 5;
        return heaviest(n, Pairs.uniform(n, edges, random).weightedUpTo(1_000_000, random));
    }

    static MatchingInstance hubs(int edges, Random random) {
        int n = edges / 4;
        return heaviest(n, Pairs.withHubs(n, edges, random).weightedUpTo(10, random));
    }

    static MatchingInstance complete(int edges, Random random) {
        int n = Pairs.completeOrder(edges);
        return heaviest(n, Pairs.complete(n).weightedUpTo(1_000_000, random));
    }

    static MatchingInstance planar(int edges, Random random) {
        int n = even(edges / 3);
        Points points = Points.uniform(n, 2, random);
        return cheapest(n, points.triangulation().weighted(points::distance));
    }

    static MatchingInstance lattice(int edges, Random random) {
        int n = even(edges / 3);
        Points points = Points.onLattice(n, random);
        return cheapest(n, points.triangulation().weighted(points::distance));
    }

    static MatchingInstance dense(int edges, Random random) {
        int n = Pairs.completeOrder(edges);
        return cheapest(n, Pairs.complete(n).weighted(Points.uniform(n, 2, random)::distance));
    }

    static MatchingInstance tourFactor(int edges, Random random) {
        return factor(edges * 10 / 57, 2, 10, 2, random);
    }

    static MatchingInstance neighbourFactor(int edges, Random random) {
        return factor(even(edges / 12), 6, 20, 5, random);
    }

    private static MatchingInstance factor(
            int n, int dimensions, int neighbours, int degree, Random random) {
        Points points = Points.uniform(n, dimensions, random);
        return cheapest(n, points.neighbours(neighbours).weighted(points::distance))
                .withDegree(Bounds.exactly(degree));
    }

    static MatchingInstance largest(int edges, Random random) {
        int n = edges * 5 / 12;
        return cheapest(n, Pairs.uniform(n, edges, random).weightedUpTo(10_000, random))
                .withDegree(Bounds.atMost(2))
                .withLargestSize();
    }

    static MatchingInstance minconvex(int edges, Random random) {
        int n = edges / 4;
        return cheapest(n, Pairs.withHubs(n, edges, random).weightedUpTo(100, random))
                .withDegree(Bounds.atLeast(0))
                .withDegreeSquare(20)
                .withSize(edges * 5L / 16);
    }

    /** The degrees are those of a random load on the edges, so a solution exists. */
    static MatchingInstance quadratic(int edges, int capacity, Random random) {
        int n = edges / 3;
        long[] degrees = new long[n];
        List<Edge> curved = new ArrayList<>();
        for (Edge edge : Points.uniform(n, 2, random).triangulation().weightedUpTo(1000, random)) {
            curved.add(
                    new Edge(edge.source(), edge.target(), edge.weight(), 1 + random.nextInt(9)));
            long load = Math.round(random.nextDouble() * capacity);
            degrees[edge.source()] += load;
            degrees[edge.target()] += load;
        }
        return cheapest(n, curved)
                .withCapacity(capacity)
                .withDegrees(Arrays.stream(degrees).mapToObj(Bounds::exactly).toList());
    }
}
