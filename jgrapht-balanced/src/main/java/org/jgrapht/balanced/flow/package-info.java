/**
 * Minimum-cost flows with convex arc costs, solved and verified like matchings.
 *
 * <p>For an ordinary flow, give JGraphT's own problem or a {@link
 * org.jgrapht.balanced.flow.ConvexFlowProblem} to {@link
 * org.jgrapht.balanced.flow.ConvexMinimumCostFlow}. For a balanced flow on a skew-symmetric
 * network, give a {@link org.jgrapht.balanced.flow.BalancedFlowProblem} to {@link
 * org.jgrapht.balanced.flow.BalancedScalingFlow}. {@link org.jgrapht.balanced.flow.MatchingNetwork}
 * translates between matchings and balanced flows.
 */
@NullMarked
package org.jgrapht.balanced.flow;

import org.jspecify.annotations.NullMarked;
