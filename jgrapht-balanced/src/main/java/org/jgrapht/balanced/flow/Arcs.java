package org.jgrapht.balanced.flow;

import java.math.BigDecimal;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jgrapht.alg.flow.mincost.CapacityScalingMinimumCostFlow;
import org.jgrapht.alg.flow.mincost.MinimumCostFlowProblem;
import org.jgrapht.balanced.Bounds;
import org.jgrapht.balanced.ConvexCost;
import org.jgrapht.balanced.internal.cost.Affine;
import org.jgrapht.balanced.internal.cost.Curve;
import org.jgrapht.balanced.internal.cost.ExactSum;
import org.jgrapht.balanced.internal.front.Inside;
import org.jgrapht.balanced.internal.front.NumberedGraph;
import org.jgrapht.balanced.internal.front.PerItem;
import org.jgrapht.balanced.internal.front.Solving;
import org.jgrapht.balanced.internal.network.Monitor;
import org.jgrapht.balanced.internal.network.NetworkBuilder;
import org.jspecify.annotations.Nullable;

/**
 * The bounds and the cost of each arc, by its number. Immutable once read. An arc costs its unit
 * cost in the graph for each unit, plus its curve; one of the two is 0.
 */
final class Arcs {
    static final Bounds UNBOUNDED = Bounds.atLeast(0);

    private final NumberedGraph<?, ?> graph;

    /** Null while all are 0. Negative only in a problem of JGraphT's, whose costs are linear. */
    private long @Nullable [] lowers;

    private final long[] uppers;

    /** Null if the unit costs are all there is. */
    private @Nullable PerItem<ConvexCost> costs;

    private Arcs(NumberedGraph<?, ?> graph) {
        this.graph = graph;
        uppers = new long[graph.edges.size()];
    }

    /** Reads a builder's functions. With no costs, a unit costs the arc's weight. */
    static <E> Arcs read(
            NumberedGraph<?, E> graph,
            int hubEdges,
            Function<? super E, Bounds> capacity,
            PerItem.@Nullable Source<E, ConvexCost> costs) {
        Arcs arcs = new Arcs(graph);
        ToDoubleFunction<E> weight = costs == null ? graph.graph::getEdgeWeight : arc -> 0;
        graph.readEdges(
                hubEdges,
                a -> {
                    Bounds bounds = graph.edges.ask(a, "capacity", capacity);
                    double cost = graph.edges.askDouble(a, "weight", weight);
                    return arcs.set(a, bounds.getMin(), bounds.getMax(), cost);
                });
        arcs.costs = costs == null ? null : costs.read(graph.edges);
        return arcs;
    }

    /** Reads JGraphT's problem, whose functions run within the solve's time limit. */
    static <V, E> Arcs read(
            NumberedGraph<V, E> graph, MinimumCostFlowProblem<V, E> problem, Monitor monitor) {
        Arcs arcs = new Arcs(graph);
        Function<E, Integer> lowerBounds = problem.getArcCapacityLowerBounds();
        Function<E, Integer> upperBounds = problem.getArcCapacityUpperBounds();
        Function<E, Double> unitCosts = problem.getArcCosts();
        graph.readEdges(
                0,
                a -> {
                    monitor.checkNow();
                    int lower = graph.edges.ask(a, "lower bound", lowerBounds);
                    int upper = graph.edges.ask(a, "upper bound", upperBounds);
                    double cost = graph.edges.ask(a, "cost", unitCosts);
                    return arcs.set(a, lower, arcs.readUpper(a, lower, upper), cost);
                });
        return arcs;
    }

    private long readUpper(int a, int lower, int upper) {
        if (upper < 0 || upper < lower) {
            String fault = upper < 0 ? "negative" : "below its lower bound " + lower;
            throw new IllegalArgumentException(
                    graph.edges.subject("upper bound " + upper, a) + " is " + fault);
        }
        boolean open =
                upper == CapacityScalingMinimumCostFlow.CAP_INF || upper == Integer.MAX_VALUE;
        return open ? NetworkBuilder.OPEN : upper;
    }

    /** Stores an arc's bounds, and returns its unit cost: 0 if an infinite one closes it. */
    private double set(int a, long lower, long upper, double cost) {
        if (lower != 0) {
            lowers = lowers == null ? new long[uppers.length] : lowers;
            lowers[a] = lower;
        }
        if (Double.isFinite(cost)) {
            uppers[a] = upper;
            return cost;
        } else if (cost > 0 && lower == 0) {
            return 0;
        }
        String fault =
                cost > 0
                        ? ", which closes it, but its lower bound is " + lower
                        : "; only Infinity closes an arc";
        throw new IllegalArgumentException(graph.edges.subject("cost", a) + " is " + cost + fault);
    }

    long lower(int a) {
        return lowers == null ? 0 : lowers[a];
    }

    /** Returns {@link NetworkBuilder#OPEN} if there is no upper bound. */
    long upper(int a) {
        return uppers[a];
    }

    Bounds bounds(int a) {
        return Bounds.between(lower(a), upper(a));
    }

    Curve curve(int a) {
        return costs == null ? Affine.ZERO : Inside.of(costs.get(a));
    }

    /** Tells whether some cost ends below its arc's upper bound, which other bounds may allow. */
    boolean hasShortTable() {
        return IntStream.range(0, uppers.length).anyMatch(a -> curve(a).domainEnd() < uppers[a]);
    }

    /** Returns the whole cost, unit cost included. */
    ConvexCost cost(int a) {
        return costs == null ? ConvexCost.linear(graph.unitCost(a)) : costs.get(a);
    }

    /** Returns the exact cost of a flow, which is indexed by arc. */
    BigDecimal totalCost(long[] flows, Monitor monitor) {
        if (costs != null) {
            return Solving.totalCost(graph.edges, costs, flows, monitor);
        }
        ExactSum sum = new ExactSum();
        for (int a = 0; a < uppers.length; a++) {
            if (flows[a] != 0) {
                monitor.work(1);
                sum.add(graph.unitCost(a), flows[a]);
            }
        }
        return sum.get();
    }
}
