package org.jgrapht.balanced;

import java.util.Objects;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.jgrapht.Graph;
import org.jgrapht.alg.matching.blossom.v5.ObjectiveSense;
import org.jgrapht.balanced.internal.front.Facade;
import org.jgrapht.balanced.internal.front.Inside;
import org.jgrapht.balanced.internal.front.Items;
import org.jgrapht.balanced.internal.front.NumberedGraph;
import org.jgrapht.balanced.internal.front.PerItem;
import org.jgrapht.balanced.internal.network.Network;

/**
 * An immutable general matching problem.
 *
 * <p>Choose a whole number x(e) for each edge, its <em>multiplicity</em>, within the edge's bounds.
 * The <em>degree</em> of a vertex is the sum of x over its edges, a loop counting twice, and must
 * be within the vertex's bounds. The <em>size</em> is the sum of all x and must obey a {@link Size}
 * rule. The <em>weight</em> is the sum of w(e) x(e), and the <em>cost</em> is the sum of the edges'
 * costs at x and the vertices' costs at their degrees. The objective is to minimize weight + cost,
 * or to maximize weight - cost.
 *
 * <p>Any graph will do: loops, parallel edges and views are welcome, and direction is ignored. The
 * graph is read once, by {@link Builder#build()}, and never changed.
 *
 * @param <V> the graph vertex type
 * @param <E> the graph edge type
 */
public final class MatchingProblem<V, E> extends Facade<NumberedGraph<V, E>> {
    final Items<V> vertices;
    final Items<E> edges;
    final Degrees degrees;
    final PerItem<Bounds> multiplicities;
    final PerItem<ConvexCost> edgeCosts;
    final Network network;

    private final ObjectiveSense sense;
    private final Size size;

    private MatchingProblem(Builder<V, E> builder, NumberedGraph<V, E> graph) {
        super(graph);
        sense = builder.sense;
        size = builder.size;
        vertices = graph.vertices;
        edges = graph.edges;
        degrees =
                new Degrees(
                        vertices, builder.degree.read(vertices), builder.degreeCost.read(vertices));
        double sign = sign();
        graph.readEdges(
                degrees.hubEdgeCount(), e -> sign * edges.askDouble(e, "weight", builder.weight));
        multiplicities = builder.multiplicity.read(edges);
        edgeCosts = builder.edgeCost.read(edges);
        network = MatchingAdapter.toNetwork(this);
    }

    /**
     * Starts a problem. Until told otherwise it is the ordinary maximum-weight matching: degrees
     * and multiplicities 0..1, the graph's weights, no costs, any size.
     *
     * @param graph the graph
     * @param <V> the graph vertex type
     * @param <E> the graph edge type
     * @return a new builder
     */
    public static <V, E> Builder<V, E> builder(Graph<V, E> graph) {
        return new Builder<>(Objects.requireNonNull(graph, "graph"));
    }

    /** {@return the graph that was read} */
    public Graph<V, E> getGraph() {
        return Inside.of(this).graph;
    }

    /** {@return whether the objective is minimized or maximized} */
    public ObjectiveSense getObjectiveSense() {
        return sense;
    }

    /** {@return the rule for the size} */
    public Size getSize() {
        return size;
    }

    /**
     * {@return the weight of one unit of an edge}
     *
     * @param edge an edge of the problem
     */
    public double getWeight(E edge) {
        return weight(edges.require(edge));
    }

    /**
     * {@return how often an edge may be used}
     *
     * @param edge an edge of the problem
     */
    public Bounds getMultiplicityBounds(E edge) {
        return multiplicities.get(edges.require(edge));
    }

    /**
     * {@return the cost of an edge's multiplicity}
     *
     * @param edge an edge of the problem
     */
    public ConvexCost getEdgeCost(E edge) {
        return edgeCosts.get(edges.require(edge));
    }

    /**
     * {@return the degrees that a vertex may have}
     *
     * @param vertex a vertex of the problem
     */
    public Bounds getDegreeBounds(V vertex) {
        return degrees.bounds.get(vertices.require(vertex));
    }

    /**
     * {@return the cost of a vertex's degree}
     *
     * @param vertex a vertex of the problem
     */
    public ConvexCost getDegreeCost(V vertex) {
        return degrees.costs.get(vertices.require(vertex));
    }

    double weight(int e) {
        return sign() * Inside.of(this).unitCost(e);
    }

    /** Returns the factor that turns a weight into something to minimize. */
    int sign() {
        return sense == ObjectiveSense.MINIMIZE ? 1 : -1;
    }

    /**
     * Collects the parts of a problem. A later call replaces an earlier one. Each function is
     * called once for each edge or vertex, by {@link #build()}.
     *
     * @param <V> the graph vertex type
     * @param <E> the graph edge type
     */
    public static final class Builder<V, E> {
        private final Graph<V, E> graph;
        private ObjectiveSense sense = ObjectiveSense.MAXIMIZE;
        private Size size = Size.any();
        private ToDoubleFunction<? super E> weight;
        private PerItem.Source<V, Bounds> degree = PerItem.shared(Bounds.atMost(1), "degree");
        private PerItem.Source<E, Bounds> multiplicity =
                PerItem.shared(Bounds.atMost(1), "multiplicity");
        private PerItem.Source<V, ConvexCost> degreeCost =
                PerItem.shared(ConvexCost.zero(), "cost");
        private PerItem.Source<E, ConvexCost> edgeCost = PerItem.shared(ConvexCost.zero(), "cost");

        private Builder(Graph<V, E> graph) {
            this.graph = graph;
            weight = graph::getEdgeWeight;
        }

        /**
         * Asks for the smallest weight + cost.
         *
         * @return this builder
         */
        public Builder<V, E> minimize() {
            return objectiveSense(ObjectiveSense.MINIMIZE);
        }

        /**
         * Asks for the largest weight - cost, which is the default.
         *
         * @return this builder
         */
        public Builder<V, E> maximize() {
            return objectiveSense(ObjectiveSense.MAXIMIZE);
        }

        /**
         * Chooses between {@link #minimize()} and {@link #maximize()}.
         *
         * @param sense the direction of the objective
         * @return this builder
         */
        public Builder<V, E> objectiveSense(ObjectiveSense sense) {
            this.sense = Objects.requireNonNull(sense, "sense");
            return this;
        }

        /**
         * Gives every edge the same weight, in place of the graph's.
         *
         * @param weight the weight of one unit of any edge
         * @return this builder
         */
        public Builder<V, E> weight(double weight) {
            return weight(edge -> weight);
        }

        /**
         * Replaces the graph's weights. An infinite weight on the bad side, positive when
         * minimizing and negative when maximizing, forbids its edge.
         *
         * @param weight gives the weight of one unit of an edge
         * @return this builder
         */
        public Builder<V, E> weight(ToDoubleFunction<? super E> weight) {
            this.weight = Objects.requireNonNull(weight, "weight");
            return this;
        }

        /**
         * Gives every vertex the same degree bounds. The default is 0..1.
         *
         * @param bounds the degrees that any vertex may have
         * @return this builder
         */
        public Builder<V, E> degree(Bounds bounds) {
            degree = PerItem.shared(bounds, "degree");
            return this;
        }

        /**
         * Gives each vertex its own degree bounds.
         *
         * @param bounds gives the degrees that a vertex may have
         * @return this builder
         */
        public Builder<V, E> degree(Function<? super V, Bounds> bounds) {
            degree = PerItem.computed(bounds, "degree");
            return this;
        }

        /**
         * Gives every edge the same bounds. The default is 0..1.
         *
         * @param bounds how often any edge may be used
         * @return this builder
         */
        public Builder<V, E> multiplicity(Bounds bounds) {
            multiplicity = PerItem.shared(bounds, "multiplicity");
            return this;
        }

        /**
         * Gives each edge its own bounds.
         *
         * @param bounds gives how often an edge may be used
         * @return this builder
         */
        public Builder<V, E> multiplicity(Function<? super E, Bounds> bounds) {
            multiplicity = PerItem.computed(bounds, "multiplicity");
            return this;
        }

        /**
         * Gives every edge the same cost, unused edges included. The default is none.
         *
         * @param cost the cost of any edge's multiplicity
         * @return this builder
         */
        public Builder<V, E> edgeCost(ConvexCost cost) {
            edgeCost = PerItem.shared(cost, "cost");
            return this;
        }

        /**
         * Gives each edge its own cost.
         *
         * @param cost gives the cost of an edge's multiplicity
         * @return this builder
         */
        public Builder<V, E> edgeCost(Function<? super E, ConvexCost> cost) {
            edgeCost = PerItem.computed(cost, "cost");
            return this;
        }

        /**
         * Gives every vertex the same cost, unmatched vertices included. The default is none.
         *
         * @param cost the cost of any vertex's degree
         * @return this builder
         */
        public Builder<V, E> degreeCost(ConvexCost cost) {
            degreeCost = PerItem.shared(cost, "cost");
            return this;
        }

        /**
         * Gives each vertex its own cost.
         *
         * @param cost gives the cost of a vertex's degree
         * @return this builder
         */
        public Builder<V, E> degreeCost(Function<? super V, ConvexCost> cost) {
            degreeCost = PerItem.computed(cost, "cost");
            return this;
        }

        /** Takes what was read before for the same vertices and edges, in the same order. */
        Builder<V, E> known(Degrees degrees, PerItem<Bounds> multiplicities) {
            degree = vertices -> degrees.bounds;
            degreeCost = vertices -> degrees.costs;
            multiplicity = edges -> multiplicities;
            return this;
        }

        /**
         * Sets the rule for the size. The default is {@link Size#any()}.
         *
         * @param size the rule
         * @return this builder
         */
        public Builder<V, E> size(Size size) {
            this.size = Objects.requireNonNull(size, "size");
            return this;
        }

        /**
         * Reads the graph and the functions. The builder can be changed and used again.
         *
         * @return the problem
         * @throws IllegalArgumentException naming the edge or vertex, if a weight is NaN or
         *     infinite on the good side, a forbidden edge has a lower bound, a function throws or
         *     returns null, a cost is seen not to be convex, or a table is shorter than the bounds
         *     allow
         */
        public MatchingProblem<V, E> build() {
            return new MatchingProblem<>(this, NumberedGraph.undirected(graph));
        }
    }
}
