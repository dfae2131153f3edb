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

    /** By vertex: its half-edge that leads on around its half cycle, or NONE. */
    private final int[] cycleNext;

    /** By vertex: scratch for finding where two tree paths join, false between calls. */
    private final boolean[] onPath;

    Pseudoflow(Residual residual, long[] price, long[] missing) {
        this.residual = residual;
        this.price = price;
        this.missing = missing;
        network = residual.network();
        state = new byte[2 * price.length];
        via = new int[2 * price.length];
        onPath = new boolean[price.length];
        cycleNext = new int[price.length];
        Arrays.fill(cycleNext, NONE);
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

    private void markTerminals(int v) {
        boolean takesAny = v == network.hub() || cycleNext[v] != NONE;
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
     *
     * @param need how much the root lacks, at least one step
     */
    void augment(int root, long need, int half, int head) {
        int tail = labelledNode(network.vertex(half));
        long step = residual.step();
        if ((state[head] & MIRRORED) != 0) {
            int fork = fork(tail, head ^ 1);
            if (fork == root && need >= 2 * step) {
                long amount = Math.min(need / 2, room(half, tail));
                amount = narrow(narrow(amount, tail), head ^ 1);
                pushMove(half, tail, amount);
                pushPath(tail, amount);
                pushPath(head ^ 1, amount);
                supply(root, 2 * amount);
            } else {
                layHalfCycle(fork, tail, half, head ^ 1);
                pushPath(fork, step);
                supply(root, step);
            }
            return;
        }
        boolean cycle = cycleNext[head >> 1] != NONE;
        long taken = head >> 1 == network.hub() ? need : Math.max(step, -need(head));
        long amount =
                cycle ? step : narrow(Math.min(Math.min(need, taken), room(half, tail)), tail);
        pushMove(half, tail, amount);
        pushPath(tail, amount);
        supply(root, amount);
        if (cycle) {
            round(head);
        } else {
            supply(head, -amount);
        }
    }

    private int parent(int node) {
        return via[node] == NONE ? NONE : labelledNode(network.vertex(via[node]));
    }

    /** Returns how far a move stays at its cost: one step, or for a linear cost to the bound. */
    private long room(int half, int tail) {
        int edge = half >> 1;
        if (network.curve(edge) != null) {
            return residual.step();
        }
        return way(half, tail) > 0
                ? network.upper(edge) - residual.flow()[edge]
                : residual.flow()[edge] - network.lower(edge);
    }

    /** Lowers an amount to what the tree path to a node has room for. */
    private long narrow(long amount, int node) {
        long fits = amount;
        for (int at = node; fits > residual.step() && via[at] != NONE; at = parent(at)) {
            fits = Math.min(fits, room(via[at], parent(at)));
        }
        return fits;
    }

    private int way(int half, int tail) {
        return Network.signOf(network.portAt(half) ^ tail);
    }

    private void pushMove(int half, int tail, long amount) {
        residual.add(half >> 1, way(half, tail) * amount);
    }

    private void pushPath(int node, long amount) {
        for (int at = node; via[at] != NONE; ) {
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

    /** Stage two: rounds each half cycle of step 1, which leaves one of its vertices one short. */
    void roundHalfCycles() {
        for (int v = 0; v < cycleNext.length; v++) {
            drawOnHalfCycle(Network.port(v, -1));
        }
    }
}
