package org.jgrapht.balanced;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Map;
import java.util.function.ToIntFunction;
import org.jgrapht.balanced.internal.check.Proof;
import org.jgrapht.balanced.internal.check.Solution;
import org.jgrapht.balanced.internal.check.Statement;
import org.jgrapht.balanced.internal.front.Index;
import org.jgrapht.balanced.internal.front.Inside;
import org.jgrapht.balanced.io.verify.Gaps;
import org.jgrapht.balanced.io.verify.Statements;

/** What the independent checker made of a matching, whose totals and gap it has confirmed. */
record Audit(Statement problem, Proof proof, BigDecimal gap) {
    static <V, E> Audit of(BalancedMatching<V, E> matching) {
        Index<E> edges = new Index<>(matching.getGraph().edgeSet().toArray());
        return of(matching, matching.getProblem(), edges::find);
    }

    /** Checks a matching against a problem on the same vertices, which may have more edges. */
    static <V, E, F> Audit of(
            BalancedMatching<V, E> matching,
            MatchingProblem<V, F> whole,
            ToIntFunction<E> edgeNumber) {
        Statement problem = Statements.of(whole, whole.getGraph());
        Index<V> vertices = new Index<>(whole.getGraph().vertexSet().toArray());
        Map<Integer, Long> used = new HashMap<>();
        for (E edge : matching.getEdges()) {
            used.put(edgeNumber.applyAsInt(edge), matching.getMultiplicity(edge));
        }
        Solution answer = new Solution(problem, used);
        Proof proof = Inside.of(matching.getCertificate()).toProof(vertices::find, edgeNumber);
        BigDecimal gap = Gaps.confirm(answer, proof, matching.getCertificate().getGap());

        assertEquals(0, answer.weight().compareTo(matching.getExactWeight()));
        BigDecimal costError = answer.cost().subtract(matching.getExactCost()).abs();
        BigDecimal allowed = answer.isExact() ? BigDecimal.ZERO : answer.terms().movePointLeft(14);
        assertTrue(costError.compareTo(allowed) <= 0, "the cost is off by " + costError);
        return new Audit(problem, proof, gap);
    }
}
