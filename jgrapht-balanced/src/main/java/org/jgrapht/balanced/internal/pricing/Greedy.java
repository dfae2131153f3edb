package org.jgrapht.balanced.internal.pricing;

import java.util.Arrays;
import java.util.function.IntToLongFunction;
import org.jgrapht.balanced.internal.network.Monitor;
import org.jgrapht.balanced.internal.network.NetworkBuilder;
import org.jgrapht.balanced.internal.pairs.BoxTree;
import org.jgrapht.balanced.internal.pairs.Multiplicities;
import org.jgrapht.balanced.internal.pairs.Pairs;
import org.jgrapht.balanced.internal.pairs.Scramble;
import org.jgrapht.balanced.internal.pairs.Sides;

/**
 * Lets one vertex after another take its cheapest partners that still have room. With those pairs a
 * core is nearly always feasible, and has the long ones that join a surplus to a shortage.
 */
final class Greedy {
    /** By vertex: how many pairs it has been given. */
    private final int[] pairCount;

    private final Pairs pairs;
    private final Sides sides;
    private final Multiplicities multiplicities;
    private final Frame frame;
    private final Monitor monitor;
    private final PairList taken;
    private final Offers offers;
    private final Search search;

    /** By vertex. */
    private final long[] degree;

    /** The vertices with room: those of side s are the first openCount[s] from the side's start. */
    private final int[] open;

    private final int[] openCount;
    private final int[] placeInOpen;

    /** By vertex: its last end in the list of pairs taken, as 2 * pair + (1 if higher), or -1. */
    private final int[] lastEnd;

    /** By end: the one before it at the same vertex. */
    private int[] earlierEnd = new int[64];

    /** By vertex: 1 + the last vertex whose partners were marked and that has it as one. */
    private final int[] partnerOf;

    /** By side: the sum of the greatest degrees. */
    private final double[] room;

    private long size;

    /** Takes an empty list. */
    Greedy(
            Pairs pairs,
            Multiplicities multiplicities,
            Frame frame,
            PairList taken,
            Monitor monitor) {
        this.pairs = pairs;
        this.multiplicities = multiplicities;
        this.frame = frame;
        this.taken = taken;
        this.monitor = monitor;
        sides = pairs.sides;
        int count = sides.vertexCount();
        pairCount = new int[count];
        degree = new long[count];
        open = new int[count];
        openCount = new int[sides.count()];
        placeInOpen = new int[count];
        lastEnd = new int[count];
        Arrays.fill(lastEnd, -1);
        partnerOf = new int[count];
        room = new double[sides.count()];
        for (int v = 0; v < count; v++) {
            room[sides.of(v)] += (double) frame.maxDegree(v);
        }
        offers = Offers.none(pairs);
        search = new Search(pairs, offers, this::isNew, monitor::checkNow);
    }

    /**
     * Meets the least degrees, among the needy first, and then the size. Returns the pair counts.
     */
    int[] run() {
        int[] order = order();
        serve(order, frame::minDegree, frame::minDegree, Long.MAX_VALUE);
        serve(order, frame::minDegree, frame::maxDegree, Long.MAX_VALUE);
        serve(order, this::scarceDegree, frame::maxDegree, frame.wantedSize());
        return pairCount;
    }

    /** Two sets served in the tree's order would leave all that is left over at one far end. */
    private int[] order() {
        int[] order = new int[degree.length];
        for (int v = 0; v < order.length; v++) {
            int place = sides.areTwoSets() ? Scramble.of(v, 0) % (v + 1) : v;
            order[v] = order[place];
            order[place] = v;
        }
        return order;
    }

    /** Returns the degree that a vertex seeks for the sake of the size. */
    private long scarceDegree(int v) {
        int side = sides.of(v);
        int facing = sides.facing(side);
        boolean plenty = room[side] > room[facing] || (room[side] == room[facing] && side > facing);
        return plenty || frame.maxDegree(v) == NetworkBuilder.OPEN ? 0 : frame.maxDegree(v);
    }

    private void serve(int[] order, IntToLongFunction goal, IntToLongFunction most, long enough) {
        boolean opened = false;
        for (int i = 0; i < order.length && size < enough; i++) {
            int u = order[i];
            monitor.work(1);
            if (degree[u] < goal.applyAsLong(u)) {
                if (!opened) {
                    openBelow(most);
                    opened = true;
                }
                serve(
                        u,
                        degree[u] + Math.min(goal.applyAsLong(u) - degree[u], enough - size),
                        most);
            }
        }
    }

    private void openBelow(IntToLongFunction most) {
        Arrays.fill(openCount, 0);
        for (int v = 0; v < degree.length; v++) {
            boolean hasRoom = degree[v] < most.applyAsLong(v);
            offers.share[v] = hasRoom ? 0 : Offers.SHUNNED;
            if (hasRoom) {
                placeInOpen[v] = sides.start(sides.of(v)) + openCount[sides.of(v)]++;
                open[placeInOpen[v]] = v;
            }
        }
        offers.summarize();
    }

    private void serve(int u, long goal, IntToLongFunction most) {
        for (int end = lastEnd[u]; end >= 0; end = earlierEnd[end]) {
            partnerOf[end % 2 == 0 ? taken.higher(end / 2) : taken.lower(end / 2)] = u + 1;
        }
        long each = multiplicities.areShared() ? Math.max(1, multiplicities.upper(0, 0)) : 1;
        boolean more = true;
        while (more && degree[u] < goal) {
            int wanted = (int) Math.min(sides.partnerCount(u), (goal - degree[u] - 1) / each + 1);
            Shortlists best = cheapest(u, wanted);
            more = wanted > 0 && best.size(0) == wanted;
            for (int place = 0; place < best.size(0) && degree[u] < goal; place++) {
                int v = best.partner(0, place);
                long units = Math.min(goal - degree[u], most.applyAsLong(v) - degree[v]);
                take(u, v, Math.min(units, multiplicities.upper(u, v)));
                closeIfFull(v, most);
            }
        }
        closeIfFull(u, most);
    }

    private Shortlists cheapest(int u, int wanted) {
        Shortlists best = new Shortlists(new int[] {wanted}, Offers.ANY_SLACK);
        BoxTree tree = pairs.boxes();
        int facing = sides.facing(sides.of(u));
        if (tree == null) {
            int from = sides.start(facing);
            search.scanAmong(u, open, from, from + openCount[facing], best, 0);
        } else {
            search.walk(tree, u, best, 0);
        }
        return best;
    }

    private boolean isNew(int u, int v) {
        return partnerOf[v] != u + 1 && multiplicities.upper(u, v) > 0;
    }

    private void take(int u, int v, long units) {
        int end = 2 * taken.size();
        taken.add(u, v);
        if (end == earlierEnd.length) {
            earlierEnd = Arrays.copyOf(earlierEnd, 2 * end);
        }
        attach(Math.min(u, v), end, units);
        attach(Math.max(u, v), end + 1, units);
        partnerOf[v] = u + 1;
        size += units;
    }

    private void attach(int v, int end, long units) {
        earlierEnd[end] = lastEnd[v];
        lastEnd[v] = end;
        degree[v] += units;
        pairCount[v]++;
    }

    private void closeIfFull(int v, IntToLongFunction most) {
        if (degree[v] >= most.applyAsLong(v)) {
            int side = sides.of(v);
            offers.shun(v, side);
            int last = open[sides.start(side) + --openCount[side]];
            open[placeInOpen[v]] = last;
            placeInOpen[last] = placeInOpen[v];
        }
    }
}
