package org.jgrapht.balanced.internal.pricing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jgrapht.balanced.internal.network.Monitor;
import org.jgrapht.balanced.internal.network.Network;
import org.jgrapht.balanced.internal.pairs.Multiplicities;
import org.jgrapht.balanced.internal.pairs.Pairs;
import org.jgrapht.balanced.internal.pairs.Workers;
import org.jgrapht.balanced.internal.proof.Duals;
import org.jgrapht.balanced.internal.proof.PairVerifier;
import org.jgrapht.balanced.internal.proof.ProofException;
import org.jgrapht.balanced.internal.solver.Outcome;
import org.jgrapht.balanced.internal.solver.Solver;
import org.jgrapht.balanced.internal.start.WarmStart;

/**
 * The loop over all pairs: solve the core, have the verifier try the proof on the other pairs, and
 * where it fails add the pairs of least slack. Each round but the last adds a pair, so it ends.
 */
public final class Rounds {
    /**
     * The pairs that a vertex may gain in the first round. More make the rounds fewer and dearer,
     * which pays on matrices of distances, and does not on clusters of points.
     */
    private static final int ADDED_IN_ONE_SET = 3;

    private static final int ADDED_IN_TWO_SETS = 8;

    /** So many pairs of the core tell its median slack. */
    private static final int SAMPLE = 1024;

    private final Pairs pairs;
    private final Multiplicities multiplicities;
    private final Frame frame;
    private final Monitor monitor;
    private final Workers workers;
    private final Core core;
    private final Pricer pricer;
    private final WarmStart warm = new WarmStart();
    private int round;

    /**
     * An outcome that holds for all pairs.
     *
     * @param network the last core: its pairs in ascending order, and then the hub's edges
     */
    public record Result(Network network, Outcome outcome) {}

    private Rounds(
            Pairs pairs, Multiplicities multiplicities, Frame frame, int threads, Monitor monitor) {
        this.pairs = pairs;
        this.multiplicities = multiplicities;
        this.frame = frame;
        this.monitor = monitor;
        workers = new Workers(threads, pairs.sides.vertexCount(), monitor);
        core = new Core(pairs, multiplicities, frame, monitor);
        pricer = new Pricer(pairs, core, workers, monitor);
    }

    /** Returns the verified outcome, which is the same for any count of threads. */
    public static Result solve(
            Pairs pairs, Multiplicities multiplicities, Frame frame, int threads, Monitor monitor) {
        return new Rounds(pairs, multiplicities, frame, threads, monitor).run();
    }

    private Result run() {
        core.add(new PairList());
        Network bare = core.toNetwork();
        Duals counted = Counting.barrier(pairs.sides, frame, bare, monitor);
        if (counted != null && verifier(bare).coversWithoutCosts(counted)) {
            return new Result(bare, new Outcome.Infeasible(counted));
        }
        core.add(new FirstCore(pairs, multiplicities, frame, monitor).choose(pricer));
        while (true) {
            Network network = core.toNetwork();
            monitor.beginRound(++round, core.size());
            Outcome outcome = Solver.solve(network, warm, monitor);
            PairVerifier verifier = verifier(network);
            List<Offers> unproved = new ArrayList<>();
            collectUnproved(outcome, verifier, unproved);
            if (unproved.isEmpty()) {
                if (!verifier.hasAllForcedPairs()) {
                    throw new ProofException("the core lacks a pair that has a lower bound");
                }
                return new Result(network, outcome);
            }
            Duals guide =
                    outcome instanceof Outcome.Infeasible
                            ? Shortage.prices(network, core.size(), frame, monitor)
                            : null;
            if (guide != null) {
                unproved.add(Offers.againstCosts(pairs, guide));
            }
            monitor.enter(Monitor.Stage.PREPARING);
            if (!grow(network, outcome, unproved)) {
                throw new IllegalArgumentException(
                        "a pair's weight or bounds changed from one call to the next");
            }
        }
    }

    private PairVerifier verifier(Network network) {
        monitor.enter(Monitor.Stage.VERIFYING);
        return new PairVerifier(network, pairs, multiplicities, workers);
    }

    /** An unbounded core needs no proof for the other pairs: they can go unused. */
    private void collectUnproved(Outcome outcome, PairVerifier verifier, List<Offers> unproved) {
        List<Duals> costless = new ArrayList<>();
        if (outcome instanceof Outcome.Optimal optimum) {
            if (!verifier.coversCosts(optimum.duals())) {
                unproved.add(Offers.againstCosts(pairs, optimum.duals()));
            }
            collectCostless(optimum, costless);
        } else if (outcome instanceof Outcome.Infeasible infeasible) {
            costless.add(infeasible.barrier());
        } else if (outcome instanceof Outcome.OutOfReach far) {
            costless.add(far.barrier());
        }
        for (Duals duals : costless) {
            if (!verifier.coversWithoutCosts(duals)) {
                unproved.add(Offers.withoutCosts(pairs, duals));
            }
        }
    }

    /** An edge that no solution of the core can use may be of use with more pairs. */
    private static void collectCostless(Outcome.Optimal optimum, List<Duals> costless) {
        Duals barrier = optimum.barrier();
        if (barrier != null) {
            costless.add(barrier);
        }
        for (Outcome.Exclusion exclusion : optimum.exclusions()) {
            costless.add(exclusion.proof().duals());
            collectCostless(exclusion.proof(), costless);
        }
    }

    /** Adds the pairs that some duals do not cover, and tells whether there were any. */
    private boolean grow(Network network, Outcome outcome, List<Offers> unproved) {
        int[] wanted = new int[network.hub()];
        long[] flow = outcome instanceof Outcome.Optimal optimum ? optimum.flow() : new long[0];
        for (int e = 0; e < Math.min(flow.length, core.size()); e++) {
            wanted[network.vertex(2 * e)] += flow[e] > 0 ? 1 : 0;
            wanted[network.vertex(2 * e + 1)] += flow[e] > 0 ? 1 : 0;
        }
        // A vertex that uses many pairs doubles them, and a long series takes longer steps.
        int added = (pairs.sides.areTwoSets() ? ADDED_IN_TWO_SETS : ADDED_IN_ONE_SET) + round / 2;
        Arrays.setAll(wanted, v -> Math.min(pairs.sides.partnerCount(v), wanted[v] + added));
        PairList found = new PairList();
        for (Offers offers : unproved) {
            pricer.find(offers, wanted, offers.countsCosts() ? margin(network, offers) : 0, found);
        }
        int before = core.size();
        warm.renumber(core.add(found));
        return core.size() > before;
    }

    /** Returns the slack below which a pair may well fail in the next round: the core's median. */
    private long margin(Network network, Offers offers) {
        long[] slacks = new long[Math.min(SAMPLE, core.size())];
        for (int i = 0; i < slacks.length; i++) {
            int e = (int) ((long) i * core.size() / slacks.length);
            int u = network.vertex(2 * e);
            int v = network.vertex(2 * e + 1);
            slacks[i] =
                    offers.level(network.weight(e))
                            - offers.share[u]
                            - offers.share[v]
                            + offers.refund(u, v);
        }
        Arrays.sort(slacks);
        return slacks.length == 0
                ? 0
                : Math.max(0, Math.min(Offers.MAX_MARGIN, slacks[slacks.length / 2]));
    }
}
