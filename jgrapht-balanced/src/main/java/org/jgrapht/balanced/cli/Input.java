package org.jgrapht.balanced.cli;

import java.nio.file.Path;
import java.time.Duration;
import org.jgrapht.balanced.ProgressListener;
import org.jgrapht.balanced.io.AttributedGraph;
import org.jgrapht.balanced.io.GraphFileImporter;
import org.jgrapht.balanced.io.ImportedVertex;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** What every command takes: a graph, the way to read it, and a time limit. */
final class Input {
    static final String STANDARD_INPUT = "-";

    @Parameters(
            index = "0",
            paramLabel = "GRAPH",
            description = "The graph's file, gzipped or not, or - for standard input.")
    String graph = STANDARD_INPUT;

    @Mixin ReadingFlags reading = new ReadingFlags();

    @Option(
            names = "--time-limit",
            paramLabel = "TIME",
            description = "Give up after this long: seconds, or 200ms, 5m, 1h.")
    @Nullable String timeLimit;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.")
    boolean help;

    @Nullable Duration limit() {
        return timeLimit == null ? null : Values.read("--time-limit", timeLimit, Values::time);
    }

    /** Returns the graph's file, or null for standard input. */
    @Nullable Path file() {
        return graph.equals(STANDARD_INPUT) ? null : Path.of(graph);
    }

    AttributedGraph<ImportedVertex, Integer> read(
            GraphFileImporter importer, Streams streams, StatusLine status) {
        Path file = file();
        AttributedGraph<ImportedVertex, Integer> input =
                file == null
                        ? importer.importGraph(streams.in(), "standard input")
                        : importer.importGraph(file);
        status.setStage(ProgressListener.Stage.PREPARING, 0);
        return input;
    }
}
