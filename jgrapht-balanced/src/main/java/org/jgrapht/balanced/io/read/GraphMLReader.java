package org.jgrapht.balanced.io.read;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jgrapht.balanced.io.data.GraphData;
import org.jgrapht.balanced.io.data.Ints;
import org.jgrapht.balanced.io.text.Limits;
import org.jgrapht.balanced.io.text.Names;
import org.jgrapht.nio.graphml.GraphMLEventDrivenImporter;
import org.xml.sax.Attributes;

/**
 * Reads GraphML through JGraphT. On the way it mends what that importer would drop or reject: keys
 * with no name, no domain, an unknown type or no declaration, and yEd's labels and positions.
 */
public final class GraphMLReader extends XmlGuard {
    /** What the file's keys are called in the rewritten text, by their domain and id. */
    private final Map<String, String> keys = new HashMap<>();

    /** The importer matches edges to nodes, so an id keeps one stand-in throughout. */
    private final Map<String, Integer> ids = new LinkedHashMap<>();

    private final BitSet declared = new BitSet();
    private final Ints edgeLines = new Ints();

    /** "node" or "edge" for each that is open. */
    private final Deque<String> owners = new ArrayDeque<>();

    /** The keys of drawings that the open node or edge has had; a yEd group has two drawings. */
    private final Set<String> drawn = new HashSet<>();

    private String dataKey = "";

    private GraphMLReader(GraphData data) {
        super("graphml", data);
    }

    public static void read(String text, GraphData data) {
        new GraphMLReader(data).read(text);
    }

    private void read(String text) {
        rewritten.append("<graphml>");
        parse(text);
        boolean listsNodes = !declared.isEmpty();
        ids.forEach(
                (id, standIn) -> {
                    if (!declared.get(standIn)) {
                        if (listsNodes) {
                            throw NodeLinkSink.unknownEnd(data, id, standIns.line(standIn));
                        }
                        rewritten.append("<node id='").append(standIn).append("'/>");
                    }
                });
        GraphMLEventDrivenImporter importer = new GraphMLEventDrivenImporter();
        importer.setSchemaValidation(false); // It rejects what NetworkX and yEd write.
        NodeLinkSink sink = new NodeLinkSink(data, standIns, false);
        standIns.run(importer, rewritten.append("</graphml>").toString(), 1, sink);
        for (int edge = 0; edge < edgeLines.size(); edge++) {
            data.edges.setLine(edge, edgeLines.get(edge));
        }
        sink.finish();
    }

    @Override
    void start(String name, Attributes attributes) {
        if (isInside("data") || isInside("key")) {
            if (name.equals("Geometry") && "node".equals(owners.peek())) {
                data.hasScreenCoordinates = true;
                writeDrawn("x", value(attributes, "x"));
                writeDrawn("y", value(attributes, "y"));
            }
            return;
        }
        switch (name) {
            case "key" -> {
                String id = value(attributes, "id");
                String title = value(attributes, "attr.name");
                String domain = value(attributes, "for");
                openKey(
                        domain.isEmpty() ? "all" : domain,
                        id,
                        standIns.key(title.isEmpty() ? id : title));
            }
            case "node" -> {
                int id = id(attributes, "id");
                if (declared.get(id)) {
                    throw data.origin.error(
                            line(),
                            "vertex " + Names.quote(standIns.text(id)) + " is listed twice");
                }
                declared.set(id);
                rewritten.append("<node id='").append(id).append("'>");
                own(name);
            }
            case "edge" -> {
                rewritten.append("<edge source='").append(id(attributes, "source"));
                rewritten.append("' target='").append(id(attributes, "target")).append("'>");
                own(name);
                writeInlineAttributes(attributes);
            }
            case "data" -> dataKey = value(attributes, "key");
            case "hyperedge" -> throw data.origin.error(line(), "a hyperedge cannot be matched");
            default -> {}
        }
    }

    /** Some programs write weight="2" on the edge itself, which must not be passed over. */
    private void writeInlineAttributes(Attributes attributes) {
        for (String name : List.of(GraphData.WEIGHT, "label")) {
            writeDrawn(name, value(attributes, name));
        }
    }

    private void own(String kind) {
        owners.push(kind);
        drawn.clear();
    }

    @Override
    void end(String name, String text) {
        if (isInside("data")) {
            if (name.equals("NodeLabel") || name.equals("EdgeLabel")) {
                writeDrawn("label", text);
            }
        } else if (name.equals("default") && parent().equals("key") && !text.isBlank()) {
            rewritten.append("<default>").append(standIns.add(text, line())).append("</default>");
        } else if (isInside("key")) {
            return;
        } else if (name.equals("data") && parent().equals(owners.peek()) && !text.isBlank()) {
            String key = keys.getOrDefault(parent() + " " + dataKey, keys.get("all " + dataKey));
            write(key != null ? key : addKey(parent(), dataKey, standIns.key(dataKey)), text);
        } else if (name.equals("key")) {
            rewritten.append("</key>");
        } else if (name.equals("node") || name.equals("edge")) {
            if (name.equals("edge")) {
                edgeLines.add(line());
            }
            rewritten.append("</").append(owners.pop()).append('>');
        }
    }

    private int id(Attributes attributes, String role) {
        String id = value(attributes, role);
        if (id.isEmpty()) {
            throw data.origin.error(
                    line(), (role.equals("id") ? "a node" : "an edge") + " has no " + role);
        }
        return ids.computeIfAbsent(id, absent -> standIns.add(id, line()));
    }

    private void openKey(String domain, String id, String key) {
        keys.put(domain + " " + id, key);
        data.origin.checkLimit(keys.size(), 2 * Limits.ATTRIBUTES, "keys", line());
        String known = Set.of("node", "edge", "all").contains(domain) ? domain : "graph";
        rewritten.append("<key id='%s' attr.name='%s' for='%s'>".formatted(key, key, known));
    }

    private String addKey(String domain, String id, String key) {
        openKey(domain, id, key);
        rewritten.append("</key>");
        return key;
    }

    private void writeDrawn(String name, String value) {
        if (!value.isBlank() && !owners.isEmpty() && drawn.add(name)) {
            // The NUL keeps this id apart from all of the file's.
            String key = keys.get("all \0" + name);
            write(
                    key != null ? key : addKey("all", "\0" + name, standIns.fallbackKey(name)),
                    value);
        }
    }

    private void write(String key, String value) {
        rewritten.append("<data key='").append(key).append("'>");
        rewritten.append(standIns.add(value, line())).append("</data>");
    }
}
