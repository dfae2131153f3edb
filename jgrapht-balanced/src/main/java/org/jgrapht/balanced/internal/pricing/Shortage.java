package org.jgrapht.balanced.internal.pricing;

import java.util.stream.IntStream;
import org.jgrapht.balanced.internal.cost.Affine;
import org.jgrapht.balanced.internal.network.HubRule;
import org.jgrapht.balanced.internal.network.Monitor;
import org.jgrapht.balanced.internal.network.Network;
import org.jgrapht.balanced.internal.network.NetworkBuilder;
import org.jgrapht.balanced.internal.proof.Duals;
import org.jgrapht.balanced.internal.solver.Outcome;
import org.jgrapht.balanced.internal.solver.Solver;
import org.jspecify.annotations.Nullable;

/**
 * Prices for a core that is infeasible. Its barrier names one vertex that is stuck, where there may
 * be thousands, and does not say which pairs would help most. So another problem is solved, in
 * which a vertex may go without a partner at a high fine. That only guides the search, and proves
 * nothing.
 */
final class Shortage {
    /** The weights are made whole, the median near 2^12, so that the solve cannot fail. */
    private static final int MEDIAN_BITS = 12;

    private static final double MAX_WEIGHT = 0x1p20;

    /** So many pairs tell the median. */
    private static final int SAMPLE = 1024;

    private Shortage() {}

    /**
     * Returns the duals in the units of the core's costs, or null if that problem has no optimum.
     */
    static @Nullable Duals prices(Network core, int pairCount, Frame frame, Monitor monitor) {
        int hub = core.hub();
        int exponent = MEDIAN_BITS - Math.getExponent(medianWeight(core, pairCount));
        NetworkBuilder builder = new NetworkBuilder(hub, core.edgeCount() + hub, e -> "a shortage");
        double steepest = 1;
        for (int e = 0; e < core.edgeCount(); e++) {
            monitor.work(1);
            double whole = Math.rint(Math.scalb(core.weight(e), exponent));
            double weight = Math.max(-MAX_WEIGHT, Math.min(MAX_WEIGHT, whole));
            steepest = Math.max(steepest, Math.abs(weight));
            builder.addEdge(
                    core.portAt(2 * e),
                    core.portAt(2 * e + 1),
                    core.lower(e),
                    core.upper(e),
                    weight,
                    Affine.ZERO);
        }
        for (int v = 0; v < hub; v++) {
            builder.setDemand(v, core.demand(v));
            builder.addEdge(
                    Network.port(v, 1),
                    Network.port(hub, 1),
                    0,
                    frame.minDegree(v),
                    steepest * hub,
                    Affine.ZERO);
        }
        if (Solver.solve(builder.build(HubRule.FREE), monitor) instanceof Outcome.Optimal least) {
            Duals duals = least.duals();
            return new Duals(duals.price(), duals.sets(), duals.exponent() + exponent);
        }
        return null;
    }

    /** Returns the median magnitude of the weights that are not 0, or else 1. */
    private static double medianWeight(Network core, int pairCount) {
        int step = 1 + pairCount / SAMPLE;
        double[] sample =
                IntStream.iterate(0, e -> e < pairCount, e -> e + step)
                        .mapToDouble(e -> Math.abs(core.weight(e)))
                        .filter(weight -> weight > 0)
                        .sorted()
                        .toArray();
        return sample.length == 0 ? 1 : sample[sample.length / 2];
    }
}
