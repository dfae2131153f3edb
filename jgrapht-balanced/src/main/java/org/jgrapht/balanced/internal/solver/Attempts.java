package org.jgrapht.balanced.internal.solver;

import org.jgrapht.balanced.internal.cost.Curve;
import org.jgrapht.balanced.internal.network.Monitor;
import org.jgrapht.balanced.internal.network.Network;
import org.jgrapht.balanced.internal.network.Scale;
import org.jgrapht.balanced.internal.proof.Duals;
import org.jgrapht.balanced.internal.proof.ProofException;
import org.jgrapht.balanced.internal.proof.Verdict;
import org.jgrapht.balanced.internal.proof.Verifier;
import org.jspecify.annotations.Nullable;

/** Solves one network at as many scales as it takes, and has each outcome verified. */
final class Attempts {
    /** A violation below this share of the terms that the answer uses ends the search. */
    private static final double GOOD = 1e-12;

    /** No answer with a violation above this share is ever returned. */
    private static final double TOLERABLE = 1e-9;

    private static final int MAX_ATTEMPTS = 32;

    /** A flow this close to a cap may be held by it: two units may be the bases of odd sets. */
    private static final int NEAR_CAP = 3;

    private final Network network;
    private final Monitor monitor;
    private final ScaleSearch scales;

    /** The tolerable answer with the smallest gap so far, or the refusal. */
    private @Nullable Outcome best;

    private double bestGap = Double.POSITIVE_INFINITY;

    /**
     * Whether a good answer was set aside once, for a gap that came from the costs' own rounding.
     */
    private boolean triedToNarrowGap;

    /**
     * An edge that seemed to pay without limit with costs rounded down, as 0.1 and -0.1 in a cycle
     * do, or -1. From then on they are rounded up.
     */
    private int doubtedEdge = -1;

    /** The flow of the last attempt that met the demands. */
    private long[] lastFlow;

    Attempts(Network network, Monitor monitor) {
        this.network = network;
        this.monitor = monitor;
        scales = new ScaleSearch(network, monitor);
        lastFlow = new long[0];
    }

    /** Returns the verified outcome, or null if no scale gave one. */
    @Nullable Outcome run() {
        boolean again = true;
        for (int attempts = 0; again && attempts < MAX_ATTEMPTS; attempts++) {
            try {
                again = attempt();
            } catch (Scale.PriceOverflow overflow) {
                again = scales.afterOverflow();
            }
        }
        if (best == null && doubtedEdge >= 0) {
            throw new IllegalArgumentException(
                    ("using %s without limit gains or loses only by rounding; give it an upper"
                                    + " bound, or use whole numbers")
                            .formatted(network.edgeName(doubtedEdge)));
        }
        return best;
    }

    long[] lastFlow() {
        return lastFlow;
    }

    /** Solves at the present scale, and returns whether another is worth trying. */
    private boolean attempt() {
        Scale scale = scales.scale(doubtedEdge >= 0);
        Attempt attempt = Attempt.run(network, scale, monitor);
        monitor.enter(Monitor.Stage.VERIFYING);
        long[] flow = attempt.flow();
        Verifier verifier = new Verifier(network, flow, monitor);
        Duals duals = attempt.duals();
        Outcome refusal = duals == null ? infeasible(attempt) : outOfReach(attempt, verifier);
        if (duals == null || refusal != null) {
            best = refusal;
            return false;
        }
        lastFlow = flow;
        Verdict verdict = verifier.measure(duals);
        double terms = verdict.gap() == 0 ? 0 : termsUsed(flow);
        boolean clamped = scale.clamps(verdict.steepest());
        if (verdict.violation() != 0 && scales.isExact() && !clamped) {
            throw new ProofException("an exact solve is short by " + verdict.violation());
        }
        if (verdict.violation() <= TOLERABLE * terms && verdict.gap() < bestGap) {
            Outcome outcome = optimum(flow, duals, verdict);
            if (outcome instanceof Outcome.Unbounded ray && !scales.isExact() && doubtedEdge < 0) {
                doubtedEdge = ray.edge();
                return true;
            }
            bestGap = verdict.gap();
            best = outcome;
        }
        if (triedToNarrowGap) {
            return false;
        } else if (verdict.violation() <= GOOD * terms) {
            if (verdict.gap() <= TOLERABLE * terms) {
                return false;
            }
            // A huge unused unit is tight. Under a lower ceiling it is clamped, and so has room.
            triedToNarrowGap = true;
            clamped = false;
        }
        return clamped
                ? scales.afterClamping(verdict.steepest())
                : scales.afterBlurring(steepestUsed(flow, scale, verdict));
    }

    /** A witness is quoted to the user, so it must hold for the bounds that the user gave. */
    private Outcome infeasible(Attempt attempt) {
        Network question = network.asFeasibilityQuestion();
        Outcome witness = witness(question, attempt);
        if (witness == null) {
            Attempt again = Attempt.run(question, new Scale(0, 0), monitor);
            witness = witness(question, again);
            if (witness == null && again.duals() != null) {
                return new Outcome.Unbounded(edgePastCap(again.flow()));
            }
        }
        if (witness == null) {
            throw new ProofException("a barrier to the demands does not hold");
        }
        return witness;
    }

    private @Nullable Outcome witness(Network question, Attempt attempt) {
        Duals barrier = attempt.barrier();
        Verifier verifier = new Verifier(question, attempt.flow(), monitor);
        return barrier != null && verifier.provesInfeasible(barrier)
                ? new Outcome.Infeasible(barrier)
                : null;
    }

    private int edgePastCap(long[] flow) {
        int capped = edgeAtCap(flow);
        if (capped < 0) {
            throw new ProofException("the demands were both met and said to be out of reach");
        }
        return capped;
    }

    /** Checks the barrier to the hub's rule, and returns the outcome if it rules out an optimum. */
    private @Nullable Outcome outOfReach(Attempt attempt, Verifier verifier) {
        Duals barrier = attempt.barrier();
        boolean extreme = network.hubRule().extreme() != 0;
        if (barrier == null && !extreme) {
            return null;
        } else if (barrier == null || !verifier.provesNearest(barrier)) {
            throw new ProofException("a barrier to the size does not hold");
        }
        long[] flow = attempt.flow();
        int capped = edgeAtCap(flow);
        if (capped >= 0
                && !new Verifier(network.withRaisedCaps(), flow, monitor).provesNearest(barrier)) {
            return new Outcome.Unbounded(capped);
        }
        return extreme ? null : new Outcome.OutOfReach(verifier.inflow(), barrier);
    }

    /** An answer at a cap stands only if its duals prove it just as well without that cap. */
    private Outcome optimum(long[] flow, Duals duals, Verdict verdict) {
        int capped = edgeAtCap(flow);
        if (capped >= 0) {
            Verdict raised = new Verifier(network.withRaisedCaps(), flow, monitor).measure(duals);
            if (raised.violation() > verdict.violation()) {
                return new Outcome.Unbounded(capped);
            }
        }
        return new Outcome.Optimal(flow, duals, verdict.gap());
    }

    private int edgeAtCap(long[] flow) {
        int e = network.nextCapped(0);
        while (e >= 0 && flow[e] < network.upper(e) - NEAR_CAP) {
            e = network.nextCapped(e + 1);
        }
        return e;
    }

    /** Returns the sum of the magnitudes of all weights and costs in an answer. */
    private double termsUsed(long[] flow) {
        double total = 0;
        for (int e = 0; e < flow.length; e++) {
            Curve curve = network.curve(e);
            monitor.work(curve == null ? 1 : 32);
            total += Math.abs(network.weight(e) * (double) flow[e]);
            total += curve == null ? 0 : Math.abs(curve.value(flow[e]).doubleValue());
        }
        return Math.min(total, Double.MAX_VALUE);
    }

    /** Returns the magnitude of the steepest unit that an answer uses or fails at, clamps aside. */
    private double steepestUsed(long[] flow, Scale scale, Verdict verdict) {
        double steepest = verdict.steepest();
        for (int e = 0; e < flow.length; e++) {
            monitor.work(1);
            double last = flow[e] > network.lower(e) ? network.marginal(e, flow[e] - 1) : 0;
            steepest = scale.clamps(last) ? steepest : Math.max(steepest, Math.abs(last));
        }
        return steepest;
    }
}
