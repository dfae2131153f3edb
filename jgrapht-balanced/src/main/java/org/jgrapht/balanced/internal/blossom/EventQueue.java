package org.jgrapht.balanced.internal.blossom;

import static org.jgrapht.balanced.internal.blossom.Pieces.NONE;
import static org.jgrapht.balanced.internal.network.RadixHeap.NEVER;

import java.util.Arrays;
import org.jgrapht.balanced.internal.network.Monitor;
import org.jgrapht.balanced.internal.network.Network;
import org.jgrapht.balanced.internal.network.RadixHeap;
import org.jgrapht.balanced.internal.network.Residual;

/**
 * Finds the next event: a piece that becomes tight, or a blossom whose dual reaches 0.
 *
 * <p>Most pieces never become tight, so they are not queued one by one. A vertex sets an
 * <em>alarm</em> for its soonest piece and is scanned again when it rings. Every piece that is
 * getting tighter is queued itself or has an alarm at one end, no later than it is due. Whoever
 * makes a piece tighten faster must call a method here; a piece that slows down needs nothing.
 */
final class EventQueue {
    /** What {@link #next} returns when nothing happens before the deadline. */
    static final int NOTHING = Integer.MIN_VALUE;

    /**
     * After so many alarms a vertex queues all its pieces, or a high degree would cost its square.
     */
    private static final int PATIENCE = 8;

    private final Residual residual;
    private final Pieces pieces;
    private final TopLevel tops;
    private final Blossoms blossoms;
    private final Monitor monitor;

    /** An item is a piece, or the complement of 2v for v's alarm or of 2g + 1 for g's dual. */
    private final RadixHeap queue;

    /** By vertex: when its alarm rings, or NEVER. */
    private final long[] alarm;

    /** By vertex: how often it rang since it was last watched. */
    private final byte[] rings;

    EventQueue(
            Residual residual,
            Pieces pieces,
            TopLevel tops,
            Blossoms blossoms,
            RadixHeap queue,
            Monitor monitor) {
        this.queue = queue;
        this.residual = residual;
        this.pieces = pieces;
        this.tops = tops;
        this.blossoms = blossoms;
        this.monitor = monitor;
        alarm = new long[tops.price.length];
        rings = new byte[alarm.length];
        reset();
    }

    /** Forgets everything, and starts again at time 0. */
    void reset() {
        queue.reset();
        Arrays.fill(alarm, NEVER);
    }

    /** Returns the time of the last event. */
    long now() {
        return queue.now();
    }

    /** Returns a tight piece, the complement of a top whose dual is 0, or NOTHING. */
    int next(long deadline) {
        while (queue.next() < deadline) {
            monitor.work(4);
            int item = queue.poll();
            if (item >= 0) {
                long due = tops.due(item);
                if (due == queue.now()) {
                    return preferOlder(item);
                } else if (due != NEVER) {
                    queue.add(due, item);
                }
            } else if ((~item & 1) == 0) {
                ring(~item >> 1);
            } else if (isSpent(~item >> 1)) {
                return ~(~item >> 1);
            }
        }
        return NOTHING;
    }

    /** Prefers a tight piece that exists to one at the frontier, or they would multiply. */
    private int preferOlder(int piece) {
        if (pieces.isFrontier(piece)) {
            for (int p = pieces.first(pieces.edge(piece)); p != NONE; p = pieces.next(p)) {
                monitor.work(1);
                if (!pieces.isFrontier(p) && tops.due(p) == queue.now()) {
                    queue.add(queue.now(), piece);
                    return p;
                }
            }
        }
        return piece;
    }

    private boolean isSpent(int top) {
        return tops.label[top] < 0 && tops.isBlossom(top) && blossoms.dual(top) == queue.now();
    }

    private void ring(int v) {
        if (alarm[v] != queue.now()) {
            return;
        }
        alarm[v] = NEVER;
        long horizon = ++rings[v] < PATIENCE ? queue.now() : NEVER - 1;
        int label = tops.label[tops.of(v)];
        boolean nested = tops.topOf[v] != NONE;
        if (label >= 0) {
            scan(Network.port(v, 1), horizon);
        }
        if (nested ? label >= 0 : label <= 0) {
            scan(Network.port(v, -1), horizon);
        }
    }

    /** Queues one piece, if it is getting tighter. */
    void watchPiece(int piece) {
        long due = tops.due(piece);
        if (due != NEVER) {
            queue.add(due, piece);
        }
    }

    /** Watches the pieces on one side of a top: for a blossom, its base or all the others. */
    void watch(int top, int side) {
        if (!tops.isBlossom(top)) {
            rings[top] = 0;
            scan(Network.port(top, side), queue.now());
        } else if (side > 0) {
            watchVertices(top, blossoms.size(top));
        } else if (tops.base[top] != NONE) {
            watchPiece(tops.base[top] >> 1);
        }
    }

    /** Watches all pieces at a run of vertices in a blossom's list. */
    void watchVertices(int first, int count) {
        for (int v = first, left = count; left > 0; v = blossoms.nextVertex(v), left--) {
            rings[v] = 0;
            scan(Network.port(v, 1), queue.now());
            scan(Network.port(v, -1), queue.now());
        }
    }

    /** Watches the pieces at one side of a vertex, whether or not it is in a blossom. */
    void watchSide(int vertex, int side) {
        rings[vertex] = 0;
        scan(Network.port(vertex, side), queue.now());
    }

    /** Watches the falling dual of a blossom. */
    void watchDual(int top) {
        queue.add(blossoms.dual(top), ~(2 * top + 1));
    }

    /** Queues the pieces of a node that are due by the horizon, and sets an alarm for the rest. */
    private void scan(int node, long horizon) {
        int v = node >> 1;
        int side = Network.signOf(node);
        int top = tops.topOf[v];
        long soonest = NEVER;
        int first = residual.firstSlot(node);
        int end = residual.endSlot(node);
        monitor.work(1 + end - first);
        for (int slot = first; slot < end; slot += residual.stride()) {
            int head = residual.head(slot, node);
            int u = head >> 1;
            if (top != NONE && top == tops.topOf[u]) {
                continue;
            }
            int half = residual.halfEdge(slot);
            if (residual.isMarked(slot)) {
                soonest = Math.min(soonest, scanSplit(half, side, horizon));
                continue;
            }
            // An edge that is not split is its own piece, or is the base of nothing.
            int farSide = -Network.signOf(head);
            int rate = tops.pull(v, side, half) + tops.pull(u, farSide, half ^ 1);
            if (rate > 0) {
                long paid = tops.share(v, side, half) + tops.share(u, farSide, half ^ 1);
                long due = (residual.cost(slot, node) - paid) >> (rate - 1);
                if (due > horizon) {
                    soonest = Math.min(soonest, due);
                } else {
                    int way = side * residual.network().sign(half);
                    queue.add(due, pieces.open(half >> 1, way));
                }
            }
        }
        if (soonest < alarm[v]) {
            alarm[v] = soonest;
            queue.add(soonest, ~(2 * v));
        }
    }

    private long scanSplit(int half, int side, long horizon) {
        long soonest = NEVER;
        for (int p = pieces.first(half >> 1); p != NONE; p = pieces.next(p)) {
            monitor.work(1);
            if (pieces.side(2 * p + (half & 1)) == side) {
                long due = tops.due(p);
                if (due > horizon) {
                    soonest = Math.min(soonest, due);
                } else {
                    queue.add(due, p);
                }
            }
        }
        return soonest;
    }
}
