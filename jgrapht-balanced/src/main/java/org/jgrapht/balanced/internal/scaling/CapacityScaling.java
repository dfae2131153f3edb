package org.jgrapht.balanced.internal.scaling;

import org.jgrapht.balanced.internal.network.Monitor;
import org.jgrapht.balanced.internal.network.Network;
import org.jgrapht.balanced.internal.network.Residual;
import org.jgrapht.balanced.internal.network.Scale;
import org.jspecify.annotations.Nullable;

/**
 * Stages one and two: the optimum among half-integers by capacity scaling, then its rounding.
 *
 * <p>Each phase halves the step, takes every move that has come to pay, and routes each need of a
 * step or more along shortest paths. The hub takes or gives any amount at a fixed price while the
 * other vertices are served. Then it is served itself, which moves its price.
 */
public final class CapacityScaling {
    /** A root whose pushes would scan more slots than this keeps one search for all of them. */
    private static final long FAN_WORK = 1 << 10;

    /** A phase keeps to its order until its searches have read all slots this many times. */
    private static final int PATIENT_PASSES = 16;

    private final Pseudoflow flow;
    private final Network network;
    private final Residual residual;
    private final Monitor monitor;
    private final PathSearch paths;
    private final int phaseCount;
    private final ServingOrder order;
    private @Nullable FanSearch fan;

    public CapacityScaling(Network network, Scale scale, Monitor monitor) {
        this.network = network;
        this.monitor = monitor;
        flow = Start.of(network, scale, monitor);
        residual = flow.residual;
        paths = new PathSearch(flow, monitor);
        phaseCount = 1 + Long.numberOfTrailingZeros(residual.step());
        order = new ServingOrder(network.hub());
    }

    /**
     * Runs both stages. After success no vertex misses more than 1, and the hub may miss its rule.
     *
     * @return false if not even halves can meet the demands
     */
    public boolean run() {
        while (true) {
            flow.resetStates();
            if (!serveVertices()) {
                return false;
            }
            serveHub();
            if (residual.step() == 1) {
                flow.roundHalfCycles();
                return true;
            }
            flow.dissolveHalfCycles();
            residual.setStep(residual.step() / 2);
            for (int e = 0; e < network.edgeCount(); e++) {
                monitor.work(8);
                saturate(e);
            }
        }
    }

    public Residual residual() {
        return residual;
    }

    /** Returns the scaled prices by vertex. */
    public long[] prices() {
        return flow.price;
    }

    /** Returns what each vertex misses; for the hub, minus its inflow. */
    public long[] missing() {
        return flow.missing;
    }

    /** After a failure, returns the side on which the stuck root reached each vertex, or 0. */
    public long[] stuckSides() {
        long[] sides = new long[flow.price.length];
        for (int node = 0; node < flow.state.length; node++) {
            if ((flow.state[node] & Pseudoflow.DEAD) != 0) {
                sides[node >> 1] = Network.signOf(node);
            }
        }
        return sides;
    }

    /** The last phase left no move of twice this step that pays, so this takes at most one. */
    private void saturate(int e) {
        residual.refresh(e);
        int half = 2 * e;
        for (int way = 1; way >= -1; way -= 2) {
            int node = Network.port(network.vertex(half), way * network.sign(half));
            while (pays(half, node)) {
                long bound = way > 0 ? network.upper(e) : network.lower(e);
                long amount =
                        network.curve(e) == null ? bound - residual.flow()[e] : way * residual.step();
                residual.add(e, amount);
                flow.missing[network.vertex(half)] -= network.sign(half) * amount;
                flow.missing[network.vertex(half + 1)] -= network.sign(half + 1) * amount;
            }
        }
    }

    private boolean pays(int half, int node) {
        int slot = residual.slotOf(half);
        return residual.isOpen(slot, node)
                && residual.cost(slot, node) + flow.priceOf(residual.head(slot, node))
                        < flow.priceOf(node);
    }

    private boolean serveVertices() {
        long step = residual.step();
        for (int v = 0; v < order.size(); v++) {
            int root = Network.port(v, Long.signum(flow.missing[v]));
            long pushes = flow.need(root) / step;
            int slots = residual.endSlot(root) - residual.firstSlot(root);
            if (pushes > 2 && slots / residual.stride() >= FAN_WORK / pushes) {
                flow.drawOnHalfCycle(root);
                fan().route(root, Long.MAX_VALUE);
            }
        }
        long patience = paths.slotsScanned() + PATIENT_PASSES * 2L * network.edgeCount();
        int phasesDone = phaseCount - 1 - Long.numberOfTrailingZeros(step);
        for (int i = 0; i < order.size(); i++) {
            monitor.progress((phasesDone + (double) i / order.size()) / phaseCount);
            if (paths.slotsScanned() > patience) {
                order.shuffleFrom(i);
            }
            int v = order.get(i);
            int root = Network.port(v, Long.signum(flow.missing[v]));
            // A need with no route waits for a smaller step, if there is one.
            if (!serve(root) && step == 1) {
                return false;
            }
        }
        return true;
    }

    private boolean serve(int root) {
        while (flow.need(root) >= residual.step()) {
            if ((flow.state[root] & Pseudoflow.TERMINAL) != 0) {
                flow.drawOnHalfCycle(root);
            } else if ((flow.state[root] & Pseudoflow.DEAD) != 0 || !paths.route(root)) {
                return false;
            }
        }
        return true;
    }

    /** What the hub cannot get here is left to stage three, which can prove it out of reach. */
    private void serveHub() {
        int hub = network.hub();
        while (true) {
            int side = Long.signum(flow.need(Network.port(hub, 1)));
            int root = Network.port(hub, side);
            if (flow.need(root) < 2 * residual.step()
                    || !fan().route(root, network.hubRule().room(flow.price[hub], side))) {
                return;
            }
        }
    }

    private FanSearch fan() {
        if (fan == null) {
            fan = new FanSearch(flow, monitor);
        }
        return fan;
    }
}
