package org.jgrapht.balanced.flow;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;
import org.jgrapht.balanced.internal.cost.ExactSum;
import org.jgrapht.balanced.internal.network.Network;
import org.jgrapht.balanced.internal.proof.Duals;
import org.jgrapht.balanced.internal.proof.SetForest;
import org.jgrapht.balanced.internal.solver.Outcome;

/**
 * The immutable proof that a balanced flow is optimal, in the units of the problem's costs.
 *
 * <p>Let p be the potentials, with p(v') = -p(v), and q the price of the value. Take an arc from u
 * to v with flow x and cost C, and any change d that keeps x within its bounds. Then
 *
 * <pre>
 * with a mate of cost C':  (C + C')(x + d) - (C + C')(x)  &gt;=  2 d (p(u) - p(v)) + odd(d)
 * its own mate, d even:    C(x + d) - C(x)                &gt;=  d (p(u) - p(v))
 * the value, kept &gt;= 0:    d (p(source) - p(sink))        &gt;=  d q + odd(d)
 * </pre>
 *
 * <p>Here odd(d) is the sum of z (|d - b| - |b|) over the {@link FlowOddSet odd sets} that the arc
 * enters or leaves, or for the value over those that hold the source: z is the set's dual, and b is
 * its direction at its base and 0 elsewhere. Also q is above 0 only at the smallest value that the
 * rule allows, and below 0 only at the largest. Adding the inequalities shows that no other
 * balanced flow costs less. If costs had to be rounded, they together fail by at most {@link
 * #getGap()}.
 *
 * <p>A {@link org.jgrapht.balanced.ConvexCost#of function} is not asked about flows that the bounds
 * of the neighbouring arcs rule out, so its inequality covers only the others.
 *
 * @param <V> the graph vertex type
 * @param <E> the graph edge type
 */
public final class FlowCertificate<V, E> {
    private final BalancedFlowProblem<V, E> problem;
    private final Duals duals;
    private final double gap;

    FlowCertificate(BalancedFlowProblem<V, E> problem, Outcome.Optimal optimum) {
        this.problem = problem;
        duals = optimum.duals();
        gap = optimum.gap();
    }

    /**
     * {@return the potential of a node}
     *
     * @param node a node of the problem
     */
    public double getPotential(V node) {
        return getExactPotential(node).doubleValue();
    }

    /**
     * {@return the potential of a node, with no rounding}
     *
     * @param node a node of the problem
     */
    public BigDecimal getExactPotential(V node) {
        int port = problem.mates.port(problem.graph.vertices.require(node));
        // A vertex's price speaks for two arcs at once, and a potential for one.
        return ExactSum.unscale(
                Network.signOf(port) * duals.price()[port >> 1], duals.exponent() + 1);
    }

    /** {@return the price of one unit of value, which is 0 if the rule does not bind} */
    public double getValuePrice() {
        return getExactValuePrice().doubleValue();
    }

    /** {@return the price of one unit of value, with no rounding} */
    public BigDecimal getExactValuePrice() {
        return ExactSum.unscale(duals.price()[problem.mates.vertexCount()], duals.exponent());
    }

    /** {@return the odd sets, any two disjoint or nested, each before the sets that it holds} */
    public List<FlowOddSet<V, E>> getOddSets() {
        SetForest sets = duals.sets();
        return IntStream.range(0, sets.count())
                .mapToObj(
                        set ->
                                new FlowOddSet<>(
                                        problem,
                                        sets,
                                        set,
                                        ExactSum.unscale(sets.dual(set), duals.exponent())))
                .toList();
    }

    /** {@return how much cheaper than this flow another can be at most; 0 for an exact solve} */
    public double getGap() {
        return gap;
    }

    @Override
    public String toString() {
        List<String> potentials =
                problem.graph.vertices.stream().map(v -> v + "=" + getPotential(v)).toList();
        return "FlowCertificate [gap=%s, valuePrice=%s, potentials=%s, oddSets=%s]"
                .formatted(gap, getValuePrice(), potentials, duals.sets().count());
    }
}
