package org.jgrapht.balanced.io.write;

import java.io.IOException;
import java.io.Writer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jgrapht.balanced.io.data.GraphData;
import org.jgrapht.balanced.io.text.Names;
import org.jgrapht.nio.Attribute;
import org.jgrapht.nio.DefaultAttribute;
import org.jgrapht.nio.gexf.GEXFAttributeType;
import org.jgrapht.nio.gexf.GEXFExporter;
import org.jgrapht.nio.graphml.GraphMLExporter;

/** Writes GraphML and GEXF through JGraphT. */
public final class XmlWriter {
    /** What GEXF writes on the element itself. NetworkX's reader cannot take a "key". */
    private static final Set<String> GEXF_EDGE_KEYS =
            Set.of("id", "type", "source", "target", "key");

    private XmlWriter() {}

    public static void writeGraphML(Answer answer, Writer out) throws IOException {
        List<String> ids = Names.distinctForms(answer.distinctIds(), Names::forXml);
        GraphMLExporter<Integer, Integer> exporter = new GraphMLExporter<>(ids::get);
        exporter.setEdgeIdProvider(String::valueOf);
        // The exporter has one table of names for vertices, edges and its own three attributes.
        String vertexMark = String.valueOf(ExporterSink.UNWRITTEN);
        String edgeMark = vertexMark.repeat(2);
        List<OutputColumn> vertexColumns = OutputColumn.ofVertices(answer, name -> false);
        List<OutputColumn> edgeColumns = OutputColumn.ofEdges(answer, name -> false);
        for (OutputColumn column : vertexColumns) {
            exporter.registerAttribute(
                    name(column, vertexMark),
                    GraphMLExporter.AttributeCategory.NODE,
                    column.type());
        }
        for (OutputColumn column : edgeColumns) {
            exporter.registerAttribute(
                    name(column, edgeMark), GraphMLExporter.AttributeCategory.EDGE, column.type());
        }
        exporter.setVertexAttributeProvider(v -> attributes(vertexColumns, v, vertexMark));
        exporter.setEdgeAttributeProvider(edge -> attributes(edgeColumns, edge, edgeMark));
        ExporterSink.export(exporter, answer, out);
    }

    public static void writeGexf(Answer answer, Writer out) throws IOException {
        List<String> ids = Names.distinctForms(answer.distinctIds(), Names::forXml);
        GEXFExporter<Integer, Integer> exporter = new GEXFExporter<>(ids::get, String::valueOf);
        exporter.setCreator("jgrapht-balanced");
        exporter.setParameter(GEXFExporter.Parameter.EXPORT_EDGE_WEIGHTS, answer.flow == null);
        exporter.setParameter(GEXFExporter.Parameter.EXPORT_EDGE_LABELS, true);
        List<OutputColumn> vertexColumns =
                OutputColumn.ofVertices(answer, name -> name.equalsIgnoreCase("id"));
        List<OutputColumn> edgeColumns =
                OutputColumn.ofEdges(
                                answer,
                                name ->
                                        GEXF_EDGE_KEYS.contains(Names.key(name))
                                                || name.equalsIgnoreCase(GraphData.WEIGHT))
                        .stream()
                        .map(XmlWriter::withLabelInLowerCase)
                        .toList();
        register(exporter, vertexColumns, GEXFExporter.AttributeCategory.NODE, Set.of("label"));
        register(
                exporter,
                edgeColumns,
                GEXFExporter.AttributeCategory.EDGE,
                Set.of("label", GraphData.WEIGHT));
        exporter.setVertexAttributeProvider(v -> attributes(vertexColumns, v, ""));
        exporter.setEdgeAttributeProvider(edge -> attributes(edgeColumns, edge, ""));
        ExporterSink.export(exporter, answer, out);
    }

    private static OutputColumn withLabelInLowerCase(OutputColumn column) {
        return column.name().equalsIgnoreCase("label")
                ? new OutputColumn("label", column.type(), column.values())
                : column;
    }

    private static void register(
            GEXFExporter<?, ?> exporter,
            List<OutputColumn> columns,
            GEXFExporter.AttributeCategory category,
            Set<String> builtIn) {
        for (OutputColumn column : columns) {
            if (!builtIn.contains(column.name())) {
                exporter.registerAttribute(
                        name(column, ""),
                        category,
                        GEXFAttributeType.valueOf(column.type().name()));
            }
        }
    }

    private static String name(OutputColumn column, String mark) {
        return Names.forXml(column.name()) + mark;
    }

    private static Map<String, Attribute> attributes(
            List<OutputColumn> columns, int row, String mark) {
        Map<String, Attribute> attributes = new HashMap<>();
        for (OutputColumn column : columns) {
            String value = column.value(row);
            if (value != null) {
                attributes.put(
                        name(column, mark), DefaultAttribute.createAttribute(Names.forXml(value)));
            }
        }
        return attributes;
    }
}
