package org.jgrapht.balanced.flow;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.IntStream;
import org.jgrapht.balanced.InfeasibilityWitness;
import org.jgrapht.balanced.InfeasibleProblemException;
import org.jgrapht.balanced.NoSolutionException;
import org.jgrapht.balanced.internal.front.Inside;
import org.jgrapht.balanced.internal.front.NumberedGraph;
import org.jgrapht.balanced.internal.front.Wording;
import org.jgrapht.balanced.internal.network.Network;
import org.jgrapht.balanced.internal.proof.Duals;
import org.jgrapht.balanced.internal.solver.Outcome;

/** Says why a balanced flow problem has no optimum, in the user's nodes and arcs. */
final class BalancedFlowRefusals<V> {
    private static final String NO_FLOW = "no balanced flow obeys the bounds: ";

    private final BalancedFlowProblem<V, ?> problem;
    private final NumberedGraph<V, ?> graph;
    private final Mates mates;

    BalancedFlowRefusals(BalancedFlowProblem<V, ?> problem) {
        this.problem = problem;
        graph = problem.graph;
        mates = problem.mates;
    }

    NoSolutionException oddArc() {
        int a = problem.adapter.oddArc();
        String reason =
                "%s is its own mate, so its flow is even and cannot be %s"
                        .formatted(graph.edges.name(a), problem.arcs.lower(a));
        Set<V> ends = graph.vertices.select(IntStream.of(graph.source(a), graph.target(a)));
        return infeasible(NO_FLOW + reason, Set.of(), List.of(ends), OptionalLong.empty());
    }

    NoSolutionException explain(Outcome outcome) {
        if (outcome instanceof Outcome.Optimal neighbour) {
            long nearest = problem.adapter.valueOf(neighbour.flow());
            String reason =
                    "the value %s is out of reach: a balanced flow has an even value, such as %s"
                            .formatted(problem.getValue(), nearest);
            return infeasible(reason, Set.of(), List.of(), OptionalLong.of(nearest));
        } else if (outcome instanceof Outcome.OutOfReach stuck) {
            long nearest = stuck.nearestInflow();
            return infeasible(
                    Inside.of(problem.getValue()).outOfReach("the value", nearest),
                    overfull(stuck.barrier()),
                    oddSets(stuck.barrier()),
                    OptionalLong.of(nearest));
        } else if (outcome instanceof Outcome.Unbounded unbounded) {
            return FlowRefusals.unbounded(graph.edges.name(mates.firstArc(unbounded.edge())));
        }
        return explain(((Outcome.Infeasible) outcome).barrier());
    }

    private NoSolutionException explain(Duals barrier) {
        Optional<Bottleneck<V>> bottleneck = bottleneck(barrier);
        if (bottleneck.isPresent()) {
            Set<V> nodes = bottleneck.get().nodes();
            return infeasible(
                    NO_FLOW + bottleneck.get().describe(),
                    bottleneck.get().overfull() ? nodes : matesOf(nodes),
                    List.of(),
                    OptionalLong.empty());
        }
        Set<V> overfull = overfull(barrier);
        List<Set<V>> oddSets = oddSets(barrier);
        String sets = Wording.sets(oddSets, FlowRefusals.LISTED);
        String reason =
                overfull.isEmpty()
                        ? "they force an odd amount into " + sets
                        : "%s cannot send on all that they must without an odd amount entering %s"
                                .formatted(Wording.list(overfull, FlowRefusals.LISTED), sets);
        return infeasible(
                NO_FLOW + reason + ", but only an even amount can enter nodes with their mates",
                overfull,
                oddSets,
                OptionalLong.empty());
    }

    private Optional<Bottleneck<V>> bottleneck(Duals barrier) {
        Bottleneck.Finder<V> finder =
                new Bottleneck.Finder<>(
                        graph, (v, overfull) -> 0, problem.adapter::lower, problem.adapter::upper);
        // A free value is as good as an open arc from the sink back to the source.
        problem.getSource()
                .map(graph.vertices::require)
                .ifPresent(source -> finder.addOpenArc(mates.nodeMate(source), source));
        return finder.smallest(v -> label(barrier, v));
    }

    private long label(Duals barrier, int node) {
        return Network.signOf(mates.port(node)) * barrier.price()[mates.port(node) >> 1];
    }

    private Set<V> overfull(Duals barrier) {
        return graph.vertices.select(
                IntStream.range(0, graph.vertices.size()).filter(v -> label(barrier, v) > 0));
    }

    private List<Set<V>> oddSets(Duals barrier) {
        return IntStream.range(0, barrier.sets().count())
                .mapToObj(set -> graph.vertices.select(mates.nodesOf(barrier.sets().vertices(set))))
                .toList();
    }

    private Set<V> matesOf(Set<V> nodes) {
        return graph.vertices.select(
                nodes.stream().mapToInt(graph.vertices::require).map(mates::nodeMate));
    }

    /** By symmetry, the mates of nodes that get too much get too little. */
    private NoSolutionException infeasible(
            String message, Set<V> overfull, List<Set<V>> oddSets, OptionalLong nearest) {
        return new InfeasibleProblemException(
                message, new InfeasibilityWitness<>(matesOf(overfull), overfull, oddSets, nearest));
    }
}
