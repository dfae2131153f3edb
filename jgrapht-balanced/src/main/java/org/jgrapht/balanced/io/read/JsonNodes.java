package org.jgrapht.balanced.io.read;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jgrapht.balanced.io.data.Field;
import org.jgrapht.balanced.io.data.GraphData;
import org.jgrapht.balanced.io.data.Ints;
import org.jgrapht.balanced.io.text.Doubt;
import org.jgrapht.balanced.io.text.Names;
import org.jgrapht.balanced.io.text.Numbers;

/** The nodes of a JSON file, which links may refer to by id, key, name or position. */
final class JsonNodes {
    private final GraphData data;

    /** Each node's id, or "". They are declared last, when it is known what identifies them. */
    private final List<String> ids = new ArrayList<>();

    private final Ints lines = new Ints();

    JsonNodes(GraphData data) {
        this.data = data;
    }

    void add(JsonElement node) {
        JsonElement.Member id = node.find(member -> member.name().equals("id"));
        node.store(
                new NodeLinks.Item(data.vertices, ids.size()),
                id == null ? List.of() : List.of(id));
        add(id == null ? "" : id.value(), node.line);
    }

    void add(String id, int line) {
        data.checkSize(ids.size() + 1L, 0, line);
        ids.add(id);
        lines.add(line);
    }

    /** Declares the vertices. Without ids they go by a key that all have, else by position. */
    void declare() {
        Field key =
                ids.stream().allMatch(String::isEmpty)
                        ? Stream.of("id", "key", "nodeid", "uid")
                                .map(data.vertices::field)
                                .filter(this::identifies)
                                .findFirst()
                                .orElse(null)
                        : null;
        for (int node = 0; node < ids.size(); node++) {
            if (key != null) {
                ids.set(node, Objects.requireNonNull(key.text(node)));
            }
            data.declareVertex(
                    ids.get(node).isEmpty() ? Integer.toString(node) : ids.get(node),
                    lines.get(node));
        }
    }

    private boolean identifies(Field field) {
        return field.exists()
                && IntStream.range(0, ids.size())
                                .mapToObj(field::text)
                                .filter(Objects::nonNull)
                                .distinct()
                                .count()
                        == ids.size();
    }

    /**
     * Connects the links by the first kind of reference that finds all their ends.
     *
     * @param areStrings whether the ends were in quotes, as positions are not
     */
    void connect(NodeLinks graph, boolean areStrings) {
        List<String> ends = graph.ends();
        boolean hasIds = !ids.stream().allMatch(String::isEmpty);
        if (ids.isEmpty() || ends.isEmpty() || (hasIds && reach(ends, data::find) == ends.size())) {
            graph.connect();
            return;
        }
        ToIntFunction<String> byPosition =
                end -> (int) (Numbers.parseCount(end) < ids.size() ? Numbers.parseCount(end) : -1);
        boolean arePositions = reach(ends, byPosition) == ends.size();
        ToIntFunction<String> best = data::find;
        for (Field field : references()) {
            ToIntFunction<String> lookup = lookupBy(field);
            if (reach(ends, lookup) == ends.size()) {
                boolean takesPositions = arePositions && !hasIds && !areStrings;
                if (arePositions
                        && ends.stream()
                                .anyMatch(
                                        end ->
                                                lookup.applyAsInt(end)
                                                        != byPosition.applyAsInt(end))) {
                    data.guess(
                            Doubt.Topic.IDS,
                            data.edges.line(0),
                            "links could name a node's position or its %s, and are read by %s"
                                    .formatted(
                                            Names.quote(field.name()),
                                            takesPositions ? "position from 0" : "the latter"),
                            "give each node an \"id\" that the links use");
                }
                graph.connect(takesPositions ? byPosition : lookup);
                return;
            }
            best = reach(ends, lookup) > reach(ends, best) ? lookup : best;
        }
        if (arePositions && hasIds && ends.stream().anyMatch(end -> data.find(end) >= 0)) {
            data.guess(
                    Doubt.Topic.IDS,
                    data.edges.line(0),
                    "not all links name a node's id, so all are read as positions from 0",
                    "if they are ids, add the missing nodes");
        }
        graph.connect(arePositions ? byPosition : best);
    }

    /** Lists the attributes that links may go by: the usual ones, then any that may be a key. */
    private List<Field> references() {
        return Stream.concat(
                        Stream.of("id", "key", "name", "label").map(data.vertices::field),
                        data.vertices.fields().stream()
                                .filter(
                                        field ->
                                                Names.key(field.name())
                                                                .matches(
                                                                        ".*(?:id|key|node|code|number)")
                                                        && identifies(field)))
                .toList();
    }

    /** Counts the ends that a lookup finds before the first that it does not. */
    private static long reach(List<String> ends, ToIntFunction<String> lookup) {
        return ends.stream().takeWhile(end -> lookup.applyAsInt(end) >= 0).count();
    }

    private ToIntFunction<String> lookupBy(Field field) {
        Map<String, Integer> vertices = new HashMap<>();
        for (int vertex = 0; vertex < ids.size(); vertex++) {
            String name = field.text(vertex);
            if (name != null) {
                vertices.merge(name, vertex, (first, second) -> -1);
            }
        }
        return name -> vertices.getOrDefault(name, -1);
    }
}
