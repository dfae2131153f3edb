package org.jgrapht.balanced.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import org.jgrapht.balanced.io.data.GraphData;
import org.jgrapht.balanced.io.read.DimacsReader;
import org.jgrapht.balanced.io.read.DotReader;
import org.jgrapht.balanced.io.read.GexfReader;
import org.jgrapht.balanced.io.read.GmlReader;
import org.jgrapht.balanced.io.read.Graph6Reader;
import org.jgrapht.balanced.io.read.GraphMLReader;
import org.jgrapht.balanced.io.read.JsonReader;
import org.jgrapht.balanced.io.read.MatrixMarketReader;
import org.jgrapht.balanced.io.read.TsplibReader;
import org.jgrapht.balanced.io.table.EdgeTableReader;
import org.jgrapht.balanced.io.table.Separator;
import org.jgrapht.balanced.io.table.VertexTableReader;
import org.jgrapht.balanced.io.text.Decoder;
import org.jgrapht.balanced.io.text.Names;
import org.jgrapht.balanced.io.text.Origin;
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
 * <p>The graph is an unmodifiable pseudograph: direction is ignored and every row is an edge. An
 * edge is its position in the file, from 0. No file can make the importer open another file or a
 * URL. Interrupting the thread ends the reading with an {@link ImportException}.
 */
public final class GraphFileImporter {
    private @Nullable InputFormat format;
    private @Nullable Charset charset;
    private @Nullable Path vertexTable;
    private Consumer<String> warnings = ProblemOptions::log;
    private LongConsumer progress = edges -> {};

    /** Makes an importer that detects each file's format and encoding. */
    public GraphFileImporter() {}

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
     * @param vertexTable a CSV file with a column {@code id}, or null, the default, for none
     */
    public void setVertexTable(@Nullable Path vertexTable) {
        this.vertexTable = vertexTable;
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
        return read(text(file), file.toString());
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
        Origin origin = new Origin(name, false);
        try {
            return read(new Decoder(origin, warnings).read(input, charset), name);
        } catch (IOException failure) {
            throw unreadable(origin, failure);
        }
    }

    private String text(Path file) {
        Origin origin = new Origin(file.toString(), false);
        try (InputStream input = Files.newInputStream(file)) {
            Decoder.checkSize(Files.size(file), origin);

            return new Decoder(origin, warnings).read(input, charset);
        } catch (IOException failure) {
            throw unreadable(origin, failure);
        }
    }

    private static ImportException unreadable(Origin origin, IOException failure) {
        origin.checkInterrupt();
        return new ImportException(
                origin.at(Origin.NO_LINE, "cannot be read: " + Names.reason(failure)), failure);
    }

    private AttributedGraph<ImportedVertex, Integer> read(String text, String name) {
        GraphData data = new GraphData(new Origin(name, false), warnings, progress);
        if (text.isBlank()) {
            throw data.origin.error("the file is empty");
        }
        InputFormat known = format != null ? format : FormatDetector.detect(text, data.origin);
        if (known == null) {
            boolean isCsv = Set.of("csv", "tsv").contains(FormatDetector.extension(data.origin));
            EdgeTableReader.read(text, Separator.detect(text, isCsv, data.origin), data);
        } else {
            read(text, known, data);
        }
        if (vertexTable != null) {
            VertexTableReader.read(text(vertexTable), vertexTable.toString(), data, warnings);
        }
        return AttributedGraph.of(data);
    }

    private static void read(String text, InputFormat format, GraphData data) {
        switch (format) {
            case CSV -> EdgeTableReader.read(text, Separator.detect(text, true, data.origin), data);
            case TSV -> EdgeTableReader.read(text, Separator.TAB, data);
            case EDGE_LIST -> EdgeTableReader.read(text, Separator.SPACE, data);
            case GRAPHML -> GraphMLReader.read(text, data);
            case GEXF -> GexfReader.read(text, data);
            case GML -> GmlReader.read(text, data);
            case DOT -> DotReader.read(text, data);
            case JSON -> JsonReader.read(text, data);
            case DIMACS -> DimacsReader.read(text, data);
            case GRAPH6 -> Graph6Reader.read(text, data);
            case TSPLIB -> TsplibReader.read(text, data);
            case MATRIX_MARKET -> MatrixMarketReader.read(text, data);
        }
    }
}
