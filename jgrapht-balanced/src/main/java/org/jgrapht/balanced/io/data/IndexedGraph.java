package org.jgrapht.balanced.io.data;

import java.util.AbstractSet;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jgrapht.GraphType;
import org.jgrapht.Graphs;
import org.jgrapht.graph.AbstractGraph;
import org.jgrapht.graph.DefaultGraphType;
import org.jspecify.annotations.Nullable;

/**
 * A file's graph as an unmodifiable pseudograph, whose edges are their positions in the file. It
 * reads the reader's own arrays: copying a million edges into JGraphT's hash maps would take longer
 * than parsing them.
 */
public final class IndexedGraph<V> extends AbstractGraph<V, Integer> {
    private final GraphData data;
    private final List<V> vertices;

    /** Gives the position that an object would have as a vertex, or -1. */
    private final ToIntFunction<@Nullable Object> position;

    private final Supplier<double[]> weightSource;

    /** The solver needs neither of these, so they are made on first use. */
    private volatile double @Nullable [] weights;

    private volatile @Nullable List<Ints> edgesByVertex;

    public IndexedGraph(
            GraphData data,
            List<V> vertices,
            ToIntFunction<@Nullable Object> position,
            Supplier<double[]> weightSource) {
        this.data = data;
        this.vertices = vertices;
        this.position = position;
        this.weightSource = weightSource;
    }

    @Override
    public Set<V> vertexSet() {
        return new AbstractSet<>() {
            @Override
            public Iterator<V> iterator() {
                return vertices.iterator();
            }

            @Override
            public int size() {
                return vertices.size();
            }

            @Override
            public boolean contains(@Nullable Object item) {
                return isVertex(item);
            }
        };
    }

    @Override
    public Set<Integer> edgeSet() {
        return new AbstractSet<>() {
            @Override
            public Iterator<Integer> iterator() {
                return IntStream.range(0, size()).iterator();
            }

            @Override
            public int size() {
                return data.edges.size();
            }

            @Override
            public boolean contains(@Nullable Object item) {
                return item instanceof Integer edge && containsEdge(edge);
            }
        };
    }

    @Override
    public boolean containsVertex(@Nullable V vertex) {
        return isVertex(vertex);
    }

    private boolean isVertex(@Nullable Object item) {
        int at = position.applyAsInt(item);
        return at >= 0 && at < vertices.size() && vertices.get(at).equals(item);
    }

    @Override
    public boolean containsEdge(@Nullable Integer edge) {
        return edge != null && edge >= 0 && edge < data.edges.size();
    }

    private int checked(Integer edge) {
        if (!containsEdge(edge)) {
            throw new IllegalArgumentException("no such edge in graph: " + edge);
        }
        return edge;
    }

    @Override
    public V getEdgeSource(Integer edge) {
        return vertices.get(data.source(checked(edge)));
    }

    @Override
    public V getEdgeTarget(Integer edge) {
        return vertices.get(data.target(checked(edge)));
    }

    @Override
    public double getEdgeWeight(Integer edge) {
        double[] known = weights;
        if (known == null) {
            known = weightSource.get();
            weights = known;
        }
        return known[checked(edge)];
    }

    /** Lists the edges at a vertex, a loop twice. */
    private Ints incidences(V vertex) {
        assertVertexExist(vertex);
        List<Ints> known = edgesByVertex;
        if (known == null) {
            known = Stream.generate(Ints::new).limit(vertices.size()).toList();
            for (int edge = 0; edge < data.edges.size(); edge++) {
                known.get(data.source(edge)).add(edge);
                known.get(data.target(edge)).add(edge);
            }
            edgesByVertex = known;
        }
        return known.get(position.applyAsInt(vertex));
    }

    @Override
    public Set<Integer> edgesOf(V vertex) {
        Ints incidences = incidences(vertex);
        Set<Integer> edges = new LinkedHashSet<>();
        for (int i = 0; i < incidences.size(); i++) {
            edges.add(incidences.get(i));
        }
        return Collections.unmodifiableSet(edges);
    }

    @Override
    public int degreeOf(V vertex) {
        return incidences(vertex).size();
    }

    @Override
    public @Nullable Set<Integer> getAllEdges(V source, V target) {
        if (!containsVertex(source) || !containsVertex(target)) {
            return null;
        }
        return edgesOf(source).stream()
                .filter(edge -> Graphs.getOppositeVertex(this, edge, source).equals(target))
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    @Override
    public @Nullable Integer getEdge(V source, V target) {
        Set<Integer> edges = getAllEdges(source, target);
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
    public Set<Integer> incomingEdgesOf(V vertex) {
        return edgesOf(vertex);
    }

    @Override
    public Set<Integer> outgoingEdgesOf(V vertex) {
        return edgesOf(vertex);
    }

    @Override
    public GraphType getType() {
        return DefaultGraphType.pseudograph().asWeighted().asUnmodifiable();
    }

    @Override
    public @Nullable Supplier<V> getVertexSupplier() {
        return null;
    }

    @Override
    public @Nullable Supplier<Integer> getEdgeSupplier() {
        return null;
    }

    private static UnsupportedOperationException unmodifiable() {
        return new UnsupportedOperationException("an imported graph is unmodifiable");
    }

    @Override
    public Integer addEdge(V source, V target) {
        throw unmodifiable();
    }

    @Override
    public boolean addEdge(V source, V target, Integer edge) {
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
    public Integer removeEdge(V source, V target) {
        throw unmodifiable();
    }

    @Override
    public boolean removeEdge(Integer edge) {
        throw unmodifiable();
    }

    @Override
    public boolean removeVertex(V vertex) {
        throw unmodifiable();
    }

    @Override
    public void setEdgeWeight(Integer edge, double weight) {
        throw unmodifiable();
    }
}
