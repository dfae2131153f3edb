package org.jgrapht.balanced.internal.solver;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jgrapht.balanced.internal.cost.Affine;
import org.jgrapht.balanced.internal.network.HubRule;
import org.jgrapht.balanced.internal.network.Monitor;
import org.jgrapht.balanced.internal.network.Network;
import org.jgrapht.balanced.internal.network.NetworkBuilder;
import org.jgrapht.balanced.internal.network.Scale;
import org.jgrapht.balanced.internal.proof.Duals;
import org.jgrapht.balanced.internal.proof.SetForest;

/**
 * Takes out of an optimum the units that cost nothing and that only a cap held back, such as a fare
 * and its refund going round a trillion times.
 *
 * <p>Such units lie on open edges that the duals leave tight and that cross no odd set. Removing
 * any of them in a way that keeps the demands changes neither the cost nor the certificate.
 */
final class FreeUnits {
    private FreeUnits() {}

    /** Lowers the flow in place, by as many free units as can go. */
    static void drain(Network network, Scale scale, Claim claim, Monitor monitor) {
        long[] flow = claim.flow();
        Duals duals = claim.duals();
        Duals barrier = claim.barrier();
        if (duals == null || network.nextCapped(0) < 0) {
            return;
        }
        int[] tight =
                IntStream.range(0, flow.length)
                        .filter(e -> spare(network, scale, flow, duals, e) > 0)
                        .filter(e -> barrier == null || !crossesSet(network, barrier, e))
                        .toArray();
        monitor.work(flow.length);
        int[] edges = onCycles(network, tight);
        if (edges.length == 0) {
            return;
        }
        NetworkBuilder removal =
                new NetworkBuilder(network.hub(), edges.length, i -> network.edgeName(edges[i]));
        for (int e : edges) {
            long spare = spare(network, scale, flow, duals, e);
            removal.addEdge(
                    network.portAt(2 * e), network.portAt(2 * e + 1), 0, spare, -1, Affine.ZERO);
        }
        Outcome most = Solver.solve(removal.build(removableInflow(network, flow, duals)), monitor);
        long[] removed = ((Outcome.Optimal) most).flow();
        for (int i = 0; i < edges.length; i++) {
            flow[edges[i]] -= removed[i];
        }
    }

    /** Returns how many of an open edge's last units cost just what the prices offer. */
    private static long spare(Network network, Scale scale, long[] flow, Duals duals, int e) {
        if (flow[e] == network.lower(e) || !network.isOpen(e) || crossesSet(network, duals, e)) {
            return 0;
        }
        long offer = network.offer(e, duals.price());
        return flow[e] - scale.firstLevelCosting(offer, network, e, network.lower(e), flow[e]);
    }

    private static boolean crossesSet(Network network, Duals duals, int e) {
        SetForest sets = duals.sets();
        return sets.innermost(network.vertex(2 * e)) != sets.innermost(network.vertex(2 * e + 1));
    }

    /** Peels off each edge whose removal no other can make up for at one of its ends. */
    private static int[] onCycles(Network network, int[] edges) {
        // By port: how many edges remain, and a list of its ends, as 2 * place in edges + end.
        int[] count = new int[2 * network.hub() + 2];
        int[] first = new int[count.length];
        int[] next = new int[2 * edges.length];
        Arrays.fill(first, -1);
        for (int end = 0; end < next.length; end++) {
            int port = network.portAt(2 * edges[end >> 1] + (end & 1));
            count[port]++;
            next[end] = first[port];
            first[port] = end;
        }
        int[] emptyPorts = new int[count.length];
        int height = 0;
        for (int port = 0; port < count.length; port++) {
            emptyPorts[height] = port;
            height += count[port] == 0 && port >> 1 != network.hub() ? 1 : 0;
        }
        boolean[] peeled = new boolean[edges.length];
        while (height > 0) {
            for (int end = first[emptyPorts[--height] ^ 1]; end >= 0; end = next[end]) {
                int far = network.portAt(2 * edges[end >> 1] + (~end & 1));
                if (!peeled[end >> 1] && --count[far] == 0 && far >> 1 != network.hub()) {
                    emptyPorts[height++] = far;
                }
                peeled[end >> 1] = true;
            }
        }
        return IntStream.range(0, edges.length)
                .filter(i -> !peeled[i])
                .map(i -> edges[i])
                .toArray();
    }

    private static HubRule removableInflow(Network network, long[] flow, Duals duals) {
        HubRule rule = network.hubRule();
        long inflow = -network.missing(flow)[network.hub()];
        if (duals.price()[network.hub()] != 0 || rule.missing(0, inflow) != 0) {
            return new HubRule(0, 0);
        }
        return new HubRule(0, rule.min() == -HubRule.FAR ? HubRule.FAR : inflow - rule.min());
    }
}
