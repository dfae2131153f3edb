package org.jgrapht.balanced.internal.front;

import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jgrapht.Graphs;
import org.jgrapht.graph.AbstractGraph;
import org.jspecify.annotations.Nullable;

/**
 * An unmodifiable undirected graph that is a list of vertices and a list of edges. The solver never
 * asks for the edges at a vertex, so those are sorted out on first use.
 */
public abstract class ListedGraph<V, E> extends AbstractGraph<V, E> {
    /** By position of a vertex: the numbers of its edges, a loop twice. */
    private volatile int @Nullable [][] edgesByVertex;

    /** Returns the place of a vertex of this graph in the vertex set. */
    protected abstract int positionOf(V vertex);

    /** Returns the edge at a place in the edge set. */
    protected abstract E edgeAt(int number);

    private int[] incidences(V vertex) {
        assertVertexExist(vertex);
        int[][] known = edgesByVertex;
        if (known == null) {
            known = listIncidences();
            edgesByVertex = known;
        }
        return known[positionOf(vertex)];
    }

    private int[][] listIncidences() {
        int[] ends = new int[2 * edgeSet().size()];
        int[] degree = new int[vertexSet().size()];
        for (int end = 0; end < ends.length; end++) {
            E edge = edgeAt(end / 2);
            ends[end] = positionOf(end % 2 == 0 ? getEdgeSource(edge) : getEdgeTarget(edge));
            degree[ends[end]]++;
        }
        int[][] lists = new int[degree.length][];
        for (int v = 0; v < lists.length; v++) {
            lists[v] = new int[degree[v]];
        }
        for (int end = ends.length - 1; end >= 0; end--) {
            lists[ends[end]][--degree[ends[end]]] = end / 2;
        }
        return lists;
    }

    @Override
    public Set<E> edgesOf(V vertex) {
        Set<E> edges = new LinkedHashSet<>();
        for (int number : incidences(vertex)) {
            edges.add(edgeAt(number));
        }
        return Collections.unmodifiableSet(edges);
    }

    @Override
    public int degreeOf(V vertex) {
        return incidences(vertex).length;
    }

    @Override
    public @Nullable Set<E> getAllEdges(V source, V target) {
        if (!containsVertex(source) || !containsVertex(target)) {
            return null;
        }
        return edgesOf(source).stream()
                .filter(edge -> Graphs.getOppositeVertex(this, edge, source).equals(target))
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    @Override
    public @Nullable E getEdge(V source, V target) {
        Set<E> edges = getAllEdges(source, target);
        return edges == null || edges.isEmpty() ? null : edges.iterator().next();
    }

    @Override
    public int inDegreeOf(V vertex) {
        return degreeOf(vertex);
    }

    @Override
    public int outDegreeOf(V vertex) {
        return degreeOf(vertex);
    }

    @Override
    public Set<E> incomingEdgesOf(V vertex) {
        return edgesOf(vertex);
    }

    @Override
    public Set<E> outgoingEdgesOf(V vertex) {
        return edgesOf(vertex);
    }

    @Override
    public @Nullable Supplier<V> getVertexSupplier() {
        return null;
    }

    @Override
    public @Nullable Supplier<E> getEdgeSupplier() {
        return null;
    }

    private static UnsupportedOperationException unmodifiable() {
        return new UnsupportedOperationException("this graph is unmodifiable");
    }

    @Override
    public E addEdge(V source, V target) {
        throw unmodifiable();
    }

    @Override
    public boolean addEdge(V source, V target, E edge) {
        throw unmodifiable();
    }

    @Override
    public V addVertex() {
        throw unmodifiable();
    }

    @Override
    public boolean addVertex(V vertex) {
        throw unmodifiable();
    }

    @Override
    public E removeEdge(V source, V target) {
        throw unmodifiable();
    }

    @Override
    public boolean removeEdge(E edge) {
        throw unmodifiable();
    }

    @Override
    public boolean removeVertex(V vertex) {
        throw unmodifiable();
    }

    @Override
    public void setEdgeWeight(E edge, double weight) {
        throw unmodifiable();
    }
}
