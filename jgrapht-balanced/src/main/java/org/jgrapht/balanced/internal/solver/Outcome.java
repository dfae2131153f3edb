package org.jgrapht.balanced.internal.solver;

import java.util.BitSet;
import java.util.List;
import org.jgrapht.balanced.internal.proof.Duals;
import org.jspecify.annotations.Nullable;

/** How a solve ended. The verifier has checked it. Flows are indexed by edge. */
@SuppressWarnings("ArrayRecordComponent") // never changed or compared
public sealed interface Outcome {
    /**
     * No flow costs less than this one by more than the gap.
     *
     * @param barrier under an extreme hub rule, why no inflow is more extreme; otherwise null
     * @param exclusions the edges for which the duals do not speak, each with its own proof
     */
    record Optimal(
            long[] flow,
            Duals duals,
            double gap,
            @Nullable Duals barrier,
            List<Exclusion> exclusions)
            implements Outcome {}

    /**
     * No solution raises these edges above their lower bounds: with a gain of 1 on each, no other
     * cost, and the earlier exclusions closed, the optimum leaves them there.
     */
    record Exclusion(BitSet edges, Optimal proof) {}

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
