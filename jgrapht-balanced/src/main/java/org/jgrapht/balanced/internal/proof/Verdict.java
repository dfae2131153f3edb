package org.jgrapht.balanced.internal.proof;

/**
 * How well duals prove a feasible flow optimal, in the units of the costs.
 *
 * @param violation by how much the inequalities fail in all, with the marginals as computed
 * @param gap the same with each marginal's own rounding counted against the answer; no flow is
 *     cheaper by more than this
 * @param steepest the largest magnitude of a marginal at which an inequality fails, or 0
 */
public record Verdict(double violation, double gap, double steepest) {}
