package org.jgrapht.balanced.flow;

import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jgrapht.Graph;
import org.jgrapht.balanced.internal.access.Messages;
import org.jgrapht.balanced.internal.network.Network;
import org.jgrapht.util.VertexToIntegerMapping;
import org.jspecify.annotations.Nullable;

/** An immutable copy of a directed graph's shape, with nodes and arcs numbered in its order. */
final class Digraph<V, E> {
    private final Graph<V, E> graph;
    private final List<V> nodes;
    private final List<E> arcs;
    private final Map<V, Integer> nodeNumbers;
    private final Map<E, Integer> arcNumbers;
    private final int[] tails;
    private final int[] heads;

    Digraph(Graph<V, E> graph) {
        if (!graph.getType().isDirected()) {
            throw new IllegalArgumentException(
                    "a flow needs a directed graph; give each undirected edge as two arcs");
        }
        if ((long) graph.vertexSet().size() + graph.edgeSet().size() > Network.MAX_EDGES) {
            throw new IllegalArgumentException(
                    "the graph has more than " + Network.MAX_EDGES + " nodes and arcs");
        }
        this.graph = graph;
        VertexToIntegerMapping<V> nodeMapping = new VertexToIntegerMapping<>(graph.vertexSet());
        VertexToIntegerMapping<E> arcMapping = new VertexToIntegerMapping<>(graph.edgeSet());
        nodes = nodeMapping.getIndexList();
        arcs = arcMapping.getIndexList();
        nodeNumbers = nodeMapping.getVertexMap();
        arcNumbers = arcMapping.getVertexMap();
        tails = new int[arcs.size()];
        heads = new int[arcs.size()];
        for (int a = 0; a < tails.length; a++) {
            tails[a] = requireNode(graph.getEdgeSource(arcs.get(a)));
            heads[a] = requireNode(graph.getEdgeTarget(arcs.get(a)));
        }
    }

    Graph<V, E> graph() {
        return graph;
    }

    int nodeCount() {
        return nodes.size();
    }

    int arcCount() {
        return tails.length;
    }

    V node(int v) {
        return nodes.get(v);
    }

    E arc(int a) {
        return arcs.get(a);
    }

    int tail(int a) {
        return tails[a];
    }

    int head(int a) {
        return heads[a];
    }

    /** Returns a node's number, or -1. */
    int findNode(@Nullable Object node) {
        return nodeNumbers.getOrDefault(node, -1);
    }

    /** Returns an arc's number, or -1. */
    int findArc(@Nullable Object arc) {
        return arcNumbers.getOrDefault(arc, -1);
    }

    int requireNode(V node) {
        int v = findNode(node);
        if (v < 0) {
            throw new IllegalArgumentException("no such node in the problem: " + node);
        }
        return v;
    }

    int requireArc(E arc) {
        int a = findArc(arc);
        if (a < 0) {
            throw new IllegalArgumentException("no such arc in the problem: " + arc);
        }
        return a;
    }

    /** Returns the nodes with the given numbers as an unmodifiable set, in the graph's order. */
    Set<V> nodes(IntStream numbers) {
        return Collections.unmodifiableSet(
                new LinkedHashSet<>(numbers.sorted().mapToObj(nodes::get).toList()));
    }

    String nodeName(int v) {
        return "node " + nodes.get(v);
    }

    String arcName(int a) {
        return "arc (" + nodes.get(tails[a]) + ", " + nodes.get(heads[a]) + ")";
    }

    /** Calls a user's function on a node, and names the node if that goes wrong. */
    <T> T askNode(int v, String what, Function<? super V, ? extends @Nullable T> function) {
        return Messages.ask(function, nodes.get(v), what, this::nodeName, v);
    }

    /** Calls a user's function on an arc, and names the arc if that goes wrong. */
    <T> T askArc(int a, String what, Function<? super E, ? extends @Nullable T> function) {
        return Messages.ask(function, arcs.get(a), what, this::arcName, a);
    }
}
