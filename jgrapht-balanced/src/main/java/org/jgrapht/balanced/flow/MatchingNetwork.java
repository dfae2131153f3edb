package org.jgrapht.balanced.flow;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jgrapht.Graph;
import org.jgrapht.alg.interfaces.FlowAlgorithm.Flow;
import org.jgrapht.alg.interfaces.FlowAlgorithm.FlowImpl;
import org.jgrapht.alg.matching.blossom.v5.ObjectiveSense;
import org.jgrapht.balanced.BalancedMatching;
import org.jgrapht.balanced.Bounds;
import org.jgrapht.balanced.ConvexCost;
import org.jgrapht.balanced.MatchingProblem;
import org.jgrapht.balanced.Size;
import org.jgrapht.balanced.internal.front.Inside;
import org.jgrapht.balanced.internal.front.NumberedGraph;
import org.jgrapht.graph.AsUnmodifiableGraph;
import org.jgrapht.graph.DirectedPseudograph;
import org.jspecify.annotations.Nullable;

/**
 * The immutable skew-symmetric network of a matching problem, whose balanced flows are its
 * matchings.
 *
 * <p>It has a source s, its mate t, and for each vertex v a node v and its mate v'. The arc from s
 * to v and its mate from v' to t carry the degree of v, with its bounds and cost. The arc from u to
 * v' and its mate from v to u' carry the multiplicity of the edge uv, with its bounds, weight and
 * cost. A loop gives two parallel arcs. So the flow's value is twice the size, and its cost is
 * twice the objective, negated if that is maximized.
 *
 * @param <V> the vertex type of the matching problem
 * @param <E> the edge type of the matching problem
 */
public final class MatchingNetwork<V, E> {
    private final MatchingProblem<V, E> matchingProblem;
    private final Node<V> source = new Node<>(null, null);

    /** By the number of the vertex, and of the edge. */
    private final List<Arc<V, E>> degreeArcs = new ArrayList<>();

    private final List<Arc<V, E>> edgeArcs = new ArrayList<>();
    private final BalancedFlowProblem<Node<V>, Arc<V, E>> flowProblem;

    /**
     * Builds the network of a problem.
     *
     * @param problem the problem; later changes to its graph are not seen
     */
    public MatchingNetwork(MatchingProblem<V, E> problem) {
        matchingProblem = Objects.requireNonNull(problem, "problem");
        Graph<Node<V>, Arc<V, E>> network = new DirectedPseudograph<>(null, null, false);
        network.addVertex(source);
        network.addVertex(source.mate);
        NumberedGraph<V, E> graph = Inside.of(problem);
        for (V vertex : graph.vertices) {
            Node<V> node = new Node<>(vertex, null);
            network.addVertex(node);
            network.addVertex(node.mate);
            degreeArcs.add(addPair(network, source, node, null));
        }
        for (int e = 0; e < graph.edges.size(); e++) {
            Node<V> tail = getNode(graph.vertices.get(graph.source(e)));
            Node<V> head = getNode(graph.vertices.get(graph.target(e))).mate;
            edgeArcs.add(addPair(network, tail, head, graph.edges.get(e)));
        }
        flowProblem =
                BalancedFlowProblem.builder(
                                new AsUnmodifiableGraph<>(network),
                                node -> node.mate,
                                arc -> arc.mate)
                        .source(source)
                        .value(twice(problem.getSize()))
                        .capacity(this::bounds)
                        .arcCost(this::cost)
                        .build();
    }

    private Arc<V, E> addPair(
            Graph<Node<V>, Arc<V, E>> network, Node<V> tail, Node<V> head, @Nullable E edge) {
        Arc<V, E> arc = new Arc<>(tail, head, edge, null);
        network.addEdge(tail, head, arc);
        network.addEdge(head.mate, tail.mate, arc.mate);
        return arc;
    }

    private Bounds bounds(Arc<V, E> arc) {
        if (arc.edge == null) {
            return matchingProblem.getDegreeBounds(arc.vertex());
        }
        boolean forbidden = Double.isInfinite(matchingProblem.getWeight(arc.edge));
        return forbidden ? Bounds.exactly(0) : matchingProblem.getMultiplicityBounds(arc.edge);
    }

    private ConvexCost cost(Arc<V, E> arc) {
        if (arc.edge == null) {
            return matchingProblem.getDegreeCost(arc.vertex());
        }
        double weight = matchingProblem.getWeight(arc.edge);
        int sign = matchingProblem.getObjectiveSense() == ObjectiveSense.MINIMIZE ? 1 : -1;
        return ConvexCost.linear(Double.isInfinite(weight) ? 0 : sign * weight)
                .plus(matchingProblem.getEdgeCost(arc.edge));
    }

    private static Size twice(Size size) {
        if (Inside.of(size).extreme() != 0) {
            return size;
        }
        long max = Inside.of(size).max();
        // No network may carry more than 2^60, so a higher end is as good as none.
        return Size.between(2 * Inside.of(size).min(), max > 1L << 59 ? Long.MAX_VALUE : 2 * max);
    }

    /** {@return the network, which cannot be modified} Its bounds and costs are in the problem. */
    public Graph<Node<V>, Arc<V, E>> getGraph() {
        return flowProblem.getGraph();
    }

    /** {@return the flow problem on the network that has the matching problem's optima} */
    public BalancedFlowProblem<Node<V>, Arc<V, E>> getFlowProblem() {
        return flowProblem;
    }

    /**
     * {@return the node v of a vertex, which is the mate of v'}
     *
     * @param vertex a vertex of the matching problem
     */
    public Node<V> getNode(V vertex) {
        return getDegreeArc(vertex).head;
    }

    /**
     * {@return the arc from the source that carries a vertex's degree}
     *
     * @param vertex a vertex of the matching problem
     */
    public Arc<V, E> getDegreeArc(V vertex) {
        return degreeArcs.get(Inside.of(matchingProblem).vertices.require(vertex));
    }

    /**
     * {@return the arc from u to v' that carries the multiplicity of the edge from u to v}
     *
     * @param edge an edge of the matching problem
     */
    public Arc<V, E> getEdgeArc(E edge) {
        return edgeArcs.get(Inside.of(matchingProblem).edges.require(edge));
    }

    /**
     * Reads the matching off a balanced flow.
     *
     * @param flow the solution of {@link #getFlowProblem()}, or of any problem on {@link
     *     #getGraph()} with the same mates and source
     * @return the matching whose multiplicities and degrees are the flows
     * @throws IllegalArgumentException if the flow is on another network
     */
    public FlowMatching<V, E> toMatching(BalancedFlow<Node<V>, Arc<V, E>> flow) {
        BalancedFlowProblem<Node<V>, Arc<V, E>> solved = flow.getProblem();
        if (!solved.getSource().equals(Optional.of(source))
                || !getGraph().edgeSet().stream()
                        .allMatch(arc -> solved.getArcMate(arc).equals(arc.mate))) {
            throw new IllegalArgumentException(
                    "the flow's problem has another source or other mates than this network");
        }
        return new FlowMatching<>(this, flow);
    }

    /**
     * Turns a matching into its balanced flow.
     *
     * @param matching a matching in the graph of this network's problem
     * @return the flow on every arc
     * @throws IllegalArgumentException if the matching lacks a vertex or an edge of that graph
     */
    public Flow<Arc<V, E>> toFlow(BalancedMatching<V, E> matching) {
        long[] flows = new long[flowProblem.graph.edges.size()];
        for (int a = 0; a < flows.length; a++) {
            Arc<V, E> arc = flowProblem.graph.edges.get(a);
            flows[a] =
                    arc.edge == null
                            ? matching.getDegree(arc.vertex())
                            : matching.getMultiplicity(arc.edge);
        }
        return new FlowImpl<>(new ArcFlows<>(flowProblem.graph.edges, flows));
    }

    MatchingProblem<V, E> matchingProblem() {
        return matchingProblem;
    }

    /**
     * A node of one network, equal only to itself.
     *
     * @param <V> the vertex type of the matching problem
     */
    public static final class Node<V> {
        private final @Nullable V vertex;
        private final boolean primed;
        private final Node<V> mate;

        /** Given no mate, makes an unprimed node and its mate. */
        private Node(@Nullable V vertex, @Nullable Node<V> mate) {
            this.vertex = vertex;
            primed = mate != null;
            this.mate = mate != null ? mate : new Node<>(vertex, this);
        }

        /**
         * {@return the vertex that this node stands for, or nothing for the source and the sink}
         */
        public Optional<V> getVertex() {
            return Optional.ofNullable(vertex);
        }

        /** {@return true for each v' and for the sink} */
        public boolean isPrimed() {
            return primed;
        }

        /** {@return {@code source}, {@code sink}, or the vertex, with ' if it is primed} */
        @Override
        public String toString() {
            return vertex == null ? (primed ? "sink" : "source") : vertex + (primed ? "'" : "");
        }
    }

    /**
     * An arc of one network, equal only to itself.
     *
     * @param <V> the vertex type of the matching problem
     * @param <E> the edge type of the matching problem
     */
    public static final class Arc<V, E> {
        private final Node<V> tail;
        private final Node<V> head;
        private final @Nullable E edge;
        private final Arc<V, E> mate;

        /** Given no mate, makes one. */
        private Arc(Node<V> tail, Node<V> head, @Nullable E edge, @Nullable Arc<V, E> mate) {
            this.tail = tail;
            this.head = head;
            this.edge = edge;
            this.mate = mate != null ? mate : new Arc<>(head.mate, tail.mate, edge, this);
        }

        /** {@return the edge that this arc stands for, or nothing if it carries a degree} */
        public Optional<E> getEdge() {
            return Optional.ofNullable(edge);
        }

        /** Returns the vertex of an arc that carries a degree. */
        private V vertex() {
            return Objects.requireNonNull(head.vertex != null ? head.vertex : tail.vertex);
        }

        @Override
        public String toString() {
            return "(" + tail + " : " + head + ")";
        }
    }
}
