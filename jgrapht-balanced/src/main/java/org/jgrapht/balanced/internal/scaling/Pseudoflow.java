package org.jgrapht.balanced.internal.scaling;

import java.util.Arrays;
import org.jgrapht.balanced.internal.network.Network;
import org.jgrapht.balanced.internal.network.Residual;
import org.jgrapht.balanced.internal.network.Scale;

/**
 * A flow that may miss demands, its prices, and the tree of the search under way. No open move has
 * a negative slack, and every price at rest is even.
 *
 * <p>A search that meets the mirror of one of its own nodes has found an odd cycle. Half a step
 * around it takes up a whole step of need. Such <em>half cycles</em> share no vertex, because a
 * search ends at the first one it touches, and makes it whole again.
 */
final class Pseudoflow {
    static final int NONE = -1;

    /** The node is in the tree. */
    static final int LABELLED = 1;

    /** The node's mirror is in the tree. */
    static final int MIRRORED = 2;

    /** A need at the node cancels against an imbalance, a half cycle or the hub. */
    static final int TERMINAL = 4;

    /** The node reaches no terminal for the rest of this phase. */
    static final int DEAD = 8;

    /** The room of a move whose cost is curved: it is tight for exactly one step. */
    private static final long ONE_STEP = 0;

    final Network network;
    final Residual residual;

    /**
     * By vertex, scaled. In the tree it is the price at time 0, and changes at the label's rate.
     */
    final long[] price;

    /** By vertex: its demand less its signed flow. For the hub, minus its inflow. */
    final long[] missing;

    /** By node: the flags above. */
    final byte[] state;

    /** By node in the tree: the half-edge at its parent that leads to it; NONE for the root. */
    final int[] via;

    /** By vertex: whether it ends any path and keeps what that brings. The hub always does. */
    private final boolean[] absorbs;

    /** By vertex: its half-edge that leads on around its half cycle, or NONE. */
    private final int[] cycleNext;

    /** By vertex: scratch for finding where two tree paths join, false between calls. */
    private final boolean[] onPath;

    private long slotsScanned;
    private long scansAllowed;

    Pseudoflow(Residual residual, long[] price, long[] missing) {
        this.residual = residual;
        this.price = price;
        this.missing = missing;
        network = residual.network();
        state = new byte[2 * price.length];
        via = new int[2 * price.length];
        onPath = new boolean[price.length];
        absorbs = new boolean[price.length];
        absorbs[network.hub()] = true;
        cycleNext = new int[price.length];
        Arrays.fill(cycleNext, NONE);
    }

    /** Returns roughly how much the searches of this phase have read. */
    long slotsScanned() {
        return slotsScanned;
    }

    /** Begins the count of a phase. */
    void allowScans(long slots) {
        slotsScanned = 0;
        scansAllowed = slots;
    }

    void countScan(int slots) {
        slotsScanned += slots;
        if (slotsScanned > scansAllowed) {
            throw new CapacityScaling.LongSearches();
        }
    }

    long priceOf(int node) {
        return Network.signOf(node) * price[node >> 1];
    }

    /** Returns how much a node lacks. */
    long need(int node) {
        int v = node >> 1;
        return Network.signOf(node)
                * (v == network.hub()
                        ? network.hubRule().missing(price[v], -missing[v])
                        : missing[v]);
    }

    void label(int node, long time) {
        price[node >> 1] -= Network.signOf(node) * time;
        state[node] |= LABELLED;
        state[node ^ 1] |= MIRRORED;
    }

    void unlabel(int node, long time) {
        price[node >> 1] = Scale.checked(price[node >> 1] + Network.signOf(node) * time);
        state[node] &= (byte) ~LABELLED;
        state[node ^ 1] &= (byte) ~MIRRORED;
    }

    /** Returns the node in the tree at a vertex that has one. */
    int labelledNode(int vertex) {
        return 2 * vertex + ((state[2 * vertex] & LABELLED) ^ 1);
    }

    /** Sets the flags of all nodes for a new phase. */
    void resetStates() {
        Arrays.fill(state, (byte) 0);
        for (int v = 0; v < price.length; v++) {
            markTerminals(v);
        }
    }

    void setAbsorbing(int v, boolean absorbing) {
        absorbs[v] = absorbing;
        markTerminals(v);
    }

    boolean isAbsorbing(int v) {
        return absorbs[v];
    }

    private void markTerminals(int v) {
        boolean takesAny = absorbs[v] || cycleNext[v] != NONE;
        setTerminal(2 * v, takesAny || missing[v] < 0);
        setTerminal(2 * v + 1, takesAny || missing[v] > 0);
    }

    private void setTerminal(int node, boolean terminal) {
        state[node] = (byte) (terminal ? state[node] | TERMINAL : state[node] & ~TERMINAL);
    }

    private void supply(int node, long amount) {
        missing[node >> 1] -= Network.signOf(node) * amount;
        markTerminals(node >> 1);
    }

    /** Lets a half cycle through a root meet one step of its need. */
    void drawOnHalfCycle(int root) {
        if (cycleNext[root >> 1] != NONE) {
            round(root);
            supply(root, residual.step());
        }
    }

    /**
     * Sends flow from the root through a tight move out of the tree, to a terminal or a mirror.
     * Where all costs on the way are linear it sends just what clears an end or fills an edge, so
     * that later phases find little left to do.
     *
     * @param need how much the root lacks, at least one step
     */
    void augment(int root, long need, int half, int head) {
        int tail = labelledNode(network.vertex(half));
        if ((state[head] & MIRRORED) != 0) {
            closeOddCycle(root, need, half, tail, head ^ 1);
            return;
        }
        boolean cycle = cycleNext[head >> 1] != NONE;
        long amount = residual.step();
        if (!cycle && need > 1) {
            long room = Math.min(room(half, tail), pathRoom(tail, root));
            long wanted = absorbs[head >> 1] ? need : Math.min(need, -need(head));
            amount = room == ONE_STEP ? amount : Math.min(wanted, room);
        }
        pushMove(half, tail, amount);
        pushPath(tail, root, amount);
        supply(root, amount);
        if (cycle) {
            round(head);
        } else {
            supply(head, -amount);
        }
    }

    /** The stem, from the root to the fork, carries twice as much as the cycle. */
    private void closeOddCycle(int root, long need, int half, int tail, int other) {
        long step = residual.step();
        int fork = fork(tail, other);
        long amount = 0;
        if (need > 1) {
            long around =
                    Math.min(
                            room(half, tail),
                            Math.min(pathRoom(tail, fork), pathRoom(other, fork)));
            long stem = pathRoom(fork, root);
            if (around == ONE_STEP) {
                amount = need >= 2 * step && stem >= 2 * step ? step : 0;
            } else {
                amount = Math.min(around, Math.min(need, stem) / 2);
            }
        }
        if (2 * amount >= step) {
            pushMove(half, tail, amount);
            pushPath(tail, fork, amount);
            pushPath(other, fork, amount);
            pushPath(fork, root, 2 * amount);
            supply(root, 2 * amount);
        } else {
            layHalfCycle(fork, tail, half, other);
            pushPath(fork, root, step);
            supply(root, step);
        }
    }

    private int parent(int node) {
        return via[node] == NONE ? NONE : labelledNode(network.vertex(via[node]));
    }

    /** Returns how far a move can go, any amount up to that staying tight, or ONE_STEP. */
    private long room(int half, int tail) {
        int edge = half >> 1;
        if (network.curve(edge) != null) {
            return ONE_STEP;
        }
        return way(half, tail) > 0
                ? network.upper(edge) - residual.flow()[edge]
                : residual.flow()[edge] - network.lower(edge);
    }

    /** Returns the least room on the tree path to a node from one above it. */
    private long pathRoom(int node, int top) {
        long least = Long.MAX_VALUE;
        for (int at = node; at != top && least != ONE_STEP; at = parent(at)) {
            least = Math.min(least, room(via[at], parent(at)));
        }
        return least;
    }

    private int way(int half, int tail) {
        return Network.signOf(network.portAt(half) ^ tail);
    }

    private void pushMove(int half, int tail, long amount) {
        residual.add(half >> 1, way(half, tail) * amount);
    }

    private void pushPath(int node, int top, long amount) {
        for (int at = node; at != top; ) {
            int above = parent(at);
            pushMove(via[at], above, amount);
            at = above;
        }
    }

    private int fork(int first, int second) {
        for (int at = first; at != NONE; at = parent(at)) {
            onPath[at >> 1] = true;
        }
        int fork = second;
        while (!onPath[fork >> 1]) {
            fork = parent(fork);
        }
        for (int at = first; at != NONE; at = parent(at)) {
            onPath[at >> 1] = false;
        }
        return fork;
    }

    private void layHalfCycle(int fork, int tail, int half, int other) {
        layHalfMove(half, tail);
        for (int at = tail; at != fork; at = parent(at)) {
            layHalfMove(via[at], parent(at));
        }
        for (int at = other; at != fork; at = parent(at)) {
            // Against the tree's direction, the same move starts at the mirror.
            layHalfMove(via[at] ^ 1, at ^ 1);
        }
    }

    /** The flow of a half-used edge is stored half a step low. No search reads its slots. */
    private void layHalfMove(int half, int tail) {
        if (way(half, tail) < 0) {
            residual.flow()[half >> 1] -= residual.step();
        }
        cycleNext[tail >> 1] = half;
        markTerminals(tail >> 1);
    }

    /** Rounds the half cycle through a node so that the node gets one step and no other changes. */
    private void round(int node) {
        int at = node;
        do {
            int half = cycleNext[at >> 1];
            int way = way(half, at);
            residual.add(half >> 1, way > 0 ? residual.step() : 0);
            cycleNext[at >> 1] = NONE;
            markTerminals(at >> 1);
            at = Network.port(network.vertex(half ^ 1), -way * network.sign(half ^ 1));
        } while (at >> 1 != node >> 1);
    }

    /** Turns the half cycles into ordinary flow, for a step half as long. */
    void dissolveHalfCycles() {
        for (int v = 0; v < cycleNext.length; v++) {
            if (cycleNext[v] != NONE) {
                residual.flow()[cycleNext[v] >> 1] += residual.step() / 2;
                cycleNext[v] = NONE;
            }
        }
    }

    /**
     * Stage two: rounds each half cycle of step 1. That meets a need on it if there is one, and
     * otherwise leaves one of its vertices one short.
     */
    void roundHalfCycles() {
        for (int v = 0; v < cycleNext.length; v++) {
            if (missing[v] != 0) {
                drawOnHalfCycle(Network.port(v, Long.signum(missing[v])));
            }
        }
        for (int v = 0; v < cycleNext.length; v++) {
            drawOnHalfCycle(Network.port(v, -1));
        }
    }
}
