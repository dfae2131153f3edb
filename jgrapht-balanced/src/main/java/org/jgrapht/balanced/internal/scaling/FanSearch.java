package org.jgrapht.balanced.internal.scaling;

import static org.jgrapht.balanced.internal.network.RadixHeap.NEVER;
import static org.jgrapht.balanced.internal.scaling.Pseudoflow.LABELLED;
import static org.jgrapht.balanced.internal.scaling.Pseudoflow.MIRRORED;
import static org.jgrapht.balanced.internal.scaling.Pseudoflow.NONE;
import static org.jgrapht.balanced.internal.scaling.Pseudoflow.TERMINAL;

import org.jgrapht.balanced.internal.network.Monitor;
import org.jgrapht.balanced.internal.network.Network;
import org.jgrapht.balanced.internal.network.RadixHeap;
import org.jgrapht.balanced.internal.network.Residual;
import org.jgrapht.balanced.internal.network.Scale;

/**
 * One search for many pushes from a root of high degree, such as the hub, whose edges would
 * otherwise be scanned once for each push. After a push it prunes only the <em>branches</em> that
 * the path used: the subtrees below the root. The queue holds moves, checked when they fall due.
 */
final class FanSearch {
    private final Pseudoflow flow;
    private final Network network;
    private final Residual residual;
    private final Monitor monitor;
    private final RadixHeap queue;

    /** By vertex in the tree: the first vertex of its branch. */
    private final int[] branch;

    /** By vertex in the tree: the next one in its branch, or NONE. */
    private final int[] nextInBranch;

    /** The nodes that one push pruned. */
    private final int[] pruned;

    private int prunedCount;
    private int root;
    private long clock;

    /** How much the root still lacks. */
    private long need;

    FanSearch(Pseudoflow flow, RadixHeap queue, Monitor monitor) {
        this.queue = queue;
        this.flow = flow;
        this.monitor = monitor;
        network = flow.network;
        residual = flow.residual;
        branch = new int[flow.price.length];
        nextInBranch = new int[flow.price.length];
        pruned = new int[flow.price.length];
    }

    /**
     * Pushes until the root lacks less than two steps, or its price has moved by the given room.
     *
     * @return false if it ran out of paths first
     */
    boolean route(int from, long room) {
        root = from;
        need = flow.need(root);
        clock = 0;
        queue.reset();
        flow.via[root] = NONE;
        flow.label(root, 0);
        scan(root);
        while (need >= 2 * residual.step() && queue.next() < room) {
            int half = queue.poll();
            monitor.work(4);
            flow.countScan(4);
            if (due(half) == queue.now()) {
                clock = Scale.checked(queue.now());
                take(half);
            }
        }
        boolean met = need < 2 * residual.step();
        if (!met && room != NEVER) {
            clock = room;
        }
        pruneAll();
        return met || room != NEVER;
    }

    private long due(int half) {
        int v = network.vertex(half);
        if ((flow.state[2 * v] & (LABELLED | MIRRORED)) == 0) {
            return NEVER;
        }
        int node = flow.labelledNode(v);
        int slot = residual.slotOf(half);
        return residual.isOpen(slot, node) ? due(slot, node) : NEVER;
    }

    private long due(int slot, int node) {
        int head = residual.head(slot, node);
        int kind = flow.state[head];
        long due = residual.cost(slot, node) - flow.priceOf(node) + flow.priceOf(head);
        return (kind & LABELLED) != 0 ? NEVER : (kind & MIRRORED) != 0 ? due >> 1 : due;
    }

    private void scan(int node) {
        int end = residual.endSlot(node);
        flow.countScan((end - residual.firstSlot(node)) >> 1);
        for (int slot = residual.firstSlot(node); slot < end; slot += residual.stride()) {
            monitor.work(1);
            offer(due(slot, node), residual.halfEdge(slot));
        }
    }

    private void offer(long due, int half) {
        if (due != NEVER) {
            queue.add(due, half);
        }
    }

    private void take(int half) {
        int tail = flow.labelledNode(network.vertex(half));
        int head = residual.head(residual.slotOf(half), tail);
        if ((flow.state[head] & (MIRRORED | TERMINAL)) == 0) {
            grow(tail, half, head);
            return;
        }
        monitor.countSearch();
        long before = flow.missing[root >> 1];
        flow.augment(root, need, half, head);
        need -= Math.abs(flow.missing[root >> 1] - before);
        prunedCount = 0;
        pruneBranchOf(tail >> 1);
        pruneBranchOf(head >> 1);
        for (int i = 0; i < prunedCount; i++) {
            offerMovesInto(pruned[i]);
            offerMovesInto(pruned[i] ^ 1);
        }
        if (prunedCount == 0) {
            offer(due(half), half);
        }
    }

    private void grow(int tail, int half, int head) {
        int v = head >> 1;
        if (tail == root) {
            branch[v] = v;
            nextInBranch[v] = NONE;
        } else {
            branch[v] = branch[tail >> 1];
            nextInBranch[v] = nextInBranch[branch[v]];
            nextInBranch[branch[v]] = v;
        }
        flow.via[head] = half;
        flow.label(head, clock);
        scan(head);
    }

    private void pruneBranchOf(int vertex) {
        if (vertex != root >> 1 && (flow.state[2 * vertex] & (LABELLED | MIRRORED)) != 0) {
            for (int v = branch[vertex]; v != NONE; v = nextInBranch[v]) {
                pruned[prunedCount] = flow.labelledNode(v);
                flow.unlabel(pruned[prunedCount++], clock);
            }
        }
    }

    /** The moves from the tree into a node are the mates of those from its mirror to mirrors. */
    private void offerMovesInto(int node) {
        int mirror = node ^ 1;
        long own = flow.priceOf(mirror);
        int end = residual.endSlot(mirror);
        flow.countScan((end - residual.firstSlot(mirror)) >> 1);
        for (int slot = residual.firstSlot(mirror); slot < end; slot += residual.stride()) {
            monitor.work(1);
            int head = residual.head(slot, mirror);
            if ((flow.state[head] & MIRRORED) != 0) {
                long due = residual.cost(slot, mirror) - own + flow.priceOf(head);
                queue.add(due, residual.halfEdge(slot) ^ 1);
            }
        }
    }

    /** A branch's own edge has not changed since it grew, so it is still open at the root. */
    private void pruneAll() {
        int end = residual.endSlot(root);
        for (int slot = residual.firstSlot(root); slot < end; slot += residual.stride()) {
            monitor.work(1);
            prunedCount = 0;
            pruneBranchOf(residual.head(slot, root) >> 1);
        }
        flow.unlabel(root, clock);
    }
}
