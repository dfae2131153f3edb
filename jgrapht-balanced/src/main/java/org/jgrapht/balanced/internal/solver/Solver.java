package org.jgrapht.balanced.internal.solver;

import java.util.BitSet;
import org.jgrapht.balanced.internal.network.Monitor;
import org.jgrapht.balanced.internal.network.Network;

/**
 * The one way in.
 *
 * <p>A huge gain that no solution can take needs prices that leave no room for the small costs
 * beside it, at any scale. So if the scales fail, a solve of its own proves which of the steepest
 * unused edges no solution uses, and those are closed.
 */
public final class Solver {
    /** Gains within this factor of the steepest are tried together. */
    private static final double TIER = 0x1p10;

    private static final int MAX_ROUNDS = 16;

    private Solver() {}

    /**
     * Returns the verified outcome.
     *
     * @throws IllegalArgumentException if no scale gives an answer that can be proved
     */
    public static Outcome solve(Network network, Monitor monitor) {
        monitor.enter(Monitor.Stage.PREPARING);
        Network open = network;
        for (int round = 0; round < MAX_ROUNDS; round++) {
            Attempts attempts = new Attempts(open, monitor);
            Outcome outcome = attempts.run();
            if (outcome != null) {
                return outcome;
            }
            BitSet unusable = steepestUnused(open, attempts.lastFlow());
            keepUnusable(unusable, open, monitor);
            if (unusable.isEmpty()) {
                break;
            }
            open = open.withClosed(unusable);
        }
        int steepest = steepestEdge(open);
        throw new IllegalArgumentException(
                "the numbers span too wide a range to prove an answer to 1e-9; the steepest is the"
                        + " weight or cost of "
                        + open.edgeName(steepest));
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

    /** Drops edges from a set until the most that any solution can raise the rest is nothing. */
    private static void keepUnusable(BitSet edges, Network network, Monitor monitor) {
        for (int round = 0; round < MAX_ROUNDS && !edges.isEmpty(); round++) {
            Outcome most = new Attempts(network.withGainOnlyOn(edges), monitor).run();
            if (!(most instanceof Outcome.Optimal optimum) || optimum.gap() > 0) {
                break;
            }
            int[] used = edges.stream().filter(e -> optimum.flow()[e] > network.lower(e)).toArray();
            if (used.length == 0) {
                return;
            }
            for (int e : used) {
                edges.clear(e);
            }
        }
        edges.clear();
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
