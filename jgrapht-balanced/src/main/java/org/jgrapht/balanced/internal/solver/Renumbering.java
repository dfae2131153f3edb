package org.jgrapht.balanced.internal.solver;

import static org.jgrapht.balanced.internal.proof.SetForest.NONE;

import java.util.Arrays;
import org.jgrapht.balanced.internal.network.Monitor;
import org.jgrapht.balanced.internal.network.Network;
import org.jgrapht.balanced.internal.network.Residual;
import org.jgrapht.balanced.internal.proof.Duals;
import org.jgrapht.balanced.internal.proof.SetForest;
import org.jspecify.annotations.Nullable;

/**
 * New numbers under which neighbours lie together in memory. Stage three spends its time on cache
 * misses, and on perfect-planar at ten times its size this saves a quarter of the solve.
 */
final class Renumbering {
    /** Smaller networks stay in the cache in any order. */
    private static final int MIN_VERTICES = 1 << 15;

    /** With fewer roots, stage three visits too little of the network to repay a copy of it. */
    private static final int VERTICES_PER_ROOT = 256;

    /** The slots of so many vertices fill a few pages of memory. */
    private static final int CLUSTER = 128;

    /** So many vertices show whether the network has clusters, as a random one has not. */
    private static final int SAMPLE = 16 * CLUSTER;

    /** By old vertex. The hub keeps its number. */
    private final int[] newVertex;

    /** By new edge. */
    private final int[] oldEdge;

    Renumbering(Network network, int[] newVertex) {
        this.newVertex = newVertex;
        int[] firstAt = new int[2 * newVertex.length];
        oldEdge = new int[network.edgeCount()];
        for (int e = 0; e < oldEdge.length; e++) {
            firstAt[rank(network, e) + 1]++;
        }
        for (int i = 1; i < firstAt.length; i++) {
            firstAt[i] += firstAt[i - 1];
        }
        for (int e = 0; e < oldEdge.length; e++) {
            oldEdge[firstAt[rank(network, e)]++] = e;
        }
    }

    /** Edges follow their first ends, and the hub's come last. */
    private int rank(Network network, int e) {
        int hub = network.hub();
        return newVertex[network.vertex(2 * e)] + (network.vertex(2 * e + 1) == hub ? hub : 0);
    }

    /** Returns null if the network as stage two left it would gain too little. */
    static @Nullable Renumbering of(Residual residual, long[] missing, Monitor monitor) {
        int hub = residual.network().hub();
        if (hub < MIN_VERTICES
                || Arrays.stream(missing).filter(m -> m != 0).count() < hub / VERTICES_PER_ROOT) {
            return null;
        }
        int[] numbers = byClusters(residual, monitor);
        return numbers == null ? null : new Renumbering(residual.network(), numbers);
    }

    /** Grows one cluster after another by breadth, each from the rim of an earlier one. */
    private static int @Nullable [] byClusters(Residual residual, Monitor monitor) {
        int hub = residual.network().hub();
        int[] number = new int[hub + 1];
        Arrays.fill(number, 0, hub, NONE);
        number[hub] = hub;
        int[] order = new int[hub];
        // Each vertex joins the rim once, and then has the number NONE - 1.
        int[] rim = new int[hub];
        int rimStart = 0;
        int rimEnd = 0;
        // Each move counts for the new order if it stays in its cluster, and against if it was
        // near.
        long gain = 0;
        for (int count = 0, unseen = 0; count < hub; ) {
            int seed = rimStart < rimEnd ? rim[rimStart++] : unseen++;
            if (number[seed] >= 0) {
                continue;
            } else if (count >= SAMPLE && gain <= 0) {
                return null;
            }
            int first = count;
            number[seed] = count;
            order[count++] = seed;
            for (int i = first; i < count; i++) {
                int node = Network.port(order[i], 1);
                int end = residual.endSlot(node + 1);
                monitor.work(1 + end - residual.firstSlot(node));
                for (int slot = residual.firstSlot(node); slot < end; slot += residual.stride()) {
                    int v = residual.head(slot, node) >> 1;
                    if (number[v] < 0 && count - first < CLUSTER) {
                        number[v] = count;
                        order[count++] = v;
                    } else if (number[v] == NONE) {
                        number[v]--;
                        rim[rimEnd++] = v;
                    }
                    gain +=
                            v == hub
                                    ? 0
                                    : (number[v] >= first ? 1 : -1)
                                            - (Math.abs(v - order[i]) < CLUSTER ? 1 : 0);
                }
            }
        }
        return number;
    }

    Network apply(Network network) {
        return network.renumbered(newVertex, oldEdge);
    }

    long[] byNewEdge(long[] values) {
        return Arrays.stream(oldEdge).mapToLong(e -> values[e]).toArray();
    }

    long[] byNewVertex(long[] values) {
        long[] moved = new long[values.length];
        for (int v = 0; v < values.length; v++) {
            moved[newVertex[v]] = values[v];
        }
        return moved;
    }

    /** Returns a claim in the old numbers. Its flow goes into the given array. */
    Claim undo(Claim claim, long[] flow) {
        for (int e = 0; e < flow.length; e++) {
            flow[oldEdge[e]] = claim.flow()[e];
        }
        return new Claim(flow, undo(claim.duals()), undo(claim.barrier()));
    }

    private @Nullable Duals undo(@Nullable Duals duals) {
        if (duals == null) {
            return null;
        }
        SetForest sets = duals.sets();
        SetForest.Builder old = new SetForest.Builder(newVertex.length);
        for (int set = 0; set < sets.count(); set++) {
            int base = sets.baseEdge(set);
            old.add(
                    sets.parent(set),
                    sets.dual(set),
                    base == NONE ? NONE : oldEdge[base],
                    sets.baseWay(set));
        }
        long[] price = new long[newVertex.length];
        for (int v = 0; v < price.length; v++) {
            price[v] = duals.price()[newVertex[v]];
            old.place(v, sets.innermost(newVertex[v]));
        }
        return new Duals(price, old.build(), duals.exponent());
    }
}
