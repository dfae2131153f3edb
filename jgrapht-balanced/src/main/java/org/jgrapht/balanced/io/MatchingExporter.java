package org.jgrapht.balanced.io;

import java.io.Writer;
import java.nio.file.Path;
import java.util.Objects;
import org.jgrapht.balanced.BalancedMatching;
import org.jgrapht.balanced.io.write.Writers;
import org.jgrapht.nio.ExportException;

/**
 * Writes a matching with the names and attributes of its graph, in any {@link OutputFormat}.
 *
 * <pre>{@code
 * new MatchingExporter<>(input).exportMatching(matching, Path.of("pairs.svg"));
 * }</pre>
 *
 * <p>The same matching gives the same text on every run. Names stay text: none can become markup or
 * a spreadsheet's formula.
 *
 * @param <V> the vertex type
 * @param <E> the edge type
 */
public final class MatchingExporter<V, E> {
    private final AttributedGraph<V, E> input;
    private final boolean addsProof;

    /**
     * Makes an exporter for the matchings of one graph.
     *
     * @param input the graph and its attributes; for a graph with none, {@link AttributedGraph#of}
     *     takes functions that return null
     */
    public MatchingExporter(AttributedGraph<V, E> input) {
        this(Objects.requireNonNull(input, "input"), false);
    }

    private MatchingExporter(AttributedGraph<V, E> input, boolean addsProof) {
        this.input = input;
        this.addsProof = addsProof;
    }

    /**
     * {@return an exporter whose JSON also holds the whole proof, with exact numbers} The command
     * {@code verify} checks such a result without solving. The other formats stay as they are.
     */
    public MatchingExporter<V, E> withProof() {
        return new MatchingExporter<>(input, true);
    }

    /**
     * Writes a file in UTF-8. If that fails, a file that was there stays as it was.
     *
     * @param matching a matching of the graph, or of a view that hides some of its edges
     * @param file the file, whose {@linkplain OutputFormat#forFile extension} gives the format
     * @throws IllegalArgumentException if the extension is unknown or the matching is of another
     *     graph
     * @throws ExportException if the file cannot be written
     */
    public void exportMatching(BalancedMatching<V, E> matching, Path file) {
        Writers.valueOf(OutputFormat.forFile(file).name())
                .save(input.number(matching, addsProof), file);
    }

    /**
     * Writes to a writer, flushes it and leaves it open.
     *
     * @param matching a matching of the graph, or of a view that hides some of its edges
     * @param format the format
     * @param writer the writer, which should encode in UTF-8
     * @throws IllegalArgumentException if the matching is of another graph
     * @throws ExportException if the writer fails
     */
    public void exportMatching(
            BalancedMatching<V, E> matching, OutputFormat format, Writer writer) {
        Writers.valueOf(format.name()).write(input.number(matching, addsProof), writer);
    }
}
