package org.jgrapht.balanced.flow;

import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntToLongFunction;
import java.util.function.ToLongFunction;
import org.jgrapht.Graph;
import org.jgrapht.alg.flow.mincost.MinimumCostFlowProblem;
import org.jgrapht.balanced.Bounds;
import org.jgrapht.balanced.ConvexCost;
import org.jgrapht.balanced.Size;
import org.jgrapht.balanced.internal.front.Items;
import org.jgrapht.balanced.internal.front.NumberedGraph;
import org.jgrapht.balanced.internal.front.PerItem;
import org.jgrapht.balanced.internal.network.Monitor;
import org.jgrapht.balanced.internal.network.Network;
import org.jspecify.annotations.Nullable;

/**
 * An immutable minimum-cost flow problem with convex arc costs and long capacities.
 *
 * <p>Choose a whole flow for each arc, within its capacity bounds, so that what leaves each node
 * less what enters it is the node's supply, and the sum of the arcs' costs is least.
 *
 * <p>With a rule for the <em>amount</em>, the supplies are only limits and need not balance: a node
 * sends at most its supply, or receives at most its demand. The amount is what all senders send. It
 * must obey the rule, which comes before the cost. A <em>source</em> and a <em>sink</em> are one
 * sender and one receiver with no limit.
 *
 * <p>Any directed graph will do, with loops and parallel arcs. It is read once, by {@link
 * Builder#build()}, and never changed.
 *
 * @param <V> the graph vertex type
 * @param <E> the graph edge type
 */
public final class ConvexFlowProblem<V, E> {
    final NumberedGraph<V, E> graph;
    final Arcs arcs;
    final Supplies supplies;
    final Network network;

    private ConvexFlowProblem(NumberedGraph<V, E> graph, Supplies supplies, Arcs arcs) {
        this.graph = graph;
        this.supplies = supplies;
        this.arcs = arcs;
        network = ConvexFlowAdapter.toNetwork(graph, arcs, supplies, arcs::curve);
    }

    static <V, E> ConvexFlowProblem<V, E> of(
            MinimumCostFlowProblem<V, E> problem, Monitor monitor) {
        NumberedGraph<V, E> graph = NumberedGraph.directed(problem.getGraph());
        Arcs arcs = Arcs.read(graph, problem, monitor);
        Function<V, Integer> function = problem.getNodeSupply();
        IntToLongFunction supply =
                v -> {
                    monitor.checkNow();
                    return graph.vertices.ask(v, "supply", function);
                };
        return new ConvexFlowProblem<>(
                graph,
                new Supplies(graph.vertices, supply, Supplies.NONE, Supplies.NONE, null),
                arcs);
    }

    /**
     * Starts a problem. Until told otherwise every supply is 0, no arc has a bound, and a unit of
     * flow costs the arc's weight in the graph.
     *
     * @param graph a directed graph
     * @param <V> the graph vertex type
     * @param <E> the graph edge type
     * @return a new builder
     */
    public static <V, E> Builder<V, E> builder(Graph<V, E> graph) {
        return new Builder<>(Objects.requireNonNull(graph, "graph"));
    }

    /** {@return the graph that was read} */
    public Graph<V, E> getGraph() {
        return graph.graph;
    }

    /**
     * {@return what must leave a node, less what enters it; with a rule for the amount, its limit}
     *
     * @param node a node of the problem
     */
    public long getSupply(V node) {
        return supplies.given(graph.vertices.require(node));
    }

    /** {@return the source, if the problem has one} */
    public Optional<V> getSource() {
        return node(supplies.source);
    }

    /** {@return the sink, if the problem has one} */
    public Optional<V> getSink() {
        return node(supplies.sink);
    }

    private Optional<V> node(int v) {
        return v == Supplies.NONE ? Optional.empty() : Optional.of(graph.vertices.get(v));
    }

    /** {@return the rule for the amount, or nothing if every supply must be shipped in full} */
    public Optional<Size> getAmount() {
        return Optional.ofNullable(supplies.amount);
    }

    /**
     * {@return the flows that an arc may carry}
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
        private ToLongFunction<? super V> supply = node -> 0;
        private Function<? super E, Bounds> capacity = arc -> Arcs.UNBOUNDED;
        private PerItem.@Nullable Source<E, ConvexCost> arcCost;

        private @Nullable V source;
        private @Nullable V sink;
        private @Nullable Size amount;

        private Builder(Graph<V, E> graph) {
            this.graph = graph;
        }

        /**
         * Gives each node its supply. The supplies must add up to 0, unless there is a rule for the
         * {@link #amount}.
         *
         * @param supply gives what a node sends, or minus what it takes, up to {@link Bounds#LIMIT}
         * @return this builder
         */
        public Builder<V, E> supply(ToLongFunction<? super V> supply) {
            this.supply = Objects.requireNonNull(supply, "supply");
            return this;
        }

        /**
         * Names the one node that sends, in place of supplies. It needs a {@link #sink}.
         *
         * @param source a node of the graph
         * @return this builder
         */
        public Builder<V, E> source(V source) {
            this.source = Objects.requireNonNull(source, "source");
            return this;
        }

        /**
         * Names the one node that receives. It needs a {@link #source}.
         *
         * @param sink another node of the graph
         * @return this builder
         */
        public Builder<V, E> sink(V sink) {
            this.sink = Objects.requireNonNull(sink, "sink");
            return this;
        }

        /**
         * Sets the rule for the amount, which makes the supplies limits. With a source the default
         * is {@link Size#maximum()}. Without one, the default is to ship every supply in full.
         *
         * @param amount the rule
         * @return this builder
         */
        public Builder<V, E> amount(Size amount) {
            this.amount = Objects.requireNonNull(amount, "amount");
            return this;
        }

        /**
         * Gives every arc the same bounds.
         *
         * @param bounds the flows that any arc may carry
         * @return this builder
         */
        public Builder<V, E> capacity(Bounds bounds) {
            Objects.requireNonNull(bounds, "capacity");
            return capacity(arc -> bounds);
        }

        /**
         * Gives each arc its own bounds.
         *
         * @param bounds gives the flows that an arc may carry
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
         * Gives each arc its own cost, in place of the graph's weights.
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
         * @throws IllegalArgumentException if the graph is not directed, supplies that must balance
         *     do not, or a source lacks a sink or comes with supplies; and, naming the node or arc,
         *     if a supply is beyond the limit, a weight in use is NaN or negative infinity, a
         *     function throws or returns null, a cost is seen not to be convex, or a table is
         *     shorter than the bounds allow
         */
        public ConvexFlowProblem<V, E> build() {
            NumberedGraph<V, E> numbered = NumberedGraph.directed(graph);
            Supplies supplies = readSupplies(numbered.vertices);
            Arcs arcs = Arcs.read(numbered, supplies.hubEdgeCount(), capacity, arcCost);
            return new ConvexFlowProblem<>(numbered, supplies, arcs);
        }

        private Supplies readSupplies(Items<V> nodes) {
            if ((source == null) != (sink == null)) {
                throw new IllegalArgumentException(
                        source == null
                                ? "the sink " + sink + " needs a source"
                                : "the source " + source + " needs a sink");
            } else if (source != null && source.equals(sink)) {
                throw new IllegalArgumentException(source + " is both the source and the sink");
            }
            Function<V, Long> function = supply::applyAsLong;
            return new Supplies(
                    nodes,
                    v -> nodes.ask(v, "supply", function),
                    Supplies.find(nodes, source, "source"),
                    Supplies.find(nodes, sink, "sink"),
                    source != null && amount == null ? Size.maximum() : amount);
        }
    }
}
