package org.jgrapht.balanced.flow;

import java.util.Collection;
import java.util.List;
import java.util.OptionalLong;
import java.util.Set;
import org.jgrapht.balanced.NoSolutionException;
import org.jgrapht.balanced.UnboundedProblemException;
import org.jgrapht.balanced.internal.access.Messages;
import org.jgrapht.balanced.internal.access.RootAccess;
import org.jgrapht.balanced.internal.solver.Outcome;

/** Says why an ordinary flow problem has no optimum, in the user's nodes and arcs. */
final class FlowRefusals {
    private static final int LISTED_PARTS = 7;

    private FlowRefusals() {}

    static <V> NoSolutionException explain(ConvexFlowProblem<V, ?> problem, Outcome outcome) {
        if (outcome instanceof Outcome.Unbounded unbounded) {
            return unbounded(problem.digraph.arcName(unbounded.edge()));
        }
        // Nothing flows into the hub, so its rule is never out of reach.
        long[] labels = ((Outcome.Infeasible) outcome).barrier().price();
        Bottleneck<V> bottleneck =
                new Bottleneck.Finder<>(
                                problem.digraph,
                                v -> problem.supplies[v],
                                problem.arcs::lower,
                                problem.arcs::upper)
                        .smallest(v -> labels[v])
                        .orElseThrow();
        return RootAccess.get()
                .infeasible(
                        "no flow meets the supplies: " + bottleneck.describe(),
                        bottleneck.overfull() ? Set.of() : bottleneck.nodes(),
                        bottleneck.overfull() ? bottleneck.nodes() : Set.of(),
                        List.of(),
                        OptionalLong.empty());
    }

    /** The cause may be a falling cost, a growing value, or only supplies too large for one arc. */
    static UnboundedProblemException unbounded(String arcName) {
        return RootAccess.get()
                .unbounded(
                        "the problem is unbounded, or beyond the limit: the flow on "
                                + arcName
                                + " keeps growing, and the arc has no upper bound");
    }

    /** Returns "a", "a and b" or "a, b and c", with a long list cut short. */
    static String list(Collection<?> items) {
        return Messages.list(items, LISTED_PARTS);
    }
}
