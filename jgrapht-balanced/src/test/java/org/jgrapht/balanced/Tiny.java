package org.jgrapht.balanced;

import java.util.regex.Pattern;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.WeightedPseudograph;

/** Small problems written in one line. */
final class Tiny {
    private Tiny() {}

    /** Reads items such as "a b 3" for an edge, "a b" for one of weight 1 and "a" for a vertex. */
    static MatchingProblem.Builder<String, DefaultWeightedEdge> problem(String items) {
        Graph<String, DefaultWeightedEdge> graph =
                new WeightedPseudograph<>(DefaultWeightedEdge.class);
        for (String item : Pattern.compile(", ").split(items, -1)) {
            String[] words = item.split(" ", -1);
            graph.addVertex(words[0]);
            if (words.length > 1) {
                double weight = words.length > 2 ? Double.parseDouble(words[2]) : 1;
                Graphs.addEdgeWithVertices(graph, words[0], words[1], weight);
            }
        }
        return MatchingProblem.builder(graph);
    }

    static <V, E> BalancedMatching<V, E> solve(MatchingProblem.Builder<V, E> builder) {
        return new BalancedScalingMatching<>(builder.build()).getMatching();
    }
}
