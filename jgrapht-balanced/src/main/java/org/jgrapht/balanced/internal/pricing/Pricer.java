package org.jgrapht.balanced.internal.pricing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import org.jgrapht.balanced.internal.network.Monitor;
import org.jgrapht.balanced.internal.pairs.BoxTree;
import org.jgrapht.balanced.internal.pairs.Neighbourhood;
import org.jgrapht.balanced.internal.pairs.Pairs;
import org.jgrapht.balanced.internal.pairs.Scramble;
import org.jgrapht.balanced.internal.pairs.Workers;
import org.jspecify.annotations.Nullable;

/** Finds each vertex's best pairs outside the core. They do not depend on the count of threads. */
final class Pricer {
    /** So many walks tell whether the tree prunes enough. */
    private static final int TRIAL_WALKS = 32;

    /**
     * A scan serves both ends of a pair in one look, and a look takes a quarter of the time in 40
     * dimensions. So walks pay only if they look at less than one partner in so many.
     */
    private static final int SCAN_ADVANTAGE = 6;

    private final Pairs pairs;
    private final Core core;
    private final Workers workers;
    private final Monitor monitor;

    Pricer(Pairs pairs, Core core, Workers workers, Monitor monitor) {
        this.pairs = pairs;
        this.core = core;
        this.workers = workers;
        this.monitor = monitor;
    }

    /** Lists for each vertex v its wanted[v] pairs of least slack, among those below a limit. */
    void find(Offers offers, int[] wanted, long limit, PairList found) {
        BoxTree tree = pairs.boxes();
        if (tree != null && prunes(tree, offers, wanted, limit)) {
            walkAll(tree, offers, wanted, limit, found);
            return;
        }
        Shortlists lists = scanAll(offers, wanted, limit);
        for (int u = 0; u < wanted.length; u++) {
            monitor.work(1 + lists.size(u));
            lists.copyTo(found, u, u);
        }
    }

    private boolean prunes(BoxTree tree, Offers offers, int[] wanted, long limit) {
        Search search = new Search(pairs, offers, core::lacks, monitor::checkNow);
        int[] tried = new int[Math.min(TRIAL_WALKS, wanted.length)];
        Arrays.setAll(tried, trial -> Scramble.of(trial, 0) % wanted.length);
        long partners = Arrays.stream(tried).mapToLong(pairs.sides::partnerCount).sum();
        for (int i = 0; i < tried.length && search.looks() * SCAN_ADVANTAGE < partners; i++) {
            search.walk(tree, tried[i], new Shortlists(new int[] {wanted[tried[i]]}, limit), 0);
        }
        return search.looks() * SCAN_ADVANTAGE < partners;
    }

    /** The core sorts what it is given, so the threads' finds may come in any order. */
    private void walkAll(BoxTree tree, Offers offers, int[] wanted, long limit, PairList found) {
        workers.each(check -> new Walker(tree, offers, wanted, limit, found.branch(), check));
    }

    /** Walks for one leaf after another, on one thread. */
    private final class Walker implements IntConsumer {
        private final BoxTree tree;
        private final int[] wanted;
        private final long limit;
        private final PairList found;
        private final Search search;

        /** Null unless the best partners are the nearest. */
        private final @Nullable Neighbourhood around;

        private Shortlists list;

        Walker(
                BoxTree tree,
                Offers offers,
                int[] wanted,
                long limit,
                PairList found,
                Runnable check) {
            this.tree = tree;
            this.wanted = wanted;
            this.limit = limit;
            this.found = found;
            search = new Search(pairs, offers, core::lacks, check);
            around = offers.areNone() ? new Neighbourhood(tree) : null;
            list = new Shortlists(new int[1], limit);
        }

        @Override
        public void accept(int first) {
            int side = pairs.sides.of(first);
            int leaf = tree.leafOf(first, side);
            if (tree.from(leaf) != first) {
                return;
            }
            walk(first);
            boolean surrounded =
                    around != null
                            && list.size(0) > 0
                            && around.surround(leaf, pairs.sides.facing(side), list.partner(0, 0));
            for (int u = first + 1; u < tree.to(leaf); u++) {
                if (!(surrounded && around != null && takeNear(around, u))) {
                    walk(u);
                }
            }
        }

        private void walk(int u) {
            list = list.emptied(wanted[u], limit);
            search.walk(tree, u, list, 0);
            list.copyTo(found, 0, u);
        }

        private boolean takeNear(Neighbourhood near, int u) {
            int count = near.findNear(u, wanted[u] + (pairs.sides.areTwoSets() ? 0 : 1));
            for (int i = 0; i < count; i++) {
                int v = near.neighbour(i);
                if (v != u && core.lacks(u, v)) {
                    found.add(u, v);
                }
            }
            return count >= 0;
        }
    }

    /** A scan writes to the lists of its partners too, so each thread has its own. */
    private Shortlists scanAll(Offers offers, int[] wanted, long limit) {
        List<Shortlists> all = new ArrayList<>();
        workers.each(
                check -> {
                    Search search = new Search(pairs, offers, core::lacks, check);
                    Shortlists lists = new Shortlists(wanted, limit);
                    all.add(lists);
                    return u -> search.scanLater(u, lists);
                });
        all.subList(1, all.size()).forEach(all.get(0)::merge);
        return all.get(0);
    }
}
