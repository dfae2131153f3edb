package org.jgrapht.balanced.flow;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jgrapht.balanced.internal.proof.SetForest;
import org.jspecify.annotations.Nullable;

/**
 * An immutable set of nodes with a dual value, part of a {@link FlowCertificate}.
 *
 * <p>The set holds the mate of each of its nodes, so every balanced flow sends an even amount into
 * it. Changing only the <em>base</em> by one unit in the given direction is therefore impossible.
 * The base is an arc that enters or leaves the set, together with its mate, or else the value.
 *
 * @param <V> the graph vertex type
 * @param <E> the graph edge type
 */
public final class FlowOddSet<V, E> {
    private final BalancedFlowProblem<V, E> problem;
    private final SetForest sets;
    private final int set;
    private final BigDecimal dual;

    FlowOddSet(BalancedFlowProblem<V, E> problem, SetForest sets, int set, BigDecimal dual) {
        this.problem = problem;
        this.sets = sets;
        this.set = set;
        this.dual = dual;
    }

    /** {@return the nodes} They are listed anew on each call, because sets can nest deeply. */
    public Set<V> getNodes() {
        return problem.graph.vertices.select(problem.mates.nodesOf(sets.vertices(set)));
    }

    /** {@return the dual value, above 0} */
    public double getDual() {
        return dual.doubleValue();
    }

    /** {@return the dual value, with no rounding} */
    public BigDecimal getExactDual() {
        return dual;
    }

    /** {@return one arc of the base, or nothing if the base is the value} */
    public Optional<E> getBaseArc() {
        int base = sets.baseEdge(set);
        return base < problem.mates.edgeCount()
                ? Optional.of(problem.graph.edges.get(problem.mates.firstArc(base)))
                : Optional.empty();
    }

    /** {@return 1 if the impossible change adds a unit to the base, -1 if it removes one} */
    public int getDirection() {
        return sets.baseWay(set);
    }

    /** {@return whether another set has the same nodes, dual, base and direction} */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof FlowOddSet<?, ?> that && parts().equals(that.parts());
    }

    @Override
    public int hashCode() {
        return parts().hashCode();
    }

    @Override
    public String toString() {
        return "FlowOddSet [nodes=%s, dual=%s, base=%s, direction=%s]"
                .formatted(
                        getNodes(),
                        getDual(),
                        getBaseArc().map(String::valueOf).orElse("the value"),
                        getDirection());
    }

    private List<?> parts() {
        return List.of(getNodes(), dual, getBaseArc(), getDirection());
    }
}
