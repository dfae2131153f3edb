package org.jgrapht.balanced;

import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.jgrapht.alg.matching.blossom.v5.ObjectiveSense;
import org.jgrapht.balanced.internal.front.Items;
import org.jgrapht.balanced.internal.front.PerItem;
import org.jgrapht.balanced.internal.network.Network;
import org.jgrapht.balanced.internal.pairs.CostRule;
import org.jgrapht.balanced.internal.pairs.PairSource;
import org.jgrapht.balanced.internal.pairs.Sides;
import org.jspecify.annotations.Nullable;

/**
 * An immutable {@link MatchingProblem} whose graph is complete and never built: any two items of
 * one set may pair, or any left item with any right one. The weights are distances, the entries of
 * a matrix or the values of a function. {@link BalancedScalingPairing} solves it.
 *
 * <pre>{@code
 * var problem = PairingProblem.ofPoints(points, Metric.euclidean()).build();
 * var matching = new BalancedScalingPairing<>(problem).getMatching();
 * }</pre>
 *
 * <p>Until told otherwise it asks for as many pairs as possible, each item in at most one, and for
 * the <em>least</em> weight among those. All items must be distinct and not null.
 *
 * @param <V> the item type
 */
public final class PairingProblem<V> {
    /** The left items come first. */
    final Items<V> items;

    /** {@link Sides#ONE_SET} for one set. */
    final int leftCount;

    /** By item, numbered from 0. */
    final int[] groups;

    final ObjectiveSense sense;
    final Size size;
    final CostRule rule;
    final Degrees degrees;
    final PairBounds<V> multiplicities;
    final PairSource source;

    private PairingProblem(Builder<V> builder) {
        leftCount = builder.right == null ? Sides.ONE_SET : builder.left.size();
        items = number(builder.left, builder.right == null ? List.of() : builder.right);
        groups = builder.group == null ? new int[items.size()] : readGroups(items, builder.group);
        sense = builder.sense;
        size = builder.size;
        rule = new CostRule(sense == ObjectiveSense.MINIMIZE ? 1 : -1, builder.maxWeight);
        degrees = new Degrees(items, builder.degree.read(items), builder.degreeCost.read(items));
        multiplicities = builder.multiplicity.apply(items);
        source = builder.weights.read(items, rule);
    }

    private static <V> Items<V> number(
            Collection<? extends V> left, Collection<? extends V> right) {
        if ((long) left.size() + right.size() > Network.MAX_EDGES) {
            throw new IllegalArgumentException(
                    "there are more than " + Network.MAX_EDGES + " items");
        }
        Object[] all = Arrays.copyOf(left.toArray(), left.size() + right.size());
        System.arraycopy(right.toArray(), 0, all, left.size(), right.size());
        Items<V> items = new Items<>(all, "item", i -> all[i]);
        for (int i = 0; i < all.length; i++) {
            if (all[i] == null) {
                throw new IllegalArgumentException("the item at place " + i + " is null");
            } else if (items.find(all[i]) != i) {
                throw new IllegalArgumentException(
                        items.name(i)
                                + " is given twice; items must be distinct, also between two sets");
            }
        }
        return items;
    }

    private static <V> int[] readGroups(Items<V> items, Function<? super V, ?> group) {
        Map<Object, Integer> numbers = new HashMap<>();
        int[] groups = new int[items.size()];
        for (int i = 0; i < groups.length; i++) {
            groups[i] =
                    numbers.computeIfAbsent(items.ask(i, "group", group), key -> numbers.size());
        }
        return groups;
    }

    static String pairName(Items<?> items, int first, int second) {
        return "pair (" + items.get(first) + ", " + items.get(second) + ")";
    }

    private static List<Integer> range(int from, int count) {
        return IntStream.range(from, from + count).boxed().toList();
    }

    /**
     * Starts a problem on one set of points. The items are their places in the array.
     *
     * @param points each point's coordinates, which {@link Builder#build()} copies
     * @param metric gives the weight of a pair
     * @return a new builder
     */
    public static Builder<Integer> ofPoints(double[][] points, Metric metric) {
        return ofPoints(range(0, points.length), i -> points[i], metric);
    }

    /**
     * Starts a problem on two sets of points. Left point i is the item i, and right point j is the
     * item {@code left.length + j}.
     *
     * @param left each left point's coordinates, which {@link Builder#build()} copies
     * @param right the same for the right points
     * @param metric gives the weight of a pair
     * @return a new builder
     */
    public static Builder<Integer> ofPoints(double[][] left, double[][] right, Metric metric) {
        return ofPoints(
                range(0, left.length),
                range(left.length, right.length),
                i -> i < left.length ? left[i] : right[i - left.length],
                metric);
    }

    /**
     * Starts a problem on one set of items that have a position.
     *
     * @param items the items
     * @param coordinates gives the coordinates of an item, which are copied
     * @param metric gives the weight of a pair
     * @param <V> the item type
     * @return a new builder
     */
    public static <V> Builder<V> ofPoints(
            Collection<? extends V> items,
            Function<? super V, double[]> coordinates,
            Metric metric) {
        return new Builder<>(items, null, PairWeights.ofPoints(coordinates, metric));
    }

    /**
     * Starts a problem on two sets of items that have a position.
     *
     * @param left the left items
     * @param right the right items
     * @param coordinates gives the coordinates of an item, which are copied
     * @param metric gives the weight of a pair
     * @param <V> the item type
     * @return a new builder
     */
    public static <V> Builder<V> ofPoints(
            Collection<? extends V> left,
            Collection<? extends V> right,
            Function<? super V, double[]> coordinates,
            Metric metric) {
        return new Builder<>(
                left,
                Objects.requireNonNull(right, "right"),
                PairWeights.ofPoints(coordinates, metric));
    }

    /**
     * Starts an assignment of rows to columns. Row i is the item i, and column j is the item {@code
     * weights.length + j}. An infinite weight on the bad side forbids its pair.
     *
     * @param weights rows of equal length; they are <em>not copied</em>, and must not change until
     *     the problem is solved
     * @return a new builder
     */
    public static Builder<Integer> ofMatrix(double[][] weights) {
        int columns = weights.length == 0 || weights[0] == null ? 0 : weights[0].length;
        return new Builder<>(
                range(0, weights.length),
                range(weights.length, columns),
                PairWeights.ofMatrix(weights));
    }

    /**
     * Starts a problem on one set of any items. An infinite weight on the bad side forbids its
     * pair.
     *
     * @param items the items
     * @param weight gives the weight of two items, the earlier one first. A solve calls it several
     *     times for each pair, and it must give the same each time.
     * @param <V> the item type
     * @return a new builder
     */
    public static <V> Builder<V> ofFunction(
            Collection<? extends V> items, ToDoubleBiFunction<? super V, ? super V> weight) {
        return new Builder<>(items, null, PairWeights.ofFunction(weight));
    }

    /**
     * Starts a problem on two sets of any items. An infinite weight on the bad side forbids its
     * pair.
     *
     * @param left the left items
     * @param right the right items
     * @param weight gives the weight of a left and a right item. A solve calls it several times for
     *     each pair, and it must give the same each time.
     * @param <V> the item type
     * @return a new builder
     */
    public static <V> Builder<V> ofFunction(
            Collection<? extends V> left,
            Collection<? extends V> right,
            ToDoubleBiFunction<? super V, ? super V> weight) {
        return new Builder<>(
                left, Objects.requireNonNull(right, "right"), PairWeights.ofFunction(weight));
    }

    /**
     * Collects the parts of a problem. A later call replaces an earlier one. Each function of one
     * item is called once for each, by {@link #build()}.
     *
     * @param <V> the item type
     */
    public static final class Builder<V> {
        private final Collection<? extends V> left;
        private final @Nullable Collection<? extends V> right;
        private final PairWeights<V> weights;
        private ObjectiveSense sense = ObjectiveSense.MINIMIZE;
        private Size size = Size.maximum();
        private double maxWeight = Double.POSITIVE_INFINITY;
        private @Nullable Function<? super V, ?> group;
        private PerItem.Source<V, Bounds> degree = PerItem.shared(Bounds.atMost(1), "degree");
        private PerItem.Source<V, ConvexCost> degreeCost =
                PerItem.shared(ConvexCost.zero(), "cost");
        private Function<Items<V>, PairBounds<V>> multiplicity =
                items -> PairBounds.shared(items, Bounds.atMost(1));

        private Builder(
                Collection<? extends V> left,
                @Nullable Collection<? extends V> right,
                PairWeights<V> weights) {
            this.left = Objects.requireNonNull(left, "items");
            this.right = right;
            this.weights = weights;
        }

        /**
         * Asks for the smallest weight + cost, which is the default.
         *
         * @return this builder
         */
        public Builder<V> minimize() {
            return objectiveSense(ObjectiveSense.MINIMIZE);
        }

        /**
         * Asks for the largest weight - cost.
         *
         * @return this builder
         */
        public Builder<V> maximize() {
            return objectiveSense(ObjectiveSense.MAXIMIZE);
        }

        /**
         * Chooses between {@link #minimize()} and {@link #maximize()}.
         *
         * @param sense the direction of the objective
         * @return this builder
         */
        public Builder<V> objectiveSense(ObjectiveSense sense) {
            this.sense = Objects.requireNonNull(sense, "sense");
            return this;
        }

        /**
         * Sets the rule for the size. The default is {@link Size#maximum()}.
         *
         * @param size the rule
         * @return this builder
         */
        public Builder<V> size(Size size) {
            this.size = Objects.requireNonNull(size, "size");
            return this;
        }

        /**
         * Forbids the pairs that weigh more than a limit: a caliper. A rounded metric is rounded
         * first.
         *
         * @param limit the largest weight that a pair may have
         * @return this builder
         * @throws IllegalArgumentException if the limit is NaN
         */
        public Builder<V> maxWeight(double limit) {
            if (Double.isNaN(limit)) {
                throw new IllegalArgumentException("the largest weight is NaN");
            }
            maxWeight = limit;
            return this;
        }

        /**
         * Pairs only items of the same group. The size rule still counts all groups together.
         *
         * @param group gives the group of an item, which is compared by {@code equals}
         * @return this builder
         */
        public Builder<V> within(Function<? super V, ?> group) {
            this.group = Objects.requireNonNull(group, "group");
            return this;
        }

        /**
         * Gives every item the same degree bounds. The default is 0..1.
         *
         * @param bounds how many partners any item may have
         * @return this builder
         */
        public Builder<V> degree(Bounds bounds) {
            degree = PerItem.shared(bounds, "degree");
            return this;
        }

        /**
         * Gives each item its own degree bounds.
         *
         * @param bounds gives how many partners an item may have
         * @return this builder
         */
        public Builder<V> degree(Function<? super V, Bounds> bounds) {
            degree = PerItem.computed(bounds, "degree");
            return this;
        }

        /**
         * Gives every item the same cost, unmatched items included. The default is none.
         *
         * @param cost the cost of any item's degree
         * @return this builder
         */
        public Builder<V> degreeCost(ConvexCost cost) {
            degreeCost = PerItem.shared(cost, "cost");
            return this;
        }

        /**
         * Gives each item its own cost.
         *
         * @param cost gives the cost of an item's degree
         * @return this builder
         */
        public Builder<V> degreeCost(Function<? super V, ConvexCost> cost) {
            degreeCost = PerItem.computed(cost, "cost");
            return this;
        }

        /**
         * Gives every pair the same bounds. The default is 0..1.
         *
         * @param bounds how often any pair may be used
         * @return this builder
         */
        public Builder<V> multiplicity(Bounds bounds) {
            Objects.requireNonNull(bounds, "multiplicity");
            multiplicity = items -> PairBounds.shared(items, bounds);
            return this;
        }

        /**
         * Gives each pair its own bounds. A solve then has to ask about every pair, even among
         * points, and about some of them several times.
         *
         * @param bounds gives how often two items may be paired, the left or earlier one first
         * @return this builder
         */
        public Builder<V> multiplicity(BiFunction<? super V, ? super V, Bounds> bounds) {
            Objects.requireNonNull(bounds, "multiplicity");
            multiplicity = items -> PairBounds.computed(items, bounds);
            return this;
        }

        /**
         * Reads the items and the functions of one item. The builder can be changed and used again.
         *
         * @return the problem
         * @throws IllegalArgumentException naming the place, if an item is null or repeated, a
         *     coordinate does not suit the metric, a matrix is ragged or has a weight that is NaN
         *     or infinite on the good side, or a function throws or returns null
         */
        public PairingProblem<V> build() {
            return new PairingProblem<>(this);
        }
    }
}
