package org.jgrapht.balanced.flow;

import java.math.BigDecimal;
import java.util.Map;
import java.util.Objects;
import org.jgrapht.alg.interfaces.MaximumFlowAlgorithm.MaximumFlow;
import org.jgrapht.alg.interfaces.MinimumCostFlowAlgorithm.MinimumCostFlow;
import org.jgrapht.balanced.internal.network.Monitor;
import org.jgrapht.balanced.internal.solver.Outcome;
import org.jspecify.annotations.Nullable;

/**
 * The verified optimum of a {@link BalancedFlowProblem}. It is immutable and safe to share among
 * threads. Its value is the largest among balanced flows if the problem's rule says so, as it does
 * by default. A method that takes a node or an arc throws {@link IllegalArgumentException} if the
 * problem does not have it.
 *
 * @param <V> the graph vertex type
 * @param <E> the graph edge type
 */
public final class BalancedFlow<V, E> implements MinimumCostFlow<E>, MaximumFlow<E> {
    private final BalancedFlowProblem<V, E> problem;
    private final ArcFlows<E> flows;
    private final long value;
    private final BigDecimal cost;
    private final FlowCertificate<V, E> certificate;

    BalancedFlow(BalancedFlowProblem<V, E> problem, Outcome.Optimal optimum, Monitor monitor) {
        this.problem = problem;
        long[] byArc = problem.adapter.arcFlows(optimum.flow());
        flows = new ArcFlows<>(problem.graph.edges, byArc);
        value = problem.adapter.valueOf(optimum.flow());
        cost = problem.arcs.totalCost(byArc, monitor);
        certificate = new FlowCertificate<>(problem, optimum);
    }

    /** {@return the problem that was solved} */
    public BalancedFlowProblem<V, E> getProblem() {
        return problem;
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

    /** {@return {@link #getExactValue()} rounded to a double} */
    @Override
    public Double getValue() {
        return (double) value;
    }

    /** {@return what leaves the source less what enters it; 0 for a circulation} */
    public long getExactValue() {
        return value;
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

    /** {@return the potentials and odd sets that prove this flow optimal} */
    public FlowCertificate<V, E> getCertificate() {
        return certificate;
    }

    /** {@return whether another flow is the same on each arc, at the same value and cost} */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof BalancedFlow<?, ?> that
                && value == that.value
                && cost.equals(that.cost)
                && flows.equals(that.flows);
    }

    @Override
    public int hashCode() {
        return Objects.hash(value, cost);
    }

    @Override
    public String toString() {
        return "BalancedFlow [value=%s, cost=%s, flows=%s]".formatted(value, getCost(), flows);
    }
}
