package org.jgrapht.balanced.benchmarks.workload;

import java.util.List;
import java.util.OptionalLong;
import org.jgrapht.balanced.Bounds;

/** A general matching problem. Only the generators can change one. */
public final class MatchingInstance implements Instance {
    private final int vertexCount;
    private final List<Edge> edges;
    private final boolean minimizes;
    private List<Bounds> degrees;
    private long capacity = 1;
    private int degreeSquare;
    private boolean largest;
    private OptionalLong size = OptionalLong.empty();

    private MatchingInstance(int vertexCount, List<Edge> edges, boolean minimizes, Bounds degree) {
        this.vertexCount = vertexCount;
        this.edges = List.copyOf(edges);
        this.minimizes = minimizes;
        this.degrees = List.of(degree);
    }

    /** The heaviest matching. */
    static MatchingInstance heaviest(int vertexCount, List<Edge> edges) {
        return new MatchingInstance(vertexCount, edges, false, Bounds.atMost(1));
    }

    /** The cheapest perfect matching. */
    static MatchingInstance cheapest(int vertexCount, List<Edge> edges) {
        return new MatchingInstance(vertexCount, edges, true, Bounds.exactly(1));
    }

    MatchingInstance withDegree(Bounds bounds) {
        return withDegrees(List.of(bounds));
    }

    MatchingInstance withDegrees(List<Bounds> bounds) {
        degrees = List.copyOf(bounds);
        return this;
    }

    MatchingInstance withCapacity(long units) {
        capacity = units;
        return this;
    }

    MatchingInstance withDegreeSquare(int factor) {
        degreeSquare = factor;
        return this;
    }

    MatchingInstance withLargestSize() {
        largest = true;
        return this;
    }

    MatchingInstance withSize(long units) {
        size = OptionalLong.of(units);
        return this;
    }

    @Override
    public int vertexCount() {
        return vertexCount;
    }

    @Override
    public int edgeCount() {
        return edges.size();
    }

    public List<Edge> edges() {
        return edges;
    }

    public boolean minimizes() {
        return minimizes;
    }

    public boolean hasOneDegreeRule() {
        return degrees.size() == 1;
    }

    public Bounds degree(int vertex) {
        return degrees.get(hasOneDegreeRule() ? 0 : vertex);
    }

    /** How often each edge may be used. */
    public long capacity() {
        return capacity;
    }

    /** A vertex of degree d costs this times d squared. */
    public int degreeSquare() {
        return degreeSquare;
    }

    public boolean wantsLargestSize() {
        return largest;
    }

    public OptionalLong prescribedSize() {
        return size;
    }

    public boolean hasEdgeSquares() {
        return edges.stream().anyMatch(edge -> edge.square() != 0);
    }

    /** Whether this asks for the cheapest subgraph in which all vertices have one given degree. */
    public boolean isFactor() {
        return minimizes && hasOnlyWeights() && degree(0).getMin() == degree(0).getMax();
    }

    /** Whether this is one of the two problems that an ordinary matching solver takes. */
    public boolean isPlain() {
        return hasOnlyWeights()
                && degree(0).equals(minimizes ? Bounds.exactly(1) : Bounds.atMost(1));
    }

    private boolean hasOnlyWeights() {
        return hasOneDegreeRule()
                && capacity == 1
                && degreeSquare == 0
                && !largest
                && size.isEmpty()
                && !hasEdgeSquares();
    }
}
