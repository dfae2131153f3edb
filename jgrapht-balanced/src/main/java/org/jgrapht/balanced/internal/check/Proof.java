package org.jgrapht.balanced.internal.check;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A claim that no solution is better than some answer. Every vertex and edge that it names exists;
 * nothing else about it is taken on trust.
 *
 * @param duals bound the objective, once the lemmas have narrowed the problem
 * @param size shows that the answer's size is the largest or the smallest, if that is asked for
 * @param unusable each shows that some counts cannot rise, given the ones before it
 */
public record Proof(Duals duals, @Nullable Lemma size, List<Unusable> unusable) {
    /** Prices by vertex, the price of one unit of size, and odd sets, each after its parent. */
    public record Duals(List<BigDecimal> prices, BigDecimal sizePrice, List<OddSet> sets) {}

    /**
     * A set of vertices, and a change of one count by one unit that cannot happen alone.
     *
     * @param parent the number of the next set around it, or {@link #NONE}
     * @param vertices its vertices, apart from those of the sets within it
     */
    public record OddSet(int parent, List<Integer> vertices, BigDecimal dual, Change base) {
        public static final int NONE = -1;
    }

    /** A direction, 1 or -1, for the multiplicity of an edge or for the degree of a vertex. */
    public record Change(boolean isEdge, int number, int direction) {}

    /** A solution, and duals which show that it is the best for an objective that only counts. */
    public record Lemma(Map<Integer, Long> multiplicities, Duals duals) {}

    /** Edges and vertices whose counts are at their lower bounds when their sum is the largest. */
    public record Unusable(Set<Integer> edges, Set<Integer> vertices, Lemma lemma) {}
}
