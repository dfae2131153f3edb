package org.jgrapht.balanced.internal.solver;

import org.jspecify.annotations.Nullable;

/**
 * What the verifier made of one claim.
 *
 * @param outcome null if the claim is too far off to be returned
 * @param gap how far off it may be; 0 for a refusal
 * @param steepest the magnitude of the marginal that the next scale must suit
 */
record Review(@Nullable Outcome outcome, double gap, Flaw flaw, double steepest) {
    static Review flawed(Flaw flaw) {
        return new Review(null, Double.POSITIVE_INFINITY, flaw, 0);
    }

    static Review refusal(Outcome outcome) {
        return new Review(outcome, 0, Flaw.NONE, 0);
    }
}
