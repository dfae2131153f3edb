package org.jgrapht.balanced.io;

import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import org.jgrapht.balanced.internal.front.Facade;
import org.jgrapht.balanced.internal.front.Inside;
import org.jgrapht.balanced.io.data.GraphData;
import org.jgrapht.balanced.io.data.Hints;
import org.jgrapht.balanced.io.data.Purpose;
import org.jgrapht.balanced.io.read.Source;
import org.jgrapht.balanced.io.table.Table;
import org.jgrapht.balanced.io.table.VertexTableReader;
import org.jgrapht.balanced.io.text.Doubt;
import org.jgrapht.balanced.io.text.Doubts;
import org.jgrapht.balanced.io.text.Names;
import org.jgrapht.nio.ImportException;
import org.jspecify.annotations.Nullable;

/**
 * Reads a graph file of any {@link InputFormat}, gzipped or not, with its attributes.
 *
 * <pre>{@code
 * AttributedGraph<ImportedVertex, Integer> input = new GraphFileImporter().importGraph(file);
 * MatchingProblem<ImportedVertex, Integer> problem = input.problemBuilder().build();
 * }</pre>
 *
 * <p>Where a file leaves a decision open, the importer warns and records a {@link Guess}, and a
 * setter settles it. Excel workbooks need {@code org.dhatim:fastexcel-reader} as a dependency.
 *
 * <p>The graph is an unmodifiable pseudograph: direction is ignored and every row is an edge. An
 * edge is its position in the file, from 0. No file can make the importer open another file or a
 * URL. Interrupting the thread ends the reading with an {@link ImportException}.
 */
public final class GraphFileImporter extends Facade<AtomicReference<Purpose>> {
    private @Nullable InputFormat format;
    private @Nullable Charset charset;
    private @Nullable Path vertexTable;
    private @Nullable String sheet;
    private @Nullable String vertexSheet;
    private @Nullable Boolean bipartite;
    private @Nullable Boolean header;
    private @Nullable Boolean rowNames;
    private List<String> ends = List.of();
    private @Nullable String noEdge;
    private Consumer<String> warnings = ProblemOptions::log;
    private LongConsumer progress = edges -> {};

    /** Makes an importer that detects each file's format and encoding. */
    public GraphFileImporter() {
        // Only the command changes it.
        super(new AtomicReference<>(Purpose.GRAPH));
    }

    /**
     * Sets the format.
     *
     * @param format the format, or null, the default, to tell it from the content and the name
     */
    public void setFormat(@Nullable InputFormat format) {
        this.format = format;
    }

    /**
     * Sets the encoding of files that have no byte-order mark.
     *
     * @param charset the encoding, or null, the default, for what an XML file declares, else UTF-8,
     *     else Windows-1252
     */
    public void setCharset(@Nullable Charset charset) {
        this.charset = charset;
    }

    /**
     * Sets a table of vertex attributes, whose values override those in the graph's file.
     *
     * @param vertexTable a CSV file or workbook with a column {@code id}, or null, the default, for
     *     none
     */
    public void setVertexTable(@Nullable Path vertexTable) {
        this.vertexTable = vertexTable;
    }

    /**
     * Sets the sheet to read from the graph's workbook or, if the graph is none, from the vertex
     * table's.
     *
     * @param sheet its name or its number from 1, or null, the default, for the first with values
     */
    public void setSheet(@Nullable String sheet) {
        this.sheet = sheet;
    }

    /**
     * Sets the sheet to read from the vertex table's workbook.
     *
     * @param sheet its name or its number from 1, or null, the default, for the likeliest
     */
    public void setVertexSheet(@Nullable String sheet) {
        vertexSheet = sheet;
    }

    /**
     * Sets whether the two ends of the edges name different sets, even where ids coincide. Sources,
     * or a matrix's rows, are then the left side.
     *
     * @param bipartite whether they do, or null, the default, to tell it from the file
     */
    public void setBipartite(@Nullable Boolean bipartite) {
        this.bipartite = bipartite;
    }

    /**
     * Sets whether the first row of the graph's table names its columns.
     *
     * @param header whether it does, or null, the default, to tell it from the file
     */
    public void setHeader(@Nullable Boolean header) {
        this.header = header;
    }

    /**
     * Sets whether the first column of a matrix names its rows.
     *
     * @param rowNames whether it does, or null, the default, to tell it from the file
     */
    public void setRowNames(@Nullable Boolean rowNames) {
        this.rowNames = rowNames;
    }

    /**
     * Sets the columns or JSON members that hold an edge's ends, and so that a table lists edges.
     *
     * @param ends the two names, or two numbers from 1, or none, the default, to find them
     * @throws IllegalArgumentException if there are others than two different ones or none
     */
    public void setEnds(List<String> ends) {
        if (!ends.isEmpty()
                && (ends.size() != 2 || Names.key(ends.get(0)).equals(Names.key(ends.get(1))))) {
            throw new IllegalArgumentException(
                    "expected two different columns, as in worker,job or 2,3, not "
                            + Names.list(ends));
        }
        this.ends = ends.stream().map(String::strip).toList();
    }

    /**
     * Sets the value that stands for no edge, such as the 0 of an adjacency matrix. In a list of
     * edges, those of this weight are left out of the problem.
     *
     * @param value a number, or for a matrix also a text; or null, the default, for none
     */
    public void setNoEdge(@Nullable String value) {
        noEdge = value == null ? null : value.strip();
    }

    /**
     * Sets who hears of the guesses that reading a file took. By default they go to the {@link
     * System.Logger} {@code org.jgrapht.balanced.io}.
     *
     * @param consumer takes each warning, which names the file and the line
     */
    public void setWarningConsumer(Consumer<String> consumer) {
        warnings = Objects.requireNonNull(consumer);
    }

    /**
     * Sets who hears how far the reading is.
     *
     * @param consumer takes the number of edges so far, every few thousand, on the reading thread
     */
    public void setProgressConsumer(LongConsumer consumer) {
        progress = Objects.requireNonNull(consumer);
    }

    /**
     * Reads a file.
     *
     * @param file the file
     * @return its graph and attributes
     * @throws ImportException if it cannot be read; the message names the file, line and value
     */
    public AttributedGraph<ImportedVertex, Integer> importGraph(Path file) {
        return read(Source.of(file, new Doubts(warnings)));
    }

    /**
     * Reads a stream to its end, and leaves it open.
     *
     * @param input the stream
     * @param name what messages call it; its extension, if any, helps to tell the format
     * @return its graph and attributes
     * @throws ImportException if it cannot be read; the message names the line and value
     */
    public AttributedGraph<ImportedVertex, Integer> importGraph(InputStream input, String name) {
        return read(Source.of(input, name, new Doubts(warnings)));
    }

    private AttributedGraph<ImportedVertex, Integer> read(Source graph) {
        GraphData data =
                new GraphData(
                        graph.origin,
                        new Hints(
                                bipartite,
                                header,
                                rowNames,
                                ends,
                                noEdge,
                                Objects.requireNonNull(Inside.of(this).get())),
                        graph.doubts,
                        progress);
        Source vertices = vertexTable == null ? null : Source.of(vertexTable, graph.doubts);
        boolean hasVertexBook = vertices != null && vertices.isWorkbook();
        if (vertexSheet != null && !hasVertexBook) {
            throw graph.origin.error("--vertex-sheet needs a workbook for --vertices");
        }
        if (sheet != null && !graph.isWorkbook() && !hasVertexBook) {
            throw graph.origin.error("--sheet needs a workbook, and this is none");
        }
        new GraphReader(data, format).read(graph, charset, sheet);
        if (vertices != null) {
            Table table;
            if (!hasVertexBook) {
                String text = vertices.text(charset);
                table =
                        Table.of(
                                text,
                                VertexTableReader.findSeparator(text, vertices.origin),
                                vertices.origin.name(),
                                data.doubts);
            } else if (graph.isWorkbook() || vertexSheet != null) {
                table = vertices.sheet(vertexSheet, Doubt.Topic.VERTEX_SHEET, true);
            } else {
                table = vertices.sheet(sheet, Doubt.Topic.SHEET, true);
            }
            VertexTableReader.read(table, data);
        }
        return AttributedGraph.of(data);
    }
}
