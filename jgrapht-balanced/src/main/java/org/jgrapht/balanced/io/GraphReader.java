package org.jgrapht.balanced.io;

import java.nio.charset.Charset;
import java.util.Set;
import org.jgrapht.balanced.io.data.GraphData;
import org.jgrapht.balanced.io.data.PointHints;
import org.jgrapht.balanced.io.data.Sides;
import org.jgrapht.balanced.io.read.DimacsReader;
import org.jgrapht.balanced.io.read.DotReader;
import org.jgrapht.balanced.io.read.FormatDetector;
import org.jgrapht.balanced.io.read.GexfReader;
import org.jgrapht.balanced.io.read.GmlReader;
import org.jgrapht.balanced.io.read.Graph6Reader;
import org.jgrapht.balanced.io.read.GraphMLReader;
import org.jgrapht.balanced.io.read.JsonReader;
import org.jgrapht.balanced.io.read.LglReader;
import org.jgrapht.balanced.io.read.MatrixMarketReader;
import org.jgrapht.balanced.io.read.PajekReader;
import org.jgrapht.balanced.io.read.Source;
import org.jgrapht.balanced.io.read.TsplibReader;
import org.jgrapht.balanced.io.table.AdjacencyReader;
import org.jgrapht.balanced.io.table.PointTableReader;
import org.jgrapht.balanced.io.table.Separator;
import org.jgrapht.balanced.io.table.Shape;
import org.jgrapht.balanced.io.table.Table;
import org.jgrapht.balanced.io.text.Doubt;
import org.jgrapht.balanced.io.text.Names;
import org.jgrapht.balanced.io.text.Origin;
import org.jspecify.annotations.Nullable;

/** Hands a graph's file to the reader of its format, and then settles its sides. */
final class GraphReader {
    private final GraphData data;

    /** The format that the user gave, if any. */
    private final @Nullable InputFormat given;

    private boolean saysTwoSets;

    GraphReader(GraphData data, @Nullable InputFormat given) {
        this.data = data;
        this.given = given;
    }

    void read(Source source, @Nullable Charset charset, @Nullable String sheet) {
        if (source.isWorkbook()) {
            readTable(source.sheet(sheet, Doubt.Topic.SHEET, false), given);
        } else {
            readText(source.text(charset));
        }
        PointHints points = data.hints.purpose().points();
        if (points != null && data.points == null) {
            throw data.origin.error(
                    points.flag()
                            + " needs a table of points or TSPLIB's coordinates, but this file gives edges");
        }
        if (data.hints.noEdge() != null
                && !data.isMatrix
                && Double.isNaN(data.hints.noEdgeNumber())) {
            data.warn(
                    Origin.NO_LINE,
                    "--no-edge has no effect: "
                            + Names.quote(data.hints.noEdge())
                            + " is no number, and this is no matrix");
        }
        Sides.settle(data, saysTwoSets);
    }

    private void readText(String text) {
        if (text.isBlank()) {
            throw data.origin.error("the file is empty");
        }
        boolean isMatrix = given == InputFormat.MATRIX;
        InputFormat format =
                given != null && !isMatrix ? given : FormatDetector.detect(text, data.origin);
        // A column of numbers under "# score" looks like LGL.
        if (format == null
                || (format == InputFormat.LGL && data.hints.purpose().points() != null)
                || (isMatrix
                        && format != InputFormat.JSON
                        && format != InputFormat.MATRIX_MARKET
                        && format != InputFormat.TSPLIB)) {
            readTable(table(text, null), given);
            return;
        }
        switch (format) {
            case CSV -> readTable(table(text, Separator.detect(text, true, data.origin)), format);
            case TSV -> readTable(table(text, Separator.TAB), format);
            case EDGE_LIST -> readTable(table(text, Separator.SPACE), format);
            case MATRIX, ADJACENCY_LIST -> readTable(table(text, null), format);
            case GRAPHML -> GraphMLReader.read(text, data);
            case GEXF -> GexfReader.read(text, data);
            case GML -> GmlReader.read(text, data);
            case DOT -> DotReader.read(text, data);
            case JSON -> {
                Table table = JsonReader.read(text, data);
                if (table != null) {
                    readTable(table, given);
                }
            }
            case DIMACS -> DimacsReader.read(text, data);
            case GRAPH6 -> Graph6Reader.read(text, data);
            case TSPLIB -> TsplibReader.read(text, data);
            case MATRIX_MARKET -> MatrixMarketReader.read(text, data);
            case PAJEK -> saysTwoSets = PajekReader.read(text, data);
            case LGL -> LglReader.read(text, data);
        }
        if (format == InputFormat.GRAPH6 || format == InputFormat.LGL) {
            data.undirected.set(0, data.edges.size());
        }
    }

    private Table table(String text, @Nullable Separator separator) {
        boolean isCsv = Set.of("csv", "tsv").contains(FormatDetector.extension(data.origin));
        return Table.of(
                text,
                separator != null ? separator : Separator.detect(text, isCsv, data.origin),
                data.origin.name(),
                data.doubts);
    }

    private void readTable(Table table, @Nullable InputFormat format) {
        PointHints points = data.hints.purpose().points();
        if (format == InputFormat.MATRIX) {
            Shape.readMatrix(table, data);
        } else if (format == InputFormat.ADJACENCY_LIST) {
            AdjacencyReader.read(table, data);
        } else if (points != null) {
            PointTableReader.read(table, points, data);
        } else {
            boolean isNamedAsEdges =
                    Set.of("edges", "edgelist", "ncol")
                            .contains(FormatDetector.extension(data.origin));
            Shape.read(
                    table, (format != null && format != InputFormat.JSON) || isNamedAsEdges, data);
            // Our own results mark the sides where those share ids.
            saysTwoSets =
                    table.saysTwoSets()
                            || (data.edges.field("source_side").exists()
                                    && "right".equals(data.edges.field("target_side").text(0)));
        }
    }
}
