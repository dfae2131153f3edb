package org.jgrapht.balanced.flow;

import java.util.Arrays;
import java.util.function.Function;
import java.util.stream.IntStream;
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
            Digraph<V, E> digraph,
            Arcs arcs,
            Function<? super V, ? extends V> nodeMate,
            Function<? super E, ? extends E> arcMate) {
        int[] nodeMates = new int[digraph.nodeCount()];
        Arrays.setAll(nodeMates, v -> readNodeMate(digraph, v, nodeMate));
        ports = new int[nodeMates.length];
        nodes = new int[nodeMates.length];
        numberPorts(digraph, nodeMates);
        arcMates = new int[digraph.arcCount()];
        Arrays.setAll(arcMates, a -> readArcMate(digraph, a, arcMate));
        int[] firsts = new int[arcMates.length];
        int edgeCount = 0;
        for (int a = 0; a < arcMates.length; a++) {
            requireMirrored(digraph, arcs, a);
            if (a <= arcMates[a]) {
                firsts[edgeCount++] = a;
            }
        }
        firstArcs = Arrays.copyOf(firsts, edgeCount);
    }

    private static <V> int readNodeMate(
            Digraph<V, ?> digraph, int v, Function<? super V, ? extends V> nodeMate) {
        V mate = digraph.askNode(v, "mate", nodeMate);
        int number = digraph.findNode(mate);
        if (number < 0) {
            throw refusal(
                    "the mate of %s is %s, which is not in the graph", digraph.nodeName(v), mate);
        } else if (number == v) {
            throw refusal("%s is its own mate, which only an arc may be", digraph.nodeName(v));
        }
        return number;
    }

    private static <E> int readArcMate(
            Digraph<?, E> digraph, int a, Function<? super E, ? extends E> arcMate) {
        E mate = digraph.askArc(a, "mate", arcMate);
        int number = digraph.findArc(mate);
        if (number < 0) {
            throw refusal(
                    "the mate of %s is %s, which is not in the graph", digraph.arcName(a), mate);
        }
        return number;
    }

    private void numberPorts(Digraph<?, ?> digraph, int[] nodeMates) {
        int vertex = 0;
        for (int v = 0; v < nodeMates.length; v++) {
            int mate = nodeMates[v];
            if (nodeMates[mate] != v) {
                throw refusal(
                        "the mate of %s is %s, but the mate of that is %s",
                        digraph.nodeName(v), digraph.node(mate), digraph.node(nodeMates[mate]));
            } else if (v < mate) {
                ports[v] = Network.port(vertex, 1);
                ports[mate] = Network.port(vertex++, -1);
                nodes[ports[v]] = v;
                nodes[ports[mate]] = mate;
            }
        }
    }

    private void requireMirrored(Digraph<?, ?> digraph, Arcs arcs, int a) {
        int mate = arcMates[a];
        int tail = nodeMate(digraph.head(a));
        int head = nodeMate(digraph.tail(a));
        if (digraph.tail(mate) != tail || digraph.head(mate) != head) {
            throw refusal(
                    "the mate of %s must lead from %s to %s, but is %s",
                    digraph.arcName(a),
                    digraph.node(tail),
                    digraph.node(head),
                    digraph.arcName(mate));
        } else if (arcMates[mate] != a) {
            throw refusal(
                    "the mate of %s is %s, but the mate of that is another arc",
                    digraph.arcName(a), digraph.arcName(mate));
        } else if (arcs.lower(a) != arcs.lower(mate) || arcs.upper(a) != arcs.upper(mate)) {
            throw refusal(
                    "%s has the bounds %s, but its mate, %s, has %s",
                    digraph.arcName(a), arcs.bounds(a), digraph.arcName(mate), arcs.bounds(mate));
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
