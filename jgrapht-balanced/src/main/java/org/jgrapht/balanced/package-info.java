/**
 * General matching: problems, costs, algorithms and results.
 *
 * <p>State a {@link org.jgrapht.balanced.MatchingProblem} and solve it with {@link
 * org.jgrapht.balanced.BalancedScalingMatching}. For one partner per vertex, {@link
 * org.jgrapht.balanced.BalancedWeightedMatching} and {@link
 * org.jgrapht.balanced.BalancedWeightedPerfectMatching} take the graph alone. {@link
 * org.jgrapht.balanced.BalancedMaximumWeightBipartiteMatching} and {@link
 * org.jgrapht.balanced.BalancedMinimalWeightBipartitePerfectMatching} take it with its two sides.
 */
@NullMarked
package org.jgrapht.balanced;

import org.jspecify.annotations.NullMarked;
