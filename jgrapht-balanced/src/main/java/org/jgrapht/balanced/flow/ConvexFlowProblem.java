package org.jgrapht.balanced.flow;

import java.util.Objects;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import org.jgrapht.Graph;
import org.jgrapht.alg.flow.mincost.MinimumCostFlowProblem;
import org.jgrapht.balanced.Bounds;
import org.jgrapht.balanced.ConvexCost;
import org.jgrapht.balanced.internal.cost.Curve;
import org.jgrapht.balanced.internal.cost.Defined;
import org.jgrapht.balanced.internal.network.HubRule;
import org.jgrapht.balanced.internal.network.Network;
import org.jgrapht.balanced.internal.network.NetworkBuilder;
import org.jspecify.annotations.Nullable;

/**
 * An immutable minimum-cost flow problem with convex arc costs and long capacities.
 *
 * <p>Choose a whole flow for each arc, within its capacity bounds, so that what leaves each node
 * less what enters it is the node's supply, and the sum of the arcs' costs is least. Any directed
 * graph will do, with loops and parallel arcs. It is read once, by {@link Builder#build()}, and
 * never changed.
 *
 * @param <V> the graph vertex type
 * @param <E> the graph edge type
 */
public final class ConvexFlowProblem<V, E> {
    final Digraph<V, E> digraph;
    final Arcs arcs;
    final long[] supplies;

    /** Its vertices and edges are the nodes and arcs, with the same numbers. */
    final Network network;

    private ConvexFlowProblem(
            Digraph<V, E> digraph, Arcs arcs, Function<? super V, ? extends Number> supply) {
        this.digraph = digraph;
        this.arcs = arcs;
        supplies = readSupplies(digraph, supply);
        network = toNetwork();
    }

    static <V, E> ConvexFlowProblem<V, E> of(MinimumCostFlowProblem<V, E> problem) {
        Digraph<V, E> digraph = new Digraph<>(problem.getGraph());
        return new ConvexFlowProblem<>(
                digraph, Arcs.read(digraph, problem), problem.getNodeSupply());
    }

    private static <V> long[] readSupplies(
            Digraph<V, ?> digraph, Function<? super V, ? extends Number> supply) {
        long[] supplies = new long[digraph.nodeCount()];
        long total = 0;
        for (int v = 0; v < supplies.length; v++) {
            supplies[v] = digraph.<Number>askNode(v, "supply", supply).longValue();
            if (supplies[v] < -Bounds.LIMIT || supplies[v] > Bounds.LIMIT) {
                throw new IllegalArgumentException(
                        "the supply %s of %s is beyond the limit of 2^40 (%s)"
                                .formatted(supplies[v], digraph.nodeName(v), Bounds.LIMIT));
            }
            total += supplies[v];
        }
        if (total != 0) {
            throw new IllegalArgumentException(
                    "the supplies add up to %s, not 0; add a node that %s the difference"
                            .formatted(total, total > 0 ? "takes" : "gives"));
        }
        return supplies;
    }

    private Network toNetwork() {
        NetworkBuilder builder =
                new NetworkBuilder(digraph.nodeCount(), digraph.arcCount(), digraph::arcName);
        long[] demands = supplies.clone();
        for (int a = 0; a < digraph.arcCount(); a++) {
            Curve curve = arcs.curve(a);
            long offset = offset(a);
            demands[digraph.tail(a)] -= offset;
            demands[digraph.head(a)] += offset;
            builder.addEdge(
                    Network.port(digraph.tail(a), 1),
                    Network.port(digraph.head(a), -1),
                    arcs.lower(a) - offset,
                    arcs.upper(a) == NetworkBuilder.OPEN ? arcs.upper(a) : arcs.upper(a) - offset,
                    0,
                    curve.isOpaque() ? new Defined(curve) : curve);
        }
        for (int v = 0; v < demands.length; v++) {
            builder.setDemand(v, demands[v]);
        }
        return builder.build(HubRule.FREE);
    }

    /** Returns an arc's flow less its edge's, since the normal form has no negative flows. */
    long offset(int a) {
        return Math.min(0, arcs.lower(a));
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
        return digraph.graph();
    }

    /**
     * {@return what must leave a node, less what enters it}
     *
     * @param node a node of the problem
     */
    public long getSupply(V node) {
        return supplies[digraph.requireNode(node)];
    }

    /**
     * {@return the flows that an arc may carry}
     *
     * @param arc an arc of the problem
     */
    public Bounds getCapacityBounds(E arc) {
        return arcs.bounds(digraph.requireArc(arc));
    }

    /**
     * {@return the cost of an arc's flow}
     *
     * @param arc an arc of the problem
     */
    public ConvexCost getArcCost(E arc) {
        return arcs.cost(digraph.requireArc(arc));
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
        private Function<? super E, Bounds> capacity = arc -> Bounds.atLeast(0);
        private @Nullable Function<? super E, ConvexCost> arcCost;

        private Builder(Graph<V, E> graph) {
            this.graph = graph;
        }

        /**
         * Gives each node its supply. The supplies must add up to 0.
         *
         * @param supply gives what a node sends, or minus what it takes, up to {@link Bounds#LIMIT}
         * @return this builder
         */
        public Builder<V, E> supply(ToLongFunction<? super V> supply) {
            this.supply = Objects.requireNonNull(supply, "supply");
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
            Objects.requireNonNull(cost, "cost");
            return arcCost(arc -> cost);
        }

        /**
         * Gives each arc its own cost, in place of the graph's weights.
         *
         * @param cost gives the whole cost of an arc's flow
         * @return this builder
         */
        public Builder<V, E> arcCost(Function<? super E, ConvexCost> cost) {
            arcCost = Objects.requireNonNull(cost, "cost");
            return this;
        }

        /**
         * Reads the graph and the functions. The builder can be changed and used again.
         *
         * @return the problem
         * @throws IllegalArgumentException if the graph is not directed or the supplies do not add
         *     up to 0; and, naming the node or arc, if a supply is beyond the limit, a weight in
         *     use is NaN or negative infinity, a function returns null, a cost is seen not to be
         *     convex, or a table is shorter than the bounds allow
         */
        public ConvexFlowProblem<V, E> build() {
            Digraph<V, E> digraph = new Digraph<>(graph);
            return new ConvexFlowProblem<>(
                    digraph, Arcs.read(digraph, capacity, arcCost), supply::applyAsLong);
        }
    }
}
