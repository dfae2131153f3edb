package org.jgrapht.balanced.flow;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.jgrapht.alg.flow.mincost.CapacityScalingMinimumCostFlow;
import org.jgrapht.alg.flow.mincost.MinimumCostFlowProblem;
import org.jgrapht.alg.interfaces.MinimumCostFlowAlgorithm;
import org.jgrapht.balanced.InfeasibleProblemException;
import org.jgrapht.balanced.SolveOptions;
import org.jgrapht.balanced.SolveStoppedException;
import org.jgrapht.balanced.UnboundedProblemException;
import org.jgrapht.balanced.internal.front.Inside;
import org.jgrapht.balanced.internal.front.NumberedGraph;
import org.jgrapht.balanced.internal.front.Solving;
import org.jgrapht.balanced.internal.network.Monitor;
import org.jgrapht.balanced.internal.solver.Outcome;
import org.jspecify.annotations.Nullable;

/**
 * Finds a minimum-cost flow exactly, by capacity scaling. It replaces {@link
 * CapacityScalingMinimumCostFlow} by a change of name, and also solves a {@link ConvexFlowProblem}.
 *
 * <p>Loops, parallel arcs, negative cycles and costs of any size are welcome. A separate verifier
 * checks each answer, and the same problem gives the same answer on every run. As JGraphT's
 * interface requires, an instance remembers its last flow, so give each thread its own.
 *
 * @param <V> the graph vertex type
 * @param <E> the graph edge type
 */
public final class ConvexMinimumCostFlow<V, E> implements MinimumCostFlowAlgorithm<V, E> {
    private final SolveOptions options;
    private @Nullable ConvexFlow<V, E> last;

    /** Prepares to solve with the default options. */
    public ConvexMinimumCostFlow() {
        this(SolveOptions.defaults());
    }

    /**
     * Prepares to solve.
     *
     * @param options the time limit of each solve, and the listener
     */
    public ConvexMinimumCostFlow(SolveOptions options) {
        this.options = Objects.requireNonNull(options, "options");
    }

    /**
     * Solves a linear problem, with the costs of {@link MinimumCostFlowProblem#getArcCosts()}. An
     * upper bound of exactly {@link CapacityScalingMinimumCostFlow#CAP_INF} or {@link
     * Integer#MAX_VALUE} stands for none, and a cost of positive infinity closes its arc.
     *
     * @param problem the problem, on a directed graph
     * @return the verified optimum
     * @throws InfeasibleProblemException if no flow meets the supplies within the bounds
     * @throws UnboundedProblemException if a cycle of negative cost has no upper bound
     * @throws SolveStoppedException at the time limit, or if the thread is interrupted
     * @throws IllegalArgumentException if the graph is not directed, the supplies do not add up to
     *     0, or an arc's bounds or cost make no sense
     */
    @Override
    public ConvexFlow<V, E> getMinimumCostFlow(MinimumCostFlowProblem<V, E> problem) {
        last = null;
        Monitor monitor = Inside.of(options).get();
        return solve(
                ConvexFlowProblem.of(Objects.requireNonNull(problem, "problem"), monitor), monitor);
    }

    /**
     * Solves a problem with convex costs.
     *
     * @param problem the problem
     * @return the verified optimum
     * @throws InfeasibleProblemException if no flow meets the supplies, or the rule for the amount,
     *     within the bounds
     * @throws UnboundedProblemException if the cost or the amount has no limit
     * @throws SolveStoppedException at the time limit, or if the thread is interrupted
     * @throws IllegalArgumentException if a cost is seen not to be convex, or if the numbers span
     *     so wide a range that no answer can be proved
     */
    public ConvexFlow<V, E> getMinimumCostFlow(ConvexFlowProblem<V, E> problem) {
        last = null;
        return solve(Objects.requireNonNull(problem, "problem"), Inside.of(options).get());
    }

    private ConvexFlow<V, E> solve(ConvexFlowProblem<V, E> problem, Monitor monitor) {
        ConvexFlow<V, E> flow =
                Solving.run(
                        problem.network,
                        monitor,
                        outcome -> {
                            if (outcome instanceof Outcome.Optimal optimum) {
                                return new ConvexFlow<>(problem, optimum, monitor);
                            }
                            throw new FlowRefusals<>(problem).explain(outcome, monitor);
                        });
        last = flow;
        return flow;
    }

    /**
     * {@return the flow that the last solve found}
     *
     * @throws IllegalStateException if there was no solve, or the last one failed
     */
    @Override
    public ConvexFlow<V, E> getFlow() {
        if (last == null) {
            throw new IllegalStateException(
                    "there is no flow until getMinimumCostFlow returns one");
        }
        return last;
    }

    /** {@return the flow on every arc in the last solve, or null if there was none or it failed} */
    @Override
    public @Nullable Map<E, Double> getFlowMap() {
        return last == null ? null : last.getFlowMap();
    }

    /**
     * {@return the head of an arc of the last problem}
     *
     * @throws IllegalStateException if there was no solve, or the last one failed
     */
    @Override
    public V getFlowDirection(E arc) {
        NumberedGraph<V, E> graph = getFlow().problem.graph;
        return graph.vertices.get(graph.target(graph.edges.require(arc)));
    }

    /**
     * Returns the potentials of the last solve. They have the sign of {@link
     * CapacityScalingMinimumCostFlow#getDualSolution()}: an arc's reduced cost is its cost plus the
     * potential of its head less that of its tail.
     *
     * @return every node's potential, read-only, or null if there was no solve or it failed
     */
    public @Nullable Map<V, Double> getDualSolution() {
        ConvexFlow<V, E> flow = last;
        if (flow == null) {
            return null;
        }
        Map<V, Double> potentials = new LinkedHashMap<>();
        for (V node : flow.problem.graph.vertices) {
            potentials.put(node, flow.getPotential(node));
        }
        return Collections.unmodifiableMap(potentials);
    }
}
