package org.jgrapht.balanced.flow;

import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jgrapht.Graph;
import org.jgrapht.balanced.Bounds;
import org.jgrapht.balanced.ConvexCost;
import org.jgrapht.balanced.Size;
import org.jgrapht.balanced.internal.front.NumberedGraph;
import org.jgrapht.balanced.internal.front.PerItem;
import org.jgrapht.balanced.internal.network.Network;
import org.jspecify.annotations.Nullable;

/**
 * An immutable minimum-cost balanced flow problem on a skew-symmetric network.
 *
 * <p>In a <em>skew-symmetric</em> network each node v has another node v' as its <em>mate</em>, and
 * each arc from u to v has a mate from v' to u' with the same bounds. The mate of a mate is the
 * original. A flow is <em>balanced</em> if it is whole, mated arcs carry the same flow, and an arc
 * that is its own mate carries an even flow.
 *
 * <p>The flow is conserved at every node but the source and its mate, the sink. Its <em>value</em>,
 * what leaves the source less what enters it, is always even, may not be negative, and must obey a
 * {@link Size} rule. Among such flows, the sum of the costs of all arcs is to be least. With no
 * source the flow is a circulation. The graph is read once, by {@link Builder#build()}, and never
 * changed.
 *
 * @param <V> the graph vertex type
 * @param <E> the graph edge type
 */
public final class BalancedFlowProblem<V, E> {
    final NumberedGraph<V, E> graph;
    final Arcs arcs;
    final Mates mates;
    final BalancedFlowAdapter adapter;

    /** Null if one arc's bounds already rule out every balanced flow. */
    final @Nullable Network network;

    private final @Nullable V source;
    private final Size value;

    private BalancedFlowProblem(Builder<V, E> builder) {
        graph = NumberedGraph.directed(builder.graph);
        arcs = Arcs.read(graph, 0, builder.capacity, builder.arcCost);
        mates = new Mates(graph, arcs, builder.nodeMate, builder.arcMate);
        source = builder.source;
        int sourceNumber = Supplies.find(graph.vertices, source, "source");
        if (source == null && builder.value != null) {
            throw new IllegalArgumentException(
                    "the value " + builder.value + " needs a source; a circulation has no value");
        }
        value =
                source == null
                        ? Size.exactly(0)
                        : Objects.requireNonNullElse(builder.value, Size.maximum());
        adapter = new BalancedFlowAdapter(graph, arcs, mates, sourceNumber, value);
        network = adapter.oddArc() < 0 ? adapter.toNetwork() : null;
    }

    /**
     * Starts a problem. Until told otherwise it is a circulation, no arc has a bound, and a unit of
     * flow costs the arc's weight in the graph.
     *
     * @param graph a directed graph; loops and parallel arcs are welcome
     * @param nodeMate gives the mate of a node
     * @param arcMate gives the mate of an arc, which for an arc from v to v' may be the arc itself
     * @param <V> the graph vertex type
     * @param <E> the graph edge type
     * @return a new builder
     */
    public static <V, E> Builder<V, E> builder(
            Graph<V, E> graph,
            Function<? super V, ? extends V> nodeMate,
            Function<? super E, ? extends E> arcMate) {
        return new Builder<>(graph, nodeMate, arcMate);
    }

    /** {@return the graph that was read} */
    public Graph<V, E> getGraph() {
        return graph.graph;
    }

    /** {@return the source, or nothing for a circulation} */
    public Optional<V> getSource() {
        return Optional.ofNullable(source);
    }

    /** {@return the rule for the value, which for a circulation is exactly 0} */
    public Size getValue() {
        return value;
    }

    /**
     * {@return the mate of a node}
     *
     * @param node a node of the problem
     */
    public V getNodeMate(V node) {
        return graph.vertices.get(mates.nodeMate(graph.vertices.require(node)));
    }

    /**
     * {@return the mate of an arc}
     *
     * @param arc an arc of the problem
     */
    public E getArcMate(E arc) {
        return graph.edges.get(mates.arcMate(graph.edges.require(arc)));
    }

    /**
     * {@return the bounds of an arc's flow}
     *
     * @param arc an arc of the problem
     */
    public Bounds getCapacityBounds(E arc) {
        return arcs.bounds(graph.edges.require(arc));
    }

    /**
     * {@return the cost of an arc's flow}
     *
     * @param arc an arc of the problem
     */
    public ConvexCost getArcCost(E arc) {
        return arcs.cost(graph.edges.require(arc));
    }

    /**
     * Collects the parts of a problem. A later call replaces an earlier one. Each function is
     * called once for each node or arc, by {@link #build()}.
     *
     * @param <V> the graph vertex type
     * @param <E> the graph edge type
     */
    public static final class Builder<V, E> {
        private final Graph<V, E> graph;
        private final Function<? super V, ? extends V> nodeMate;
        private final Function<? super E, ? extends E> arcMate;
        private Function<? super E, Bounds> capacity = arc -> Arcs.UNBOUNDED;
        private PerItem.@Nullable Source<E, ConvexCost> arcCost;
        private @Nullable V source;
        private @Nullable Size value;

        private Builder(
                Graph<V, E> graph,
                Function<? super V, ? extends V> nodeMate,
                Function<? super E, ? extends E> arcMate) {
            this.graph = Objects.requireNonNull(graph, "graph");
            this.nodeMate = Objects.requireNonNull(nodeMate, "nodeMate");
            this.arcMate = Objects.requireNonNull(arcMate, "arcMate");
        }

        /**
         * Names the source. Its mate is the sink.
         *
         * @param source a node of the graph
         * @return this builder
         */
        public Builder<V, E> source(V source) {
            this.source = Objects.requireNonNull(source, "source");
            return this;
        }

        /**
         * Sets the rule for the value, which needs a source. The default is {@link Size#maximum()}.
         *
         * @param value the rule
         * @return this builder
         */
        public Builder<V, E> value(Size value) {
            this.value = Objects.requireNonNull(value, "value");
            return this;
        }

        /**
         * Gives every arc the same bounds.
         *
         * @param bounds the bounds of any arc's flow
         * @return this builder
         */
        public Builder<V, E> capacity(Bounds bounds) {
            Objects.requireNonNull(bounds, "capacity");
            return capacity(arc -> bounds);
        }

        /**
         * Gives each arc its own bounds. Mated arcs must have equal ones.
         *
         * @param bounds gives the bounds of an arc's flow
         * @return this builder
         */
        public Builder<V, E> capacity(Function<? super E, Bounds> bounds) {
            capacity = Objects.requireNonNull(bounds, "capacity");
            return this;
        }

        /**
         * Gives every arc the same cost, in place of the graph's weights.
         *
         * @param cost the whole cost of any arc's flow
         * @return this builder
         */
        public Builder<V, E> arcCost(ConvexCost cost) {
            arcCost = PerItem.shared(cost, "cost");
            return this;
        }

        /**
         * Gives each arc its own cost, in place of the graph's weights. Mated arcs may differ.
         *
         * @param cost gives the whole cost of an arc's flow
         * @return this builder
         */
        public Builder<V, E> arcCost(Function<? super E, ConvexCost> cost) {
            arcCost = PerItem.computed(cost, "cost");
            return this;
        }

        /**
         * Reads the graph and the functions. The builder can be changed and used again.
         *
         * @return the problem
         * @throws IllegalArgumentException if the graph is not directed or a value rule has no
         *     source; and, naming the node or arc, if the network is not skew-symmetric, the source
         *     is not in it, a weight in use is NaN or negative infinity, a function throws or
         *     returns null, a cost is seen not to be convex, or a table is shorter than the bounds
         *     allow
         */
        public BalancedFlowProblem<V, E> build() {
            return new BalancedFlowProblem<>(this);
        }
    }
}
