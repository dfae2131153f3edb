package org.jgrapht.balanced.io.verify;

import java.math.BigDecimal;
import java.util.List;
import org.jgrapht.balanced.internal.check.Checker;
import org.jgrapht.balanced.internal.check.Proof;
import org.jgrapht.balanced.internal.check.Proof.OddSet;
import org.jgrapht.balanced.internal.check.Rejection;
import org.jgrapht.balanced.internal.check.Shortfall;
import org.jgrapht.balanced.internal.check.Solution;

/** Holds a proof to the gap that its result states. */
public final class Gaps {
    /** Above the rounding of a price, and below the share that counts as rounding in a verdict. */
    private static final List<BigDecimal> NUDGES =
            List.of(new BigDecimal(1 - 0x1p-44), new BigDecimal(1 + 0x1p-44));

    private Gaps() {}

    /**
     * Returns how much better than the answer any solution can be.
     *
     * <p>A rounded price may gain a last digit on each unit of an edge with no bound, and so
     * without end. If the result admits to rounding, the duals are then tried a little smaller and
     * a little larger. That is safe, since the checker takes no duals on trust.
     *
     * @throws Rejection if the proof does not show the stated gap
     */
    public static BigDecimal confirm(Solution answer, Proof proof, double stated) {
        Shortfall shortfall;
        try {
            shortfall = Checker.check(answer, proof);
        } catch (Rejection rejection) {
            shortfall = nudged(answer, proof, stated, rejection);
        }
        if (shortfall.gap().doubleValue() > stated) {
            throw new Rejection("false proof: " + shortfall.describeWorst());
        }
        return shortfall.gap();
    }

    private static Shortfall nudged(Solution answer, Proof proof, double stated, Rejection first) {
        for (int i = 0; stated > 0 && i < NUDGES.size(); i++) {
            Proof.Duals duals = times(proof.duals(), NUDGES.get(i));
            try {
                return Checker.check(answer, new Proof(duals, proof.size(), proof.unusable()));
            } catch (Rejection again) {
                first.addSuppressed(again);
            }
        }
        throw first;
    }

    private static Proof.Duals times(Proof.Duals duals, BigDecimal factor) {
        return new Proof.Duals(
                duals.prices().stream().map(factor::multiply).toList(),
                duals.sizePrice().multiply(factor),
                duals.sets().stream().map(set -> times(set, factor)).toList());
    }

    private static OddSet times(OddSet set, BigDecimal factor) {
        return new OddSet(set.parent(), set.vertices(), set.dual().multiply(factor), set.base());
    }
}
