package org.jgrapht.balanced.internal.solver;

import java.util.BitSet;
import java.util.List;
import org.jgrapht.balanced.internal.cost.Curve;
import org.jgrapht.balanced.internal.network.Monitor;
import org.jgrapht.balanced.internal.network.Network;
import org.jgrapht.balanced.internal.network.Scale;
import org.jgrapht.balanced.internal.network.Start;
import org.jgrapht.balanced.internal.proof.Duals;
import org.jgrapht.balanced.internal.proof.ProofException;
import org.jgrapht.balanced.internal.proof.Verdict;
import org.jgrapht.balanced.internal.proof.Verifier;
import org.jgrapht.balanced.internal.start.CheapestEdges;
import org.jgrapht.balanced.internal.start.Starts;
import org.jspecify.annotations.Nullable;

/** Has a claim verified, and says what it amounts to: an outcome, a flaw of its scale, or both. */
final class Reviewer {
    /** A violation below this share of the terms that the answer uses needs no finer scale. */
    private static final double GOOD = 1e-12;

    /** No answer with a violation above this share is ever returned. */
    private static final double TOLERABLE = 1e-9;

    /** A flow this close to a cap may be held by it: two units may be the bases of odd sets. */
    private static final int NEAR_CAP = 3;

    private final Network network;
    private final Monitor monitor;

    Reviewer(Network network, Monitor monitor) {
        this.network = network;
        this.monitor = monitor;
    }

    /** Reviews a claim. At an exact scale, only a clamp can excuse a violation. */
    Review review(Claim claim, Scale scale, boolean exact) {
        Duals duals = claim.duals();
        if (duals == null) {
            return Review.refusal(infeasible(claim));
        }
        long[] flow = claim.flow();
        Verifier verifier = new Verifier(network, flow, monitor);
        Outcome refusal = outOfReach(claim, verifier);
        if (refusal != null) {
            return Review.refusal(refusal);
        }
        Verdict verdict = verifier.measure(duals);
        double terms = verdict.gap() == 0 ? 0 : termsUsed(flow);
        boolean clamped = scale.clamps(verdict.steepest());
        if (verdict.violation() != 0 && exact && !clamped) {
            throw new ProofException("an exact solve is short by " + verdict.violation());
        }
        Outcome outcome =
                verdict.violation() <= TOLERABLE * terms
                        ? optimum(claim, verifier, duals, verdict)
                        : null;
        boolean good = outcome != null && verdict.violation() <= GOOD * terms;
        if (outcome instanceof Outcome.Unbounded && !exact && !scale.roundsUp()) {
            return new Review(outcome, verdict.gap(), Flaw.ROUNDED_GAIN, 0);
        } else if (good && verdict.gap() <= TOLERABLE * terms) {
            return new Review(outcome, verdict.gap(), Flaw.NONE, 0);
        } else if (!good && clamped) {
            return new Review(outcome, verdict.gap(), Flaw.CLAMPED_COST, verdict.steepest());
        }
        Flaw flaw = good ? Flaw.WIDE_GAP : Flaw.COARSE_SCALE;
        return new Review(outcome, verdict.gap(), flaw, steepestUsed(flow, scale, verdict));
    }

    /** In a network with no costs, returns the refusal that a stuck start points to, if true. */
    @Nullable Outcome refusal(Start start) {
        Claim claim =
                Claim.ofStages(network, new Scale(0, 0), start, Starts.NO_RESTART, null, monitor);
        monitor.enter(Monitor.Stage.VERIFYING);
        return claim.duals() == null
                ? infeasible(claim)
                : outOfReach(claim, new Verifier(network, claim.flow(), monitor));
    }

    /** A witness is quoted to the user, so it must hold for the bounds that the user gave. */
    private Outcome infeasible(Claim claim) {
        Network question = network.asFeasibilityQuestion();
        Outcome witness = witness(question, claim);
        if (witness != null) {
            return witness;
        }
        Scale scale = new Scale(0, 0);
        Start start = CheapestEdges.start(question, scale, monitor);
        Claim again = Claim.ofStages(question, scale, start, Starts.NO_RESTART, null, monitor);
        witness = witness(question, again);
        int capped = edgeAtCap(again.flow());
        if (witness == null && (again.duals() == null || capped < 0)) {
            throw new ProofException("a barrier to the demands does not hold");
        }
        return witness != null ? witness : new Outcome.Unbounded(capped);
    }

    private @Nullable Outcome witness(Network question, Claim claim) {
        Duals barrier = claim.barrier();
        Verifier verifier = new Verifier(question, claim.flow(), monitor);
        return barrier != null && verifier.provesInfeasible(barrier)
                ? new Outcome.Infeasible(barrier)
                : null;
    }

    /** Checks the barrier to the hub's rule, and returns the outcome if it rules out an optimum. */
    private @Nullable Outcome outOfReach(Claim claim, Verifier verifier) {
        Duals barrier = claim.barrier();
        boolean extreme = network.hubRule().extreme() != 0;
        if (barrier == null && !extreme) {
            return null;
        } else if (barrier == null || !verifier.provesNearest(barrier)) {
            throw new ProofException("a barrier to the size does not hold");
        }
        int capped = edgeAtCap(claim.flow());
        if (capped >= 0 && !withRaisedCaps(claim).provesNearest(barrier)) {
            return new Outcome.Unbounded(capped);
        }
        return extreme ? null : new Outcome.OutOfReach(verifier.inflow(), barrier);
    }

    /**
     * An answer stands only if its duals prove it just as well without the caps. Returns null if
     * they do not, although no flow has run up to such a cap.
     */
    private @Nullable Outcome optimum(
            Claim claim, Verifier verifier, Duals duals, Verdict verdict) {
        long[] flow = claim.flow();
        if (network.nextCapped(0) >= 0 && (verdict.violation() > 0 || edgeAtCap(flow) >= 0)) {
            BitSet leaning = verifier.leaningOnCaps(duals);
            if (!leaning.isEmpty()) {
                return leaning.stream()
                        .filter(e -> isAtCap(flow, e))
                        .mapToObj(Outcome.Unbounded::new)
                        .findFirst()
                        .orElse(null);
            }
        }
        return new Outcome.Optimal(claim.flow(), duals, verdict.gap(), claim.barrier(), List.of());
    }

    private Verifier withRaisedCaps(Claim claim) {
        return new Verifier(network.withRaisedCaps(), claim.flow(), monitor);
    }

    private int edgeAtCap(long[] flow) {
        int e = network.nextCapped(0);
        while (e >= 0 && !isAtCap(flow, e)) {
            e = network.nextCapped(e + 1);
        }
        return e;
    }

    private boolean isAtCap(long[] flow, int e) {
        return flow[e] >= network.upper(e) - NEAR_CAP;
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
