package org.jgrapht.balanced;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.jgrapht.balanced.RandomProblem.Cost;
import org.jgrapht.balanced.RandomProblem.Edge;
import org.jgrapht.balanced.RandomProblem.Vertex;

/**
 * A random pairing problem with whole weights, and the same problem with every pair listed. The
 * shapes are those that a core of nearest neighbours gets wrong.
 */
final class RandomPairing {
    final PairingProblem.Builder<Integer> builder;
    final RandomProblem listed;

    private final SplittableRandom random;
    private final int count;

    /** The count of left items, or 0 for one set. */
    private final int left;

    private final long[][] points;
    private final boolean minimize;
    private ToDoubleBiFunction<Integer, Integer> weight = (i, j) -> 0;

    RandomPairing(long seed, int mostItems) {
        random = new SplittableRandom(seed);
        count = random.nextInt(2, mostItems + 1);
        left =
                random.nextBoolean()
                        ? 0
                        : random.nextBoolean() ? count / 2 : random.nextInt(1, count);
        minimize = random.nextInt(4) > 0;
        listed = new RandomProblem(minimize, size());
        points = points();
        builder = random.nextInt(3) > 0 ? ofPoints() : ofAnyWeights();
        (minimize ? builder.minimize() : builder.maximize()).size(listed.size);
        addVertices();
        addPairs();
    }

    private Size size() {
        long near = random.nextInt(random.nextBoolean() ? count / 2 + 2 : 2 * count);
        return switch (random.nextInt(10)) {
            case 0, 1, 2 -> Size.any();
            case 3 -> Size.minimum();
            case 4 -> Size.exactly(near);
            case 5 -> random.nextBoolean() ? Size.atLeast(near) : Size.atMost(near);
            default -> Size.maximum();
        };
    }

    /** Scattered, in clusters, repeated or on a line, and the two sets perhaps far apart. */
    private long[][] points() {
        int dimensions = random.nextInt(8) == 0 ? 12 : random.nextInt(1, 4);
        int clusters = random.nextInt(3) == 0 ? count : random.nextInt(1, 8);
        int width = random.nextBoolean() ? 1 : 30;
        long[][] centres = new long[clusters][];
        Arrays.setAll(centres, c -> random.longs(dimensions, 0, 1000).toArray());
        long shift = random.nextInt(4) == 0 ? 800 : 0;
        long[][] all = new long[count][dimensions];
        for (int i = 0; i < count; i++) {
            long[] centre = centres[random.nextInt(clusters)];
            Arrays.setAll(all[i], a -> centre[a] + random.nextInt(width));
            all[i][0] += i < left ? shift : 0;
        }
        return all;
    }

    private PairingProblem.Builder<Integer> ofPoints() {
        int kind = random.nextInt(4);
        Metric[] metrics = {
            Metric.euclidean().rounded(),
            Metric.squaredEuclidean(),
            Metric.manhattan(),
            Metric.chebyshev()
        };
        weight = (i, j) -> distance(kind, i, j);
        double[][] all = new double[count][];
        Arrays.setAll(all, i -> Arrays.stream(points[i]).asDoubleStream().toArray());
        return left == 0
                ? PairingProblem.ofPoints(all, metrics[kind])
                : PairingProblem.ofPoints(
                        Arrays.copyOf(all, left),
                        Arrays.copyOfRange(all, left, count),
                        metrics[kind]);
    }

    private double distance(int kind, int i, int j) {
        long squares = 0;
        long sum = 0;
        long largest = 0;
        for (int a = 0; a < points[i].length; a++) {
            long difference = Math.abs(points[i][a] - points[j][a]);
            squares += difference * difference;
            sum += difference;
            largest = Math.max(largest, difference);
        }
        return (double)
                new long[] {Math.round(Math.sqrt((double) squares)), squares, sum, largest}[kind];
    }

    /** Weights of either sign, with popular items, and in some problems most pairs forbidden. */
    private PairingProblem.Builder<Integer> ofAnyWeights() {
        double forbidden = new double[] {0, 0, 0.3, 0.9}[random.nextInt(4)];
        int noise = random.nextBoolean() ? 3 : 1000;
        int popularity = random.nextInt(2);
        double[][] table = new double[count][count];
        for (int i = 0; i < count; i++) {
            for (int j = i + 1; j < count; j++) {
                long entry =
                        random.nextInt(-noise / 3, noise)
                                + popularity * points[i][0] * points[j][0];
                table[i][j] =
                        random.nextDouble() < forbidden
                                ? listed.sign() * Double.POSITIVE_INFINITY
                                : (double) entry;
            }
        }
        weight = (i, j) -> table[i][j];
        List<Integer> items = IntStream.range(0, count).boxed().toList();
        if (left == 0) {
            return PairingProblem.ofFunction(items, weight);
        } else if (random.nextBoolean()) {
            return PairingProblem.ofFunction(
                    items.subList(0, left), items.subList(left, count), weight);
        }
        double[][] matrix = new double[left][];
        Arrays.setAll(matrix, i -> Arrays.copyOfRange(table[i], left, count));
        return PairingProblem.ofMatrix(matrix);
    }

    private void addVertices() {
        int kind = random.nextInt(8);
        double costly = random.nextInt(3) == 0 ? 0.7 : 0;
        int most = random.nextBoolean() ? 3 : 14;
        Bounds shared =
                kind < 3
                        ? Bounds.atMost(1)
                        : kind == 3 ? Bounds.exactly(random.nextInt(1, 3)) : degree(most);
        for (int i = 0; i < count; i++) {
            listed.vertices.add(
                    new Vertex(
                            kind > 4 ? degree(most) : shared, RandomProblem.cost(random, costly)));
        }
        builder.degree(i -> listed.vertices.get(i).degree());
        builder.degreeCost(i -> listed.vertices.get(i).cost().built());
    }

    private Bounds degree(int most) {
        int min = random.nextBoolean() ? 0 : random.nextInt(most);
        return switch (random.nextInt(5)) {
            case 0 -> Bounds.atLeast(min);
            case 1 -> Bounds.exactly(min);
            default -> Bounds.between(min, min + random.nextInt(1, most));
        };
    }

    private void addPairs() {
        int groups = random.nextInt(4) == 0 ? random.nextInt(2, 5) : 1;
        int[] group = random.ints(count, 0, groups).toArray();
        double caliper = random.nextInt(4) == 0 ? nearWeight() : Double.POSITIVE_INFINITY;
        builder.within(i -> group[i]).maxWeight(caliper);
        BiFunction<Integer, Integer, Boolean> allowed =
                (i, j) ->
                        Double.isFinite(weight.applyAsDouble(i, j))
                                && weight.applyAsDouble(i, j) <= caliper;
        Bounds[][] bounds = new Bounds[count][count];
        boolean own = random.nextInt(5) == 0;
        Bounds shared = Bounds.atMost(random.nextInt(4) == 0 ? 3 : 1);
        for (int i = 0; i < (left == 0 ? count : left); i++) {
            for (int j = Math.max(left, i + 1); j < count; j++) {
                long min = allowed.apply(i, j) && random.nextInt(8 * count) == 0 ? 1 : 0;
                bounds[i][j] = own ? Bounds.between(min, min + random.nextInt(3)) : shared;
                if (group[i] == group[j] && allowed.apply(i, j)) {
                    listed.edges.add(
                            new Edge(
                                    i,
                                    j,
                                    (long) weight.applyAsDouble(i, j),
                                    bounds[i][j],
                                    Cost.NONE));
                }
            }
        }
        if (own) {
            builder.multiplicity((i, j) -> bounds[i][j]);
        } else {
            builder.multiplicity(shared);
        }
    }

    /** Returns the least of a few weights, so that a caliper there leaves few pairs. */
    private double nearWeight() {
        List<Double> weights = new ArrayList<>();
        for (int draw = random.nextInt(10); draw >= 0; draw--) {
            int i = random.nextInt(left == 0 ? count - 1 : left);
            weights.add(weight.applyAsDouble(i, random.nextInt(Math.max(left, i + 1), count)));
        }
        return weights.stream().min(Double::compare).orElseThrow();
    }
}
