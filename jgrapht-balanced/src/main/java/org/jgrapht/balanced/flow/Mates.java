package org.jgrapht.balanced.flow;

import java.util.Arrays;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jgrapht.balanced.internal.front.NumberedGraph;
import org.jgrapht.balanced.internal.network.Network;

/**
 * The checked skew symmetry of a network. Each mated pair of nodes is one vertex of the normal
 * form, with the earlier node as its + port. Each mated pair of arcs, or lone arc, is one edge.
 */
final class Mates {
    /** By node: its port. */
    private final int[] ports;

    /** By port: its node. */
    private final int[] nodes;

    private final int[] arcMates;

    /** By edge: the earlier of its arcs. */
    private final int[] firstArcs;

    <V, E> Mates(
            NumberedGraph<V, E> graph,
            Arcs arcs,
            Function<? super V, ? extends V> nodeMate,
            Function<? super E, ? extends E> arcMate) {
        int[] nodeMates = new int[graph.vertices.size()];
        Arrays.setAll(nodeMates, v -> readNodeMate(graph, v, nodeMate));
        ports = new int[nodeMates.length];
        nodes = new int[nodeMates.length];
        numberPorts(graph, nodeMates);
        arcMates = new int[graph.edges.size()];
        Arrays.setAll(arcMates, a -> readArcMate(graph, a, arcMate));
        int[] firsts = new int[arcMates.length];
        int edgeCount = 0;
        for (int a = 0; a < arcMates.length; a++) {
            requireMirrored(graph, arcs, a);
            if (a <= arcMates[a]) {
                firsts[edgeCount++] = a;
            }
        }
        firstArcs = Arrays.copyOf(firsts, edgeCount);
    }

    private static <V> int readNodeMate(
            NumberedGraph<V, ?> graph, int v, Function<? super V, ? extends V> nodeMate) {
        V mate = graph.vertices.ask(v, "mate", nodeMate);
        int number = graph.vertices.find(mate);
        if (number < 0) {
            throw refusal(
                    "the mate of %s is %s, which is not in the graph",
                    graph.vertices.name(v), mate);
        } else if (number == v) {
            throw refusal("%s is its own mate, which only an arc may be", graph.vertices.name(v));
        }
        return number;
    }

    private static <E> int readArcMate(
            NumberedGraph<?, E> graph, int a, Function<? super E, ? extends E> arcMate) {
        E mate = graph.edges.ask(a, "mate", arcMate);
        int number = graph.edges.find(mate);
        if (number < 0) {
            throw refusal(
                    "the mate of %s is %s, which is not in the graph", graph.edges.name(a), mate);
        }
        return number;
    }

    private void numberPorts(NumberedGraph<?, ?> graph, int[] nodeMates) {
        int vertex = 0;
        for (int v = 0; v < nodeMates.length; v++) {
            int mate = nodeMates[v];
            if (nodeMates[mate] != v) {
                throw refusal(
                        "the mate of %s is %s, but the mate of that is %s",
                        graph.vertices.name(v),
                        graph.vertices.get(mate),
                        graph.vertices.get(nodeMates[mate]));
            } else if (v < mate) {
                ports[v] = Network.port(vertex, 1);
                ports[mate] = Network.port(vertex++, -1);
                nodes[ports[v]] = v;
                nodes[ports[mate]] = mate;
            }
        }
    }

    private void requireMirrored(NumberedGraph<?, ?> graph, Arcs arcs, int a) {
        int mate = arcMates[a];
        int tail = nodeMate(graph.target(a));
        int head = nodeMate(graph.source(a));
        if (graph.source(mate) != tail || graph.target(mate) != head) {
            throw refusal(
                    "the mate of %s must lead from %s to %s, but is %s",
                    graph.edges.name(a),
                    graph.vertices.get(tail),
                    graph.vertices.get(head),
                    graph.edges.name(mate));
        } else if (arcMates[mate] != a) {
            throw refusal(
                    "the mate of %s is %s, but the mate of that is another arc",
                    graph.edges.name(a), graph.edges.name(mate));
        } else if (arcs.lower(a) != arcs.lower(mate) || arcs.upper(a) != arcs.upper(mate)) {
            throw refusal(
                    "%s has the bounds %s, but its mate, %s, has %s",
                    graph.edges.name(a), arcs.bounds(a), graph.edges.name(mate), arcs.bounds(mate));
        }
    }

    @SuppressWarnings("AnnotateFormatMethod") // that annotation would be one more dependency
    private static IllegalArgumentException refusal(String format, Object... parts) {
        return new IllegalArgumentException(
                "the network is not skew-symmetric: " + format.formatted(parts));
    }

    int vertexCount() {
        return ports.length / 2;
    }

    int edgeCount() {
        return firstArcs.length;
    }

    int port(int node) {
        return ports[node];
    }

    /** Returns both nodes of each vertex. The hub stands for no node. */
    IntStream nodesOf(IntStream vertices) {
        return vertices.filter(v -> v < vertexCount())
                .flatMap(v -> IntStream.of(nodes[2 * v], nodes[2 * v + 1]));
    }

    int nodeMate(int node) {
        return nodes[ports[node] ^ 1];
    }

    int arcMate(int arc) {
        return arcMates[arc];
    }

    boolean isOwnMate(int arc) {
        return arcMates[arc] == arc;
    }

    int firstArc(int edge) {
        return firstArcs[edge];
    }
}
