package org.jgrapht.balanced;

import org.jgrapht.Graph;
import org.jgrapht.alg.interfaces.MatchingAlgorithm;
import org.jgrapht.alg.matching.blossom.v5.ObjectiveSense;

/**
 * Finds the best matching in which each vertex has at most one partner. It replaces JGraphT's
 * {@code KolmogorovWeightedMatching} by a change of name.
 *
 * <p>The graph may be unweighted, directed or a view, and needs no vertex supplier. Weights may be
 * of any size. For a time limit or anything more general, use {@link BalancedScalingMatching}.
 *
 * @param <V> the graph vertex type
 * @param <E> the graph edge type
 */
public final class BalancedWeightedMatching<V, E> implements MatchingAlgorithm<V, E> {
    private final BalancedScalingMatching<V, E> algorithm;

    /**
     * Reads a graph, to maximize the weight.
     *
     * @param graph the graph
     * @throws IllegalArgumentException if a weight is NaN, or infinite on the good side
     */
    public BalancedWeightedMatching(Graph<V, E> graph) {
        this(graph, ObjectiveSense.MAXIMIZE);
    }

    /**
     * Reads a graph.
     *
     * @param graph the graph
     * @param sense whether to minimize or maximize the weight
     * @throws IllegalArgumentException if a weight is NaN, or infinite on the good side
     */
    public BalancedWeightedMatching(Graph<V, E> graph, ObjectiveSense sense) {
        algorithm =
                new BalancedScalingMatching<>(
                        MatchingProblem.builder(graph).objectiveSense(sense).build());
    }

    /**
     * Solves on the first call, and returns the same result on later ones.
     *
     * @return the verified optimum
     * @throws SolveStoppedException if the thread is interrupted
     */
    @Override
    public BalancedMatching<V, E> getMatching() {
        return algorithm.getMatching();
    }
}
