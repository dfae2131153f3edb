package org.jgrapht.balanced.internal.pricing;

import java.util.Arrays;
import org.jgrapht.balanced.internal.pairs.BoxTree;
import org.jgrapht.balanced.internal.pairs.Pairs;
import org.jgrapht.balanced.internal.pairs.Scramble;
import org.jgrapht.balanced.internal.pairs.Sides;

/** One thread's search for the partners of least slack, by a walk in the tree or by a scan. */
final class Search {
    private final Pairs pairs;
    private final Sides sides;
    private final Offers offers;
    private final Filter filter;
    private final Runnable check;

    /** The boxes that a walk has put off, and a bound on the slacks in each. */
    private final int[] stack = new int[BoxTree.STACK_SIZE];

    private final long[] bounds = new long[BoxTree.STACK_SIZE];

    /** By vertex, made for the first scan: its cost, and what the offers say of it and its bar. */
    private double[] costs = {};

    private double[] worth = {};
    private double[] reach = {};

    private long looks;
    private long looksAtCheck;

    /** Says which pairs are wanted. It is asked only about those that would enter a list. */
    interface Filter {
        boolean wants(int u, int v);
    }

    Search(Pairs pairs, Offers offers, Filter filter, Runnable check) {
        this.pairs = pairs;
        this.offers = offers;
        this.filter = filter;
        this.check = check;
        sides = pairs.sides;
    }

    /** Returns how many pairs and boxes were looked at. */
    long looks() {
        return looks;
    }

    /** Fills a list with partners of u, from the more promising half of each box first. */
    void walk(BoxTree tree, int u, Shortlists lists, int list) {
        stack[0] = sides.facing(sides.of(u));
        bounds[0] = Long.MIN_VALUE;
        int height = 1;
        int looked = 0;
        while (height > 0) {
            int box = stack[--height];
            long limit = lists.limit(list);
            if (bounds[height] >= limit) {
                continue;
            } else if (tree.isLeaf(box)) {
                searchLeaf(u, tree.from(box), tree.to(box), lists, list);
                looked += tree.to(box) - tree.from(box);
                continue;
            }
            int half = tree.lowerHalf(box);
            long lower = bound(tree, u, half, limit);
            long upper = bound(tree, u, half + 1, limit);
            int later = lower == upper ? Scramble.of(u, box) & 1 : lower < upper ? 1 : 0;
            stack[height] = half + later;
            bounds[height++] = Math.max(lower, upper);
            stack[height] = half + 1 - later;
            bounds[height++] = Math.min(lower, upper);
            looked += 2;
        }
        count(looked);
    }

    private long bound(BoxTree tree, int u, int box, long limit) {
        return tree.holds(box, u) ? Long.MIN_VALUE : offers.leastSlack(tree, u, box, limit);
    }

    private void searchLeaf(int u, int from, int to, Shortlists lists, int list) {
        for (int v = from; v < to; v++) {
            if (v != u && offers.share[v] != Offers.SHUNNED) {
                consider(u, v, pairs.cost(u, v), lists, list);
            }
        }
    }

    private void consider(int u, int v, double cost, Shortlists lists, int list) {
        long slack = offers.level(cost) - offers.share[u] - offers.share[v];
        if (slack <= lists.bar[list]) {
            slack += offers.refund(u, v);
            if (slack <= lists.bar[list] && filter.wants(u, v)) {
                lists.offer(list, v, slack);
            }
        }
    }

    /** Fills a list with partners of u from among some candidates, under offers of 0. */
    void scanAmong(int u, int[] candidates, int from, int to, Shortlists lists, int list) {
        double dearest = offers.reach(u, lists.bar[list]);
        for (int start = from; start < to; start += pairs.stretch()) {
            int end = Math.min(to, start + pairs.stretch());
            for (int i = start; i < end; i++) {
                int v = candidates[i];
                double cost = v == u ? Double.POSITIVE_INFINITY : pairs.cost(u, v);
                if (cost <= dearest) {
                    consider(u, v, cost, lists, list);
                    dearest = offers.reach(u, lists.bar[list]);
                }
            }
            count(end - start);
        }
    }

    /** Offers each pair of u and a higher vertex to the lists of both, which are by vertex. */
    void scanLater(int u, Shortlists lists) {
        if (costs.length == 0) {
            costs = new double[sides.vertexCount()];
            worth = new double[costs.length];
            reach = new double[costs.length];
            Arrays.setAll(worth, offers::worth);
            Arrays.setAll(reach, v -> offers.reach(v, lists.bar[v]));
        }
        int end = sides.partnersEnd(u);
        for (int from = sides.laterPartners(u); from < end; from += pairs.stretch()) {
            int to = Math.min(end, from + pairs.stretch());
            pairs.costs(u, from, to, costs);
            for (int v = firstInReach(u, from, to); v < to; v = firstInReach(u, v + 1, to)) {
                offerToBoth(u, v, lists);
            }
            count(to - from);
        }
    }

    /** Nearly all of a scan's time is spent here, so it makes no call and converts no number. */
    private int firstInReach(int u, int from, int to) {
        double ownWorth = worth[u];
        double ownReach = reach[u];
        int v = from;
        while (v < to && ownWorth + reach[v] < costs[v] && ownReach + worth[v] < costs[v]) {
            v++;
        }
        return v;
    }

    private void offerToBoth(int u, int v, Shortlists lists) {
        long slack = offers.level(costs[v]) - offers.share[u] - offers.share[v];
        long bar = Math.max(lists.bar[u], lists.bar[v]);
        slack += slack <= bar ? offers.refund(u, v) : 0;
        if (slack <= bar && filter.wants(u, v)) {
            offerTo(u, v, slack, lists);
            offerTo(v, u, slack, lists);
        }
    }

    private void offerTo(int owner, int partner, long slack, Shortlists lists) {
        long bar = lists.bar[owner];
        if (slack <= bar) {
            lists.offer(owner, partner, slack);
            if (lists.bar[owner] != bar) {
                reach[owner] = offers.reach(owner, lists.bar[owner]);
            }
        }
    }

    private void count(int more) {
        looks += more;
        if (looks - looksAtCheck >= pairs.stretch()) {
            looksAtCheck = looks;
            check.run();
        }
    }
}
