package org.jgrapht.balanced.internal.blossom;

import static org.jgrapht.balanced.internal.blossom.Pieces.NONE;
import static org.jgrapht.balanced.internal.network.RadixHeap.NEVER;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.jgrapht.balanced.internal.network.Monitor;
import org.jgrapht.balanced.internal.network.Network;
import org.jgrapht.balanced.internal.network.RadixHeap;
import org.jgrapht.balanced.internal.network.Residual;
import org.jspecify.annotations.Nullable;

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

    /** A busy vertex is sorted once it has been scanned so often, which costs about as much. */
    private static final int WATCHES_BEFORE_SORTING = 16;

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

    private final int busyDegree;

    /** By busy vertex: how often it was watched since it was last sorted. */
    private final Map<Integer, Integer> watches = new HashMap<>();

    /** By vertex, for the few that have them. Empty until one does. */
    private @Nullable SortedPieces[] sorted = new SortedPieces[0];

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
        busyDegree = residual.busyDegree();
        reset();
    }

    /** Forgets everything, and starts again at time 0. */
    void reset() {
        queue.reset();
        Arrays.fill(alarm, NEVER);
        Arrays.fill(sorted, null);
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
        noteChange(piece);
        enqueue(piece);
    }

    /** Tells the sorted pieces at both ends that a piece has changed. */
    void noteChange(int piece) {
        if (sorted.length > 0) {
            note(2 * piece);
            note(2 * piece + 1);
        }
    }

    private void note(int end) {
        SortedPieces atEnd = sorted[pieces.vertex(end)];
        if (atEnd != null) {
            atEnd.note(end);
        }
    }

    private void enqueue(int piece) {
        long due = tops.due(piece);
        if (due != NEVER) {
            queue.add(due, piece);
        }
    }

    /** Watches the pieces on one side of a top: for a blossom, its base or all the others. */
    void watch(int top, int side) {
        if (!tops.isBlossom(top)) {
            if (residual.degree(top) > busyDegree && top != alarm.length - 1) {
                prepareBusy(top);
            }
            watchSide(top, side);
        } else if (side > 0) {
            watchVertices(top, blossoms.size(top));
        } else if (tops.base[top] != NONE) {
            watchPiece(tops.base[top] >> 1);
        }
    }

    /** Scanning a busy vertex for each path that crosses it would be quadratic. */
    private void prepareBusy(int v) {
        SortedPieces own = sorted.length == 0 ? null : sorted[v];
        if (own == null
                ? watches.merge(v, 1, Integer::sum) > WATCHES_BEFORE_SORTING
                : own.size() > 8L * residual.degree(v)) {
            watches.remove(v);
            own = collectPieces(v);
        }
        for (int i = 0, left = own == null ? 0 : own.sort(); own != null && i < left; i++) {
            monitor.work(1);
            enqueue(own.unsortedPiece(i));
        }
    }

    /**
     * A sorted vertex is not scanned, so it notes nothing. And a path to the hub should end first.
     */
    private SortedPieces collectPieces(int v) {
        sorted = sorted.length == 0 ? new SortedPieces[alarm.length] : sorted;
        SortedPieces own =
                new SortedPieces(
                        v, pieces, tops, far -> sorted[far] != null || far == alarm.length - 1);
        sorted[v] = own;
        int end = residual.endSlot(Network.port(v, -1));
        for (int slot = residual.firstSlot(Network.port(v, 1));
                slot < end;
                slot += residual.stride()) {
            monitor.work(4);
            int edge = residual.halfEdge(slot) >> 1;
            if (!residual.isMarked(slot) && pieces.open(edge, 1) == edge) {
                noteChange(edge);
                continue;
            }
            for (int p = pieces.first(edge); p != NONE; p = pieces.next(p)) {
                noteChange(p);
            }
        }
        return own;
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
        if (sorted.length > 0 && scanSorted(node)) {
            return;
        }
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
        setAlarm(v, soonest);
    }

    private void setAlarm(int v, long time) {
        if (time < alarm[v]) {
            alarm[v] = time;
            queue.add(time, ~(2 * v));
        }
    }

    /**
     * Does a scan's work if the node's pieces are sorted. Otherwise it tells the neighbours whose
     * pieces are, and returns false.
     */
    private boolean scanSorted(int node) {
        int v = node >> 1;
        SortedPieces own = tops.topOf[v] == NONE ? sorted[v] : null;
        if (own != null) {
            long due = own.soonest(Network.signOf(node));
            if (due == queue.now()) {
                queue.add(due, own.soonestPiece());
            }
            setAlarm(v, due);
            return true;
        }
        sorted[v] = null;
        if (tops.topOf[v] == NONE && tops.label[v] != Network.signOf(node)) {
            return false;
        }
        int end = residual.endSlot(node);
        for (int slot = residual.firstSlot(node); slot < end; slot += residual.stride()) {
            SortedPieces far = sorted[residual.head(slot, node) >> 1];
            int half = residual.halfEdge(slot);
            if (far != null && !residual.isMarked(slot)) {
                far.note(half ^ 1);
            } else if (far != null) {
                for (int p = pieces.first(half >> 1); p != NONE; p = pieces.next(p)) {
                    far.note(2 * p + (~half & 1));
                }
            }
        }
        return false;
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
