package org.jgrapht.balanced;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jgrapht.balanced.internal.front.Index;
import org.jgrapht.balanced.internal.front.PerItem;
import org.jgrapht.balanced.internal.network.Monitor;
import org.jgrapht.balanced.internal.network.Network;
import org.jgrapht.balanced.internal.pairs.Sides;
import org.jgrapht.balanced.internal.proof.Duals;
import org.jgrapht.balanced.internal.proof.SetForest;
import org.jgrapht.balanced.internal.solver.Outcome;

/**
 * Restates the outcome of the last core as one of a {@link MatchingProblem}, in the user's order of
 * items. That problem has only the pairs that the outcome speaks of.
 */
final class PairingAnswer<V> {
    private final PairingProblem<V> problem;
    private final Sides sides;
    private final Network core;
    private final int pairCount;
    private final Monitor monitor;

    /** By edge of the core: its number in the restated problem, if it has one. */
    private final int[] newEdge;

    PairingAnswer(PairingProblem<V> problem, Sides sides, Network core, Monitor monitor) {
        this.problem = problem;
        this.sides = sides;
        this.core = core;
        this.monitor = monitor;
        pairCount = core.edgeCount() - problem.degrees.hubEdgeCount();
        newEdge = new int[core.edgeCount()];
    }

    /** Returns the matching, or throws the refusal. */
    BalancedMatching<V, ItemPair<V>> of(Outcome outcome) {
        if (outcome instanceof Outcome.Optimal optimum) {
            return matching(optimum);
        } else if (outcome instanceof Outcome.Infeasible infeasible) {
            Duals barrier = infeasible.barrier();
            // The sentence counts the pairs that a needy item can still use, and the forced ones.
            throw Refusals.explain(
                    restate(e -> core.lower(e) > 0 || core.offer(e, barrier.price()) > 0),
                    new Outcome.Infeasible(restate(barrier)));
        } else if (outcome instanceof Outcome.OutOfReach far) {
            throw Refusals.explain(
                    restate(e -> false),
                    new Outcome.OutOfReach(far.nearestInflow(), restate(far.barrier())));
        }
        int endless = ((Outcome.Unbounded) outcome).edge();
        throw Refusals.explain(restate(e -> e == endless), new Outcome.Unbounded(0));
    }

    private BalancedMatching<V, ItemPair<V>> matching(Outcome.Optimal optimum) {
        BitSet named = new BitSet();
        markEdges(optimum, named);
        MatchingProblem<V, ItemPair<V>> restated = restate(named::get);
        return new BalancedMatching<>(
                restated, restate(optimum, restated.network.edgeCount()), monitor);
    }

    /** Marks the edges that an optimum uses, and those that any part of its proof names. */
    private static void markEdges(Outcome.Optimal optimum, BitSet named) {
        long[] flow = optimum.flow();
        IntStream.range(0, flow.length).filter(e -> flow[e] > 0).forEach(named::set);
        markBases(optimum.duals().sets(), named);
        Duals barrier = optimum.barrier();
        if (barrier != null) {
            markBases(barrier.sets(), named);
        }
        for (Outcome.Exclusion exclusion : optimum.exclusions()) {
            named.or(exclusion.edges());
            markEdges(exclusion.proof(), named);
        }
    }

    private static void markBases(SetForest sets, BitSet named) {
        IntStream.range(0, sets.count()).map(sets::baseEdge).forEach(named::set);
    }

    private Outcome.Optimal restate(Outcome.Optimal optimum, int edgeCount) {
        long[] coreFlow = optimum.flow();
        long[] flow = new long[edgeCount];
        for (int e = 0; e < coreFlow.length; e++) {
            if (coreFlow[e] > 0) {
                flow[newEdge[e]] = coreFlow[e];
            }
        }
        List<Outcome.Exclusion> exclusions = new ArrayList<>();
        for (Outcome.Exclusion exclusion : optimum.exclusions()) {
            BitSet edges = new BitSet();
            exclusion.edges().stream().forEach(e -> edges.set(newEdge[e]));
            exclusions.add(new Outcome.Exclusion(edges, restate(exclusion.proof(), edgeCount)));
        }
        Duals barrier = optimum.barrier();
        return new Outcome.Optimal(
                flow,
                restate(optimum.duals()),
                optimum.gap(),
                barrier == null ? null : restate(barrier),
                exclusions);
    }

    /** Returns the problem on some of the core's pairs, and numbers its edges. */
    private MatchingProblem<V, ItemPair<V>> restate(IntPredicate kept) {
        int[] edges = inOrderOfItems(kept);
        Object[] pairs = new Object[edges.length];
        Bounds[] bounds = new Bounds[edges.length];
        for (int i = 0; i < edges.length; i++) {
            monitor.work(16);
            int e = edges[i];
            newEdge[e] = i;
            pairs[i] = pair(e);
            bounds[i] =
                    problem.multiplicities.of(sides, core.vertex(2 * e), core.vertex(2 * e + 1));
        }
        for (int e = pairCount; e < newEdge.length; e++) {
            newEdge[e] = edges.length + problem.degrees.hubEdgeOf(sides.item(core.vertex(2 * e)));
        }
        return MatchingProblem.builder(new PairGraph<>(problem.items, new Index<>(pairs)))
                .objectiveSense(problem.sense)
                .size(problem.size)
                .known(problem.degrees, PerItem.of(bounds))
                .build();
    }

    private int[] inOrderOfItems(IntPredicate kept) {
        int[] edges = IntStream.range(0, pairCount).filter(kept).toArray();
        return sortedBy(sortedBy(edges, this::laterItem), this::earlierItem);
    }

    /** A counting sort, which keeps the order of ties. */
    private int[] sortedBy(int[] edges, IntUnaryOperator item) {
        monitor.work(edges.length);
        int[] start = new int[sides.vertexCount() + 1];
        for (int e : edges) {
            start[item.applyAsInt(e) + 1]++;
        }
        for (int i = 1; i < start.length; i++) {
            start[i] += start[i - 1];
        }
        int[] sorted = new int[edges.length];
        for (int e : edges) {
            sorted[start[item.applyAsInt(e)]++] = e;
        }
        return sorted;
    }

    private int earlierItem(int e) {
        return Math.min(sides.item(core.vertex(2 * e)), sides.item(core.vertex(2 * e + 1)));
    }

    private int laterItem(int e) {
        return Math.max(sides.item(core.vertex(2 * e)), sides.item(core.vertex(2 * e + 1)));
    }

    private ItemPair<V> pair(int e) {
        int source = earlierItem(e);
        int target = laterItem(e);
        return new ItemPair<>(
                problem.items.get(source),
                problem.items.get(target),
                source,
                target - (sides.areTwoSets() ? problem.leftCount : 0),
                problem.rule.sign() * core.weight(e));
    }

    /** A base that was left out gets a wrong number. That is only in a refusal, and never read. */
    private Duals restate(Duals duals) {
        long[] price = duals.price().clone();
        SetForest sets = duals.sets();
        SetForest.Builder moved = new SetForest.Builder(price.length);
        for (int set = 0; set < sets.count(); set++) {
            int base = sets.baseEdge(set);
            moved.add(
                    sets.parent(set),
                    sets.dual(set),
                    base == SetForest.NONE ? base : newEdge[base],
                    sets.baseWay(set));
        }
        for (int v = 0; v < sides.vertexCount(); v++) {
            price[sides.item(v)] = duals.price()[v];
            moved.place(sides.item(v), sets.innermost(v));
        }
        return new Duals(price, moved.build(), duals.exponent());
    }
}
