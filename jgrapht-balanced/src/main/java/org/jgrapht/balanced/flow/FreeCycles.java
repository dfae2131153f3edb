package org.jgrapht.balanced.flow;

import java.util.BitSet;
import org.jgrapht.balanced.internal.cost.Affine;
import org.jgrapht.balanced.internal.cost.ExactSum;
import org.jgrapht.balanced.internal.network.HubRule;
import org.jgrapht.balanced.internal.network.Monitor;
import org.jgrapht.balanced.internal.network.Network;
import org.jgrapht.balanced.internal.network.NetworkBuilder;
import org.jgrapht.balanced.internal.solver.Outcome;
import org.jgrapht.balanced.internal.solver.Solver;

/**
 * Drains cycles that cost nothing and have no upper bound, such as a fare and its refund. The
 * solver may fill one to its cap, which is optimal, but nobody wants to see a trillion units go
 * round.
 */
final class FreeCycles {
    private FreeCycles() {}

    /** Returns a flow that costs no more. In an ordinary network the same potentials prove it. */
    static long[] drain(Network network, long[] flow, Monitor monitor) {
        BitSet open = new BitSet();
        for (int e = network.nextCapped(0); e >= 0; e = network.nextCapped(e + 1)) {
            open.set(e, network.curve(e) == null);
        }
        if (!circulates(network, flow, open)
                || !(Solver.solve(leastFlow(network, flow, open), monitor)
                        instanceof Outcome.Optimal least)) {
            return flow;
        }
        ExactSum rise = new ExactSum();
        for (int e = 0; e < flow.length; e++) {
            rise.add(network.weight(e), least.flow()[e] - flow[e]);
        }
        // Only if costs were rounded can a cycle that seemed free turn out not to be.
        return rise.get().signum() <= 0 ? least.flow() : flow;
    }

    /**
     * Tells whether an open edge carries more than the supplies and the other edges can explain.
     */
    private static boolean circulates(Network network, long[] flow, BitSet open) {
        long explained = 0;
        for (int v = 0; v < network.hub(); v++) {
            explained += Math.max(0, network.demand(v));
        }
        for (int e = 0; e < flow.length; e++) {
            explained += open.get(e) ? network.lower(e) : flow[e];
        }
        return open.stream().mapToLong(e -> flow[e]).max().orElse(0) > explained;
    }

    /** Asks for the least total flow, if only the open edges may fall and none may rise. */
    private static Network leastFlow(Network network, long[] flow, BitSet open) {
        NetworkBuilder builder = new NetworkBuilder(network.hub(), flow.length, e -> "edge " + e);
        for (int v = 0; v < network.hub(); v++) {
            builder.setDemand(v, network.demand(v));
        }
        for (int e = 0; e < flow.length; e++) {
            builder.addEdge(
                    network.portAt(2 * e),
                    network.portAt(2 * e + 1),
                    open.get(e) ? network.lower(e) : flow[e],
                    flow[e],
                    1,
                    Affine.ZERO);
        }
        return builder.build(HubRule.FREE);
    }
}
