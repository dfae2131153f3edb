package org.jgrapht.balanced.io.read;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToIntFunction;
import org.jgrapht.balanced.io.data.AttributeTable;
import org.jgrapht.balanced.io.data.GraphData;
import org.jgrapht.balanced.io.text.Names;

/**
 * Fills a graph from a format that lists its vertices, and edges that refer to them. Edges may come
 * first, so their ends are looked up last. An empty id stands for a missing one.
 */
final class NodeLinks {
    /** A vertex or edge that takes attributes. */
    static final class Item {
        private final AttributeTable table;
        private final int row;
        private final List<Runnable> fallbacks = new ArrayList<>(0);

        Item(AttributeTable table, int row) {
            this.table = table;
            this.row = row;
        }

        void put(String name, String value, int line) {
            if (!value.isBlank()) {
                table.column(name).add(row, value.strip(), line);
            }
        }

        /** Gives a default, or a value from a drawing. The first counts, if nothing else is put. */
        void offer(String name, String value, int line) {
            if (!value.isBlank()) {
                fallbacks.add(
                        () -> {
                            if (!table.column(name).has(row)) {
                                put(name, value, line);
                            }
                        });
            }
        }

        void close() {
            fallbacks.forEach(Runnable::run);
        }
    }

    private final GraphData data;

    /** The source and then the target of each edge. */
    private final List<String> ends = new ArrayList<>();

    NodeLinks(GraphData data) {
        this.data = data;
    }

    Item node(String id, int line) {
        if (id.isEmpty()) {
            throw data.origin.error(line, "a node has no id");
        }
        return new Item(data.vertices, data.declareVertex(id, line));
    }

    Item edge(String source, String target, int line) {
        if (source.isEmpty() || target.isEmpty()) {
            throw data.origin.error(
                    line, "an edge has no " + (source.isEmpty() ? "source" : "target"));
        }
        ends.add(source);
        ends.add(target);
        return new Item(data.edges, data.addEdge(-1, -1, line));
    }

    List<String> ends() {
        return ends;
    }

    /** Connects the edges by id. A file that lists no vertices gets those that its edges name. */
    void connect() {
        if (data.vertices.size() == 0) {
            data.listsVertices = false;
            for (int end = 0; end < ends.size(); end++) {
                data.vertex(ends.get(end), data.edges.line(end / 2));
            }
        }
        connect(data::find);
    }

    void connect(ToIntFunction<String> lookup) {
        for (int edge = 0; edge < data.edges.size(); edge++) {
            data.setEnds(edge, vertex(2 * edge, lookup), vertex(2 * edge + 1, lookup));
        }
    }

    private int vertex(int end, ToIntFunction<String> lookup) {
        int vertex = lookup.applyAsInt(ends.get(end));
        if (vertex < 0) {
            throw data.origin.error(
                    data.edges.line(end / 2),
                    "an edge ends at "
                            + Names.quote(ends.get(end))
                            + ", which is not among the nodes");
        }
        return vertex;
    }
}
