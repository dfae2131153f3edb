package org.jgrapht.balanced.internal.pricing;

import java.util.Arrays;
import org.jgrapht.balanced.internal.pairs.BoxTree;
import org.jgrapht.balanced.internal.pairs.Pairs;
import org.jgrapht.balanced.internal.proof.Duals;
import org.jgrapht.balanced.internal.proof.PairVerifier;
import org.jgrapht.balanced.internal.proof.SetForest;
import org.jspecify.annotations.Nullable;

/**
 * What duals offer for a pair, arranged for searching. The slack of a pair is the <em>level</em> of
 * its cost, less the <em>share</em> of each end, plus twice the duals of the sets that hold both.
 * All are whole numbers at the duals' scale.
 */
final class Offers {
    /** The level of a forbidden pair. Less any shares, it is still no pair's slack. */
    static final long FORBIDDEN = 3L << 61;

    /** Above the slack of every pair that may be used. */
    static final long ANY_SLACK = (1L << 61) + (1L << 60) + (1L << 59);

    /** Below the slack of every forbidden pair, whatever the shares. */
    static final long MAX_MARGIN = 1L << 60;

    /** The share of a vertex that no pair is wanted with. */
    static final long SHUNNED = -ANY_SLACK;

    /** More than two shares, which the verifier has held to 1.5 * 2^60 each. */
    private static final long MAX_LEVEL = 1L << 62;

    /** By vertex: its price and the duals of all sets around it. */
    final long[] share;

    private final Reading reading;
    private final int exponent;

    /** Their product is 2^exponent, which may itself be out of the range of a double. */
    private final double firstFactor;

    private final double secondFactor;
    private final Nesting nesting;

    /** By box: the largest share in it, and the lowest and the highest rank. */
    private final long[] largestShare;

    private final int[] firstRank;
    private final int[] lastRank;
    private final @Nullable BoxTree boxes;

    /** How a cost becomes a level. */
    private enum Reading {
        SCALED,
        ZERO,
        ORDER_ONLY
    }

    private Offers(Pairs pairs, Duals duals, Reading reading) {
        this.reading = reading;
        exponent = duals.exponent();
        firstFactor = Math.scalb(1.0, duals.exponent() / 2);
        secondFactor = Math.scalb(1.0, duals.exponent() - duals.exponent() / 2);
        share = new long[pairs.sides.vertexCount()];
        SetForest sets = duals.sets();
        nesting = new Nesting(sets, share.length);
        Arrays.setAll(share, v -> duals.price()[v] + nesting.around(v));
        boxes = pairs.boxes();
        largestShare = new long[boxes == null ? 0 : boxes.count()];
        firstRank = new int[largestShare.length];
        lastRank = new int[largestShare.length];
        summarize();
    }

    /** Returns the offers of the duals of an optimum. */
    static Offers againstCosts(Pairs pairs, Duals duals) {
        return new Offers(pairs, duals, Reading.SCALED);
    }

    /** Returns the offers of duals for which pairs cost nothing, such as a barrier. */
    static Offers withoutCosts(Pairs pairs, Duals duals) {
        return new Offers(pairs, duals, Reading.ZERO);
    }

    /** Returns offers of 0, under which slacks are in the order of the costs. */
    static Offers none(Pairs pairs) {
        Duals zero = Duals.ofPrices(new long[pairs.sides.vertexCount()], 0);
        return new Offers(pairs, zero, Reading.ORDER_ONLY);
    }

    /** Brings the boxes up to date with the shares. */
    void summarize() {
        for (int box = largestShare.length - 1; boxes != null && box >= 0; box--) {
            summarize(boxes, box);
        }
    }

    private void summarize(BoxTree tree, int box) {
        long largest = SHUNNED;
        int lowest = Integer.MAX_VALUE;
        int highest = 0;
        if (tree.isLeaf(box)) {
            for (int v = tree.from(box); v < tree.to(box); v++) {
                largest = Math.max(largest, share[v]);
                lowest = Math.min(lowest, nesting.rank(v));
                highest = Math.max(highest, nesting.rank(v));
            }
        } else {
            int half = tree.lowerHalf(box);
            largest = Math.max(largestShare[half], largestShare[half + 1]);
            lowest = Math.min(firstRank[half], firstRank[half + 1]);
            highest = Math.max(lastRank[half], lastRank[half + 1]);
        }
        largestShare[box] = largest;
        firstRank[box] = lowest;
        lastRank[box] = highest;
    }

    /** Keeps a vertex out of all later searches. */
    void shun(int vertex, int side) {
        share[vertex] = SHUNNED;
        if (boxes != null) {
            resummarize(boxes, side, vertex);
        }
    }

    /** Recurses as deep as the tree, which halves its boxes. */
    private boolean resummarize(BoxTree tree, int box, int vertex) {
        int half = tree.lowerHalf(box);
        if (!tree.isLeaf(box)
                && !resummarize(tree, tree.holds(half, vertex) ? half : half + 1, vertex)) {
            return false;
        }
        long before = largestShare[box];
        summarize(tree, box);
        return largestShare[box] != before;
    }

    boolean areNone() {
        return reading == Reading.ORDER_ONLY;
    }

    boolean countsCosts() {
        return reading == Reading.SCALED;
    }

    long level(double cost) {
        if (cost == Double.POSITIVE_INFINITY) {
            return FORBIDDEN;
        } else if (reading == Reading.SCALED) {
            double scaled = cost * firstFactor * secondFactor;
            long level = scaled == 0 && cost < 0 ? -1 : (long) Math.floor(scaled);
            return level > MAX_LEVEL ? FORBIDDEN : Math.max(-MAX_LEVEL, level);
        } else if (reading == Reading.ZERO) {
            return 0;
        }
        long bits = Double.doubleToRawLongBits(cost);
        return (bits ^ ((bits >> 63) >>> 1)) >> 3;
    }

    /** Returns at least a vertex's share in the units of the costs, or 0 if those differ. */
    double worth(int vertex) {
        return reading == Reading.SCALED ? PairVerifier.unscaleUp(share[vertex], exponent) : 0;
    }

    /** A pair that costs more than this plus its other end's worth has a slack above the bar. */
    double reach(int vertex, long bar) {
        if (bar == Long.MIN_VALUE) {
            return Double.NEGATIVE_INFINITY;
        } else if (reading == Reading.SCALED) {
            return PairVerifier.unscaleUp(share[vertex] + bar + 1, exponent);
        } else if (reading == Reading.ZERO || bar >= level(Double.MAX_VALUE)) {
            return Double.MAX_VALUE;
        }
        long ordered = (bar << 3) | 7;
        return Double.longBitsToDouble(ordered ^ ((ordered >> 63) >>> 1));
    }

    /** Returns what the slack of a pair is more than its level less the two shares. */
    long refund(int u, int v) {
        return 2 * nesting.common(nesting.rank(u), nesting.rank(v));
    }

    /** Returns a bound on the slacks of a vertex with a box. One from a limit up may be loose. */
    long leastSlack(BoxTree tree, int u, int box, long limit) {
        if (largestShare[box] == SHUNNED) {
            return FORBIDDEN;
        }
        long slack = level(tree.leastCost(u, box)) - share[u] - largestShare[box];
        if (slack >= limit) {
            return slack;
        }
        int rank = nesting.rank(u);
        return slack
                + 2 * nesting.common(Math.min(rank, firstRank[box]), Math.max(rank, lastRank[box]));
    }
}
