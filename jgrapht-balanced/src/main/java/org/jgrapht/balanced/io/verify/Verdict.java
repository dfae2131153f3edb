package org.jgrapht.balanced.io.verify;

import java.math.BigDecimal;
import org.jgrapht.balanced.UnboundedProblemException;
import org.jgrapht.balanced.internal.check.Rejection;
import org.jgrapht.balanced.internal.check.Solution;
import org.jgrapht.balanced.internal.check.Statement;
import org.jgrapht.balanced.io.read.Source;
import org.jgrapht.balanced.io.text.Numbers;

/**
 * A result that was found to be optimal.
 *
 * @param gap how much better any solution can be
 * @param isByItsProof whether its own proof sufficed, so that nothing was solved
 */
public record Verdict(Solution solution, boolean isMinimum, BigDecimal gap, boolean isByItsProof) {
    /** A difference below this share of the terms is rounding, as that of 0.1 + 0.2 from 0.3. */
    private static final BigDecimal ROUNDING = new BigDecimal("1e-12");

    /** However large the terms, a whole unit is never taken for rounding. */
    private static final BigDecimal MOST_ROUNDING = new BigDecimal("0.5");

    /**
     * Checks a result.
     *
     * @throws Rejection if it is not feasible or not optimal, or claims something false
     */
    public static Verdict of(Subject subject, Source result) {
        ResultFile.Content content = new ResultFile(result, subject).read();
        Solution solution = content.solution();
        BigDecimal rounding = solution.terms().multiply(ROUNDING).min(MOST_ROUNDING);
        boolean isMinimum = subject.statement().sense() > 0;
        StoredResult proof = content.proof();
        if (proof != null) {
            // A result may state any gap, so a true proof can still be too weak to go by.
            BigDecimal gap = proof.provenGap(solution);
            if (gap.compareTo(rounding) <= 0) {
                return new Verdict(solution, isMinimum, gap, true);
            }
        }
        return new Verdict(solution, isMinimum, compare(subject, solution, rounding), false);
    }

    private static BigDecimal compare(Subject subject, Solution plan, BigDecimal rounding) {
        Statement problem = subject.statement();
        Subject.Best found;
        try {
            found = subject.solve();
        } catch (UnboundedProblemException endless) {
            throw new Rejection("not optimal: " + endless.getMessage());
        }
        Solution best = new Solution(problem, found.multiplicities());
        if (problem.extreme() != 0 && plan.size() != best.size()) {
            throw new Rejection(
                    "not optimal: your plan has the size %s; the %s is %s"
                            .formatted(
                                    plan.size(),
                                    problem.extreme() > 0 ? "largest" : "smallest",
                                    best.size()));
        }
        BigDecimal loss =
                plan.objective()
                        .subtract(best.objective())
                        .multiply(BigDecimal.valueOf(problem.sense()));
        if (loss.compareTo(rounding) > 0) {
            throw new Rejection(
                    worse(problem.sense() > 0 ? "costs" : "is worth", plan, best, loss));
        }
        return loss.add(new BigDecimal(Math.min(found.gap(), Double.MAX_VALUE)))
                .max(BigDecimal.ZERO);
    }

    private static String worse(String verb, Solution plan, Solution best, BigDecimal loss) {
        String yours = Numbers.brief(plan.objective());
        String ours = Numbers.brief(best.objective());
        return "not optimal: your plan %s %s; the best %s %s".formatted(verb, yours, verb, ours)
                + (yours.equals(ours) ? ", and is better by " + Numbers.brief(loss) : "");
    }
}
