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

    /** The keys' names, by their domain and id. */
    private final Map<List<String>, String> names = new HashMap<>();

    private final List<Default> defaults = new ArrayList<>();
    private final Deque<NodeLinks.Item> items = new ArrayDeque<>();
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
        if (isInside("data") || isInside("key")) {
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
                names.put(List.of(keyDomain, id), keyName);
                data.origin.checkLimit(names.size(), 2 * Limits.ATTRIBUTES, "keys", line());
            }
            case "node" -> items.push(add(name, attributes));
            case "edge" -> {
                items.push(add(name, attributes));
                // Some programs write weight="2" on the edge itself.
                offer(attributes, GraphData.WEIGHT, "label");
            }
            case "data" -> dataKey = value(attributes, "key");
            case "hyperedge" -> throw data.origin.error(line(), "a hyperedge cannot be matched");
            default -> {}
        }
    }

    private void offer(Attributes attributes, String... offered) {
        for (String name : offered) {
            items.element().offer(name, value(attributes, name), line());
        }
    }

    @Override
    void end(String name, String text) {
        if (isInside("data")) {
            if ((name.equals("NodeLabel") || name.equals("EdgeLabel")) && !items.isEmpty()) {
                items.element().offer("label", text, line());
            }
        } else if (isInside("key")) {
            if (name.equals("default") && parent().equals("key")) {
                defaults.add(new Default(keyDomain, keyName, text, line()));
            }
        } else if (name.equals("data") && (parent().equals("node") || parent().equals("edge"))) {
            String title = names.get(List.of(parent(), dataKey));
            items.element()
                    .put(
                            title != null
                                    ? title
                                    : names.getOrDefault(List.of("all", dataKey), dataKey),
                            text,
                            line());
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
