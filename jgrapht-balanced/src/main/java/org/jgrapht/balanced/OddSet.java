package org.jgrapht.balanced;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jgrapht.balanced.internal.proof.SetForest;
import org.jspecify.annotations.Nullable;

/**
 * An immutable set of vertices with a dual value, part of a {@link Certificate}.
 *
 * <p>Between two matchings, the changes on the edges that leave the set and in the degrees of its
 * vertices add up to an even number. So changing only the <em>base</em>, one such edge or degree,
 * by one unit in the given direction is impossible. In an ordinary matching the set is a blossom,
 * and the base is the matched edge that leaves it or its one unmatched vertex.
 *
 * @param <V> the graph vertex type
 * @param <E> the graph edge type
 */
public final class OddSet<V, E> {
    private final MatchingProblem<V, E> problem;
    private final SetForest sets;
    private final int set;
    private final BigDecimal dual;

    OddSet(MatchingProblem<V, E> problem, SetForest sets, int set, BigDecimal dual) {
        this.problem = problem;
        this.sets = sets;
        this.set = set;
        this.dual = dual;
    }

    /** {@return the vertices} They are listed anew on each call, because sets can nest deeply. */
    public Set<V> getVertices() {
        return problem.vertices.select(sets.vertices(set));
    }

    /** {@return the dual value, above 0} */
    public double getDual() {
        return dual.doubleValue();
    }

    /** {@return the dual value, with no rounding} */
    public BigDecimal getExactDual() {
        return dual;
    }

    /** {@return the base if it is an edge that leaves the set} */
    public Optional<E> getBaseEdge() {
        int base = sets.baseEdge(set);
        return base < problem.edges.size()
                ? Optional.of(problem.edges.get(base))
                : Optional.empty();
    }

    /** {@return the base if it is the degree of a vertex in the set} */
    public Optional<V> getBaseVertex() {
        int base = sets.baseEdge(set);
        return base < problem.edges.size()
                ? Optional.empty()
                : Optional.of(problem.vertices.get(problem.network.vertex(2 * base)));
    }

    /** {@return 1 if the impossible change adds a unit to the base, -1 if it removes one} */
    public int getDirection() {
        return sets.baseWay(set);
    }

    /** {@return whether another set has the same vertices, dual, base and direction} */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof OddSet<?, ?> that && parts().equals(that.parts());
    }

    @Override
    public int hashCode() {
        return parts().hashCode();
    }

    @Override
    public String toString() {
        return "OddSet [vertices=%s, dual=%s, base=%s, direction=%s]"
                .formatted(
                        getVertices(),
                        getDual(),
                        getBaseEdge().isPresent()
                                ? getBaseEdge().get()
                                : getBaseVertex().orElseThrow(),
                        getDirection());
    }

    private List<?> parts() {
        return List.of(getVertices(), dual, getBaseEdge(), getBaseVertex(), getDirection());
    }
}
