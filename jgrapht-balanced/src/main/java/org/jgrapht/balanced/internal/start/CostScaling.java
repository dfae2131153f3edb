package org.jgrapht.balanced.internal.start;

import java.util.Arrays;
import org.jgrapht.balanced.internal.network.Monitor;
import org.jgrapht.balanced.internal.network.Scale;
import org.jgrapht.balanced.internal.network.Start;
import org.jspecify.annotations.Nullable;

/**
 * A start by cost scaling, after Goldberg and Tarjan, with the bids of Bertsekas's auction.
 *
 * <p>A move's slack is its cost less its node's potential plus that of where it leads. Each phase
 * lowers epsilon, and restores a flow under which no open move has a slack below minus epsilon. A
 * node with excess pushes along moves of negative slack. If it has none, it takes its best move and
 * raises its potential as far as its second best allows. A vertex of any degree is thus scanned
 * only a few times a phase, however many units pass through it, and ties do no harm.
 *
 * <p>The constants were chosen on the assign workloads, whose times change little around them.
 */
final class CostScaling {
    /** The first epsilon is so many powers of two below the costs, and each next one 3 more. */
    private static final int FIRST_DROP = 5;

    private static final int DROP = 3;

    /** A global update costs about as much as five passes, and comes after so many. */
    private static final int PASSES_PER_UPDATE = 24;

    private static final int MIN_CORRECTION_PASSES = 3;

    /** The passes allowed in all, which is ten times what flow-roads would take. */
    private static final long MAX_PASSES = 1 << 12;

    /** What a push costs, in looks at a move. */
    private static final int PUSH_WORK = 4;

    /** Costs stay below 2^COST_BITS, and potentials below 8 times that. */
    private static final int COST_BITS = 57;

    static final long MAX_POTENTIAL = 8L << COST_BITS;

    /** Paths are mostly short, so the first try leaves room for only 2^7 of the dearest moves. */
    private static final int SHORT_PATH_BITS = 4;

    /** A clamped cost stays so many powers of two above the common ones. */
    private static final int CLAMP_HEADROOM = 4;

    /** Sums of rounded costs that should tie, like 0.1 + 0.2 and 0.3, differ by less than this. */
    private static final int NOISE_BITS = 3;

    private final DirectedNetwork network;
    private final Monitor monitor;
    private final Moves moves;
    private final NodeQueue active;
    private final Distances distances;

    /** Costs and potentials here are 2^shift times the network's. */
    private final int shift;

    /** By node. */
    private final long[] potential;

    /** Epsilon is 2^epsilonBits. */
    private int epsilonBits;

    /** The first phase may raise epsilon up to this, if prices turn out to move far. */
    private int coarsestBits;

    /** From here down, the flow may well be optimal already. */
    private final int fineBits;

    /** Counts looks at a move. A pass is as many as there are arcs and nodes. */
    private long work;

    private final long pass;

    private CostScaling(DirectedNetwork network, int pathBits, Monitor monitor) {
        this.network = network;
        this.monitor = monitor;
        int nodeBits = bitLength(network.nodeCount);
        int commonBits = network.commonCostBits();
        // An outlier, such as a cost that means "forbidden", must not take up the bits of the
        // others.
        int costBits =
                Math.min(
                        bitLength(network.steepestCost()),
                        Math.max(commonBits + CLAMP_HEADROOM, COST_BITS - pathBits - nodeBits));
        shift = Math.min(nodeBits, COST_BITS - pathBits - costBits);
        moves =
                new Moves(
                        network,
                        shift,
                        1L << costBits,
                        network.returnCost(1L << (costBits + shift + pathBits)),
                        monitor);
        potential = new long[network.nodeCount];
        active = new NodeQueue(network.nodeCount);
        distances = new Distances(moves, monitor);
        epsilonBits = Math.max(0, commonBits + shift - FIRST_DROP);
        coarsestBits = costBits + shift - FIRST_DROP;
        fineBits = Math.max(shift - 1, epsilonBits - nodeBits);
        pass = (long) network.arcCount + network.nodeCount;
    }

    /** Returns the start, or null if it runs out of work. */
    static @Nullable Start start(DirectedNetwork network, Monitor monitor) {
        int nodeBits = bitLength(network.nodeCount);
        try {
            boolean extreme = network.network.hubRule().extreme() != 0;
            return new CostScaling(network, extreme ? nodeBits : SHORT_PATH_BITS, monitor).run();
        } catch (Scale.PriceOverflow overflow) {
            return new CostScaling(network, nodeBits, monitor).run();
        }
    }

    static int bitLength(long value) {
        return Long.SIZE - Long.numberOfLeadingZeros(value);
    }

    private @Nullable Start run() {
        long[] exact = new long[potential.length];
        while (true) {
            long before = work;
            takePayingMoves();
            if (!restoreFlow()) {
                return work > MAX_PASSES * pass ? null : network.toStuckStart(moves.flowByEdge());
            }
            coarsestBits = 0;
            int noiseBits = Math.max(0, shift) + NOISE_BITS;
            // A correction that takes half as long as a phase has mostly met a negative cycle.
            long budget =
                    epsilonBits > fineBits
                            ? 0
                            : Math.max(MIN_CORRECTION_PASSES * pass, (work - before) / 2);
            if (budget > 0
                    && epsilonBits > noiseBits + 2 * DROP
                    && correct(exact, 0, 1L << noiseBits, budget)) {
                System.arraycopy(exact, 0, potential, 0, exact.length);
                epsilonBits = noiseBits;
            }
            if ((budget > 0 && correct(exact, Math.max(0, shift), 0, budget)) || epsilonBits == 0) {
                return network.toStart(moves.flowByEdge(), shift < 0 ? widened(exact) : exact);
            }
            epsilonBits = Math.max(0, epsilonBits - DROP);
        }
    }

    /** Leaves no negative slack. A bidder lowers its potential instead of taking all it likes. */
    private void takePayingMoves() {
        for (int v = 0; v < potential.length; v++) {
            long least = potential[v];
            for (int slot = moves.first(v), end = moves.firstBack(v);
                    slot < end;
                    slot += Moves.STRIDE) {
                long value = moves.cost(slot) + potential[moves.to(slot)];
                if (value < least && !moves.isWide(slot)) {
                    least = value;
                }
            }
            potential[v] = checked(least);
        }
        for (int v = 0; v < potential.length; v++) {
            int first = moves.first(v);
            monitor.work(1 + moves.end(v) - first);
            for (int slot = moves.end(v) - Moves.STRIDE; slot >= first; slot -= Moves.STRIDE) {
                long offer = potential[v] - potential[moves.to(slot)];
                if (moves.cost(slot) < offer) {
                    moves.push(v, slot, Long.MAX_VALUE, offer);
                }
            }
        }
    }

    /** Returns false if some excess can go nowhere, or the work runs out. */
    private boolean restoreFlow() {
        for (int v = 0; v < potential.length; v++) {
            if (moves.excess[v] > 0) {
                active.add(v);
            }
        }
        long updateAt = work + PASSES_PER_UPDATE * pass;
        while (!active.isEmpty()) {
            int v = active.poll();
            while (moves.excess[v] > 0) {
                if (work > updateAt) {
                    updateAt = work + PASSES_PER_UPDATE * pass;
                    if (epsilonBits < coarsestBits && work > 2 * PASSES_PER_UPDATE * pass) {
                        epsilonBits = Math.min(coarsestBits, epsilonBits + DROP);
                    }
                    if (work > MAX_PASSES * pass || !distances.raise(potential, epsilonBits)) {
                        return false;
                    }
                }
                if (!pushOrBid(v)) {
                    return false;
                }
            }
        }
        return true;
    }

    /** Scans on from where the last scan stopped, and returns false if no move is open. */
    private boolean pushOrBid(int v) {
        int first = moves.first(v);
        int end = moves.end(v);
        long own = potential[v];
        long best = Moves.CLOSED;
        long second = Moves.CLOSED;
        int bestSlot = -1;
        int count = (end - first) / Moves.STRIDE;
        int seen = 0;
        for (int slot = moves.current(v);
                seen < count && best >= own;
                seen++, slot += Moves.STRIDE) {
            slot = slot >= end ? first : slot;
            long value = moves.cost(slot) + potential[moves.to(slot)];
            if (value < second) {
                second = Math.max(best, value);
                if (value < best) {
                    best = value;
                    bestSlot = slot;
                }
            }
        }
        work += seen + PUSH_WORK;
        monitor.work(seen + PUSH_WORK);
        if (Moves.isClosed(best)) {
            return false;
        }
        moves.setCurrent(v, bestSlot);
        int far = moves.to(bestSlot);
        long epsilon = 1L << epsilonBits;
        long offer = (seen < count ? own : best + epsilon) - potential[far];
        long again = moves.push(v, bestSlot, moves.excess[v], offer) + potential[far];
        if (seen == count) {
            second = Math.min(second, again);
            potential[v] = checked((Moves.isClosed(second) ? best : second) + epsilon);
        }
        if (moves.excess[far] > 0) {
            active.add(far);
        }
        return true;
    }

    /**
     * Drops some low bits of potentials and costs, and tells whether raising some potentials then
     * leaves no slack below minus a tolerance.
     */
    private boolean correct(long[] exact, int down, long tolerance, long looks) {
        for (int v = 0; v < exact.length; v++) {
            exact[v] = potential[v] >> down;
            active.add(v);
        }
        long budget = looks;
        while (!active.isEmpty()) {
            int v = active.poll();
            int end = budget < 0 ? 0 : moves.end(v);
            monitor.work(1 + Math.max(0, end - moves.first(v)));
            for (int slot = moves.first(v); slot < end; slot += Moves.STRIDE, budget--) {
                int far = moves.to(slot);
                long least = exact[v] - (moves.cost(slot) >> down);
                if (exact[far] + tolerance < least && moves.cost(slot) != Moves.CLOSED) {
                    exact[far] = checked(least);
                    active.add(far);
                }
            }
        }
        return budget >= 0;
    }

    private long[] widened(long[] rounded) {
        return Arrays.stream(rounded)
                .map(
                        p ->
                                Math.abs(p) < MAX_POTENTIAL >> -shift
                                        ? p << -shift
                                        : checked(Long.MAX_VALUE))
                .toArray();
    }

    static long checked(long potential) {
        if (Math.abs(potential) > MAX_POTENTIAL) {
            throw new Scale.PriceOverflow();
        }
        return potential;
    }
}
