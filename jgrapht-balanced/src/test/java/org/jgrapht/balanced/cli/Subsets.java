package org.jgrapht.balanced.cli;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jgrapht.Graph;
import org.jgrapht.alg.matching.blossom.v5.ObjectiveSense;
import org.jgrapht.balanced.Bounds;
import org.jgrapht.balanced.MatchingProblem;
import org.jgrapht.balanced.Size;

/** Solves a recipe without the solver. Its edges are used at most once and have no cost. */
final class Subsets {
    private Subsets() {}

    /** Returns every best set of edges. */
    static <V, E> List<Set<E>> best(MatchingProblem<V, E> problem) {
        List<E> edges = List.copyOf(problem.getGraph().edgeSet());
        List<Set<E>> allowed = new ArrayList<>();
        for (int bits = 0; bits < 1 << edges.size(); bits++) {
            int chosen = bits;
            Set<E> subset =
                    IntStream.range(0, edges.size())
                            .filter(i -> (chosen >> i & 1) == 1)
                            .mapToObj(edges::get)
                            .collect(Collectors.toSet());
            if (Double.isFinite(loss(problem, subset))) {
                allowed.add(subset);
            }
        }
        int largest = allowed.stream().mapToInt(Set::size).max().orElseThrow();
        Size rule =
                problem.getSize().equals(Size.maximum())
                        ? Size.exactly(largest)
                        : problem.getSize();
        return allowed.stream()
                .filter(
                        subset ->
                                rule.equals(Size.any()) || rule.equals(Size.exactly(subset.size())))
                .collect(
                        Collectors.groupingBy(
                                subset -> loss(problem, subset), TreeMap::new, Collectors.toList()))
                .firstEntry()
                .getValue();
    }

    /** Returns what is to be least, or infinity if a degree is out of bounds. */
    private static <V, E> double loss(MatchingProblem<V, E> problem, Set<E> subset) {
        Graph<V, E> graph = problem.getGraph();
        int sign = problem.getObjectiveSense() == ObjectiveSense.MINIMIZE ? 1 : -1;
        Map<V, Integer> degrees = new HashMap<>();
        double loss = 0;
        for (E edge : subset) {
            degrees.merge(graph.getEdgeSource(edge), 1, Integer::sum);
            degrees.merge(graph.getEdgeTarget(edge), 1, Integer::sum);
            loss += sign * problem.getWeight(edge);
        }
        for (V vertex : graph.vertexSet()) {
            int degree = degrees.getOrDefault(vertex, 0);
            Bounds bounds = problem.getDegreeBounds(vertex);
            if (degree < bounds.getMin() || degree > bounds.getMax()) {
                return Double.POSITIVE_INFINITY;
            }
            loss += problem.getDegreeCost(vertex).valueAt(degree);
        }
        return loss;
    }
}
