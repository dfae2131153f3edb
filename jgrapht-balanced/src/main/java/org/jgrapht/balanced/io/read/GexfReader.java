package org.jgrapht.balanced.io.read;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jgrapht.balanced.io.data.GraphData;
import org.jgrapht.nio.gexf.SimpleGEXFEventDrivenImporter;
import org.xml.sax.Attributes;

/**
 * Reads GEXF through JGraphT. On the way it mends what that importer would drop or reject:
 * defaults, nested nodes, positions, a weight that is no number, and the types of GEXF 1.3.
 */
public final class GexfReader extends XmlGuard {
    /**
     * A node or edge that is open.
     *
     * @param kind "node" or "edge"
     * @param text its rewritten form so far
     * @param keys the keys that it has given
     */
    private record Element(String kind, StringBuilder text, Set<String> keys) {}

    /** The attributes' titles, by class and id. */
    private final Map<String, String> titles = new HashMap<>();

    /** The keys that the rewritten text has declared, by class, title and use. */
    private final Map<List<Object>, String> keys = new HashMap<>();

    /** The defaults' stand-ins, by class and then title. */
    private final Map<String, Map<String, Integer>> defaults = new HashMap<>();

    private final Deque<Element> elements = new ArrayDeque<>();
    private String attributeClass = "";
    private String attributeTitle = "";

    private GexfReader(GraphData data) {
        super("gexf", data);
    }

    public static void read(String text, GraphData data) {
        GexfReader reader = new GexfReader(data);
        reader.parse(text);
        SimpleGEXFEventDrivenImporter importer = new SimpleGEXFEventDrivenImporter();
        importer.setSchemaValidation(false); // It rejects what Gephi and NetworkX write.
        NodeLinkSink sink = new NodeLinkSink(data, reader.standIns, false);
        reader.standIns.run(importer, "<graph>" + reader.rewritten + "</graph>", 1, sink);
        sink.finish();
        data.defaultWeightsToOne();
    }

    @Override
    void start(String name, Attributes attributes) {
        Element element = elements.peek();
        if (name.equals("attributes")) {
            attributeClass = value(attributes, "class");
        } else if (name.equals("attribute")) {
            String id = value(attributes, "id");
            attributeTitle = value(attributes, "title").isEmpty() ? id : value(attributes, "title");
            titles.put(attributeClass + " " + id, attributeTitle);
        } else if (name.equals("node") || name.equals("edge")) {
            open(name, attributes);
        } else if (element != null && name.equals("attvalue")) {
            // GEXF 1.0 wrote id where later versions write for.
            String id = value(attributes, attributes.getIndex("for") >= 0 ? "for" : "id");
            String title = titles.getOrDefault(element.kind + " " + id, id);
            write(element, title, false, standIn(attributes, "value"));
        } else if (element != null && name.equals("position") && parent().equals("node")) {
            write(element, "x", true, standIn(attributes, "x"));
            write(element, "y", true, standIn(attributes, "y"));
        }
    }

    private void open(String kind, Attributes attributes) {
        boolean isNode = kind.equals("node");
        Element element = new Element(kind, new StringBuilder("<" + kind), new HashSet<>());
        for (String name : isNode ? List.of("id") : List.of("source", "target")) {
            element.text.append(' ').append(name).append("='");
            element.text.append(standIn(attributes, name)).append('\'');
        }
        element.text.append("><attvalues>");
        for (String name : isNode ? List.of("label") : List.of(GraphData.WEIGHT, "label")) {
            if (!value(attributes, name).isEmpty()) {
                write(element, name, true, standIn(attributes, name));
            }
        }
        elements.push(element);
    }

    @Override
    void end(String name, String text) {
        if (name.equals("default") && parent().equals("attribute")) {
            defaults.computeIfAbsent(attributeClass, absent -> new LinkedHashMap<>())
                    .put(attributeTitle, standIns.add(text, line()));
        } else if (name.equals("node") || name.equals("edge")) {
            Element element = elements.pop();
            defaults.getOrDefault(name, Map.of())
                    .forEach((title, standIn) -> write(element, title, true, standIn));
            rewritten.append(element.text).append("</attvalues></").append(name).append('>');
        }
    }

    private int standIn(Attributes attributes, String name) {
        return standIns.add(value(attributes, name), line());
    }

    /** Writes a value. Of two fallbacks the first counts; two values proper are both kept. */
    private void write(Element element, String title, boolean isFallback, int value) {
        String key =
                keys.computeIfAbsent(
                        List.of(element.kind, title, isFallback),
                        absent -> declare(element.kind, title, isFallback));
        if (element.keys.add(key) || !isFallback) {
            element.text.append("<attvalue for='").append(key);
            element.text.append("' value='").append(value).append("'/>");
        }
    }

    private String declare(String kind, String title, boolean isFallback) {
        String key = isFallback ? standIns.fallbackKey(title) : standIns.key(title);
        rewritten.append(
                "<attributes class='%s'><attribute id='%s' title='%s' type='string'/></attributes>"
                        .formatted(kind, key, key));
        return key;
    }
}
