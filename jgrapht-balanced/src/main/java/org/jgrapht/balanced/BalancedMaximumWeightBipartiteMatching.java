package org.jgrapht.balanced;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.jgrapht.Graph;
import org.jgrapht.GraphTests;
import org.jgrapht.alg.interfaces.MatchingAlgorithm;
import org.jheaps.AddressableHeap;
import org.jspecify.annotations.Nullable;

/**
 * Finds the heaviest matching between two sides. It replaces JGraphT's {@code
 * MaximumWeightBipartiteMatching} by a change of name.
 *
 * <p>The graph may have parallel edges. As in JGraphT's class, an instance remembers its last
 * matching, so give each thread its own. For a time limit or anything more general, use {@link
 * BalancedScalingMatching}.
 *
 * @param <V> the graph vertex type
 * @param <E> the graph edge type
 */
public final class BalancedMaximumWeightBipartiteMatching<V, E> implements MatchingAlgorithm<V, E> {
    private final Graph<V, E> graph;
    private final Set<V> partition1;
    private final Set<V> partition2;
    private @Nullable BalancedMatching<V, E> last;

    /**
     * Prepares to solve. The graph and the partitions are read by {@link #getMatching()}.
     *
     * @param graph an undirected graph
     * @param partition1 the vertices of one side
     * @param partition2 the vertices of the other side
     * @throws IllegalArgumentException if the graph is not undirected
     */
    public BalancedMaximumWeightBipartiteMatching(
            Graph<V, E> graph, Set<V> partition1, Set<V> partition2) {
        this.graph = GraphTests.requireUndirected(graph);
        this.partition1 = Objects.requireNonNull(partition1, "partition1");
        this.partition2 = Objects.requireNonNull(partition2, "partition2");
    }

    /**
     * Does the same, for code that gave JGraphT's class a heap.
     *
     * @param graph an undirected graph
     * @param partition1 the vertices of one side
     * @param partition2 the vertices of the other side
     * @param heapSupplier is never called, since the solver has a heap of its own
     * @throws IllegalArgumentException if the graph is not undirected
     */
    public BalancedMaximumWeightBipartiteMatching(
            Graph<V, E> graph,
            Set<V> partition1,
            Set<V> partition2,
            Function<Comparator<BigDecimal>, AddressableHeap<BigDecimal, V>> heapSupplier) {
        this(graph, partition1, partition2);
        Objects.requireNonNull(heapSupplier, "heapSupplier");
    }

    /**
     * Reads the graph and solves, anew on each call.
     *
     * @return the verified optimum
     * @throws IllegalArgumentException if the partitions are not the two sides of the graph, or a
     *     weight is NaN or positive infinity
     * @throws SolveStoppedException if the thread is interrupted
     */
    @Override
    public BalancedMatching<V, E> getMatching() {
        MatchingProblem<V, E> problem = MatchingProblem.builder(graph).build();
        Partitions.require(problem, partition1, partition2);
        BalancedMatching<V, E> matching = new BalancedScalingMatching<>(problem).getMatching();
        last = matching;
        return matching;
    }

    /**
     * Returns the proof of the last matching. No potential is negative, those at the ends of an
     * edge add up to at least its weight, and all add up to the matching's. If weights had to be
     * rounded, that holds to within the {@link Certificate#getGap() gap}.
     *
     * @return each vertex's potential, read-only; empty before the first matching
     */
    public Map<V, BigDecimal> getPotentials() {
        Map<V, BigDecimal> potentials = new LinkedHashMap<>();
        if (last != null) {
            // Only an unmatched vertex can have a negative price, and raising it covers no less.
            for (V vertex : last.getProblem().vertices) {
                potentials.put(
                        vertex, last.getCertificate().getExactPrice(vertex).max(BigDecimal.ZERO));
            }
        }
        return Collections.unmodifiableMap(potentials);
    }

    /**
     * Returns the weight of the last matching as JGraphT's class adds it up: each weight is read as
     * the decimal that it prints as, so 0.1 and 0.2 make 0.3.
     *
     * @return the weight, or null before the first matching
     */
    public @Nullable BigDecimal getMatchingWeight() {
        if (last == null) {
            return null;
        }
        BigDecimal total = BigDecimal.ZERO;
        for (E edge : last.getEdges()) {
            total = total.add(BigDecimal.valueOf(last.getProblem().getWeight(edge)));
        }
        return total;
    }
}
