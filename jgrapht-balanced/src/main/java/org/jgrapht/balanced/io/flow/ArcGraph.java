package org.jgrapht.balanced.io.flow;

import java.util.Set;
import java.util.stream.IntStream;
import org.jgrapht.Graph;
import org.jgrapht.GraphType;
import org.jgrapht.balanced.internal.front.Index;
import org.jgrapht.graph.GraphDelegator;

/**
 * Shows a file's graph as directed, as far as a flow problem reads it: a copy of a million arcs
 * would take longer than their solve. The arcs are the file's edges, and then some of them
 * reversed.
 */
@SuppressWarnings("serial") // never leaves the command
final class ArcGraph<V> extends GraphDelegator<V, Integer> {
    private final int edgeCount;
    private final Set<Integer> arcs;
    private final int[] reversed;
    private final double[] weights;

    ArcGraph(Graph<V, Integer> edges, int[] reversed, double[] weights) {
        super(edges);
        edgeCount = edges.edgeSet().size();
        arcs = new Index<>(IntStream.range(0, edgeCount + reversed.length).boxed().toArray());
        this.reversed = reversed;
        this.weights = weights;
    }

    /** Returns the file's edge that an arc stands for. */
    int edge(int arc) {
        return arc < edgeCount ? arc : reversed[arc - edgeCount];
    }

    @Override
    public GraphType getType() {
        return super.getType().asDirected();
    }

    @Override
    public Set<Integer> edgeSet() {
        return arcs;
    }

    @Override
    public V getEdgeSource(Integer arc) {
        return arc < edgeCount ? super.getEdgeSource(arc) : super.getEdgeTarget(edge(arc));
    }

    @Override
    public V getEdgeTarget(Integer arc) {
        return arc < edgeCount ? super.getEdgeTarget(arc) : super.getEdgeSource(edge(arc));
    }

    @Override
    public double getEdgeWeight(Integer arc) {
        return weights[edge(arc)];
    }
}
