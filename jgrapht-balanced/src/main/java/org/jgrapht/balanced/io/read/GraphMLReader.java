package org.jgrapht.balanced.io.read;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jgrapht.balanced.io.data.GraphData;
import org.jgrapht.balanced.io.text.Limits;
import org.xml.sax.Attributes;

/** Reads GraphML, with yEd's labels and positions. A key needs no name, domain or declaration. */
public final class GraphMLReader extends XmlReader {
    /** A key's default, for the elements of its domain. */
    private record Default(String domain, String name, String value, int line) {}

    /** The keys' names by their ids, for each kind of element. */
    private final Map<String, String> nodeKeys = new HashMap<>();

    private final Map<String, String> edgeKeys = new HashMap<>();

    private final List<Default> defaults = new ArrayList<>();
    private final Deque<NodeLinks.Item> items = new ArrayDeque<>();

    /** For each open graph, whether its edges are undirected by default. */
    private final Deque<Boolean> undirected = new ArrayDeque<>();

    private String keyDomain = "";
    private String keyName = "";
    private String dataKey = "";

    private GraphMLReader(GraphData data) {
        super("graphml", data);
    }

    public static void read(String text, GraphData data) {
        new GraphMLReader(data).parse(text);
    }

    @Override
    void start(String name, Attributes attributes) {
        if (isInValue()) {
            if (name.equals("Geometry") && !items.isEmpty() && !isInside("edge")) {
                data.hasScreenCoordinates = true;
                offer(attributes, "x", "y");
            }
            return;
        }
        switch (name) {
            case "key" -> {
                String id = value(attributes, "id");
                keyName =
                        value(attributes, "attr.name").isEmpty()
                                ? id
                                : value(attributes, "attr.name");
                keyDomain = value(attributes, "for").isEmpty() ? "all" : value(attributes, "for");
                declareKey(id, "node", nodeKeys);
                declareKey(id, "edge", edgeKeys);
            }
            case "graph" ->
                    undirected.push(
                            value(attributes, "edgedefault").equalsIgnoreCase("undirected"));
            case "node" -> items.push(add(name, attributes));
            case "edge" -> {
                items.push(add(name, attributes));
                String directed = value(attributes, "directed");
                data.undirected.set(
                        data.edges.size() - 1,
                        directed.isEmpty()
                                ? Boolean.TRUE.equals(undirected.peek())
                                : directed.equalsIgnoreCase("false") || directed.equals("0"));
                // Some programs write weight="2" on the edge itself.
                if (attributes.getLength() > 2) {
                    offer(attributes, GraphData.WEIGHT, "label");
                }
            }
            case "data" -> dataKey = value(attributes, "key");
            case "hyperedge" -> throw data.origin.error(line(), "a hyperedge cannot be matched");
            default -> {}
        }
    }

    private void declareKey(String id, String kind, Map<String, String> keys) {
        if (keyDomain.equals(kind) || (keyDomain.equals("all") && !keys.containsKey(id))) {
            keys.put(id, keyName);
        }
        data.origin.checkLimit(keys.size(), 2 * Limits.ATTRIBUTES, "keys", line());
    }

    private void offer(Attributes attributes, String... offered) {
        for (String name : offered) {
            items.element().offer(name, value(attributes, name), line());
        }
    }

    @Override
    void end(String name, String text) {
        if (isInValue()) {
            if ((name.equals("NodeLabel") || name.equals("EdgeLabel")) && !items.isEmpty()) {
                items.element().offer("label", text, line());
            } else if (name.equals("default") && parent().equals("key")) {
                defaults.add(new Default(keyDomain, keyName, text, line()));
            }
        } else if (name.equals("data") && (parent().equals("node") || parent().equals("edge"))) {
            Map<String, String> keys = parent().equals("node") ? nodeKeys : edgeKeys;
            items.element().put(keys.getOrDefault(dataKey, dataKey), text, line());
        } else if (name.equals("graph")) {
            undirected.pop();
        } else if (name.equals("node") || name.equals("edge")) {
            NodeLinks.Item item = items.pop();
            for (Default usual : defaults) {
                if (usual.domain.equals(name) || usual.domain.equals("all")) {
                    item.offer(usual.name, usual.value, usual.line);
                }
            }
            item.close();
        }
    }
}
