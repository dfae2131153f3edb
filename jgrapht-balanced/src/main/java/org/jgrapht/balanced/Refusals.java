package org.jgrapht.balanced;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.IntStream;
import org.jgrapht.balanced.internal.access.Messages;
import org.jgrapht.balanced.internal.network.Network;
import org.jgrapht.balanced.internal.proof.Duals;
import org.jgrapht.balanced.internal.proof.SetForest;
import org.jgrapht.balanced.internal.solver.Outcome;

/** Turns a verified barrier into a witness and a sentence, in the problem's own terms. */
final class Refusals<V> {
    /** A list in a message names at most so many. */
    private static final int LISTED = 6;

    private final MatchingProblem<V, ?> problem;
    private final long[] sides;
    private final SetForest sets;
    private final Set<V> needy;
    private final Set<V> limiting;
    private final List<Set<V>> oddSets;

    private Refusals(MatchingProblem<V, ?> problem, Duals barrier) {
        this.problem = problem;
        sides = barrier.price();
        sets = barrier.sets();
        needy = problem.vertices.select(onSide(1));
        limiting = problem.vertices.select(onSide(-1));
        oddSets =
                IntStream.range(0, sets.count())
                        .<Set<V>>mapToObj(s -> problem.vertices.select(sets.vertices(s).sorted()))
                        .toList();
    }

    /** Returns the exception for an outcome that is not an optimum. */
    static NoSolutionException explain(MatchingProblem<?, ?> problem, Outcome outcome) {
        if (outcome instanceof Outcome.Infeasible infeasible) {
            Refusals<?> refusal = new Refusals<>(problem, infeasible.barrier());
            return refusal.exception(refusal.shortage(), OptionalLong.empty());
        } else if (outcome instanceof Outcome.OutOfReach far) {
            long nearest = new MatchingAdapter(problem).sizeAt(far.nearestInflow());
            String end = nearest < problem.getSize().min() ? "largest" : "smallest";
            String message =
                    "size %s is out of reach: the %s is %s"
                            .formatted(problem.getSize(), end, nearest);
            return new Refusals<>(problem, far.barrier())
                    .exception(message, OptionalLong.of(nearest));
        }
        return new UnboundedProblemException(
                ("the problem is unbounded, or beyond the limit: using %s more often keeps paying;"
                                + " bound its multiplicity or a degree, or give it a rising cost")
                        .formatted(problem.edgeName(((Outcome.Unbounded) outcome).edge())));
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
        for (int end = 0; end < problem.ends.length; end++) {
            long own = sides[problem.ends[end]];
            if (own != 0 && own != -sides[problem.ends[end ^ 1]]) {
                allowed += own > 0 ? usableUnits(end >> 1) : 0;
                forced += own < 0 ? problem.multiplicities.get(end >> 1).getMin() : 0;
            }
        }
        long room = onSide(-1).mapToLong(v -> problem.degrees.get(v).getMax()).sum();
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
        boolean forbidden = Double.isInfinite(problem.weights[edge]);
        return forbidden ? 0 : problem.multiplicities.get(edge).getMax();
    }

    private String demand() {
        List<String> parts = new ArrayList<>();
        if (!needy.isEmpty()) {
            long total = onSide(1).mapToLong(v -> problem.degrees.get(v).getMin()).sum();
            parts.add(names(needy) + needs(needy) + partners(total));
        }
        if (!oddSets.isEmpty()) {
            List<String> groups = oddSets.stream().map(set -> "{" + names(set) + "}").toList();
            String listed = Messages.list(groups, LISTED);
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
        Network network = problem.network();
        long total = sets.vertices(0).mapToLong(v -> problem.degrees.get(v).getMin()).sum();
        long fixed = 0;
        for (int e = 0; e < problem.edges.size(); e++) {
            if (sets.contains(0, network.vertex(2 * e))
                    != sets.contains(0, network.vertex(2 * e + 1))) {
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
        return count + (count == 1 ? " partner" : " partners");
    }

    private static String names(Set<?> vertices) {
        return Messages.list(vertices, LISTED);
    }
}
