package org.jgrapht.balanced.io.read;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jgrapht.balanced.io.data.GraphData;
import org.xml.sax.Attributes;

/** Reads GEXF of any version, with its defaults, nested nodes and positions. */
public final class GexfReader extends XmlReader {
    private static final List<String> TIMES =
            List.of("start", "end", "startopen", "endopen", "timestamp", "timestamps", "intervals");

    /** An attribute's default, for the elements of its class. */
    private record Default(String kind, String title, String value, int line) {}

    /** The attributes' titles, by class and id. */
    private final Map<List<String>, String> titles = new HashMap<>();

    private final List<Default> defaults = new ArrayList<>();
    private final Deque<NodeLinks.Item> items = new ArrayDeque<>();
    private String usualType = "";
    private String attributeClass = "";
    private String attributeTitle = "";

    private GexfReader(GraphData data) {
        super("gexf", data);
    }

    public static void read(String text, GraphData data) {
        new GexfReader(data).parse(text);
        data.defaultWeightsToOne();
    }

    @Override
    void start(String name, Attributes attributes) {
        NodeLinks.Item item = items.peek();
        if (name.equals("graph")) {
            usualType = value(attributes, "defaultedgetype");
        } else if (name.equals("attributes")) {
            attributeClass = value(attributes, "class");
        } else if (name.equals("attribute")) {
            String id = value(attributes, "id");
            attributeTitle = value(attributes, "title").isEmpty() ? id : value(attributes, "title");
            titles.put(List.of(attributeClass, id), attributeTitle);
        } else if (name.equals("node") || name.equals("edge")) {
            items.push(add(name, attributes));
            if (name.equals("edge")) {
                String type =
                        value(attributes, "type").isEmpty() ? usualType : value(attributes, "type");
                data.undirected.set(data.edges.size() - 1, !type.equalsIgnoreCase("directed"));
                items.element()
                        .offer(GraphData.WEIGHT, value(attributes, GraphData.WEIGHT), line());
            }
            items.element().offer("label", value(attributes, "label"), line());
        } else if (item != null && name.equals("attvalue")) {
            put(item, attributes);
        } else if (item != null && name.equals("position") && parent().equals("node")) {
            item.offer("x", value(attributes, "x"), line());
            item.offer("y", value(attributes, "y"), line());
        }
    }

    private void put(NodeLinks.Item item, Attributes attributes) {
        boolean isEdge = isInside("edge");
        // GEXF 1.0 wrote id where later versions write for.
        String id = value(attributes, attributes.getIndex("for") >= 0 ? "for" : "id");
        String title = titles.getOrDefault(List.of(isEdge ? "edge" : "node", id), id);
        String value = value(attributes, "value");
        item.put(title, value, line());
        if (value.startsWith("<[")
                || (!value.isBlank()
                        && TIMES.stream().anyMatch(time -> attributes.getIndex(time) >= 0))) {
            (isEdge ? data.edges : data.vertices).column(title).isDynamic = true;
        }
    }

    @Override
    void end(String name, String text) {
        if (name.equals("default") && parent().equals("attribute")) {
            defaults.add(new Default(attributeClass, attributeTitle, text, line()));
        } else if (name.equals("node") || name.equals("edge")) {
            NodeLinks.Item item = items.pop();
            for (Default usual : defaults) {
                if (usual.kind.equals(name)) {
                    item.offer(usual.title, usual.value, usual.line);
                }
            }
            item.close();
        }
    }
}
