package org.jgrapht.balanced.internal.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jgrapht.balanced.internal.network.Monitor;
import org.jgrapht.balanced.internal.network.Network;

/**
 * The last resort when no scale gives an answer. A huge gain that no solution can take needs prices
 * that leave no room for the small costs beside it. So a solve of its own proves which of the
 * steepest unused edges no solution uses, and those are closed.
 */
final class UnusableGains {
    /** Gains within this factor of the steepest are tried together, to save solves. */
    private static final double TIER = 0x1p10;

    /** Bounds the tiers, and the solves for each, so that a hopeless input is soon refused. */
    private static final int MAX_ROUNDS = 16;

    private final Monitor monitor;
    private final List<Outcome.Exclusion> proofs = new ArrayList<>();

    UnusableGains(Monitor monitor) {
        this.monitor = monitor;
    }

    /**
     * Returns the network without the unusable edges among the steepest that a flow leaves unused.
     *
     * @throws IllegalArgumentException if there are none
     */
    Network closeSteepest(Network network, long[] flow) {
        BitSet edges = proofs.size() < MAX_ROUNDS ? steepestUnused(network, flow) : new BitSet();
        for (int round = 0; round < MAX_ROUNDS && !edges.isEmpty(); round++) {
            Outcome outcome = Solver.solve(network.withGainOnlyOn(edges), monitor);
            if (!(outcome instanceof Outcome.Optimal most) || most.gap() > 0) {
                break;
            }
            int[] used = edges.stream().filter(e -> most.flow()[e] > network.lower(e)).toArray();
            if (used.length == 0) {
                proofs.add(new Outcome.Exclusion(edges, most));
                return network.withClosed(edges);
            }
            Arrays.stream(used).forEach(edges::clear);
        }
        throw new IllegalArgumentException(
                "the numbers span too wide a range to prove an answer to 1e-9; the steepest is the"
                        + " weight or cost of "
                        + network.edgeName(steepestEdge(network)));
    }

    /** Returns an outcome with the proofs that its certificate leans on. */
    Outcome addProofs(Outcome outcome) {
        return outcome instanceof Outcome.Optimal best && !proofs.isEmpty()
                ? new Outcome.Optimal(
                        best.flow(), best.duals(), best.gap(), best.barrier(), List.copyOf(proofs))
                : outcome;
    }

    private static BitSet steepestUnused(Network network, long[] flow) {
        double[] gains = new double[flow.length];
        double steepest = 0;
        for (int e = 0; e < flow.length; e++) {
            if (flow[e] == network.lower(e) && flow[e] < network.upper(e)) {
                gains[e] = -network.marginal(e, flow[e]);
                steepest = Math.max(steepest, gains[e]);
            }
        }
        BitSet edges = new BitSet();
        for (int e = 0; e < flow.length; e++) {
            edges.set(e, gains[e] > 0 && gains[e] >= steepest / TIER);
        }
        return edges;
    }

    private static int steepestEdge(Network network) {
        int steepest = 0;
        double most = 0;
        for (int e = 0; e < network.edgeCount(); e++) {
            if (network.lower(e) < network.upper(e)
                    && Math.abs(network.marginal(e, network.lower(e))) > most) {
                most = Math.abs(network.marginal(e, network.lower(e)));
                steepest = e;
            }
        }
        return steepest;
    }
}
