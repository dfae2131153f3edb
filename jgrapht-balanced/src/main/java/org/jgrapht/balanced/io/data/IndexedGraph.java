package org.jgrapht.balanced.io.data;

import java.util.AbstractSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.jgrapht.GraphType;
import org.jgrapht.balanced.internal.front.ListedGraph;
import org.jgrapht.graph.DefaultGraphType;
import org.jspecify.annotations.Nullable;

/**
 * A file's graph as an unmodifiable pseudograph, whose edges are their positions in the file. It
 * reads the reader's own arrays: copying a million edges into JGraphT's hash maps would take longer
 * than parsing them.
 */
public final class IndexedGraph<V> extends ListedGraph<V, Integer> {
    private final GraphData data;
    private final List<V> vertices;

    /** Gives the position that an object would have as a vertex, or -1. */
    private final ToIntFunction<@Nullable Object> position;

    private final Supplier<double[]> weightSource;

    /** The solver does not need these, so they are made on first use. */
    private volatile double @Nullable [] weights;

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

    @Override
    protected int positionOf(V vertex) {
        return position.applyAsInt(vertex);
    }

    @Override
    protected Integer edgeAt(int number) {
        return number;
    }

    @Override
    public GraphType getType() {
        return DefaultGraphType.pseudograph().asWeighted().asUnmodifiable();
    }
}
