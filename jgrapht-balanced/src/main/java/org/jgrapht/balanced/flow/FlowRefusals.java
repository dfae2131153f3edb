package org.jgrapht.balanced.flow;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.jgrapht.balanced.InfeasibilityWitness;
import org.jgrapht.balanced.InfeasibleProblemException;
import org.jgrapht.balanced.NoSolutionException;
import org.jgrapht.balanced.UnboundedProblemException;
import org.jgrapht.balanced.internal.cost.Affine;
import org.jgrapht.balanced.internal.front.Inside;
import org.jgrapht.balanced.internal.front.NumberedGraph;
import org.jgrapht.balanced.internal.front.SizeRule;
import org.jgrapht.balanced.internal.front.Wording;
import org.jgrapht.balanced.internal.network.Monitor;
import org.jgrapht.balanced.internal.network.Network;
import org.jgrapht.balanced.internal.solver.Outcome;
import org.jgrapht.balanced.internal.solver.Solver;

/** Says why an ordinary flow problem has no optimum, in the user's nodes and arcs. */
final class FlowRefusals<V> {
    /** A list in a message names at most so many. */
    static final int LISTED = 7;

    private final ConvexFlowProblem<V, ?> problem;
    private final NumberedGraph<V, ?> graph;
    private final Supplies supplies;

    FlowRefusals(ConvexFlowProblem<V, ?> problem) {
        this.problem = problem;
        graph = problem.graph;
        supplies = problem.supplies;
    }

    NoSolutionException explain(Outcome outcome, Monitor monitor) {
        if (outcome instanceof Outcome.Unbounded unbounded) {
            return unbounded(graph.edges.name(unbounded.edge()));
        } else if (outcome instanceof Outcome.OutOfReach far) {
            // A table that ends before its arc's bound may pass for that bound in the barrier.
            Outcome.OutOfReach stated =
                    problem.arcs.hasShortTable()
                            ? (Outcome.OutOfReach) Solver.solve(costless(), monitor)
                            : far;
            return outOfReach(stated.nearestInflow() / 2, stated.barrier().price());
        }
        long[] labels = ((Outcome.Infeasible) outcome).barrier().price();
        Bottleneck.Finder<V> finder =
                new Bottleneck.Finder<>(
                        graph, this::supplyAtBest, problem.arcs::lower, problem.arcs::upper);
        finder.addOpenArc(supplies.sink, supplies.source);
        Bottleneck<V> bottleneck = finder.smallest(v -> labels[v]).orElseThrow();
        Set<V> nodes = bottleneck.nodes();
        return new InfeasibleProblemException(
                (supplies.amount == null
                                ? "no flow meets the supplies: "
                                : "no flow obeys the bounds: ")
                        + cause(bottleneck),
                new InfeasibilityWitness<>(
                        bottleneck.overfull() ? Set.of() : nodes,
                        bottleneck.overfull() ? nodes : Set.of(),
                        List.of(),
                        OptionalLong.empty()));
    }

    private Network costless() {
        return ConvexFlowAdapter.toNetwork(graph, problem.arcs, supplies, a -> Affine.ZERO);
    }

    /** Returns the least that a node can send if its part is overfull, and otherwise the most. */
    private long supplyAtBest(int v, boolean overfull) {
        return overfull == (supplies.given(v) > 0) ? supplies.required(v) : supplies.given(v);
    }

    /** Tells the lower bounds that burden a bottleneck apart from its own supply. */
    private String cause(Bottleneck<V> bottleneck) {
        boolean overfull = bottleneck.overfull();
        Set<V> nodes = bottleneck.nodes();
        int[] forcing =
                IntStream.range(0, graph.edges.size())
                        .filter(a -> problem.arcs.lower(a) > 0 && crosses(a, nodes, overfull))
                        .toArray();
        if (forcing.length == 0) {
            return bottleneck.describe();
        }
        long forced = Arrays.stream(forcing).mapToLong(problem.arcs::lower).sum();
        long supply =
                nodes.stream()
                        .mapToLong(node -> supplyAtBest(graph.vertices.require(node), overfull))
                        .sum();
        long own = overfull ? supply : -supply;
        // What is left of the need comes from negative lower bounds, which are capacity backwards.
        long possible = bottleneck.possible() + own + forced - bottleneck.needed();
        return "the lower %s %s %s %s %s%s, but %s%s"
                .formatted(
                        bounds(forcing, problem.arcs::lower),
                        forcing.length == 1 ? "forces" : "force",
                        Wording.count(forced, "unit"),
                        overfull ? "into" : "out of",
                        Wording.list(nodes, LISTED),
                        own > 0
                                ? ", on top of a " + (overfull ? "supply" : "demand") + " of " + own
                                : "",
                        own < 0
                                ? "the "
                                        + (overfull ? "demand" : "supply")
                                        + " there is only "
                                        + -own
                                        + " and "
                                : "",
                        Bottleneck.canCross(possible, overfull));
    }

    private boolean crosses(int a, Set<V> nodes, boolean inwards) {
        return nodes.contains(graph.vertices.get(graph.target(a))) == inwards
                && nodes.contains(graph.vertices.get(graph.source(a))) != inwards;
    }

    /** Returns a phrase such as "bounds of 2 on arc (a, b) and 3 on arc (a, c)". */
    private String bounds(int[] arcs, IntToLongFunction bound) {
        List<String> parts =
                Arrays.stream(arcs)
                        .mapToObj(a -> bound.applyAsLong(a) + " on " + graph.edges.name(a))
                        .toList();
        return (arcs.length == 1 ? "bound of " : "bounds of ") + Wording.list(parts, LISTED);
    }

    /**
     * The nodes with a label above 0 can send no more to the others. If the amount is too small, it
     * is the others who can send no less.
     */
    private NoSolutionException outOfReach(long nearest, long[] labels) {
        SizeRule rule = Inside.of(Objects.requireNonNull(supplies.amount));
        boolean tooMuch = nearest < rule.min();
        IntPredicate limiting = v -> labels[v] > 0;
        List<String> causes = new ArrayList<>();
        for (boolean leaving : new boolean[] {true, false}) {
            IntToLongFunction bound = leaving ? problem.arcs::upper : problem.arcs::lower;
            int[] arcs =
                    IntStream.range(0, graph.edges.size())
                            .filter(a -> limiting.test(graph.source(a)) == leaving)
                            .filter(a -> limiting.test(graph.target(a)) != leaving)
                            .filter(a -> bound.applyAsLong(a) > 0)
                            .toArray();
            if (arcs.length > 0) {
                causes.add((leaving ? "the upper " : "the lower ") + bounds(arcs, bound));
            }
        }
        if (tooMuch) {
            addExhausted(causes, "the supply of ", v -> !limiting.test(v) && supplies.given(v) > 0);
            addExhausted(causes, "the demand of ", v -> limiting.test(v) && supplies.given(v) < 0);
        }
        String cause =
                causes.isEmpty()
                        ? ", since no route leads from a sender to a receiver"
                        : ", set by " + String.join(" and by ", causes);
        return new InfeasibleProblemException(
                rule.outOfReach("the amount", nearest) + cause,
                new InfeasibilityWitness<>(
                        nodes(limiting.negate()),
                        nodes(limiting),
                        List.of(),
                        OptionalLong.of(nearest)));
    }

    private void addExhausted(List<String> causes, String lead, IntPredicate exhausted) {
        Set<V> nodes = nodes(exhausted);
        if (!nodes.isEmpty()) {
            causes.add(lead + Wording.list(nodes, LISTED));
        }
    }

    private Set<V> nodes(IntPredicate chosen) {
        return graph.vertices.select(IntStream.range(0, graph.vertices.size()).filter(chosen));
    }

    /** The cause may be a falling cost, a growing value, or only supplies too large for one arc. */
    static UnboundedProblemException unbounded(String arcName) {
        return new UnboundedProblemException(
                "%sthe flow on %s keeps growing, and the arc has no upper bound"
                        .formatted(Wording.UNBOUNDED, arcName));
    }
}
