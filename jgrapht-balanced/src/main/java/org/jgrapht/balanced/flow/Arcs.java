package org.jgrapht.balanced.flow;

import java.util.function.Function;
import org.jgrapht.alg.flow.mincost.CapacityScalingMinimumCostFlow;
import org.jgrapht.alg.flow.mincost.MinimumCostFlowProblem;
import org.jgrapht.balanced.Bounds;
import org.jgrapht.balanced.ConvexCost;
import org.jgrapht.balanced.internal.access.RootAccess;
import org.jgrapht.balanced.internal.cost.Curve;
import org.jgrapht.balanced.internal.network.NetworkBuilder;
import org.jspecify.annotations.Nullable;

/** The bounds and the cost of each arc, by its number. Immutable once read. */
final class Arcs {
    /** Negative only in a problem of JGraphT's, whose costs are linear. */
    private final long[] lowers;

    private final long[] uppers;
    private final ConvexCost[] costs;

    private Arcs(int count) {
        lowers = new long[count];
        uppers = new long[count];
        costs = new ConvexCost[count];
    }

    /** Reads a builder's functions. With no cost function, a unit costs the arc's weight. */
    static <E> Arcs read(
            Digraph<?, E> digraph,
            Function<? super E, Bounds> capacity,
            @Nullable Function<? super E, ConvexCost> cost) {
        Arcs arcs = new Arcs(digraph.arcCount());
        for (int a = 0; a < digraph.arcCount(); a++) {
            Bounds bounds = digraph.askArc(a, "capacity", capacity);
            arcs.lowers[a] = bounds.getMin();
            arcs.uppers[a] = bounds.getMax();
            if (cost == null) {
                arcs.setUnitCost(digraph, a, digraph.graph().getEdgeWeight(digraph.arc(a)));
            } else {
                arcs.costs[a] = digraph.askArc(a, "cost", cost);
            }
        }
        return arcs;
    }

    static <V, E> Arcs read(Digraph<V, E> digraph, MinimumCostFlowProblem<V, E> problem) {
        Arcs arcs = new Arcs(digraph.arcCount());
        Function<E, Integer> lowerBounds = problem.getArcCapacityLowerBounds();
        Function<E, Integer> upperBounds = problem.getArcCapacityUpperBounds();
        Function<E, Double> unitCosts = problem.getArcCosts();
        for (int a = 0; a < digraph.arcCount(); a++) {
            int lower = digraph.askArc(a, "lower bound", lowerBounds);
            int upper = digraph.askArc(a, "upper bound", upperBounds);
            if (upper < 0 || upper < lower) {
                throw new IllegalArgumentException(
                        "the upper bound %s of %s is %s"
                                .formatted(
                                        upper,
                                        digraph.arcName(a),
                                        upper < 0 ? "negative" : "below its lower bound " + lower));
            }
            boolean open =
                    upper == CapacityScalingMinimumCostFlow.CAP_INF || upper == Integer.MAX_VALUE;
            arcs.lowers[a] = lower;
            arcs.uppers[a] = open ? NetworkBuilder.OPEN : upper;
            arcs.setUnitCost(digraph, a, digraph.askArc(a, "cost", unitCosts));
        }
        return arcs;
    }

    private void setUnitCost(Digraph<?, ?> digraph, int a, double cost) {
        if (Double.isFinite(cost)) {
            costs[a] = ConvexCost.linear(cost);
            return;
        }
        String subject = "the cost of " + digraph.arcName(a) + " is " + cost;
        if (cost != Double.POSITIVE_INFINITY) {
            throw new IllegalArgumentException(subject + "; only Infinity closes an arc");
        } else if (lowers[a] != 0) {
            throw new IllegalArgumentException(
                    subject + ", which closes it, but its lower bound is " + lowers[a]);
        }
        uppers[a] = 0;
        costs[a] = ConvexCost.zero();
    }

    long lower(int a) {
        return lowers[a];
    }

    /** Returns {@link NetworkBuilder#OPEN} if there is no upper bound. */
    long upper(int a) {
        return uppers[a];
    }

    Bounds bounds(int a) {
        return Bounds.between(lowers[a], uppers[a]);
    }

    ConvexCost cost(int a) {
        return costs[a];
    }

    Curve curve(int a) {
        return RootAccess.get().curve(costs[a]);
    }
}
