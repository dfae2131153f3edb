package org.jgrapht.balanced.internal.check;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jgrapht.balanced.internal.check.Proof.Lemma;
import org.jgrapht.balanced.internal.check.Proof.Unusable;
import org.jgrapht.balanced.internal.check.Statement.Edge;
import org.jgrapht.balanced.internal.check.Statement.Range;
import org.jgrapht.balanced.internal.check.Statement.Vertex;
import org.jspecify.annotations.Nullable;

/**
 * Follows a proof. Each lemma narrows the problem without losing a solution that counts, and then
 * the duals bound the objective of what remains.
 */
public final class Checker {
    private static final Cost GAIN_OF_ONE = Cost.line(-1, 0);

    private Checker() {}

    /**
     * Returns how much better than an answer any solution can be, by a proof.
     *
     * @throws Rejection if the proof is malformed, or shows no bound at all
     */
    public static Shortfall check(Solution answer, Proof proof) {
        Statement problem = answer.problem;
        if (problem.extreme() != 0) {
            problem = withProvenSize(answer, proof.size());
        }
        for (Unusable unusable : proof.unusable()) {
            problem = without(unusable, problem);
        }
        return new Shortfall(problem, answer, proof.duals());
    }

    private static Statement withProvenSize(Solution answer, @Nullable Lemma lemma) {
        Statement problem = answer.problem;
        String claim = "the size is the " + (problem.extreme() > 0 ? "largest" : "smallest");
        if (lemma == null) {
            throw new Rejection("false proof: it has no part to show that " + claim);
        }
        Statement count = counting(problem, -problem.extreme(), e -> true, v -> false);
        long best = optimum(count, lemma, claim).size();
        if (best != answer.size()) {
            throw new Rejection(
                    "not optimal: the size is %s, but it can be %s".formatted(answer.size(), best));
        }
        return new Statement(
                problem.sense(),
                problem.vertices(),
                problem.edgeCount(),
                problem.edges(),
                new Range(best, best),
                0);
    }

    private static Statement without(Unusable claim, Statement problem) {
        Statement count =
                counting(problem, -1, claim.edges()::contains, claim.vertices()::contains);
        Statement held =
                changed(
                        problem,
                        problem.sense(),
                        (v, vertex) ->
                                claim.vertices().contains(v)
                                        ? new Vertex(
                                                vertex.name(),
                                                least(vertex.degree()),
                                                vertex.cost())
                                        : vertex,
                        (e, edge) ->
                                claim.edges().contains(e)
                                        ? with(edge, edge.weight(), true, edge.cost())
                                        : edge);
        // A best solution for the count has all of them at their lower bounds, so every one has.
        optimum(count, claim.lemma(), "some edges are unusable");
        solution(held, claim.lemma().multiplicities(), "some edges are unusable");
        return held;
    }

    /** Returns a lemma's solution. A count is whole, so a gap below 1 leaves no better one. */
    private static Solution optimum(Statement count, Lemma lemma, String claim) {
        Solution best = solution(count, lemma.multiplicities(), claim);
        Shortfall shortfall = new Shortfall(count, best, lemma.duals());
        if (shortfall.gap().compareTo(BigDecimal.ONE) >= 0) {
            throw new Rejection(
                    "false proof that %s: %s".formatted(claim, shortfall.describeWorst()));
        }
        return best;
    }

    private static Solution solution(
            Statement problem, Map<Integer, Long> multiplicities, String claim) {
        try {
            return new Solution(problem, multiplicities);
        } catch (Rejection broken) {
            throw new Rejection(
                    "false proof that %s: its solution is %s"
                            .formatted(claim, broken.getMessage()));
        }
    }

    /**
     * Returns the problem whose objective adds up some multiplicities and, if maximized, degrees.
     */
    private static Statement counting(
            Statement problem, int sense, IntPredicate edges, IntPredicate vertices) {
        return changed(
                problem,
                sense,
                (v, vertex) ->
                        new Vertex(
                                vertex.name(),
                                vertex.degree(),
                                vertices.test(v) ? GAIN_OF_ONE : Cost.NONE),
                (e, edge) -> with(edge, edges.test(e) ? 1 : 0, false, Cost.NONE));
    }

    private static Statement changed(
            Statement problem,
            int sense,
            BiFunction<Integer, Vertex, Vertex> vertex,
            BiFunction<Integer, Edge, Edge> edge) {
        List<Vertex> old = problem.vertices();
        return new Statement(
                sense,
                IntStream.range(0, old.size()).mapToObj(v -> vertex.apply(v, old.get(v))).toList(),
                problem.edgeCount(),
                e -> edge.apply(e, problem.edge(e)),
                problem.size(),
                0);
    }

    private static Edge with(Edge edge, double weight, boolean isHeld, Cost cost) {
        Range range = isHeld ? least(edge.multiplicity()) : edge.multiplicity();
        return new Edge(edge.source(), edge.target(), weight, range, cost);
    }

    private static Range least(Range range) {
        return new Range(range.min(), range.min());
    }
}
