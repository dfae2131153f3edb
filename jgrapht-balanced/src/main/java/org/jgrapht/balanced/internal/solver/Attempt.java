package org.jgrapht.balanced.internal.solver;

import org.jgrapht.balanced.internal.blossom.ValidPaths;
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
        CapacityScaling scaling = new CapacityScaling(network, scale, monitor);
        Residual residual = scaling.residual();
        if (!scaling.run()) {
            SetForest none = new SetForest.Builder(network.hub() + 1).build();
            return new Attempt(residual.flow(), null, new Duals(scaling.stuckSides(), none, 0));
        }
        monitor.enter(Monitor.Stage.PATHS);
        long[] price = scaling.prices();
        ValidPaths paths = new ValidPaths(residual, price, scaling.missing(), monitor);
        boolean feasible = paths.meetDemands();
        Duals barrier = feasible && paths.meetHubRule() ? null : paths.barrier();
        Duals duals = new Duals(price, paths.finish(), scale.dualExponent());
        return new Attempt(residual.flow(), feasible ? duals : null, barrier);
    }
}
