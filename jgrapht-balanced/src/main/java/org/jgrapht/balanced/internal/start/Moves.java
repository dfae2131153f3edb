package org.jgrapht.balanced.internal.start;

import java.util.Arrays;
import org.jgrapht.balanced.internal.network.Monitor;

/**
 * A flow in a {@link DirectedNetwork}, and the moves that it leaves open, laid out for scanning.
 *
 * <p>A node's slots hold first its arcs out, and then those of its arcs in that carry flow. Few do,
 * so an item that many want scans only those who hold it. A push costs its cache misses, so an arc
 * of capacity 1 has no state but its slots. The others are <em>wide</em>.
 */
final class Moves {
    /** The cost of a forward move on a full arc. Adding a potential does not overflow it. */
    static final long CLOSED = 3L << 61;

    /** The distance from one slot to the next. */
    static final int STRIDE = 2;

    private static final int FIRST = 0;
    private static final int FIRST_BACK = 1;
    private static final int END = 2;
    private static final int CURRENT = 3;
    private static final int FIELDS = 4;

    final DirectedNetwork network;

    /** By node: what it has yet to send. */
    final long[] excess;

    /**
     * A slot is a word with where the move leads in its high half, and then what its first unit
     * costs times 2^shift. The low half is the arc's forward slot, or the complement of its number
     * among the wide arcs.
     */
    private final long[] slots;

    /** At FIELDS * node: where its slots and its backward ones begin and end, and a bookmark. */
    private final int[] nodes;

    /** By wide arc. It has a backward slot only while it has flow. */
    private final int[] wideArc;

    private final int[] forwardSlot;
    private final int[] backSlot;
    private final long[] flow;

    private final int shift;
    private final long clamp;
    private final long returnCost;

    /** Starts with no flow. Costs are clamped and then shifted, which may round them down. */
    Moves(DirectedNetwork network, int shift, long clamp, long returnCost, Monitor monitor) {
        this.clamp = clamp;
        this.network = network;
        this.shift = shift;
        this.returnCost = returnCost;
        excess = network.supply.clone();
        nodes = new int[FIELDS * (network.nodeCount + 1)];
        int wideCount = 0;
        for (int a = 0; a < network.arcCount; a++) {
            nodes[FIELDS * network.tail(a) + END] += STRIDE;
            nodes[FIELDS * network.head(a) + END] += STRIDE;
            wideCount += capacity(a) == 1 ? 0 : 1;
        }
        for (int at = 0; at < FIELDS * network.nodeCount; at += FIELDS) {
            nodes[at + FIELDS + FIRST] = nodes[at + FIRST] + nodes[at + END];
            nodes[at + END] = nodes[at + FIRST];
            nodes[at + CURRENT] = nodes[at + FIRST];
        }
        slots = new long[2 * STRIDE * network.arcCount];
        wideArc = new int[wideCount];
        forwardSlot = new int[wideCount];
        backSlot = new int[wideCount];
        flow = new long[wideCount];
        for (int a = 0, wide = 0; a < network.arcCount; a++) {
            monitor.work(2);
            int slot = end(network.tail(a));
            long capacity = capacity(a);
            if (capacity != 1) {
                wideArc[wide] = a;
                forwardSlot[wide++] = slot;
            }
            long cost = capacity == 0 ? CLOSED : unitCost(a, 0);
            append(network.tail(a), network.head(a), capacity == 1 ? slot : ~(wide - 1), cost);
        }
        for (int v = 0; v < network.nodeCount; v++) {
            nodes[FIELDS * v + FIRST_BACK] = end(v);
        }
    }

    /** A loop moves nothing, and no bid changes its slack. So it is left to the stages. */
    private long capacity(int arc) {
        return network.tail(arc) == network.head(arc) ? 0 : network.capacity(arc);
    }

    /** Tells whether a cost, to which a potential may have been added, is that of no move. */
    static boolean isClosed(long cost) {
        return cost > CLOSED / 2;
    }

    int first(int node) {
        return nodes[FIELDS * node + FIRST];
    }

    int firstBack(int node) {
        return nodes[FIELDS * node + FIRST_BACK];
    }

    int end(int node) {
        return nodes[FIELDS * node + END];
    }

    /** Returns the slot at which the node's last scan stopped. It may since have gone. */
    int current(int node) {
        return nodes[FIELDS * node + CURRENT];
    }

    void setCurrent(int node, int slot) {
        nodes[FIELDS * node + CURRENT] = slot;
    }

    int to(int slot) {
        return (int) (slots[slot] >> 32);
    }

    long cost(int slot) {
        return slots[slot + 1];
    }

    boolean isWide(int slot) {
        return (int) slots[slot] < 0;
    }

    /** Returns the flow on the arcs but the last, which were laid out in their order. */
    long[] flowByEdge() {
        long[] byEdge = new long[network.returnArc];
        int[] next = new int[network.nodeCount];
        Arrays.setAll(next, this::first);
        for (int e = 0; e < byEdge.length; e++) {
            int slot = next[network.tail(e)];
            next[network.tail(e)] += STRIDE;
            byEdge[e] = isWide(slot) ? flow[~(int) slots[slot]] : cost(slot) == CLOSED ? 1 : 0;
        }
        return byEdge;
    }

    /**
     * Sends the first unit of a move, and up to a limit all further ones that cost less than an
     * offer. Closing a backward move puts the node's last slot in its place.
     *
     * @return what the move's next unit costs, or CLOSED
     */
    long push(int node, int slot, long limit, long offer) {
        int arc = (int) slots[slot];
        if (arc < 0) {
            return pushWide(node, slot, ~arc, limit, offer);
        }
        int far = to(slot);
        excess[node]--;
        excess[far]++;
        if (arc == slot) {
            append(far, node, arc, -cost(slot));
            slots[slot + 1] = CLOSED;
        } else {
            slots[arc + 1] = -cost(slot);
            remove(node, slot);
        }
        return CLOSED;
    }

    private long pushWide(int node, int slot, int wide, long limit, long offer) {
        int a = wideArc[wide];
        int far = to(slot);
        long old = flow[wide];
        long capacity = network.capacity(a);
        int way = slot == forwardSlot[wide] ? 1 : -1;
        long amount = Math.min(limit, way > 0 ? capacity - old : old);
        boolean curved = network.isCurved(a);
        amount = curved ? unitsBelow(offer, a, old, way, amount) : amount;
        long now = old + way * amount;
        long up = now == capacity ? CLOSED : curved ? unitCost(a, now) : way * cost(slot);
        long down = now == 0 ? CLOSED : curved ? -unitCost(a, now - 1) : -way * cost(slot);
        flow[wide] = now;
        excess[node] -= amount;
        excess[far] += amount;
        slots[forwardSlot[wide] + 1] = up;
        if (old == 0) {
            backSlot[wide] = end(far);
            append(far, node, ~wide, down);
        } else if (now > 0) {
            slots[backSlot[wide] + 1] = down;
        } else {
            remove(node, slot);
        }
        return way > 0 ? up : down;
    }

    private void append(int from, int to, int arc, long cost) {
        int slot = end(from);
        nodes[FIELDS * from + END] = slot + STRIDE;
        slots[slot] = (long) to << 32 | Integer.toUnsignedLong(arc);
        slots[slot + 1] = cost;
    }

    private void remove(int node, int slot) {
        int last = end(node) - STRIDE;
        nodes[FIELDS * node + END] = last;
        slots[slot] = slots[last];
        slots[slot + 1] = slots[last + 1];
        if (isWide(slot)) {
            backSlot[~(int) slots[slot]] = slot;
        }
    }

    /** Gallops, because the answer is mostly small. */
    private long unitsBelow(long offer, int a, long from, int way, long most) {
        long low = 1;
        long high = most;
        while (low < high) {
            long unit = Math.min(2 * low - 1, (low + high) >>> 1);
            if (way * unitCost(a, way > 0 ? from + unit : from - 1 - unit) < offer) {
                low = unit + 1;
            } else {
                high = unit;
            }
        }
        return low;
    }

    private long unitCost(int a, long level) {
        if (a == network.returnArc) {
            return returnCost;
        }
        long cost = Math.max(-clamp, Math.min(clamp, network.cost(a, level)));
        return shift >= 0 ? cost << shift : cost >> -shift;
    }
}
