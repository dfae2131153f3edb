package org.jgrapht.balanced.internal.solver;

import org.jgrapht.balanced.internal.proof.Duals;

/** How a solve ended. The verifier has checked it. Flows are indexed by edge. */
@SuppressWarnings("ArrayRecordComponent") // never changed or compared
public sealed interface Outcome {
    /** No flow costs less than this one by more than the gap. */
    record Optimal(long[] flow, Duals duals, double gap) implements Outcome {}

    /**
     * No flow meets the demands. In the barrier, a price of 1 marks a vertex that cannot get enough
     * and -1 one that gets too much; the sets are disjoint and each has the dual 1. It holds for
     * the bounds as they were given.
     */
    record Infeasible(Duals barrier) implements Outcome {}

    /** The demands can be met, but the hub's inflow can come no nearer to its rule than this. */
    record OutOfReach(long nearestInflow, Duals barrier) implements Outcome {}

    /** The answer keeps improving along this edge, at least as far as its cap. */
    record Unbounded(int edge) implements Outcome {}
}
