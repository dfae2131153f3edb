package org.jgrapht.balanced.io.data;

import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;
import org.jgrapht.balanced.io.text.Doubt;
import org.jgrapht.balanced.io.text.Doubts;
import org.jgrapht.balanced.io.text.Limits;
import org.jgrapht.balanced.io.text.Names;
import org.jgrapht.balanced.io.text.Origin;
import org.jspecify.annotations.Nullable;

/**
 * What a file says, whatever its format: vertices and edges numbered in file order, and their
 * attributes as text. A reader fills it, and nothing changes it afterwards.
 */
public final class GraphData {
    public static final String WEIGHT = "weight";

    private static final int REPORT_EVERY = 1 << 12;

    /** Less than any solve needs, so that nothing is refused that would have fitted. */
    private static final long BYTES_PER_VERTEX = 256;

    private static final long BYTES_PER_EDGE = 100;

    /** Tells the second vertex with an id from the first, among the keys of the id table. */
    private static final String TWIN = "\0";

    public final Origin origin;
    public final Hints hints;
    public final Doubts doubts;
    public final AttributeTable vertices;
    public final AttributeTable edges;

    /** Whether the file's y coordinates grow downwards, as on a screen. */
    public boolean hasScreenCoordinates;

    /** Whether the edges are a matrix's cells, of which an infinite one is no edge. */
    public boolean isMatrix;

    /** The coordinates, if the file is read as points. Only an answer then adds edges. */
    public @Nullable Points points;

    /** Whether a weight of 0 may have been meant as no edge. */
    public boolean hasDoubtfulZeros;

    /** Whether every edge runs from a left vertex to a right one. The sides may share ids. */
    public boolean isTwoSided;

    /** Whether the file lists its vertices, and so says that each id is one vertex. */
    public boolean listsVertices = true;

    /** What the file calls the two ends, such as worker and job; empty if it does not say. */
    public List<String> endNames = List.of();

    /** The vertices on the right side, if the graph is two-sided. */
    public final BitSet right = new BitSet();

    /** The edges that the file calls undirected, which only a flow cares about. */
    public final BitSet undirected = new BitSet();

    /** What the format takes as the weight of an edge that has none, in a flow. */
    public double usualWeight;

    /** The ids of the source and the sink of a flow, if the file names them. */
    public List<String> terminals = List.of();

    private final BitSet twins = new BitSet();
    private final IdTable ids = new IdTable();
    private final Ints sources = new Ints();
    private final Ints targets = new Ints();

    private final LongConsumer progress;

    public GraphData(Origin origin, Hints hints, Doubts doubts, LongConsumer progress) {
        this.origin = origin;
        this.hints = hints;
        this.doubts = doubts;
        this.progress = progress;
        vertices =
                new AttributeTable(
                        "vertex",
                        origin,
                        vertex ->
                                Names.quote(id(vertex))
                                        + (isShared(vertex) ? " on the " + side(vertex) : ""));
        edges = new AttributeTable("edge", origin, this::ends);
    }

    public String id(int vertex) {
        String key = ids.get(vertex);
        return twins.get(vertex) ? key.substring(0, key.length() - TWIN.length()) : key;
    }

    public List<String> ids() {
        return IntStream.range(0, ids.size()).mapToObj(this::id).toList();
    }

    public int source(int edge) {
        return sources.get(edge);
    }

    public int target(int edge) {
        return targets.get(edge);
    }

    public String ends(int edge) {
        return "(" + Names.quote(id(source(edge))) + ", " + Names.quote(id(target(edge))) + ")";
    }

    /** Returns the vertex with an id, or -1. */
    public int find(String id) {
        return ids.find(id);
    }

    /** Returns the vertex with an id on one side, or -1. */
    public int find(String id, boolean isRight) {
        int first = find(id);
        return first < 0 || right.get(first) == isRight ? first : find(id + TWIN);
    }

    /** Tells whether the other side has a vertex with the same id. */
    public boolean isShared(int vertex) {
        return !twins.isEmpty() && find(id(vertex) + TWIN) >= 0;
    }

    public boolean hasSharedIds() {
        return !twins.isEmpty();
    }

    public String side(int vertex) {
        return right.get(vertex) ? "right" : "left";
    }

    /** Adds a vertex to one side, whatever ids the other has. */
    public int declareVertex(String id, boolean isRight, int line) {
        boolean isTwin = find(id) >= 0 && right.get(find(id)) != isRight;
        int vertex = declareVertex(isTwin ? id + TWIN : id, line);
        twins.set(vertex, isTwin);
        right.set(vertex, isRight);
        return vertex;
    }

    /** Returns the vertex with an id, which it adds if there is none. */
    public int vertex(String id, int line) {
        int known = find(id);
        return known >= 0 ? known : declareVertex(id, line);
    }

    public int declareVertex(String id, int line) {
        int vertex = ids.size();
        if (vertex % REPORT_EVERY == 0) {
            origin.checkInterrupt();
        }
        checkSize(vertex + 1L, 0, line);
        int twin = find(id);
        if (twin >= 0) {
            throw origin.error(line, vertices.describe(twin) + " is listed twice");
        }
        ids.add(id);
        return vertices.addRow(line);
    }

    /** Adds the vertices prefix + 1 to prefix + count. */
    public void declareNumberedVertices(String prefix, long count, int line) {
        checkRoom(vertices.size() + count, 0, line);
        for (int number = 1; number <= count; number++) {
            declareVertex(prefix + number, line);
        }
    }

    public int addEdge(int source, int target, int line) {
        int edge = sources.size();
        if (edge % REPORT_EVERY == 0) {
            origin.checkInterrupt();
            progress.accept(edge);
        }
        checkSize(0, edge + 1L, line);
        sources.add(source);
        targets.add(target);
        return edges.addRow(line);
    }

    public void setEnds(int edge, int source, int target) {
        sources.set(edge, source);
        targets.set(edge, target);
    }

    public void checkSize(long vertexCount, long edgeCount, int line) {
        origin.checkLimit(vertexCount, Limits.VERTICES, "vertices", line);
        origin.checkLimit(edgeCount, Limits.EDGES, "edges", line);
    }

    /** Refuses a size that a few bytes have asked for, before it can exhaust the heap. */
    public void checkRoom(long vertexCount, long edgeCount, int line) {
        checkSize(vertexCount, edgeCount, line);
        long needed = vertexCount * BYTES_PER_VERTEX + edgeCount * BYTES_PER_EDGE;
        long heap = Runtime.getRuntime().maxMemory();
        if (needed > heap) {
            throw origin.error(
                    line,
                    String.format(
                            Locale.ROOT,
                            "%,d %s do not fit in a heap of %d MB. If that size is meant, give Java more memory, as in: java -Xmx%dm -jar ...",
                            Math.max(vertexCount, edgeCount),
                            edgeCount > vertexCount ? "edges" : "vertices",
                            heap >> 20,
                            4 * (needed >> 20)));
        }
    }

    /** Applies a format's rule that an edge weighs 1 unless it says otherwise, if any edge does. */
    public void defaultWeightsToOne() {
        Field weight = edges.field(WEIGHT);
        usualWeight = 1;
        if (weight.exists() && !hints.direction().isFlow()) {
            for (int edge = 0; edge < edges.size(); edge++) {
                if (weight.holder(edge) == null) {
                    weight.columns().get(0).set(edge, "1", edges.line(edge));
                }
            }
        }
    }

    /** Says so if an answer uses a 0 that may have been meant as no edge. */
    public void doubtUsedZeros(IntStream used, Doubts doubts) {
        Field cells = edges.field(WEIGHT);
        used.filter(edge -> hasDoubtfulZeros && cells.numberOrNaN(edge) == 0)
                .findFirst()
                .ifPresent(
                        edge ->
                                doubts.raise(
                                        Doubt.Topic.NO_EDGE,
                                        origin,
                                        edges.line(edge),
                                        "the answer uses the 0 at " + ends(edge) + " as an edge",
                                        "for an adjacency matrix say --no-edge 0, and otherwise --no-edge NA"));
    }

    public void warn(int line, String message) {
        doubts.warn(origin.at(line, message));
    }

    /** Says what was assumed where this file left a decision open, and how to settle it. */
    public void guess(Doubt.Topic topic, int line, String assumption, String remedy) {
        doubts.raise(topic, origin, line, assumption, remedy);
    }
}
