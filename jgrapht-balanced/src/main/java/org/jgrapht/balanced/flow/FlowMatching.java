package org.jgrapht.balanced.flow;

import java.util.Set;
import java.util.stream.IntStream;
import org.jgrapht.Graph;
import org.jgrapht.alg.interfaces.MatchingAlgorithm.Matching;
import org.jgrapht.balanced.flow.MatchingNetwork.Arc;
import org.jgrapht.balanced.flow.MatchingNetwork.Node;
import org.jgrapht.balanced.internal.cost.ExactSum;
import org.jgrapht.balanced.internal.front.Inside;
import org.jgrapht.balanced.internal.front.Items;
import org.jspecify.annotations.Nullable;

/**
 * The immutable matching that a balanced flow on a {@link MatchingNetwork} stands for. Its cost and
 * its proof stay with the flow.
 *
 * @param <V> the graph vertex type
 * @param <E> the graph edge type
 */
public final class FlowMatching<V, E> implements Matching<V, E> {
    private final MatchingNetwork<V, E> network;
    private final BalancedFlow<Node<V>, Arc<V, E>> flow;
    private final Set<V> vertices;
    private final Set<E> usedEdges;

    FlowMatching(MatchingNetwork<V, E> network, BalancedFlow<Node<V>, Arc<V, E>> flow) {
        this.network = network;
        this.flow = flow;
        vertices = Inside.of(network.matchingProblem()).vertices;
        Items<E> edges = Inside.of(network.matchingProblem()).edges;
        usedEdges =
                edges.select(
                        IntStream.range(0, edges.size())
                                .filter(e -> getMultiplicity(edges.get(e)) > 0));
    }

    @Override
    public Graph<V, E> getGraph() {
        return network.matchingProblem().getGraph();
    }

    /** {@return the edges that are used at least once, in the graph's order} */
    @Override
    public Set<E> getEdges() {
        return usedEdges;
    }

    /**
     * {@return how often an edge is used}
     *
     * @param edge an edge of the matching problem
     */
    public long getMultiplicity(E edge) {
        return flow.getExactFlow(network.getEdgeArc(edge));
    }

    /**
     * {@return the sum of the multiplicities at a vertex, a loop counting twice}
     *
     * @param vertex a vertex of the matching problem
     */
    public long getDegree(V vertex) {
        return flow.getExactFlow(network.getDegreeArc(vertex));
    }

    /** {@return the sum of all multiplicities, which is half the flow's value} */
    public long getSize() {
        return flow.getExactValue() / 2;
    }

    /** {@return the sum of weight times multiplicity, rounded once to a double} */
    @Override
    public double getWeight() {
        ExactSum sum = new ExactSum();
        for (E edge : usedEdges) {
            double weight = network.matchingProblem().getWeight(edge);
            if (Double.isInfinite(weight)) {
                // A flow problem with bounds of the caller's own may use a forbidden edge.
                return weight;
            }
            sum.add(weight, getMultiplicity(edge));
        }
        return sum.get().doubleValue();
    }

    /** {@return whether a vertex has a degree above 0; false for a vertex not in the problem} */
    @Override
    public boolean isMatched(V vertex) {
        return vertices.contains(vertex) && getDegree(vertex) > 0;
    }

    /** {@return whether every vertex is at its maximum degree, which an open bound never is} */
    @Override
    public boolean isPerfect() {
        return vertices.stream()
                .allMatch(
                        v -> getDegree(v) == network.matchingProblem().getDegreeBounds(v).getMax());
    }

    /** {@return whether another matching is read off an equal flow on the same network} */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof FlowMatching<?, ?> that && flow.equals(that.flow);
    }

    @Override
    public int hashCode() {
        return flow.hashCode();
    }

    @Override
    public String toString() {
        return "FlowMatching [size=" + getSize() + ", edges=" + usedEdges + "]";
    }
}
