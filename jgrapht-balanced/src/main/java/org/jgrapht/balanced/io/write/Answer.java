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
import org.jgrapht.balanced.io.data.GraphData;
import org.jgrapht.balanced.io.data.IndexedGraph;
import org.jgrapht.balanced.io.data.VertexNames;
import org.jgrapht.graph.MaskSubgraph;

/** A matching in the numbering of its file, which is all that the writers need. */
public final class Answer {
    final GraphData data;
    final BalancedMatching<?, ?> matching;

    /** What a person sees for each vertex. */
    final List<String> names;

    /** The same, with the side where both sides have the name. */
    final List<String> sidedNames;

    /** The edges of the problem; --simple leaves some of the file's out. */
    final BitSet edges = new BitSet();

    final double[] weights;
    final long[] multiplicities;
    final long[] degrees;
    final BigDecimal[] prices;

    private Answer(GraphData data, List<String> names, BalancedMatching<?, ?> matching) {
        this.data = data;
        this.names = names;
        sidedNames = VertexNames.withSides(names, data);
        this.matching = matching;
        weights = new double[data.edges.size()];
        multiplicities = new long[data.edges.size()];
        degrees = new long[names.size()];
        prices = new BigDecimal[names.size()];
    }

    /** Numbers a matching, given the vertex and the edge that each row of the data stands for. */
    public static <V, E> Answer of(
            GraphData data,
            List<String> names,
            List<V> vertices,
            IntFunction<E> edgeAt,
            BalancedMatching<V, E> matching) {
        Graph<V, E> solved = matching.getGraph();
        Answer answer = new Answer(data, names, matching);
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

    int[] chosenEdges() {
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
        return new MaskSubgraph<>(
                new IndexedGraph<>(
                        data, vertices, item -> item instanceof Integer v ? v : -1, () -> weights),
                vertex -> false,
                edge -> !edges.get(edge));
    }
}
