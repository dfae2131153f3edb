package org.jgrapht.balanced.internal.solver;

import org.jgrapht.balanced.internal.blossom.ValidPaths;
import org.jgrapht.balanced.internal.network.DueQueue;
import org.jgrapht.balanced.internal.network.Monitor;
import org.jgrapht.balanced.internal.network.Network;
import org.jgrapht.balanced.internal.network.Residual;
import org.jgrapht.balanced.internal.network.Scale;
import org.jgrapht.balanced.internal.proof.Duals;
import org.jgrapht.balanced.internal.proof.SetForest;
import org.jgrapht.balanced.internal.scaling.CapacityScaling;
import org.jspecify.annotations.Nullable;

/**
 * What one run of the three stages claims. Nothing of it has been verified.
 *
 * @param duals null if the demands cannot be met
 * @param barrier why the demands or the hub's rule cannot be met; null if both are
 */
@SuppressWarnings("ArrayRecordComponent") // never changed or compared
record Attempt(long[] flow, @Nullable Duals duals, @Nullable Duals barrier) {
    static Attempt run(Network network, Scale scale, Monitor monitor) {
        monitor.enter(Monitor.Stage.SCALING);
        DueQueue queue = new DueQueue();
        CapacityScaling scaling = new CapacityScaling(network, scale, queue, monitor);
        Residual residual = scaling.residual();
        if (!scaling.run()) {
            return new Attempt(residual.flow(), null, withNoSets(scaling.stuckSides(), 0));
        }
        monitor.enter(Monitor.Stage.PATHS);
        long[] price = scaling.prices();
        if (scaling.isComplete()) {
            return new Attempt(residual.flow(), withNoSets(price, scale.dualExponent()), null);
        }
        ValidPaths paths = new ValidPaths(residual, price, scaling.missing(), queue, monitor);
        boolean feasible = paths.meetDemands();
        Duals barrier = feasible && paths.meetHubRule() ? null : paths.barrier();
        Duals duals = new Duals(price, paths.finish(), scale.dualExponent());
        return new Attempt(residual.flow(), feasible ? duals : null, barrier);
    }

    private static Duals withNoSets(long[] price, int exponent) {
        return new Duals(price, new SetForest.Builder(price.length).build(), exponent);
    }
}
