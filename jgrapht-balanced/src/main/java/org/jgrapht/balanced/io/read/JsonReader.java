package org.jgrapht.balanced.io.read;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jgrapht.balanced.io.data.GraphData;
import org.jgrapht.balanced.io.data.Mirrors;
import org.jgrapht.balanced.io.table.Table;
import org.jgrapht.balanced.io.text.Names;
import org.jgrapht.balanced.io.text.Words;
import org.jspecify.annotations.Nullable;

/**
 * Reads JSON: nodes with links or adjacencies, Cytoscape's elements, or a table as a list of
 * records or of rows. JGraphT's importer rejects Python's numbers, and knows only its own layout.
 */
public final class JsonReader {
    private static final Pattern RECORD_LINES =
            Pattern.compile("\\s*+\\{[^\\[\\n]*\\}[ \\t]*+\\n\\s*+\\{");
    private static final Pattern RECORD_GAP = Pattern.compile("(?<=\\})[ \\t]*+\\n(?=\\s*+\\{)");

    private final GraphData data;
    private final JsonTokens tokens;
    private final NodeLinks graph;
    private final JsonNodes nodes;
    private final List<List<String>> endPairs;
    private final Set<String> listsSeen = new HashSet<>();

    /** NetworkX's neighbours of each node, kept until the nodes and the direction are known. */
    private final List<List<JsonElement>> adjacency = new ArrayList<>();

    /** A file may say neither. */
    private boolean isDirected;

    private boolean isUndirected;
    private boolean areEndsStrings = true;

    private JsonReader(String text, GraphData data) {
        this.data = data;
        tokens = new JsonTokens(text, data.origin);
        graph = new NodeLinks(data);
        nodes = new JsonNodes(data);
        endPairs =
                data.hints.ends().isEmpty()
                        ? Words.END_PAIRS
                        : List.of(data.hints.ends().stream().map(Names::key).toList());
    }

    /** Reads a graph and returns null, or returns the table that the file holds instead. */
    public static @Nullable Table read(String text, GraphData data) {
        JsonReader reader = new JsonReader(asList(text), data);
        Table table = null;
        if (reader.tokens.isList()) {
            table = reader.readTopList();
        } else if (reader.tokens.isObject()) {
            reader.readDocument();
        } else {
            throw reader.tokens.expected("{\"nodes\": [...], \"links\": [...]}");
        }
        if (!reader.tokens.atEnd()) {
            throw data.origin.error(
                    reader.tokens.line(),
                    "there is more after the graph; a file may hold only one");
        }
        if (table == null) {
            reader.finish();
        }
        return table;
    }

    /** Turns JSON Lines, a flat record on each line, into a list with the same line numbers. */
    private static String asList(String text) {
        return RECORD_LINES.matcher(text).lookingAt()
                ? "[" + RECORD_GAP.matcher(text).replaceAll(",$0") + "]"
                : text;
    }

    private void readDocument() {
        tokens.next();
        for (int depth = 0; depth >= 0; ) {
            if (!tokens.hasMore()) {
                depth--;
                continue;
            }
            String key = Names.key(tokens.take());
            if (tokens.isObject() && (key.equals("graph") || key.equals("elements"))) {
                tokens.next();
                depth++;
            } else if ((tokens.isList() || tokens.isObject())
                    && key.matches("nodes|vertices|links|edges|elements|adjacency")) {
                readList(key.equals("vertices") ? "nodes" : key.equals("links") ? "edges" : key);
            } else {
                String value = tokens.take();
                isDirected |= key.equals("directed") && value.equals("true");
                // Graphology says it among its options.
                isUndirected |=
                        key.equals("directed")
                                ? value.equals("false")
                                : key.equals("options") && value.contains("\"undirected\"");
            }
        }
        if (Stream.of("edges", "elements", "adjacency").noneMatch(listsSeen::contains)) {
            throw data.origin.error(
                    "there is no list \"links\", \"edges\" or \"adjacency\"; from pandas, save with orient=\"records\"");
        }
    }

    private void readList(String kind) {
        if (!tokens.isList() || !listsSeen.add(kind)) {
            throw tokens.expected("one list [...] of " + kind);
        }
        for (tokens.next(); tokens.hasMore(); ) {
            int line = tokens.line();
            switch (kind) {
                case "adjacency" -> adjacency.add(readNeighbours());
                case "edges" -> addEdge(element());
                case "elements" -> addEither(element());
                default -> {
                    if (tokens.isObject()) {
                        nodes.add(element());
                    } else {
                        nodes.add(tokens.take(), line);
                    }
                }
            }
        }
    }

    private List<JsonElement> readNeighbours() {
        if (!tokens.isList()) {
            throw tokens.expected("a list of neighbours");
        }
        List<JsonElement> neighbours = new ArrayList<>();
        for (tokens.next(); tokens.hasMore(); ) {
            neighbours.add(element());
        }
        return neighbours;
    }

    private JsonElement element() {
        if (!tokens.isObject()) {
            throw tokens.expected("an object such as {\"source\": ..., \"target\": ...}");
        }
        return new JsonElement(tokens);
    }

    private @Nullable Table readTopList() {
        tokens.next();
        Table.Builder table = new Table.Builder(data.origin);
        boolean holdsElements = false;
        for (boolean isFirst = true; tokens.hasMore(); isFirst = false) {
            if (tokens.isList()) {
                int line = tokens.line();
                List<String> cells = new ArrayList<>();
                for (tokens.next(); tokens.hasMore(); ) {
                    cells.add(tokens.take());
                }
                table.addRow(line, cells);
                continue;
            }
            JsonElement element = element();
            holdsElements |=
                    isFirst
                            && element.find(m -> m.depth() > 0 && m.key().matches("id|source"))
                                    != null
                            && element.ends(endPairs).stream().allMatch(end -> end.depth() > 0);
            if (holdsElements) {
                addEither(element);
            } else {
                Map<String, String> record = new LinkedHashMap<>();
                element.members.stream()
                        .sorted(Comparator.comparingInt(JsonElement.Member::depth))
                        .forEach(member -> record.putIfAbsent(member.name(), member.value()));
                table.addRecord(element.line, record);
            }
        }
        return holdsElements ? null : table.build();
    }

    private void addEither(JsonElement element) {
        JsonElement.Member group =
                element.find(member -> member.key().equals("group") && member.depth() == 0);
        if (group != null ? group.value().equals("edges") : !element.ends(endPairs).isEmpty()) {
            addEdge(element);
        } else {
            nodes.add(element);
        }
    }

    private void addEdge(JsonElement edge) {
        List<JsonElement.Member> ends = edge.ends(endPairs);
        if (ends.isEmpty()) {
            boolean hasSource = edge.find(member -> member.key().matches("source|from")) != null;
            throw data.origin.error(
                    edge.line,
                    "an edge has no %s; --ends names the members that hold its ends"
                            .formatted(hasSource ? "target" : "source"));
        }
        areEndsStrings &= ends.get(0).isString();
        edge.store(graph.edge(reference(ends.get(0)), reference(ends.get(1)), edge.line), ends);
    }

    /** d3's layout replaces each end of a link by the whole node. */
    private String reference(JsonElement.Member end) {
        if (end.isString() || !end.value().startsWith("{")) {
            return end.value();
        }
        JsonElement node = new JsonElement(new JsonTokens(end.value(), data.origin));
        return Stream.of("id", "key", "index", "name", "label")
                .map(node::find)
                .filter(Objects::nonNull)
                .map(JsonElement.Member::value)
                .findFirst()
                .orElse(end.value());
    }

    private void finish() {
        data.hasScreenCoordinates = true;
        nodes.declare();
        if (listsSeen.contains("adjacency") && !listsSeen.contains("edges")) {
            addAdjacency();
        }
        nodes.connect(graph, areEndsStrings);
        data.undirected.set(0, data.edges.size(), isUndirected);
    }

    private void addAdjacency() {
        if (adjacency.size() != data.vertices.size()) {
            throw data.origin.error(
                    "there are %s nodes, but \"adjacency\" has %s lists"
                            .formatted(data.vertices.size(), adjacency.size()));
        }
        Mirrors mirrors = new Mirrors();
        for (int vertex = 0; vertex < adjacency.size(); vertex++) {
            for (JsonElement neighbour : adjacency.get(vertex)) {
                JsonElement.Member id = neighbour.find(member -> member.name().equals("id"));
                if (id == null) {
                    throw data.origin.error(neighbour.line, "a neighbour has no id");
                }
                if (isDirected
                        || (!isUndirected && data.hints.direction().keepsMirrors())
                        || mirrors.isNew(vertex, data.find(id.value()))) {
                    neighbour.store(
                            graph.edge(data.id(vertex), id.value(), neighbour.line), List.of(id));
                }
            }
        }
    }
}
