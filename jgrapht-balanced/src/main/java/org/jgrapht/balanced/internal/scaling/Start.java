package org.jgrapht.balanced.internal.scaling;

import java.util.Arrays;
import org.jgrapht.balanced.internal.network.Monitor;
import org.jgrapht.balanced.internal.network.Network;
import org.jgrapht.balanced.internal.network.Residual;
import org.jgrapht.balanced.internal.network.Scale;

/** Picks the first prices, the flow that suits them, and the first step. Any prices are correct. */
final class Start {
    private final Network network;
    private final Scale scale;
    private final Monitor monitor;
    private final long[] price;

    private Start(Network network, Scale scale, Monitor monitor) {
        this.network = network;
        this.scale = scale;
        this.monitor = monitor;
        price = new long[network.hub() + 1];
    }

    static Pseudoflow of(Network network, Scale scale, Monitor monitor) {
        Start start = new Start(network, scale, monitor);
        start.shareCheapestEdges();
        return start.respond();
    }

    /**
     * Where edges only add to their ends, half the cheapest cost at each vertex leaves all of them
     * at their lower bounds and makes the best ones tight. Directed edges start from prices of 0.
     */
    private void shareCheapestEdges() {
        int hub = network.hub();
        Arrays.fill(price, Long.MAX_VALUE);
        long[] capacity = new long[hub];
        for (int e = 0; e < network.edgeCount(); e++) {
            monitor.work(1);
            int u = network.vertex(2 * e);
            int v = network.vertex(2 * e + 1);
            if (v == hub) {
                continue;
            } else if (network.sign(2 * e) < 0 || network.sign(2 * e + 1) < 0) {
                Arrays.fill(price, 0);
                return;
            }
            capacity[u] += network.upper(e);
            capacity[v] += network.upper(e);
            if (network.lower(e) < network.upper(e)) {
                long half = marginal(e, network.lower(e)) / 2;
                price[u] = Math.min(price[u], half);
                price[v] = Math.min(price[v], half);
            }
        }
        Arrays.setAll(price, v -> price[v] == Long.MAX_VALUE ? 0 : price[v]);
        price[hub] = network.hubRule().extreme() == 0 ? 0 : network.hubRule().extreme() * dearest();
        for (int e = 0; e < network.edgeCount(); e++) {
            int v = network.vertex(2 * e);
            // A degree bound that cannot bind would start full, only to be emptied again.
            if (network.vertex(2 * e + 1) == hub
                    && network.upper(e) > Math.max(capacity[v], network.lower(e))) {
                price[v] = Math.max(price[v], price[hub] - marginal(e, network.lower(e)));
            }
        }
    }

    /**
     * An extreme size ends at a price beyond all ordinary costs. Starting there leaves most of the
     * work to short searches, and only the last long paths to the hub's.
     */
    private long dearest() {
        long dearest = 0;
        for (int e = 0; e < network.edgeCount(); e++) {
            monitor.work(1);
            if (network.lower(e) < network.upper(e)) {
                double first = network.marginal(e, network.lower(e));
                dearest = Math.max(dearest, scale.clamps(first) ? 0 : Math.abs(scale.apply(first)));
            }
        }
        return dearest;
    }

    private Pseudoflow respond() {
        long[] flow = new long[network.edgeCount()];
        long widest = 1;
        for (int e = 0; e < flow.length; e++) {
            monitor.work(2);
            flow[e] = bestFlow(e);
            if (network.vertex(2 * e + 1) != network.hub()) {
                widest = Math.max(widest, network.upper(e) - network.lower(e));
            }
        }
        long[] missing = network.missing(flow);
        int hub = network.hub();
        long worst = Math.max(1, Math.abs(network.hubRule().missing(price[hub], -missing[hub])));
        for (int v = 0; v < hub; v++) {
            worst = Math.max(worst, Math.abs(missing[v]));
        }
        long step = Long.highestOneBit(Math.min(widest, worst));
        return new Pseudoflow(new Residual(network, scale, flow, step, monitor), price, missing);
    }

    /** Returns the lowest flow from which one more unit would not pay at these prices. */
    private long bestFlow(int e) {
        long reward =
                network.sign(2 * e) * price[network.vertex(2 * e)]
                        + network.sign(2 * e + 1) * price[network.vertex(2 * e + 1)];
        long low = network.lower(e);
        long high = network.upper(e);
        if (low == high || marginal(e, low) >= reward) {
            return low;
        } else if (network.curve(e) == null) {
            return high;
        }
        while (low < high) {
            monitor.work(1);
            long middle = (low + high) >> 1;
            if (marginal(e, middle) < reward) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    private long marginal(int e, long level) {
        return scale.apply(network.marginal(e, level));
    }
}
