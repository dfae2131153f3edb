package org.jgrapht.balanced.io.write;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jgrapht.Graph;
import org.jgrapht.balanced.BalancedMatching;
import org.jgrapht.balanced.internal.check.Proof;
import org.jgrapht.balanced.io.data.GraphData;
import org.jgrapht.balanced.io.data.IndexedGraph;
import org.jgrapht.balanced.io.data.VertexNames;
import org.jgrapht.graph.DirectedPseudograph;
import org.jgrapht.graph.MaskSubgraph;
import org.jspecify.annotations.Nullable;

/** A matching or a flow in the numbering of its file, which is all that the writers need. */
public final class Answer {
    final GraphData data;
    final Terms terms;

    /** Just one of these two is there. */
    final @Nullable BalancedMatching<?, ?> matching;

    public final @Nullable FlowDetails flow;

    /** What a person sees for each vertex. */
    final List<String> names;

    /** The same, with the side where both sides have the name. */
    public final List<String> sidedNames;

    /** The edges of the problem; --simple leaves some of the file's out. */
    public final BitSet edges = new BitSet();

    /** These are filled by whoever makes the answer. {@link Terms} has their names in a flow. */
    public final double[] weights;

    public final long[] multiplicities;
    public final long[] degrees;
    public final BigDecimal[] prices;

    /** Null unless the file has points in place of edges. */
    @Nullable Unlisted unlisted;

    /** A matching's whole proof, if it is to be written. */
    public @Nullable Proof proof;

    private Answer(
            GraphData data,
            List<String> names,
            @Nullable BalancedMatching<?, ?> matching,
            @Nullable FlowDetails flow) {
        this.data = data;
        this.names = names;
        sidedNames = VertexNames.withSides(names, data);
        this.matching = matching;
        this.flow = flow;
        terms = flow == null ? Terms.MATCHING : Terms.FLOW;
        weights = new double[data.edges.size()];
        multiplicities = new long[data.edges.size()];
        degrees = new long[names.size()];
        prices = new BigDecimal[names.size()];
    }

    /** Starts the answer of a flow. */
    public static Answer of(GraphData data, List<String> names, FlowDetails flow) {
        return new Answer(data, names, null, flow);
    }

    /** Numbers a matching, given the vertex and the edge that each row of the data stands for. */
    public static <V, E> Answer of(
            GraphData data,
            List<String> names,
            List<V> vertices,
            IntFunction<E> edgeAt,
            BalancedMatching<V, E> matching) {
        Graph<V, E> solved = matching.getGraph();
        Answer answer = new Answer(data, names, matching, null);
        for (int v = 0; v < vertices.size(); v++) {
            answer.degrees[v] = matching.getDegree(vertices.get(v));
            answer.prices[v] = matching.getCertificate().getExactPrice(vertices.get(v));
        }
        for (int e = 0; e < answer.weights.length; e++) {
            E edge = edgeAt.apply(e);
            if (solved.containsEdge(edge)) {
                answer.edges.set(e);
                answer.weights[e] = matching.getProblem().getWeight(edge);
                answer.multiplicities[e] = matching.getMultiplicity(edge);
            }
        }
        return answer;
    }

    public void setUnlisted(Unlisted graph) {
        unlisted = graph;
    }

    /** Counts the edges of the problem. */
    long edgeCount() {
        return unlisted == null ? edges.cardinality() : unlisted.count();
    }

    /** Returns the position of an edge in the file, or among all pairs of its points. */
    long index(int edge) {
        return unlisted == null ? edge : unlisted.index().applyAsLong(edge);
    }

    /** Returns an edge's first end, which in a flow is where its units come from. */
    public int source(int edge) {
        return flow != null && flow.reversed().get(edge) ? data.target(edge) : data.source(edge);
    }

    public int target(int edge) {
        return data.source(edge) + data.target(edge) - source(edge);
    }

    /** Returns the vertices that a chosen edge touches. */
    BitSet usedVertices() {
        BitSet used = new BitSet();
        for (int edge : chosenEdges()) {
            used.set(source(edge));
            used.set(target(edge));
        }
        return used;
    }

    /** Tells whether an edge of a flow carries all that it can. */
    boolean isFull(int edge) {
        return flow != null && multiplicities[edge] == flow.capacities()[edge];
    }

    /** Returns a flow's load, as in "3" or "3/5". */
    String load(int edge) {
        return multiplicities[edge]
                + (flow == null || flow.isOpen(edge) ? "" : "/" + flow.capacities()[edge]);
    }

    /** Returns the full edges that leave a flow's cut, and so limit its amount. */
    public int[] cutEdges() {
        BitSet cut = flow == null ? null : flow.cut();
        return cut == null
                ? new int[0]
                : Arrays.stream(chosenEdges())
                        .filter(e -> cut.get(source(e)) && !cut.get(target(e)))
                        .toArray();
    }

    public int[] chosenEdges() {
        return edges.stream().filter(edge -> multiplicities[edge] > 0).toArray();
    }

    /** Returns an id for each vertex, for a format in which the sides cannot share one. */
    List<String> distinctIds() {
        return VertexNames.withSides(data.ids(), data);
    }

    boolean hasLabel(int vertex) {
        return !names.get(vertex).equals(data.id(vertex));
    }

    /** Returns how thick to draw a chosen edge, from 0 for a single use to 1 for the most. */
    IntToDoubleFunction thickness() {
        long most = Math.max(4, Arrays.stream(multiplicities).max().orElse(0));
        return edge ->
                (Math.sqrt((double) multiplicities[edge]) - 1) / (Math.sqrt((double) most) - 1);
    }

    /** Returns the problem's graph with its weights, for JGraphT's exporters. */
    Graph<Integer, Integer> graph() {
        List<Integer> vertices = IntStream.range(0, names.size()).boxed().toList();
        if (flow != null) {
            Graph<Integer, Integer> network = new DirectedPseudograph<>(null, null, false);
            vertices.forEach(network::addVertex);
            edges.stream().forEach(edge -> network.addEdge(source(edge), target(edge), edge));
            return network;
        }
        return new MaskSubgraph<>(
                new IndexedGraph<>(
                        data, vertices, item -> item instanceof Integer v ? v : -1, () -> weights),
                vertex -> false,
                edge -> !edges.get(edge));
    }
}
