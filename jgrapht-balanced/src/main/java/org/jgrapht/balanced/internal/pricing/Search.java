package org.jgrapht.balanced.internal.pricing;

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

    /** By vertex. Made for the first scan. */
    private double[] costs = {};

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

    /** Fills a list with partners of u from among some candidates. */
    void scanAmong(int u, int[] candidates, int from, int to, Shortlists lists, int list) {
        for (int i = from; i < to; i++) {
            if (candidates[i] != u) {
                consider(u, candidates[i], pairs.cost(u, candidates[i]), lists, list);
                count(1);
            }
        }
    }

    /** Offers each pair of u and a higher vertex to the lists of both, which are by vertex. */
    void scanLater(int u, Shortlists lists) {
        if (costs.length == 0) {
            costs = new double[sides.vertexCount()];
        }
        int end = sides.partnersEnd(u);
        for (int from = sides.laterPartners(u); from < end; from += pairs.stretch()) {
            int to = Math.min(end, from + pairs.stretch());
            pairs.costs(u, from, to, costs);
            scanCosts(u, from, to, lists);
            count(to - from);
        }
    }

    private void scanCosts(int u, int from, int to, Shortlists lists) {
        long[] share = offers.share;
        long[] bar = lists.bar;
        for (int v = from; v < to; v++) {
            long slack = offers.level(costs[v]) - share[u] - share[v];
            if (slack <= bar[u] || slack <= bar[v]) {
                offerToBoth(u, v, slack + offers.refund(u, v), lists);
            }
        }
    }

    private void offerToBoth(int u, int v, long slack, Shortlists lists) {
        if (slack <= Math.max(lists.bar[u], lists.bar[v]) && filter.wants(u, v)) {
            if (slack <= lists.bar[u]) {
                lists.offer(u, v, slack);
            }
            if (slack <= lists.bar[v]) {
                lists.offer(v, u, slack);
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
