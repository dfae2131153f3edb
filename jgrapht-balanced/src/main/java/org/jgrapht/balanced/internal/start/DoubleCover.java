package org.jgrapht.balanced.internal.start;

import java.util.Arrays;
import java.util.BitSet;
import org.jgrapht.balanced.internal.network.Monitor;
import org.jgrapht.balanced.internal.network.Network;
import org.jgrapht.balanced.internal.network.Scale;
import org.jgrapht.balanced.internal.network.Start;

/**
 * Two copies of a network, cross-wired so that no odd cycle is left. This is the skew-symmetric
 * network with each arc free of its mate, and the mean of the two copies' optimum is an optimum
 * among half-integers.
 */
final class DoubleCover {
    private final Network network;
    private final int hub;

    DoubleCover(Network network) {
        this.network = network;
        hub = network.hub();
    }

    DirectedNetwork directed(Scale scale, Monitor monitor) {
        byte[] turn = new byte[2 * hub];
        for (int v = 0; v < turn.length; v++) {
            turn[v] = (byte) Network.signOf(v);
        }
        return new DirectedNetwork(network.doubled(), turn, scale, monitor);
    }

    /** Returns the mean of the two copies, with its halves rounded so that most of them cancel. */
    Start fold(Start doubled) {
        long[] price = new long[hub + 1];
        long[] twice = doubled.price();
        Arrays.setAll(
                price, v -> v == hub ? twice[2 * hub] : (twice[2 * v] + twice[2 * v + 1]) / 2);
        long[] flow = new long[network.edgeCount()];
        // By vertex, a list of the half-edges that wait to be rounded.
        int[] first = new int[hub + 1];
        int[] next = new int[2 * flow.length];
        Arrays.fill(first, -1);
        for (int e = 0; e < flow.length; e++) {
            long sum = doubled.flow()[2 * e] + doubled.flow()[2 * e + 1];
            flow[e] = sum >> 1;
            for (int half = 2 * e; (sum & 1) != 0 && half <= 2 * e + 1; half++) {
                next[half] = first[network.vertex(half)];
                first[network.vertex(half)] = half;
            }
        }
        BitSet rounded = new BitSet();
        for (int from = hub; from >= 0; from--) {
            // A walk that rounds each edge against the last can end only where it began.
            int gain = 1;
            for (int v = from; first[v] >= 0; ) {
                int half = first[v];
                first[v] = next[half];
                if (!rounded.get(half >> 1)) {
                    rounded.set(half >> 1);
                    int way = -gain * network.sign(half);
                    flow[half >> 1] += way > 0 ? 1 : 0;
                    gain = way * network.sign(half ^ 1);
                    v = network.vertex(half ^ 1);
                }
            }
        }
        return new Start(price, flow, doubled.kind());
    }
}
