package org.jgrapht.balanced.io.verify;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jgrapht.Graph;
import org.jgrapht.alg.matching.blossom.v5.ObjectiveSense;
import org.jgrapht.balanced.Bounds;
import org.jgrapht.balanced.ConvexCost;
import org.jgrapht.balanced.MatchingProblem;
import org.jgrapht.balanced.internal.check.Cost;
import org.jgrapht.balanced.internal.check.Statement;
import org.jgrapht.balanced.internal.check.Statement.Edge;
import org.jgrapht.balanced.internal.check.Statement.Range;
import org.jgrapht.balanced.internal.check.Statement.Vertex;
import org.jgrapht.balanced.internal.cost.Affine;
import org.jgrapht.balanced.internal.cost.Curve;
import org.jgrapht.balanced.internal.cost.Hinge;
import org.jgrapht.balanced.internal.cost.Opaque;
import org.jgrapht.balanced.internal.cost.Power;
import org.jgrapht.balanced.internal.cost.Root;
import org.jgrapht.balanced.internal.cost.Square;
import org.jgrapht.balanced.internal.cost.Sum;
import org.jgrapht.balanced.internal.cost.Table;
import org.jgrapht.balanced.internal.front.Inside;
import org.jgrapht.balanced.internal.front.SizeRule;

/**
 * Copies a problem for the checker. Only the numbers that the user gave are read, and nothing that
 * was computed from them.
 */
public final class Statements {
    private static final Range UNUSED = new Range(0, 0);

    private final Map<ConvexCost, Cost> costs = new HashMap<>();

    private Statements() {}

    /**
     * Copies a problem, and numbers vertices and edges in the order of a graph.
     *
     * @param graph the problem's graph, or one with more edges, which then cannot be used
     */
    public static <V, E> Statement of(MatchingProblem<V, E> problem, Graph<V, E> graph) {
        Statements copier = new Statements();
        Map<V, Integer> numbers = new HashMap<>();
        List<Vertex> vertices = new ArrayList<>();
        for (V vertex : graph.vertexSet()) {
            numbers.put(vertex, vertices.size());
            vertices.add(
                    new Vertex(
                            String.valueOf(vertex),
                            range(problem.getDegreeBounds(vertex)),
                            copier.cost(problem.getDegreeCost(vertex))));
        }
        List<Edge> edges = new ArrayList<>();
        for (E edge : graph.edgeSet()) {
            int source = numbers.getOrDefault(graph.getEdgeSource(edge), -1);
            int target = numbers.getOrDefault(graph.getEdgeTarget(edge), -1);
            edges.add(copier.edge(problem, edge, source, target));
        }
        SizeRule size = Inside.of(problem.getSize());
        return new Statement(
                problem.getObjectiveSense() == ObjectiveSense.MINIMIZE ? 1 : -1,
                vertices,
                edges.size(),
                edges::get,
                new Range(size.min(), size.max()),
                size.extreme());
    }

    private <E> Edge edge(MatchingProblem<?, E> problem, E edge, int source, int target) {
        if (!problem.getGraph().containsEdge(edge)) {
            return new Edge(source, target, 0, UNUSED, Cost.NONE);
        }
        Range range = range(problem.getMultiplicityBounds(edge));
        return edge(
                source, target, problem.getWeight(edge), range, cost(problem.getEdgeCost(edge)));
    }

    /** An infinite weight forbids its edge, whose cost at 0 still counts. */
    static Edge edge(int source, int target, double weight, Range range, Cost cost) {
        return Double.isInfinite(weight)
                ? new Edge(source, target, 0, UNUSED, cost)
                : new Edge(source, target, weight, range, cost);
    }

    static Range range(Bounds bounds) {
        return new Range(bounds.getMin(), bounds.getMax());
    }

    private Cost cost(ConvexCost cost) {
        return costs.computeIfAbsent(cost, stated -> cost(Inside.of(stated)));
    }

    private static Cost cost(Curve curve) {
        if (curve instanceof Sum sum) {
            IntFunction<Cost> term = i -> term(sum.term(i)).times(sum.factor(i));
            return Cost.sum(IntStream.range(0, sum.termCount()).mapToObj(term).toList());
        }
        return curve.equals(Affine.ZERO) ? Cost.NONE : term(curve);
    }

    private static Cost term(Curve curve) {
        if (curve instanceof Affine line) {
            return Cost.line(line.slope(), line.constant());
        } else if (curve instanceof Hinge hinge) {
            return Cost.hinge(hinge.knee(), hinge.below(), hinge.above());
        } else if (curve instanceof Square square) {
            return Cost.power(square.factor(), square.target(), 2);
        } else if (curve instanceof Power power) {
            return Cost.power(power.factor(), power.target(), power.exponent());
        } else if (curve instanceof Opaque given && given.function() instanceof Root root) {
            return Cost.power(root.factor(), root.target(), root.exponent());
        } else if (curve instanceof Table table) {
            return Cost.table(
                    LongStream.rangeClosed(0, table.domainEnd()).mapToObj(table::value).toList());
        }
        // A function of the caller's, who has promised that it is convex.
        return new Cost(curve::value, true, true);
    }
}
