package org.jgrapht.balanced.internal.scaling;

import static org.jgrapht.balanced.internal.network.RadixHeap.NEVER;
import static org.jgrapht.balanced.internal.scaling.Pseudoflow.DEAD;
import static org.jgrapht.balanced.internal.scaling.Pseudoflow.LABELLED;
import static org.jgrapht.balanced.internal.scaling.Pseudoflow.MIRRORED;
import static org.jgrapht.balanced.internal.scaling.Pseudoflow.NONE;
import static org.jgrapht.balanced.internal.scaling.Pseudoflow.TERMINAL;

import java.util.Arrays;
import org.jgrapht.balanced.internal.network.Monitor;
import org.jgrapht.balanced.internal.network.Network;
import org.jgrapht.balanced.internal.network.RadixHeap;
import org.jgrapht.balanced.internal.network.Residual;
import org.jgrapht.balanced.internal.network.Scale;

/** Dijkstra's search from one root to the nearest terminal or mirror, and one push along it. */
final class PathSearch {
    private final Pseudoflow flow;
    private final Residual residual;
    private final BusyVertices busy;
    private final int wideScan;
    private final Monitor monitor;
    private final RadixHeap queue;

    /** By node: the soonest time at which a move reaches it; NEVER between searches. */
    private final long[] reachedAt;

    /** The nodes with a time, in the first reachedCount places. */
    private final int[] reached;

    private int reachedCount;

    /** How many nodes wait in the queue that are not dead. */
    private int liveQueued;

    /** The soonest way to end the search. Nothing due later is queued. */
    private long endTime;

    private int endHalf;
    private int endHead;

    PathSearch(Pseudoflow flow, BusyVertices busy, RadixHeap queue, Monitor monitor) {
        this.queue = queue;
        this.busy = busy;
        wideScan = flow.residual.busyDegree() * flow.residual.stride();
        this.flow = flow;
        this.monitor = monitor;
        residual = flow.residual;
        reachedAt = new long[flow.state.length];
        Arrays.fill(reachedAt, NEVER);
        reached = new int[flow.state.length];
    }

    /** How a search ended. */
    enum End {
        /** It met some of the root's need. */
        PUSHED,
        /** There is no path. The prices are as they were, and all that it reached is dead. */
        STUCK,
        /** It reached more nodes than it was allowed to. */
        GAVE_UP
    }

    End route(int root, int maxNodes) {
        monitor.countSearch();
        queue.reset();
        reachedCount = 0;
        liveQueued = 0;
        endTime = NEVER;
        reach(root, 0, NONE);
        int allowed = maxNodes;
        while (queue.next() < endTime && (liveQueued > 0 || endTime != NEVER)) {
            if (allowed-- == 0) {
                release(queue.now());
                return End.GAVE_UP;
            }
            int node = queue.poll();
            if ((flow.state[node] & (LABELLED | MIRRORED)) == 0) {
                liveQueued -= (flow.state[node] & DEAD) == 0 ? 1 : 0;
                flow.label(node, Scale.checked(queue.now()));
                scan(node);
            }
        }
        if (endTime != NEVER) {
            flow.augment(root, flow.need(root), endHalf, endHead);
        }
        release(endTime);
        return endTime == NEVER ? End.STUCK : End.PUSHED;
    }

    /** Takes the tree down with its prices at a time; at NEVER, as they were, and marks it dead. */
    private void release(long time) {
        for (int i = 0; i < reachedCount; i++) {
            int node = reached[i];
            if ((flow.state[node] & LABELLED) != 0) {
                flow.unlabel(node, time == NEVER ? reachedAt[node] : time);
                flow.state[node] |= (byte) (time == NEVER ? DEAD : 0);
            }
            reachedAt[node] = NEVER;
        }
    }

    private void scan(int node) {
        byte[] state = flow.state;
        long[] price = flow.price;
        long own = flow.priceOf(node);
        long now = queue.now();
        int first = residual.firstSlot(node);
        int end = residual.endSlot(node);
        int stride = residual.stride();
        monitor.work(1 + end - first);
        if (end - first > wideScan) {
            busy.noteScan(node >> 1);
        }
        flow.countScan((end - first) >> 1);
        for (int slot = first; slot < end; slot += stride) {
            int head = residual.head(slot, node);
            int kind = state[head];
            long due = residual.cost(slot, node) - own + Network.signOf(head) * price[head >> 1];
            // Towards a mirror, the slack falls from both ends.
            due >>= (kind & MIRRORED) >> 1;
            if (due >= endTime || (kind & LABELLED) != 0) {
                continue;
            }
            if ((kind & (MIRRORED | TERMINAL)) != 0) {
                endTime = due;
                endHalf = residual.halfEdge(slot);
                endHead = head;
                if (due == now) {
                    return;
                }
            } else if (due < reachedAt[head]) {
                reach(head, due, residual.halfEdge(slot));
            }
        }
    }

    private void reach(int node, long due, int half) {
        if (reachedAt[node] == NEVER) {
            reached[reachedCount++] = node;
            liveQueued += (flow.state[node] & DEAD) == 0 ? 1 : 0;
        }
        reachedAt[node] = due;
        flow.via[node] = half;
        queue.add(due, node);
    }
}
