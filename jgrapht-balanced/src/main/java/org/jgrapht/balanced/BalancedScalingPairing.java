package org.jgrapht.balanced;

import java.util.Objects;
import java.util.function.Supplier;
import org.jgrapht.alg.interfaces.MatchingAlgorithm;
import org.jgrapht.balanced.internal.cost.UserCode;
import org.jgrapht.balanced.internal.front.Facade;
import org.jgrapht.balanced.internal.front.Inside;
import org.jgrapht.balanced.internal.front.PairCosts;
import org.jgrapht.balanced.internal.network.Monitor;
import org.jgrapht.balanced.internal.pairs.Pairs;
import org.jgrapht.balanced.internal.pairs.Sides;
import org.jspecify.annotations.Nullable;

/**
 * Solves a {@link PairingProblem} exactly, without listing its pairs.
 *
 * <p>It solves a few promising pairs as {@link BalancedScalingMatching} would, adds those that the
 * certificate does not cover, and goes on until the verifier finds that it covers them all. The
 * answer is the same on every run, and for any {@linkplain SolveOptions#withThreads count of
 * threads}.
 *
 * <p>The {@linkplain BalancedMatching#getGraph() graph} and the {@linkplain
 * BalancedMatching#getProblem() problem} of the answer have every item, but only the pairs that are
 * used or that the proof names. Its certificate holds for all pairs.
 *
 * @param <V> the item type
 */
public final class BalancedScalingPairing<V> extends Facade<Supplier<PairCosts>>
        implements MatchingAlgorithm<V, ItemPair<V>> {
    private final PairingProblem<V> problem;
    private final SolveOptions options;
    private volatile @Nullable BalancedMatching<V, ItemPair<V>> matching;

    /**
     * Prepares to solve a problem with the default options.
     *
     * @param problem the problem
     */
    public BalancedScalingPairing(PairingProblem<V> problem) {
        this(problem, SolveOptions.defaults());
    }

    /**
     * Prepares to solve a problem.
     *
     * @param problem the problem
     * @param options the time limit, the listener and the count of threads
     */
    public BalancedScalingPairing(PairingProblem<V> problem, SolveOptions options) {
        super(() -> allCosts(problem, Inside.of(options).get()));
        this.problem = Objects.requireNonNull(problem, "problem");
        this.options = Objects.requireNonNull(options, "options");
    }

    /**
     * The items are opened as one group, so that no pair is lost if the solver's groups are wrong.
     */
    private static PairCosts allCosts(PairingProblem<?> problem, Monitor monitor) {
        int[] groups = problem.groups;
        Sides sides = new Sides(new int[groups.length], problem.leftCount);
        Pairs pairs = problem.source.open(sides, monitor);
        int[] vertices = new int[groups.length];
        for (int v = 0; v < vertices.length; v++) {
            vertices[sides.item(v)] = v;
        }
        return (first, second) ->
                groups[first] == groups[second]
                        ? pairs.cost(vertices[first], vertices[second])
                        : Double.POSITIVE_INFINITY;
    }

    /**
     * Solves the problem on the first call, and returns the same result on later ones.
     *
     * @return the verified optimum, whose pairs are in the order of their items
     * @throws InfeasibleProblemException if nothing obeys the bounds and the size rule
     * @throws UnboundedProblemException if the objective or the size has no limit
     * @throws SolveStoppedException at the time limit, or if the thread is interrupted
     * @throws IllegalArgumentException naming the pair or item, if a function throws or gives a
     *     weight that is NaN or infinite on the good side, a forbidden pair has a lower bound, a
     *     cost is seen not to be convex or its table is too short, or no answer can be proved in 64
     *     bits
     */
    @Override
    public BalancedMatching<V, ItemPair<V>> getMatching() {
        BalancedMatching<V, ItemPair<V>> result = matching;
        if (result == null) {
            Monitor monitor = Inside.of(options).get();
            result =
                    UserCode.watched(
                            monitor::checkNow,
                            () -> new PairingAdapter<>(problem, monitor).solve(options.threads));
            matching = result;
        }
        return result;
    }
}
