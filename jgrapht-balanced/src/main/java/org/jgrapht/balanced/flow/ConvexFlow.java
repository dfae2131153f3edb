package org.jgrapht.balanced.flow;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.jgrapht.alg.interfaces.MinimumCostFlowAlgorithm.MinimumCostFlow;
import org.jgrapht.balanced.internal.cost.ExactSum;
import org.jgrapht.balanced.internal.network.Monitor;
import org.jgrapht.balanced.internal.proof.Duals;
import org.jgrapht.balanced.internal.solver.Outcome;
import org.jspecify.annotations.Nullable;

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
 * <p>With a rule for the amount, let q be its price. For every change d that keeps what a node
 * ships within its limits, also
 *
 * <pre>
 * a sender u:    d (p(u) - q / 2)  &gt;=  0
 * a receiver v:  d (p(v) + q / 2)  &lt;=  0
 * </pre>
 *
 * <p>and q is above 0 only at the smallest amount that the rule allows, and below 0 only at the
 * largest. That an amount is the largest of all is proved by {@link #getCut()}.
 *
 * @param <V> the graph vertex type
 * @param <E> the graph edge type
 */
public final class ConvexFlow<V, E> implements MinimumCostFlow<E> {
    final ConvexFlowProblem<V, E> problem;

    /** The entries past the problem's arcs belong to the normal form. */
    private final long[] byArc;

    /** By node: what leaves it less what enters it. */
    private final long[] sent;

    private final ArcFlows<E> flows;
    private final BigDecimal cost;

    /** They have no odd sets: a walk along directed arcs never comes back reversed. */
    private final Duals duals;

    private final double gap;

    ConvexFlow(ConvexFlowProblem<V, E> problem, Outcome.Optimal optimum, Monitor monitor) {
        this.problem = problem;
        byArc = ConvexFlowAdapter.arcFlows(problem, optimum.flow());
        sent = problem.supplies.sent(optimum.flow());
        flows = new ArcFlows<>(problem.graph.edges, byArc);
        cost = problem.arcs.totalCost(byArc, monitor);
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

    /** {@return the amount shipped: what the source sends, or all nodes with a supply together} */
    public long getAmount() {
        return Arrays.stream(sent).filter(units -> units > 0).sum();
    }

    /**
     * {@return the nodes that receive less than their demand, each with the units that it lacks}
     * The map is read-only and in the graph's order.
     */
    public Map<V, Long> getUnmetDemands() {
        return shortfalls(-1);
    }

    /**
     * {@return the nodes that send less than their supply, each with the units that it keeps} The
     * map is read-only and in the graph's order.
     */
    public Map<V, Long> getUnshippedSupplies() {
        return shortfalls(1);
    }

    private Map<V, Long> shortfalls(int sign) {
        Map<V, Long> shortfalls = new LinkedHashMap<>();
        for (int v = 0; v < sent.length; v++) {
            long limit = sign * problem.supplies.given(v);
            if (limit > 0 && limit > sign * sent[v]) {
                shortfalls.put(problem.graph.vertices.get(v), limit - sign * sent[v]);
            }
        }
        return Collections.unmodifiableMap(shortfalls);
    }

    /**
     * {@return the cut that limits the amount, or nothing if a larger amount is possible} Each call
     * finds it anew, in linear time.
     */
    public Optional<FlowCut<V, E>> getCut() {
        return FlowCut.find(problem, byArc, sent);
    }

    /**
     * {@return the price of one unit of amount, which is 0 if no rule binds} Shipping one unit more
     * raises the least cost by at least this.
     */
    public double getAmountPrice() {
        return getExactAmountPrice().doubleValue();
    }

    /** {@return the price of one unit of amount, with no rounding} */
    public BigDecimal getExactAmountPrice() {
        return ExactSum.unscale(2 * duals.price()[sent.length], duals.exponent());
    }

    /**
     * {@return the potential of a node} One more unit of supply at u and of demand at v raises the
     * least cost by at least p(u) - p(v).
     *
     * @param node a node of the problem
     */
    public double getPotential(V node) {
        return Math.scalb(
                (double) duals.price()[problem.graph.vertices.require(node)], -duals.exponent());
    }

    /**
     * {@return the potential of a node, with no rounding}
     *
     * @param node a node of the problem
     */
    public BigDecimal getExactPotential(V node) {
        return ExactSum.unscale(
                duals.price()[problem.graph.vertices.require(node)], duals.exponent());
    }

    /** {@return how much cheaper than this flow another can be at most; 0 for an exact solve} */
    public double getGap() {
        return gap;
    }

    /** {@return whether another flow is the same on each arc, at the same cost} */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ConvexFlow<?, ?> that
                && cost.equals(that.cost)
                && flows.equals(that.flows);
    }

    @Override
    public int hashCode() {
        return cost.hashCode();
    }

    @Override
    public String toString() {
        return "ConvexFlow [cost=" + getCost() + ", flows=" + flows + "]";
    }
}
