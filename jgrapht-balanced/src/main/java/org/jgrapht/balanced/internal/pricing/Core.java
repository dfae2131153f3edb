package org.jgrapht.balanced.internal.pricing;

import java.util.Arrays;
import java.util.List;
import org.jgrapht.balanced.internal.cost.Affine;
import org.jgrapht.balanced.internal.network.Monitor;
import org.jgrapht.balanced.internal.network.Network;
import org.jgrapht.balanced.internal.network.NetworkBuilder;
import org.jgrapht.balanced.internal.pairs.Multiplicities;
import org.jgrapht.balanced.internal.pairs.Pairs;

/** The pairs that the solver sees. They are its first edges, in ascending order. It only grows. */
final class Core {
    private final Pairs pairs;
    private final Multiplicities multiplicities;
    private final Frame frame;
    private final Monitor monitor;
    private final int vertexCount;

    /** By vertex: the first edge whose lower end it is, and then the count of edges. */
    private int[] first;

    /** By edge: its higher end. */
    private int[] higher = {};

    /** By edge, the hub's included: the cost of a unit. Each is asked for once. */
    private double[] costs = {};

    Core(Pairs pairs, Multiplicities multiplicities, Frame frame, Monitor monitor) {
        this.pairs = pairs;
        this.multiplicities = multiplicities;
        this.frame = frame;
        this.monitor = monitor;
        vertexCount = pairs.sides.vertexCount();
        first = new int[vertexCount + 1];
    }

    int size() {
        return first[vertexCount];
    }

    /** Tells whether a pair may be used and is not yet in the core. */
    boolean lacks(int u, int v) {
        int lower = Math.min(u, v);
        return Arrays.binarySearch(higher, first[lower], first[lower + 1], Math.max(u, v)) < 0
                && multiplicities.upper(u, v) > 0;
    }

    /** Adds pairs, and returns each edge's former number or -1, the hub's edges included. */
    int[] add(PairList list) {
        int[] start = new int[vertexCount + 2];
        int[] added = byLowerEnd(list, start);
        int[] grownFirst = new int[vertexCount + 1];
        int[] grown = new int[size() + added.length];
        int[] former = new int[grown.length + frame.hubEdgeCount()];
        int count = 0;
        for (int u = 0; u < vertexCount; u++) {
            monitor.work(1 + start[u + 1] - start[u]);
            Arrays.sort(added, start[u], start[u + 1]);
            for (int old = first[u], i = start[u]; old < first[u + 1] || i < start[u + 1]; ) {
                boolean stays =
                        i == start[u + 1] || (old < first[u + 1] && higher[old] <= added[i]);
                former[count] = stays ? old : -1;
                grown[count] = stays ? higher[old++] : added[i++];
                count += count > grownFirst[u] && grown[count] == grown[count - 1] ? 0 : 1;
            }
            grownFirst[u + 1] = count;
        }
        PairList.requireRoom((long) count + vertexCount);
        for (int i = 0; i < frame.hubEdgeCount(); i++) {
            former[count + i] = size() + i;
        }
        first = grownFirst;
        higher = Arrays.copyOf(grown, count);
        former = Arrays.copyOf(former, count + frame.hubEdgeCount());
        fillCosts(former);
        return former;
    }

    /** Returns the higher ends, those of lower end u from start[u] on. */
    private static int[] byLowerEnd(PairList list, int[] start) {
        List<PairList> parts = list.parts();
        PairList.requireRoom(parts.stream().mapToLong(PairList::size).sum());
        for (PairList part : parts) {
            for (int i = 0; i < part.size(); i++) {
                start[part.lower(i) + 2]++;
            }
        }
        for (int u = 2; u < start.length; u++) {
            start[u] += start[u - 1];
        }
        int[] ends = new int[start[start.length - 1]];
        for (PairList part : parts) {
            for (int i = 0; i < part.size(); i++) {
                ends[start[part.lower(i) + 1]++] = part.higher(i);
            }
        }
        return ends;
    }

    private void fillCosts(int[] former) {
        double[] known = costs;
        costs = new double[former.length];
        int stretch = pairs.stretch();
        for (int u = 0; u < vertexCount; u++) {
            for (int e = first[u]; e < first[u + 1]; e++) {
                checkAfter(stretch, e);
                costs[e] = former[e] >= 0 ? known[former[e]] : pairs.cost(u, higher[e]);
            }
        }
    }

    /** A stretch is a power of two, which spares each edge a division. */
    private void checkAfter(int stretch, int edge) {
        if ((edge & (stretch - 1)) == 0) {
            monitor.checkNow();
        }
    }

    Network toNetwork() {
        int size = size();
        int[] ports = new int[2 * costs.length];
        NetworkBuilder builder =
                new NetworkBuilder(
                        vertexCount,
                        ports,
                        costs,
                        e ->
                                e < size
                                        ? frame.pairName(ports[2 * e] >> 1, ports[2 * e + 1] >> 1)
                                        : frame.hubEdgeName(e - size));
        int stretch = multiplicities.areShared() ? Pairs.STRETCH : Pairs.CALLS_BETWEEN_CHECKS;
        for (int u = 0; u < vertexCount; u++) {
            for (int e = first[u]; e < first[u + 1]; e++) {
                int v = higher[e];
                checkAfter(stretch, e);
                ports[2 * e] = Network.port(u, 1);
                ports[2 * e + 1] = Network.port(v, 1);
                builder.addFilledEdge(
                        multiplicities.lower(u, v), multiplicities.upper(u, v), Affine.ZERO);
            }
        }
        builder.leaveRoom(v -> multiplicities.mostFor(pairs.sides.partnerCount(v)));
        return frame.complete(builder);
    }
}
