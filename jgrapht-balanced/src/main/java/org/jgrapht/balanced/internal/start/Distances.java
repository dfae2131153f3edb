package org.jgrapht.balanced.internal.start;

import java.util.Arrays;
import org.jgrapht.balanced.internal.network.Monitor;
import org.jgrapht.balanced.internal.network.RadixHeap;

/**
 * The global update of cost scaling: one search back from the nodes that lack flow, after which
 * every excess has a path of negative slack to one of them. It ends the long bidding wars of a
 * phase's last units, and notices when there is no path at all.
 */
final class Distances {
    private final Moves moves;
    private final Monitor monitor;
    private final RadixHeap queue = new RadixHeap();

    /** By node, in epsilons. */
    private final long[] distance;

    /** By node: where the moves into it begin in the list below. */
    private final int[] firstIn;

    /** The open moves by where they lead: the node in the high half, and its length in the low. */
    private long[] movesIn = new long[0];

    Distances(Moves moves, Monitor monitor) {
        this.moves = moves;
        this.monitor = monitor;
        distance = new long[moves.network.nodeCount];
        firstIn = new int[distance.length + 1];
    }

    /** Raises the potentials, or returns false if some excess can go nowhere. */
    boolean raise(long[] potential, int epsilonBits) {
        listMovesIn(potential, epsilonBits);
        queue.reset();
        int waiting = 0;
        for (int v = 0; v < distance.length; v++) {
            distance[v] = RadixHeap.NEVER;
            waiting += moves.excess[v] > 0 ? 1 : 0;
            if (moves.excess[v] < 0) {
                reach(v, 0);
            }
        }
        while (waiting > 0 && queue.next() != RadixHeap.NEVER) {
            int v = queue.poll();
            if (distance[v] == queue.now()) {
                waiting -= moves.excess[v] > 0 ? 1 : 0;
                monitor.work(1 + firstIn[v + 1] - firstIn[v]);
                for (int i = firstIn[v]; i < firstIn[v + 1]; i++) {
                    reach((int) (movesIn[i] >> 32), queue.now() + (int) movesIn[i]);
                }
            }
        }
        long farthest = Math.min(queue.now(), (2 * CostScaling.MAX_POTENTIAL) >> epsilonBits);
        for (int v = 0; waiting == 0 && v < distance.length; v++) {
            long rise = Math.min(distance[v], farthest) << epsilonBits;
            potential[v] = CostScaling.checked(potential[v] + rise);
        }
        return waiting == 0;
    }

    private void reach(int v, long at) {
        if (at < distance[v]) {
            distance[v] = at;
            queue.add(at, v);
        }
    }

    /** Two passes in the order of memory cost less than looking each move up from its far end. */
    private void listMovesIn(long[] potential, int epsilonBits) {
        Arrays.fill(firstIn, 0);
        for (int v = 0; v < distance.length; v++) {
            for (int slot = moves.first(v); slot < moves.end(v); slot += Moves.STRIDE) {
                firstIn[moves.to(slot)] += moves.cost(slot) == Moves.CLOSED ? 0 : 1;
            }
        }
        for (int v = 0; v < distance.length; v++) {
            firstIn[v + 1] += firstIn[v];
        }
        int count = firstIn[distance.length];
        movesIn = count > movesIn.length ? new long[count + distance.length] : movesIn;
        for (int v = 0; v < distance.length; v++) {
            monitor.work(1 + moves.end(v) - moves.first(v));
            for (int slot = moves.first(v); slot < moves.end(v); slot += Moves.STRIDE) {
                if (moves.cost(slot) != Moves.CLOSED) {
                    int far = moves.to(slot);
                    long slack = moves.cost(slot) - potential[v] + potential[far];
                    long length = Math.min(Integer.MAX_VALUE, 1 + (slack >> epsilonBits));
                    movesIn[--firstIn[far]] = (long) v << 32 | length;
                }
            }
        }
    }
}
