package org.jgrapht.balanced.internal.pricing;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jgrapht.balanced.internal.network.Monitor;
import org.jgrapht.balanced.internal.pairs.BoxTree;
import org.jgrapht.balanced.internal.pairs.Multiplicities;
import org.jgrapht.balanced.internal.pairs.Pairs;
import org.jgrapht.balanced.internal.pairs.Scramble;
import org.jgrapht.balanced.internal.pairs.Sides;

/** Chooses the pairs of the first round. Only those with a lower bound carry correctness. */
final class FirstCore {
    /** A million points with so many neighbours in all are solved in a heap of 1.5 GB. */
    private static final int NEIGHBOUR_BUDGET = 12_000_000;

    private static final int FEWEST_NEAREST = 8;

    /** Enough for most random matrices of 1,000 a side; distances need rounds with any count. */
    private static final int NEAREST_IN_TWO_SETS = 6;

    private final Pairs pairs;
    private final Sides sides;
    private final Multiplicities multiplicities;
    private final Frame frame;
    private final Monitor monitor;
    private final int nearestInOneSet;
    private final PairList chosen = new PairList();

    FirstCore(Pairs pairs, Multiplicities multiplicities, Frame frame, Monitor monitor) {
        this.pairs = pairs;
        this.multiplicities = multiplicities;
        this.frame = frame;
        this.monitor = monitor;
        sides = pairs.sides;
        int count = Math.max(1, sides.vertexCount());
        // Among n uniform points in the plane, the proof misses about n / 10^(k/4) pairs beyond the
        // k nearest. A second round doubles the time, and four more neighbours add about a tenth.
        int enough = (int) (4 * StrictMath.log10(40.0 * count));
        nearestInOneSet = Math.max(FEWEST_NEAREST, Math.min(enough, NEIGHBOUR_BUDGET / count));
    }

    PairList choose(Pricer pricer) {
        if (multiplicities.areShared() && multiplicities.upper(0, 0) > 0) {
            PairList.requireRoom(fewestPairs(multiplicities.upper(0, 0)));
        }
        int[] pairCount =
                ringWillDo()
                        ? new int[sides.vertexCount()]
                        : new Greedy(pairs, multiplicities, frame, chosen, monitor).run();
        int[] wanted = new int[sides.vertexCount()];
        Arrays.setAll(wanted, v -> nearestWanted(v, pairCount[v]));
        pricer.find(Offers.none(pairs), wanted, Offers.ANY_SLACK, chosen);
        for (int u = 0; u < wanted.length; u++) {
            monitor.work(1);
            addLinks(u, pairCount[u]);
            if (multiplicities.mayForce()) {
                addForced(u);
            }
        }
        return chosen;
    }

    /** Returns a count of pairs that any answer reaches, so that too many are refused at once. */
    private long fewestPairs(long unitsEach) {
        BoxTree tree = pairs.boxes();
        boolean takesAll =
                frame.wantedSize() == Long.MAX_VALUE
                        && tree != null
                        && tree.allowsAll()
                        && unitsEach < Long.MAX_VALUE;
        // By side: the vertices that the largest size joins to all others of their kind.
        long[] unlimited = new long[sides.count()];
        long neededEnds = 0;
        for (int v = 0; v < sides.vertexCount(); v++) {
            int partners = sides.partnerCount(v);
            neededEnds +=
                    multiplicities.mayForce()
                            ? partners
                            : Math.min(partners, frame.minDegree(v) / unitsEach);
            unlimited[sides.of(v)] +=
                    takesAll && frame.maxDegree(v) >= multiplicities.mostFor(partners) ? 1 : 0;
        }
        long takenEnds = 0;
        for (int s = 0; s < unlimited.length; s++) {
            takenEnds += unlimited[s] * (unlimited[sides.facing(s)] - (sides.areTwoSets() ? 0 : 1));
        }
        return Math.max(neededEnds, takenEnds) / 2;
    }

    /** Near points in the order of the tree make as good a first matching as a greedy one. */
    private boolean ringWillDo() {
        BoxTree tree = pairs.boxes();
        return tree != null
                && tree.favoursNear()
                && !sides.areTwoSets()
                && IntStream.range(0, sides.vertexCount()).allMatch(v -> frame.maxDegree(v) <= 1);
    }

    /** A vertex of the larger set that was left over will most likely stay so, and gets fewer. */
    private int nearestWanted(int v, int pairCount) {
        long nearest = sides.areTwoSets() ? NEAREST_IN_TWO_SETS : nearestInOneSet;
        int partners = sides.partnerCount(v);
        long wanted =
                pairCount > 0 || !sides.areTwoSets()
                        ? nearest + 2L * Math.max(0, pairCount - 1)
                        : Math.min(nearest, nearest * partners / sides.size(sides.of(v)));
        return frame.maxDegree(v) == 0 ? 0 : (int) Math.min(partners, wanted);
    }

    /**
     * A ring through one set joins its clusters, and lets any one vertex of an odd count stay
     * unmatched. Between two sets, scattered pairs keep the prices of distant parts in line.
     */
    private void addLinks(int u, int pairCount) {
        int facing = sides.facing(sides.of(u));
        int start = sides.start(facing);
        if (!sides.areTwoSets()) {
            addIfAllowed(u, u + 1 < sides.end(facing) ? u + 1 : start);
        } else if (pairCount > 0) {
            addIfAllowed(u, start + Scramble.of(u, 1) % sides.size(facing));
        }
    }

    private void addIfAllowed(int u, int v) {
        if (u % pairs.stretch() == 0) {
            monitor.checkNow();
        }
        if (u != v
                && pairs.cost(u, v) < Double.POSITIVE_INFINITY
                && multiplicities.upper(u, v) > 0) {
            chosen.add(u, v);
        }
    }

    private void addForced(int u) {
        for (int v = sides.laterPartners(u); v < sides.partnersEnd(u); v++) {
            if (v % Pairs.CALLS_BETWEEN_CHECKS == 0) {
                monitor.checkNow();
            }
            long lower = multiplicities.lower(u, v);
            if (lower > 0 && pairs.cost(u, v) == Double.POSITIVE_INFINITY) {
                throw new IllegalArgumentException(
                        "%s is forbidden by its weight, but its multiplicity must be at least %s"
                                .formatted(frame.pairName(u, v), lower));
            } else if (lower > 0) {
                chosen.add(u, v);
            }
        }
    }
}
