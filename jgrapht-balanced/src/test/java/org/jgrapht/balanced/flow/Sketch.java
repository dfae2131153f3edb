package org.jgrapht.balanced.flow;

import java.util.List;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.graph.DirectedWeightedPseudograph;

/** Networks written as words: "ab" is an arc from a to b, and the mate of node a is A. */
final class Sketch {
    private Sketch() {}

    /** A word may go on after its two nodes, to tell parallel arcs apart. */
    static Graph<String, String> of(String arcs) {
        Graph<String, String> graph = new DirectedWeightedPseudograph<>(null, null);
        for (String arc : arcs.split(" ", -1)) {
            Graphs.addAllVertices(graph, List.of(arc.substring(0, 1), arc.substring(1, 2)));
            graph.addEdge(arc.substring(0, 1), arc.substring(1, 2), arc);
        }
        return graph;
    }

    static String nodeMate(String node) {
        return String.valueOf((char) (node.charAt(0) ^ 'a' ^ 'A'));
    }

    static String arcMate(String arc) {
        return nodeMate(arc.substring(1)) + nodeMate(arc) + arc.substring(2);
    }
}
