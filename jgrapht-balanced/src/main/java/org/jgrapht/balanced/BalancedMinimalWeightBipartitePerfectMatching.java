package org.jgrapht.balanced;

import java.util.Set;
import org.jgrapht.Graph;
import org.jgrapht.alg.interfaces.MatchingAlgorithm;
import org.jgrapht.balanced.internal.front.Inside;
import org.jspecify.annotations.Nullable;

/**
 * Solves the assignment problem: pairs every vertex of one side with one of the other, at the least
 * weight. It replaces JGraphT's {@code KuhnMunkresMinimalWeightBipartitePerfectMatching} by a
 * change of name.
 *
 * <p>The graph need not be complete or simple, and weights may be negative. For a time limit or
 * anything more general, use {@link BalancedScalingMatching}.
 *
 * @param <V> the graph vertex type
 * @param <E> the graph edge type
 */
public final class BalancedMinimalWeightBipartitePerfectMatching<V, E>
        implements MatchingAlgorithm<V, E> {
    private final Graph<V, E> graph;
    private final Set<? extends V> partition1;
    private final Set<? extends V> partition2;

    /**
     * Prepares to solve. The graph and the partitions are read by {@link #getMatching()}.
     *
     * @param graph the graph, whose direction is ignored
     * @param partition1 the vertices of one side
     * @param partition2 the vertices of the other side
     * @throws IllegalArgumentException if an argument is null, as in JGraphT's class
     */
    public BalancedMinimalWeightBipartitePerfectMatching(
            Graph<V, E> graph, Set<? extends V> partition1, Set<? extends V> partition2) {
        this.graph = given(graph, "graph");
        this.partition1 = given(partition1, "partition1");
        this.partition2 = given(partition2, "partition2");
    }

    private static <T> T given(@Nullable T argument, String name) {
        if (argument == null) {
            throw new IllegalArgumentException(name + " is null");
        }
        return argument;
    }

    /**
     * Reads the graph and solves, anew on each call.
     *
     * @return the verified optimum
     * @throws InfeasibleProblemException if the graph has no perfect matching
     * @throws IllegalArgumentException if the partitions are not the two sides of the graph, or a
     *     weight is NaN or negative infinity
     * @throws SolveStoppedException if the thread is interrupted
     */
    @Override
    public BalancedMatching<V, E> getMatching() {
        MatchingProblem<V, E> problem =
                MatchingProblem.builder(graph).minimize().degree(Bounds.exactly(1)).build();
        boolean[] isRow = Partitions.require(problem, partition1, partition2);
        return new BalancedScalingMatching<>(problem)
                .solve(SmallAssignment.start(Inside.of(problem), isRow));
    }
}
