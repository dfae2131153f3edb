package org.jgrapht.balanced;

import java.util.Objects;
import org.jgrapht.alg.interfaces.MatchingAlgorithm;
import org.jgrapht.balanced.internal.front.Inside;
import org.jgrapht.balanced.internal.front.Solving;
import org.jgrapht.balanced.internal.network.Monitor;
import org.jgrapht.balanced.internal.solver.Outcome;
import org.jgrapht.balanced.internal.start.WarmStart;
import org.jspecify.annotations.Nullable;

/**
 * Solves a {@link MatchingProblem} exactly, by balanced capacity scaling on its skew-symmetric
 * network, after H. Soller, "Balanced Min Cost Flow on Skew Symmetric Networks with Convex Costs"
 * (2013).
 *
 * <p>With n vertices, m edges and bounds up to U, it runs O(m log U) searches of Dijkstra's kind
 * and then finds O(n) shortest valid paths. A separate verifier checks each answer, and each claim
 * that there is none, before the caller sees it. The same problem gives the same answer on every
 * run. A solve runs on the calling thread alone, and separate instances may solve at once.
 *
 * @param <V> the graph vertex type
 * @param <E> the graph edge type
 */
public final class BalancedScalingMatching<V, E> implements MatchingAlgorithm<V, E> {
    private final MatchingProblem<V, E> problem;
    private final SolveOptions options;
    private volatile @Nullable BalancedMatching<V, E> matching;

    /**
     * Prepares to solve a problem with the default options.
     *
     * @param problem the problem
     */
    public BalancedScalingMatching(MatchingProblem<V, E> problem) {
        this(problem, SolveOptions.defaults());
    }

    /**
     * Prepares to solve a problem.
     *
     * @param problem the problem
     * @param options the time limit and the listener
     */
    public BalancedScalingMatching(MatchingProblem<V, E> problem, SolveOptions options) {
        this.problem = Objects.requireNonNull(problem, "problem");
        this.options = Objects.requireNonNull(options, "options");
    }

    /**
     * Solves the problem on the first call, and returns the same result on later ones.
     *
     * @return the verified optimum
     * @throws InfeasibleProblemException if nothing obeys the bounds and the size rule
     * @throws UnboundedProblemException if the objective or the size has no limit
     * @throws SolveStoppedException at the time limit, or if the thread is interrupted
     * @throws IllegalArgumentException if a cost is seen not to be convex, or if the numbers span
     *     so wide a range that no answer can be proved
     */
    @Override
    public BalancedMatching<V, E> getMatching() {
        BalancedMatching<V, E> result = matching;
        if (result == null) {
            result = solve(null);
            matching = result;
        }
        return result;
    }

    BalancedMatching<V, E> solve(@Nullable WarmStart start) {
        Monitor monitor = Inside.of(options).get();
        return Solving.run(
                problem.network, start, monitor, outcome -> toMatching(outcome, monitor));
    }

    private BalancedMatching<V, E> toMatching(Outcome outcome, Monitor monitor) {
        if (outcome instanceof Outcome.Optimal optimum) {
            return new BalancedMatching<>(problem, optimum, monitor);
        }
        throw Refusals.explain(problem, outcome);
    }
}
