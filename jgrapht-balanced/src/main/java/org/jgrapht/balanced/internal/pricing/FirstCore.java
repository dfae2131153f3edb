package org.jgrapht.balanced.internal.pricing;

import java.util.Arrays;
import org.jgrapht.balanced.internal.network.Monitor;
import org.jgrapht.balanced.internal.pairs.Multiplicities;
import org.jgrapht.balanced.internal.pairs.Pairs;
import org.jgrapht.balanced.internal.pairs.Scramble;
import org.jgrapht.balanced.internal.pairs.Sides;

/** Chooses the pairs of the first round. Only those with a lower bound carry correctness. */
final class FirstCore {
    private static final int NEAREST_IN_ONE_SET = 8;
    private static final int NEAREST_IN_TWO_SETS = 6;
    private static final int SPREAD = 1;

    private final Pairs pairs;
    private final Sides sides;
    private final Multiplicities multiplicities;
    private final Frame frame;
    private final Monitor monitor;
    private final PairList chosen = new PairList();

    FirstCore(Pairs pairs, Multiplicities multiplicities, Frame frame, Monitor monitor) {
        this.pairs = pairs;
        this.multiplicities = multiplicities;
        this.frame = frame;
        this.monitor = monitor;
        sides = pairs.sides;
    }

    PairList choose(Pricer pricer) {
        if (multiplicities.areShared() && multiplicities.mayForce()) {
            long ends = 0;
            for (int v = 0; v < sides.vertexCount(); v++) {
                ends += sides.partnerCount(v);
            }
            PairList.requireRoom(ends / 2);
        }
        Greedy greedy = new Greedy(pairs, multiplicities, frame, chosen, monitor);
        greedy.run();
        int[] wanted = new int[sides.vertexCount()];
        Arrays.setAll(wanted, v -> nearestWanted(v, greedy.pairCount[v]));
        pricer.find(Offers.none(pairs), wanted, Offers.ANY_SLACK, chosen);
        for (int u = 0; u < wanted.length; u++) {
            monitor.work(1);
            addLinks(u, greedy.pairCount[u]);
            if (multiplicities.mayForce()) {
                addForced(u);
            }
        }
        return chosen;
    }

    /** A vertex of the larger set that was left over will most likely stay so, and gets fewer. */
    private int nearestWanted(int v, int pairCount) {
        long nearest = sides.areTwoSets() ? NEAREST_IN_TWO_SETS : NEAREST_IN_ONE_SET;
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
            for (int i = 0; i < SPREAD; i++) {
                addIfAllowed(u, start + Scramble.of(u, i + 1) % sides.size(facing));
            }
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
            if (v % pairs.stretch() == 0) {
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
