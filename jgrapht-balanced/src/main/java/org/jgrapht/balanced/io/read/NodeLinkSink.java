package org.jgrapht.balanced.io.read;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import org.jgrapht.balanced.io.data.AttributeTable;
import org.jgrapht.balanced.io.data.Column;
import org.jgrapht.balanced.io.data.Field;
import org.jgrapht.balanced.io.data.GraphData;
import org.jgrapht.balanced.io.text.Names;
import org.jgrapht.balanced.io.text.Numbers;
import org.jgrapht.nio.ImportException;

/**
 * Fills a graph from a format that lists its vertices, and edges that refer to them. Edges may come
 * first, so their ends are looked up last. An empty id stands for a missing one.
 */
final class NodeLinkSink implements StandIns.Sink {
    private final GraphData data;
    private final StandIns standIns;

    /** Whether edges may refer to a vertex's position or name, as in d3, and ids be left out. */
    private final boolean allowsOtherReferences;

    /** The source and then the target of each edge. */
    private final List<String> ends = new ArrayList<>();

    NodeLinkSink(GraphData data, StandIns standIns, boolean allowsOtherReferences) {
        this.data = data;
        this.standIns = standIns;
        this.allowsOtherReferences = allowsOtherReferences;
    }

    @Override
    public void vertex(int id, List<StandIns.Entry> attributes) {
        String text = standIns.text(id);
        if (text.isEmpty()) {
            if (!allowsOtherReferences) {
                throw data.origin.error(standIns.line(id), "a node has no id");
            }
            text = Integer.toString(data.vertices.size());
        }
        store(attributes, data.vertices, data.declareVertex(text, standIns.line(id)));
    }

    @Override
    public void edge(int source, int target, List<StandIns.Entry> attributes) {
        int line = standIns.line(source);
        for (int end : new int[] {source, target}) {
            if (standIns.text(end).isEmpty()) {
                throw data.origin.error(
                        line, "an edge has no " + (end == source ? "source" : "target"));
            }
            ends.add(standIns.text(end));
        }
        store(attributes, data.edges, data.addEdge(-1, -1, line));
    }

    private void store(List<StandIns.Entry> attributes, AttributeTable table, int row) {
        for (StandIns.Entry entry : attributes) {
            String value = standIns.text(entry.value()).strip();
            if (!value.isEmpty()) {
                Column column = table.column(standIns.text(entry.key()));
                if (!entry.isFallback() || !column.has(row)) {
                    column.add(row, value, standIns.line(entry.value()));
                }
            }
        }
    }

    /** Connects the edges. A file that lists no vertices at all gets those that its edges name. */
    void finish() {
        if (data.vertices.size() == 0) {
            for (int end = 0; end < ends.size(); end++) {
                data.vertex(ends.get(end), data.edges.line(end / 2));
            }
        }
        int connected = connect(data::find);
        if (allowsOtherReferences) {
            for (String name : List.of("id", "key", "name", "label")) {
                if (connected < ends.size()) {
                    connected = Math.max(connected, connect(lookupBy(data.vertices.field(name))));
                }
            }
            if (connected < ends.size() && connectByPosition()) {
                return;
            }
        }
        if (connected < ends.size()) {
            throw unknownEnd(data, ends.get(connected), data.edges.line(connected / 2));
        }
    }

    static ImportException unknownEnd(GraphData data, String id, int line) {
        return data.origin.error(
                line, "an edge ends at " + Names.quote(id) + ", which is not among the nodes");
    }

    private boolean connectByPosition() {
        int count = data.vertices.size();
        if (connect(end -> (int) (Numbers.parseCount(end) < count ? Numbers.parseCount(end) : -1))
                < ends.size()) {
            return false;
        }
        if (ends.stream().anyMatch(end -> data.find(end) >= 0)) {
            data.warn(
                    data.edges.line(0),
                    "not all links name a node's id, so all are read as positions from 0");
        }
        return true;
    }

    private ToIntFunction<String> lookupBy(Field field) {
        Map<String, Integer> vertices = new HashMap<>();
        for (int vertex = 0; vertex < data.vertices.size(); vertex++) {
            String name = field.text(vertex);
            if (name != null) {
                vertices.merge(name, vertex, (first, second) -> -1);
            }
        }
        return name -> vertices.getOrDefault(name, -1);
    }

    /** Returns how many ends it found before the first that it did not. */
    private int connect(ToIntFunction<String> lookup) {
        for (int end = 0; end < ends.size(); end += 2) {
            int source = lookup.applyAsInt(ends.get(end));
            int target = lookup.applyAsInt(ends.get(end + 1));
            if (source < 0 || target < 0) {
                return source < 0 ? end : end + 1;
            }
            data.setEnds(end / 2, source, target);
        }
        return ends.size();
    }
}
