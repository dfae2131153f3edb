package org.jgrapht.balanced;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.IntStream;
import org.jgrapht.balanced.internal.front.Inside;
import org.jgrapht.balanced.internal.front.NumberedGraph;
import org.jgrapht.balanced.internal.front.Wording;
import org.jgrapht.balanced.internal.proof.Duals;
import org.jgrapht.balanced.internal.proof.SetForest;
import org.jgrapht.balanced.internal.solver.Outcome;

/** Turns a verified barrier into a witness and a sentence, in the problem's own terms. */
final class Refusals<V> {
    /** A list in a message names at most so many. */
    private static final int LISTED = 6;

    private final MatchingProblem<V, ?> problem;
    private final NumberedGraph<V, ?> graph;
    private final long[] sides;
    private final SetForest sets;
    private final Set<V> needy;
    private final Set<V> limiting;
    private final List<Set<V>> oddSets;

    private Refusals(MatchingProblem<V, ?> problem, Duals barrier) {
        this.problem = problem;
        graph = Inside.of(problem);
        sides = barrier.price();
        sets = barrier.sets();
        needy = problem.vertices.select(onSide(1));
        limiting = problem.vertices.select(onSide(-1));
        oddSets =
                IntStream.range(0, sets.count())
                        .mapToObj(s -> problem.vertices.select(sets.vertices(s)))
                        .toList();
    }

    /** Returns the exception for an outcome that is not an optimum. */
    static NoSolutionException explain(MatchingProblem<?, ?> problem, Outcome outcome) {
        if (outcome instanceof Outcome.Infeasible infeasible) {
            Refusals<?> refusal = new Refusals<>(problem, infeasible.barrier());
            return refusal.exception(refusal.shortage(), OptionalLong.empty());
        } else if (outcome instanceof Outcome.OutOfReach far) {
            long nearest = problem.degrees.sizeAt(far.nearestInflow());
            String message = Inside.of(problem.getSize()).outOfReach("size", nearest);
            return new Refusals<>(problem, far.barrier())
                    .exception(message, OptionalLong.of(nearest));
        }
        return new UnboundedProblemException(
                "%susing %s more often keeps paying; bound its multiplicity or a degree, or give it a rising cost"
                        .formatted(
                                Wording.UNBOUNDED,
                                problem.edges.name(((Outcome.Unbounded) outcome).edge())));
    }

    private InfeasibleProblemException exception(String message, OptionalLong nearestSize) {
        return new InfeasibleProblemException(
                message, new InfeasibilityWitness<>(needy, limiting, oddSets, nearestSize));
    }

    private IntStream onSide(int side) {
        return IntStream.range(0, problem.vertices.size()).filter(v -> sides[v] == side);
    }

    /** Says what is needed and what can be had. All figures come from the bounds alone. */
    private String shortage() {
        long allowed = 0;
        long forced = 0;
        for (int end = 0; end < 2 * problem.edges.size(); end++) {
            long own = sides[graph.end(end)];
            if (own != 0 && own != -sides[graph.end(end ^ 1)]) {
                allowed += own > 0 ? usableUnits(end >> 1) : 0;
                forced += own < 0 ? problem.multiplicities.get(end >> 1).getMin() : 0;
            }
        }
        long room = onSide(-1).mapToLong(v -> problem.degrees.bounds.get(v).getMax()).sum();
        if (needy.isEmpty() && oddSets.isEmpty()) {
            return "%s can take only %s, but the lower bounds of %s edges call for %s"
                    .formatted(names(limiting), partners(room), their(limiting), forced);
        } else if (needy.isEmpty() && limiting.isEmpty()) {
            return oddTotal();
        }
        List<String> supply = new ArrayList<>();
        if (!limiting.isEmpty()) {
            supply.add(
                    names(limiting)
                            + " can take only "
                            + room
                            + (forced > 0 ? ", less " + forced + " that lower bounds claim" : ""));
        }
        if (allowed > 0 || limiting.isEmpty()) {
            String edges = limiting.isEmpty() ? their(needy) + " edges" : "the other edges";
            supply.add(allowed == 0 ? "no edge can be used" : edges + " allow only " + allowed);
        }
        return demand() + ", but " + String.join(" and ", supply);
    }

    private long usableUnits(int edge) {
        boolean forbidden = Double.isInfinite(problem.weight(edge));
        return forbidden ? 0 : problem.multiplicities.get(edge).getMax();
    }

    private String demand() {
        List<String> parts = new ArrayList<>();
        if (!needy.isEmpty()) {
            long total = onSide(1).mapToLong(v -> problem.degrees.bounds.get(v).getMin()).sum();
            parts.add(names(needy) + needs(needy) + partners(total));
        }
        if (!oddSets.isEmpty()) {
            String listed = Wording.sets(oddSets, LISTED);
            parts.add(
                    oddSets.size() == 1
                            ? "the group " + listed + " has an odd total and needs 1 from outside"
                            : "the groups "
                                    + listed
                                    + " have odd totals and each need 1 from outside");
        }
        return String.join(", and ", parts);
    }

    /** The barrier is one set, whose degrees and edges out are all fixed. */
    private String oddTotal() {
        long total = sets.vertices(0).mapToLong(v -> problem.degrees.bounds.get(v).getMin()).sum();
        long fixed = 0;
        for (int e = 0; e < problem.edges.size(); e++) {
            if (sets.contains(0, graph.source(e)) != sets.contains(0, graph.target(e))) {
                fixed += problem.multiplicities.get(e).getMin();
            }
        }
        Set<V> set = oddSets.get(0);
        String start = names(set) + needs(set) + "an odd total of " + (total - fixed);
        if (fixed > 0) {
            return start + " beside " + their(set) + " fixed edges out";
        }
        return start + (set.size() == 1 ? " and has" : " and have") + " no edge out";
    }

    private static String needs(Set<?> subject) {
        return subject.size() == 1 ? " needs " : " need ";
    }

    private static String their(Set<?> subject) {
        return subject.size() == 1 ? "its" : "their";
    }

    private static String partners(long count) {
        return Wording.count(count, "partner");
    }

    private static String names(Set<?> vertices) {
        return Wording.list(vertices, LISTED);
    }
}
