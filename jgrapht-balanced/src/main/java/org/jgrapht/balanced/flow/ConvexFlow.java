package org.jgrapht.balanced.flow;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Map;
import org.jgrapht.alg.interfaces.MinimumCostFlowAlgorithm.MinimumCostFlow;
import org.jgrapht.balanced.internal.cost.ExactSum;
import org.jgrapht.balanced.internal.network.Monitor;
import org.jgrapht.balanced.internal.proof.Duals;
import org.jgrapht.balanced.internal.solver.Outcome;

/**
 * The verified optimum of an ordinary flow problem. It is immutable and safe to share among
 * threads. A method that takes a node or an arc throws {@link IllegalArgumentException} if the
 * problem does not have it.
 *
 * <p>The potentials p are its proof. For every arc from u to v with flow x and cost C, and every
 * change d that keeps x within its bounds,
 *
 * <pre>
 * C(x + d) - C(x)  &gt;=  d (p(u) - p(v))
 * </pre>
 *
 * <p>The right sides of any other flow add up to 0, so it costs no less. If costs had to be
 * rounded, the inequalities together fail by at most {@link #getGap()}.
 *
 * @param <V> the graph vertex type
 * @param <E> the graph edge type
 */
public final class ConvexFlow<V, E> implements MinimumCostFlow<E> {
    final Digraph<V, E> digraph;

    private final ArcFlows<E> flows;
    private final BigDecimal cost;

    /** They have no odd sets: a walk along directed arcs never comes back reversed. */
    private final Duals duals;

    private final double gap;

    ConvexFlow(ConvexFlowProblem<V, E> problem, Outcome.Optimal optimum, Monitor monitor) {
        digraph = problem.digraph;
        long[] byEdge = FreeCycles.drain(problem.network, optimum.flow(), monitor);
        long[] byArc = new long[digraph.arcCount()];
        Arrays.setAll(byArc, a -> byEdge[a] + problem.offset(a));
        flows = new ArcFlows<>(digraph, byArc);
        cost = flows.cost(problem.arcs, monitor);
        duals = optimum.duals();
        gap = optimum.gap();
    }

    /** {@return the flow on every arc, unused ones included, read-only and in the graph's order} */
    @Override
    public Map<E, Double> getFlowMap() {
        return flows;
    }

    @Override
    public double getFlow(E arc) {
        return (double) flows.exact(arc);
    }

    /**
     * {@return the flow on an arc}
     *
     * @param arc an arc of the problem
     */
    public long getExactFlow(E arc) {
        return flows.exact(arc);
    }

    /** {@return the sum of all arcs' costs, rounded once to a double} */
    @Override
    public double getCost() {
        return cost.doubleValue();
    }

    /** {@return the sum of all arcs' costs; only fractional powers are rounded} */
    public BigDecimal getExactCost() {
        return cost;
    }

    /**
     * {@return the potential of a node} Only differences have a meaning: one more unit of supply at
     * u and of demand at v raises the least cost by at least p(u) - p(v).
     *
     * @param node a node of the problem
     */
    public double getPotential(V node) {
        return Math.scalb((double) duals.price()[digraph.requireNode(node)], -duals.exponent());
    }

    /**
     * {@return the potential of a node, with no rounding}
     *
     * @param node a node of the problem
     */
    public BigDecimal getExactPotential(V node) {
        return ExactSum.unscale(duals.price()[digraph.requireNode(node)], duals.exponent());
    }

    /** {@return how much cheaper than this flow another can be at most; 0 for an exact solve} */
    public double getGap() {
        return gap;
    }

    @Override
    public String toString() {
        return "ConvexFlow [cost=" + getCost() + ", flows=" + flows + "]";
    }
}
