package org.jgrapht.balanced.io.write;

import java.io.IOException;
import java.io.Writer;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Pattern;
import org.jgrapht.balanced.io.read.DotLexer;
import org.jgrapht.balanced.io.text.Names;
import org.jgrapht.balanced.io.text.Numbers;
import org.jgrapht.nio.Attribute;
import org.jgrapht.nio.DefaultAttribute;
import org.jgrapht.nio.dot.DOTExporter;
import org.jspecify.annotations.Nullable;

/** Writes DOT through JGraphT, whose exporter escapes quotes in values and nothing else. */
public final class DotWriter {
    /**
     * The attributes that would make Graphviz open a file, write a link, merge edges or parse a
     * label, and those that the drawing sets itself.
     */
    private static final Pattern RESERVED =
            Pattern.compile(
                    "(?:edge|head|tail|label)?(?:URL|href|target)|image|shapefile|shape|key|id|class"
                            + "|(?:label)?fontname|(?:head|tail|x)label|(?:head|tail)port"
                            + "|pos|len|style|color|fillcolor|penwidth");

    private static final double POINTS_PER_PIXEL = 1.25;

    private final Answer answer;
    private final List<OutputColumn> vertexColumns;
    private final List<OutputColumn> edgeColumns;
    private final IntToDoubleFunction thickness;
    private final BitSet used;
    private final @Nullable Layout layout;

    private DotWriter(Answer answer) {
        this.answer = answer;
        vertexColumns = OutputColumn.ofVertices(answer, RESERVED.asMatchPredicate());
        edgeColumns =
                OutputColumn.ofEdges(
                        answer,
                        name ->
                                RESERVED.matcher(name).matches()
                                        || (answer.flow != null
                                                && name.matches("label|dir|arrow.*")));
        thickness = answer.thickness();
        used = answer.usedVertices();
        layout = Layout.fromFile(answer);
    }

    public static void write(Answer answer, Writer out) throws IOException {
        DotWriter writer = new DotWriter(answer);
        List<String> ids = Names.distinctForms(answer.distinctIds(), DotWriter::forId);
        DOTExporter<Integer, Integer> exporter =
                new DOTExporter<>(vertex -> quote(ids.get(vertex)));
        exporter.setGraphIdProvider(answer.terms::answer);
        exporter.setGraphAttributeProvider(writer::graphAttributes);
        exporter.setVertexAttributeProvider(writer::vertexAttributes);
        exporter.setEdgeAttributeProvider(writer::edgeAttributes);
        ExporterSink.export(exporter, answer, out);
    }

    /** The default engine draws hierarchies, and takes only small whole numbers as weights. */
    private Map<String, Attribute> graphAttributes() {
        Map<String, Attribute> attributes = new LinkedHashMap<>();
        put(attributes, "layout", "neato");
        put(attributes, "outputorder", "edgesfirst");
        if (layout == null) {
            put(attributes, "overlap", "false");
        } else {
            put(attributes, "inputscale", "72");
        }
        return attributes;
    }

    private Map<String, Attribute> vertexAttributes(int vertex) {
        Map<String, Attribute> attributes = copy(vertexColumns, vertex);
        put(attributes, "style", "filled");
        if (answer.data.right.get(vertex)) {
            put(attributes, "shape", "box");
        }
        put(attributes, "fillcolor", used.get(vertex) ? "#dbe9f6" : "white");
        if (layout != null) {
            put(
                    attributes,
                    "pos",
                    Numbers.tenths(POINTS_PER_PIXEL * layout.x[vertex])
                            + ","
                            + Numbers.tenths(POINTS_PER_PIXEL * (layout.height - layout.y[vertex]))
                            + "!");
        }
        return attributes;
    }

    private Map<String, Attribute> edgeAttributes(int edge) {
        Map<String, Attribute> attributes = copy(edgeColumns, edge);
        boolean isChosen = answer.multiplicities[edge] > 0;
        put(
                attributes,
                "color",
                isChosen ? SvgWriter.colour(answer, edge) : SvgWriter.UNUSED_COLOUR);
        if (isChosen && answer.flow != null) {
            put(attributes, "label", answer.load(edge));
        }
        if (isChosen) {
            put(attributes, "penwidth", Numbers.tenths(3 + 6 * thickness.applyAsDouble(edge)));
        }
        return attributes;
    }

    private static Map<String, Attribute> copy(List<OutputColumn> columns, int row) {
        Map<String, Attribute> attributes = new LinkedHashMap<>();
        for (OutputColumn column : columns) {
            String value = column.value(row);
            if (value != null) {
                String name = column.name();
                String text = Names.forXml(value).replace("\\", "\\\\");
                if (name.equals("label")) {
                    // Graphviz expands entities and backslashes in a label.
                    text = text.replace("&", "&amp;").replace("\n", "\\n");
                }
                put(attributes, DotLexer.needsNoQuotes(name) ? name : quote(name), text);
            }
        }
        return attributes;
    }

    private static void put(Map<String, Attribute> attributes, String name, String value) {
        attributes.put(name, DefaultAttribute.createAttribute(value));
    }

    /** The exporter refuses an id with any kind of line end. */
    private static String forId(String id) {
        return Names.oneLine(Names.forXml(id));
    }

    private static String quote(String text) {
        return '"' + text.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
    }
}
