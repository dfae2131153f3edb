package org.jgrapht.balanced.io.read;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.jgrapht.balanced.io.data.AttributeTable;
import org.jgrapht.balanced.io.data.GraphData;
import org.jgrapht.balanced.io.data.IdTable;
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

    /**
     * The different ids that edges end at. Until the edges are connected, their ends number these.
     */
    private final IdTable ends = new IdTable();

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
        return new Item(data.edges, data.addEdge(ends.number(source), ends.number(target), line));
    }

    /** Lists the different ids that edges end at, in the order of the file. */
    List<String> ends() {
        return IntStream.range(0, ends.size()).mapToObj(ends::get).toList();
    }

    /** Connects the edges by id. A file that lists no vertices gets those that its edges name. */
    void connect() {
        if (data.vertices.size() == 0) {
            data.listsVertices = false;
            for (int edge = 0; edge < data.edges.size(); edge++) {
                data.vertex(ends.get(data.source(edge)), data.edges.line(edge));
                data.vertex(ends.get(data.target(edge)), data.edges.line(edge));
            }
        }
        connect(data::find);
    }

    void connect(ToIntFunction<String> lookup) {
        int[] vertices = ends().stream().mapToInt(lookup).toArray();
        for (int edge = 0; edge < data.edges.size(); edge++) {
            int source = data.source(edge);
            int target = data.target(edge);
            if (vertices[source] < 0 || vertices[target] < 0) {
                throw data.origin.error(
                        data.edges.line(edge),
                        "an edge ends at "
                                + Names.quote(ends.get(vertices[source] < 0 ? source : target))
                                + ", which is not among the nodes");
            }
            data.setEnds(edge, vertices[source], vertices[target]);
        }
    }
}
