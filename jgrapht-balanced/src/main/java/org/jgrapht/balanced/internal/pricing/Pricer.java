package org.jgrapht.balanced.internal.pricing;

import java.util.ArrayList;
import java.util.List;
import org.jgrapht.balanced.internal.network.Monitor;
import org.jgrapht.balanced.internal.pairs.BoxTree;
import org.jgrapht.balanced.internal.pairs.Pairs;
import org.jgrapht.balanced.internal.pairs.Scramble;
import org.jgrapht.balanced.internal.pairs.Workers;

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
        Shortlists lists =
                tree != null && prunes(tree, offers, wanted, limit)
                        ? walkAll(tree, offers, wanted, limit)
                        : scanAll(offers, wanted, limit);
        for (int u = 0; u < wanted.length; u++) {
            monitor.work(1 + lists.size(u));
            for (int place = 0; place < lists.size(u); place++) {
                found.add(u, lists.partner(u, place));
            }
        }
    }

    private boolean prunes(BoxTree tree, Offers offers, int[] wanted, long limit) {
        Search search = new Search(pairs, offers, core::lacks, monitor::checkNow);
        long partners = 0;
        for (int trial = 0; trial < Math.min(TRIAL_WALKS, wanted.length); trial++) {
            int u = Scramble.of(trial, 0) % wanted.length;
            search.walk(tree, u, new Shortlists(new int[] {wanted[u]}, limit), 0);
            partners += pairs.sides.partnerCount(u);
        }
        return search.looks() * SCAN_ADVANTAGE < partners;
    }

    private Shortlists walkAll(BoxTree tree, Offers offers, int[] wanted, long limit) {
        Shortlists lists = new Shortlists(wanted, limit);
        workers.each(
                check -> {
                    Search search = new Search(pairs, offers, core::lacks, check);
                    return u -> search.walk(tree, u, lists, u);
                });
        return lists;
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
