package org.jgrapht.balanced.flow;

import java.util.Map;
import java.util.Objects;
import org.jgrapht.alg.interfaces.FlowAlgorithm;
import org.jgrapht.balanced.InfeasibleProblemException;
import org.jgrapht.balanced.SolveOptions;
import org.jgrapht.balanced.SolveStoppedException;
import org.jgrapht.balanced.UnboundedProblemException;
import org.jgrapht.balanced.internal.front.Inside;
import org.jgrapht.balanced.internal.front.Solving;
import org.jgrapht.balanced.internal.network.Monitor;
import org.jgrapht.balanced.internal.solver.Outcome;
import org.jspecify.annotations.Nullable;

/**
 * Solves a {@link BalancedFlowProblem} exactly, by balanced capacity scaling, after H. Soller,
 * "Balanced Min Cost Flow on Skew Symmetric Networks with Convex Costs" (2013).
 *
 * <p>It is the solver of {@link org.jgrapht.balanced.BalancedScalingMatching}, with the same time
 * bound and the same verifier. The same problem gives the same answer on every run, and separate
 * instances may solve at once.
 *
 * @param <V> the graph vertex type
 * @param <E> the graph edge type
 */
public final class BalancedScalingFlow<V, E> implements FlowAlgorithm<V, E> {
    private final BalancedFlowProblem<V, E> problem;
    private final SolveOptions options;
    private volatile @Nullable BalancedFlow<V, E> flow;

    /**
     * Prepares to solve a problem with the default options.
     *
     * @param problem the problem
     */
    public BalancedScalingFlow(BalancedFlowProblem<V, E> problem) {
        this(problem, SolveOptions.defaults());
    }

    /**
     * Prepares to solve a problem.
     *
     * @param problem the problem
     * @param options the time limit and the listener
     */
    public BalancedScalingFlow(BalancedFlowProblem<V, E> problem, SolveOptions options) {
        this.problem = Objects.requireNonNull(problem, "problem");
        this.options = Objects.requireNonNull(options, "options");
    }

    /**
     * Solves the problem on the first call, and returns the same result on later ones.
     *
     * @return the verified optimum
     * @throws InfeasibleProblemException if no balanced flow obeys the bounds and the value rule
     * @throws UnboundedProblemException if the cost or the value has no limit
     * @throws SolveStoppedException at the time limit, or if the thread is interrupted
     * @throws IllegalArgumentException if a cost is seen not to be convex, or if the numbers span
     *     so wide a range that no answer can be proved
     */
    @Override
    public BalancedFlow<V, E> getFlow() {
        BalancedFlow<V, E> result = flow;
        if (result == null) {
            result = solve();
            flow = result;
        }
        return result;
    }

    private BalancedFlow<V, E> solve() {
        if (problem.network == null) {
            throw new BalancedFlowRefusals<>(problem).oddArc();
        }
        Monitor monitor = Inside.of(options).get();
        return Solving.run(problem.network, monitor, outcome -> toFlow(outcome, monitor));
    }

    private BalancedFlow<V, E> toFlow(Outcome outcome, Monitor monitor) {
        if (outcome instanceof Outcome.Optimal optimum && !problem.adapter.asksOddValue()) {
            return new BalancedFlow<>(problem, optimum, monitor);
        }
        throw new BalancedFlowRefusals<>(problem).explain(outcome);
    }

    /** {@return the flow on every arc, solving as {@link #getFlow()} does} */
    @Override
    public Map<E, Double> getFlowMap() {
        return getFlow().getFlowMap();
    }

    /** {@return the head of an arc of the problem} */
    @Override
    public V getFlowDirection(E arc) {
        return problem.graph.vertices.get(problem.graph.target(problem.graph.edges.require(arc)));
    }
}
