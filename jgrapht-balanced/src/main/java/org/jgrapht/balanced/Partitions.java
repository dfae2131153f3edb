package org.jgrapht.balanced;

import java.util.Set;
import java.util.stream.Stream;
import org.jgrapht.balanced.internal.front.Inside;
import org.jgrapht.balanced.internal.front.NumberedGraph;

/** Checks the two sides that JGraphT's bipartite algorithms take. */
final class Partitions {
    private Partitions() {}

    /**
     * Refuses, by name, whatever keeps two sets from being the sides of a problem's graph.
     *
     * @return by vertex, whether it is in the first
     */
    static boolean[] require(MatchingProblem<?, ?> problem, Set<?> first, Set<?> second) {
        boolean[] inFirst = new boolean[problem.vertices.size()];
        for (int v = 0; v < inFirst.length; v++) {
            inFirst[v] = first.contains(problem.vertices.get(v));
            if (inFirst[v] == second.contains(problem.vertices.get(v))) {
                throw refusal(
                        problem.vertices.name(v) + (inFirst[v] ? " is in both" : " is in neither"));
            }
        }
        if (first.size() + second.size() != inFirst.length) {
            Object stranger =
                    Stream.concat(first.stream(), second.stream())
                            .filter(v -> !problem.vertices.contains(v))
                            .map(String::valueOf)
                            .findFirst()
                            .orElse("a member");
            throw refusal(stranger + " is not in the graph");
        }
        NumberedGraph<?, ?> graph = Inside.of(problem);
        for (int e = 0; e < problem.edges.size(); e++) {
            if (inFirst[graph.source(e)] == inFirst[graph.target(e)]) {
                throw refusal(problem.edges.name(e) + " has both ends in one");
            }
        }
        return inFirst;
    }

    private static IllegalArgumentException refusal(String reason) {
        return new IllegalArgumentException(
                "the partitions are not the two sides of the graph: " + reason);
    }
}
