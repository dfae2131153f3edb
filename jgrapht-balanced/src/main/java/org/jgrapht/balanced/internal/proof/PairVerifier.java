package org.jgrapht.balanced.internal.proof;

import static org.jgrapht.balanced.internal.proof.SetForest.NONE;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.jgrapht.balanced.internal.network.Network;
import org.jgrapht.balanced.internal.pairs.BoxTree;
import org.jgrapht.balanced.internal.pairs.Multiplicities;
import org.jgrapht.balanced.internal.pairs.Pairs;
import org.jgrapht.balanced.internal.pairs.Sides;
import org.jgrapht.balanced.internal.pairs.Workers;
import org.jspecify.annotations.Nullable;

/**
 * Extends what {@link Verifier} found for a network to all pairs that the network leaves out.
 *
 * <p>Such a pair is unused, and is the base of no set. Its inequality holds if its cost is at least
 * the <em>offer</em>: the prices of its ends plus the sets that it leaves. The comparison is exact,
 * so these pairs add nothing to the gap. A box is passed over only if its least cost is at least
 * the most that can be offered in it.
 */
public final class PairVerifier {
    /** A walk that looks at more than one partner in so many is slower than a scan. */
    private static final int SCAN_ADVANTAGE = 4;

    /** After such a walk, so many vertices are scanned before the next one is tried. */
    private static final int SCANS_AFTER_LONG_WALK = 64;

    /** A walk of fewer looks than this says nothing about the next. */
    private static final int SHORT_WALK = 128;

    private final Network network;
    private final Pairs pairs;
    private final Sides sides;
    private final Multiplicities multiplicities;
    private final Workers workers;

    /** By vertex: the first of the network's edges that lead from it to higher vertices. */
    private final int[] firstEdge;

    /** Takes a network that starts with its pairs, in ascending order, the lower vertex first. */
    public PairVerifier(
            Network network, Pairs pairs, Multiplicities multiplicities, Workers workers) {
        this.network = network;
        this.pairs = pairs;
        this.multiplicities = multiplicities;
        this.workers = workers;
        sides = pairs.sides;
        firstEdge = new int[network.hub() + 1];
        int e = 0;
        for (int u = 0; u < network.hub(); u++) {
            while (e < network.edgeCount()
                    && network.vertex(2 * e) == u
                    && network.vertex(2 * e + 1) != network.hub()) {
                e++;
            }
            firstEdge[u + 1] = e;
        }
    }

    /** Returns a double that is at least scaled / 2^exponent. */
    public static double unscaleUp(long scaled, int exponent) {
        return Math.nextUp(Math.scalb(Math.nextUp((double) scaled), -exponent));
    }

    /** Tells whether duals that prove an optimum of the network hold for all other pairs. */
    public boolean coversCosts(Duals duals) {
        return new Claim(duals, false).holds();
    }

    /** Tells the same of duals that were measured with no cost on any pair, as a barrier is. */
    public boolean coversWithoutCosts(Duals duals) {
        return new Claim(duals, true).holds();
    }

    /** Tells whether the network has each pair with a lower bound, since the others go unused. */
    public boolean hasAllForcedPairs() {
        return !multiplicities.mayForce() || workers.all(check -> u -> hasForcedPairs(u, check));
    }

    private boolean hasForcedPairs(int u, Runnable check) {
        for (int v = sides.laterPartners(u); v < sides.partnersEnd(u); v++) {
            if (v % Pairs.CALLS_BETWEEN_CHECKS == 0) {
                check.run();
            }
            if (multiplicities.lower(u, v) > 0 && !isEdge(u, v)) {
                return false;
            }
        }
        return true;
    }

    /** An edge that is out of order may be missed, which can only fail a claim. */
    private boolean isEdge(int u, int v) {
        int low = firstEdge[u];
        int high = firstEdge[u + 1];
        while (low < high) {
            int middle = (low + high) >>> 1;
            int found = network.vertex(2 * middle + 1);
            if (found == v) {
                return true;
            }
            low = found < v ? middle + 1 : low;
            high = found < v ? high : middle;
        }
        return false;
    }

    /** One set of duals. */
    private final class Claim {
        private final SetForest sets;
        private final Crossings crossings;
        private final boolean costless;

        /** Their product is 2^exponent, which may itself be out of the range of a double. */
        private final double firstFactor;

        private final double secondFactor;

        /** By vertex: its price and the duals of all sets around it. */
        private final long[] share;

        /** By vertex: at least its share, in the units of the costs. */
        private final double[] worth;

        /** By side: the largest share on it, and the smallest set around it or NONE. */
        private final long[] largestOnSide;

        private final int[] setAroundSide;

        /** By box: the largest share in it, and the smallest set around it or NONE. */
        private final long[] largestShare;

        private final int[] setAround;

        Claim(Duals duals, boolean costless) {
            this.costless = costless;
            sets = duals.sets();
            crossings = new Crossings(network, sets);
            firstFactor = Math.scalb(1.0, duals.exponent() / 2);
            secondFactor = Math.scalb(1.0, duals.exponent() - duals.exponent() / 2);
            share = new long[network.hub()];
            Arrays.setAll(share, v -> duals.price()[v] + crossings.total(sets.innermost(v)));
            worth = new double[share.length];
            Arrays.setAll(
                    worth,
                    v -> costless ? Double.MAX_VALUE : unscaleUp(share[v], duals.exponent()));
            largestOnSide = new long[sides.count()];
            setAroundSide = new int[sides.count()];
            for (int s = 0; s < sides.count(); s++) {
                largestOnSide[s] = largestAmong(sides.start(s), sides.end(s));
                setAroundSide[s] = setAroundAll(sides.start(s), sides.end(s));
            }
            BoxTree boxes = pairs.boxes();
            largestShare = new long[boxes == null ? 0 : boxes.count()];
            setAround = new int[largestShare.length];
            for (int box = largestShare.length - 1; boxes != null && box >= 0; box--) {
                summarize(boxes, box);
            }
        }

        private void summarize(BoxTree boxes, int box) {
            if (!boxes.isLeaf(box)) {
                int half = boxes.lowerHalf(box);
                largestShare[box] = Math.max(largestShare[half], largestShare[half + 1]);
                setAround[box] = crossings.commonSet(setAround[half], setAround[half + 1]);
                return;
            }
            largestShare[box] = largestAmong(boxes.from(box), boxes.to(box));
            setAround[box] = setAroundAll(boxes.from(box), boxes.to(box));
        }

        private long largestAmong(int from, int to) {
            long largest = from < to ? share[from] : 0;
            for (int v = from + 1; v < to; v++) {
                largest = Math.max(largest, share[v]);
            }
            return largest;
        }

        private int setAroundAll(int from, int to) {
            int set = from < to ? sets.innermost(from) : NONE;
            for (int v = from + 1; v < to; v++) {
                set = crossings.commonSet(set, sets.innermost(v));
            }
            return set;
        }

        boolean holds() {
            return workers.all(check -> new Checker(this, check));
        }

        /** Tells whether no pair of a vertex is offered anything, where none costs anything. */
        boolean offersNothingTo(int u) {
            int facing = sides.facing(sides.of(u));
            return costless && covers(0, u, largestOnSide[facing], setAroundSide[facing]);
        }

        /** Tells whether a cost is at least the offer to u and a vertex with some share and set. */
        boolean covers(double cost, int u, long otherShare, int otherSet) {
            long whole = scaledDown(cost);
            long offer = share[u] + otherShare;
            return offer <= whole
                    || offer - 2 * crossings.total(crossings.commonSet(sets.innermost(u), otherSet))
                            <= whole;
        }

        /** An offer is whole, so it may be compared with the floor. The cast saturates. */
        long scaledDown(double cost) {
            if (costless) {
                return cost == Double.POSITIVE_INFINITY ? Long.MAX_VALUE : 0;
            }
            double scaled = cost * firstFactor * secondFactor;
            // A tiny gain must keep its sign.
            return scaled == 0 && cost < 0 ? -1 : (long) Math.floor(scaled);
        }
    }

    /** Checks the pairs of one vertex after another with their higher partners, on one thread. */
    private final class Checker implements IntPredicate {
        private final Claim claim;
        private final Runnable check;
        private final @Nullable BoxTree boxes = pairs.boxes();
        private final int[] stack = new int[BoxTree.STACK_SIZE];

        /** By vertex. Made for the first scan. */
        private double[] costs = {};

        private int scansLeft;
        private int looksSinceCheck;

        Checker(Claim claim, Runnable check) {
            this.claim = claim;
            this.check = check;
        }

        @Override
        public boolean test(int u) {
            if (sides.laterPartners(u) >= sides.partnersEnd(u) || claim.offersNothingTo(u)) {
                return true;
            } else if (boxes != null && scansLeft == 0) {
                return walk(boxes, u);
            }
            scansLeft--;
            return scan(u);
        }

        private boolean walk(BoxTree tree, int u) {
            int looks = 0;
            int height = 0;
            stack[height++] = sides.facing(sides.of(u));
            while (height > 0) {
                int box = stack[--height];
                if (tree.to(box) <= u + 1 || (!tree.holds(box, u) && coversBox(tree, u, box))) {
                    continue;
                } else if (!tree.isLeaf(box)) {
                    stack[height++] = tree.lowerHalf(box);
                    stack[height++] = tree.lowerHalf(box) + 1;
                    continue;
                }
                for (int v = Math.max(u + 1, tree.from(box)); v < tree.to(box); v++, looks++) {
                    if (!passes(u, v, pairs.cost(u, v))) {
                        return false;
                    }
                }
            }
            int partners = sides.partnersEnd(u) - sides.laterPartners(u);
            if (looks > Math.max(SHORT_WALK, partners / SCAN_ADVANTAGE)) {
                scansLeft = SCANS_AFTER_LONG_WALK;
            }
            count(looks + 1);
            return true;
        }

        private boolean coversBox(BoxTree tree, int u, int box) {
            return claim.covers(
                    tree.leastCost(u, box), u, claim.largestShare[box], claim.setAround[box]);
        }

        private boolean scan(int u) {
            if (costs.length == 0) {
                costs = new double[sides.vertexCount()];
            }
            int end = sides.partnersEnd(u);
            for (int from = sides.laterPartners(u); from < end; from += pairs.stretch()) {
                int to = Math.min(end, from + pairs.stretch());
                pairs.costs(u, from, to, costs);
                for (int v = firstInDoubt(u, from, to); v < to; v = firstInDoubt(u, v + 1, to)) {
                    if (!passes(u, v, costs[v])) {
                        return false;
                    }
                }
                count(to - from);
            }
            return true;
        }

        /** Rounding keeps order, so a rounded sum below a cost means that the true sum is too. */
        private int firstInDoubt(int u, int from, int to) {
            double[] worth = claim.worth;
            double[] cost = costs;
            double own = worth[u];
            int v = from;
            while (v < to && own + worth[v] < cost[v]) {
                v++;
            }
            return v;
        }

        private boolean passes(int u, int v, double cost) {
            return claim.covers(cost, u, claim.share[v], claim.sets.innermost(v))
                    || isEdge(u, v)
                    || multiplicities.upper(u, v) == 0;
        }

        private void count(int looks) {
            looksSinceCheck += looks;
            if (looksSinceCheck >= pairs.stretch()) {
                looksSinceCheck = 0;
                check.run();
            }
        }
    }
}
