package org.jgrapht.balanced.io.data;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;
import org.jgrapht.balanced.io.text.Limits;
import org.jgrapht.balanced.io.text.Names;
import org.jgrapht.balanced.io.text.Origin;

/**
 * What a file says, whatever its format: vertices and edges numbered in file order, and their
 * attributes as text. A reader fills it, and nothing changes it afterwards.
 */
public final class GraphData {
    public static final String WEIGHT = "weight";

    private static final int REPORT_EVERY = 1 << 12;

    public final Origin origin;
    public final AttributeTable vertices;
    public final AttributeTable edges;

    /** Whether the file's y coordinates grow downwards, as on a screen. */
    public boolean hasScreenCoordinates;

    private final IdTable ids = new IdTable();
    private final Ints sources = new Ints();
    private final Ints targets = new Ints();
    private final Consumer<String> warnings;
    private final LongConsumer progress;

    public GraphData(Origin origin, Consumer<String> warnings, LongConsumer progress) {
        this.origin = origin;
        this.warnings = warnings;
        this.progress = progress;
        vertices = new AttributeTable("vertex", origin, vertex -> Names.quote(id(vertex)));
        edges = new AttributeTable("edge", origin, this::ends);
    }

    public String id(int vertex) {
        return ids.get(vertex);
    }

    public List<String> ids() {
        return IntStream.range(0, ids.size()).mapToObj(ids::get).toList();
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
        checkSize(vertices.size() + count, 0, line);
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

    /** Applies a format's rule that an edge weighs 1 unless it says otherwise, if any edge does. */
    public void defaultWeightsToOne() {
        Field weight = edges.field(WEIGHT);
        if (weight.exists()) {
            for (int edge = 0; edge < edges.size(); edge++) {
                if (weight.holder(edge) == null) {
                    weight.columns().get(0).set(edge, "1", edges.line(edge));
                }
            }
        }
    }

    public void warn(int line, String message) {
        warnings.accept(origin.at(line, message));
    }
}
