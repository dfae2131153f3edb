package org.jgrapht.balanced.cli;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.TimeoutException;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.jgrapht.balanced.ProgressListener;
import org.jgrapht.balanced.io.AttributedGraph;
import org.jgrapht.balanced.io.GraphFileImporter;
import org.jgrapht.balanced.io.ImportedVertex;
import org.jgrapht.balanced.io.OutputFormat;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/**
 * What the commands that solve share: the files, the time limit, and the way from one to the other.
 */
final class Job {
    static final String EXIT_CODES =
            "Exit codes: 0 solved, 1 our own fault or out of memory, 2 bad input, 3 infeasible or"
                    + " unbounded, 4 time limit.";

    private static final String STANDARD_INPUT = "-";

    @Parameters(
            paramLabel = "GRAPH",
            description = "The graph's file, gzipped or not, or - for standard input.")
    String graph = STANDARD_INPUT;

    @Mixin ReadingFlags reading = new ReadingFlags();

    @Option(names = "--json", description = "Print the answer as one JSON object.")
    boolean json;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Write a file, by its extension: csv, json, graphml, gexf, dot or svg.")
    @Nullable Path output;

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

    /**
     * Reads, solves and writes. Every flag is checked before the reading, which may be long.
     *
     * @param prepare tells the importer what the command needs
     * @return the exit code
     */
    int run(
            Streams streams,
            Consumer<GraphFileImporter> prepare,
            BiFunction<AttributedGraph<ImportedVertex, Integer>, StatusLine, Report> solve)
            throws IOException, InterruptedException, TimeoutException {
        Duration limit =
                timeLimit == null ? null : Values.read("--time-limit", timeLimit, Values::time);
        Path file = output;
        if (file != null) {
            checkOutput(file);
        }
        Report report;
        try (StatusLine status = new StatusLine(streams.err(), streams.isTerminal())) {
            GraphFileImporter importer = reading.toImporter(status);
            prepare.accept(importer);
            Supervisor supervisor = new Supervisor(status);
            report =
                    supervisor.run(
                            () -> solve.apply(read(importer, streams, status), status), limit);
            if (file != null) {
                status.setActivity("Writing");
                supervisor.run(() -> save(report, file), null);
            }
        }
        print(report, streams.out());
        return Main.SOLVED;
    }

    private void checkOutput(Path file) throws IOException {
        Values.read("--output", file, OutputFormat::forFile);
        Path folder = file.toAbsolutePath().getParent();
        if (folder != null && !Files.isDirectory(folder)) {
            throw new IllegalArgumentException("--output: there is no folder " + file.getParent());
        }
        if (isSameFile(file, graph.equals(STANDARD_INPUT) ? null : Path.of(graph))
                || isSameFile(file, reading.vertices)) {
            throw new IllegalArgumentException("--output: " + file + " is an input of this run");
        }
    }

    private static boolean isSameFile(Path file, @Nullable Path other) throws IOException {
        return other != null
                && Files.exists(file)
                && Files.exists(other)
                && Files.isSameFile(file, other);
    }

    private AttributedGraph<ImportedVertex, Integer> read(
            GraphFileImporter importer, Streams streams, StatusLine status) {
        AttributedGraph<ImportedVertex, Integer> input =
                graph.equals(STANDARD_INPUT)
                        ? importer.importGraph(streams.in(), "standard input")
                        : importer.importGraph(Path.of(graph));
        status.setStage(ProgressListener.Stage.PREPARING, 0);
        return input;
    }

    private static Path save(Report report, Path file) {
        report.save(file);
        return file;
    }

    private void print(Report report, Writer out) throws IOException {
        if (json) {
            report.writeJson(out);
            return;
        }
        report.writeTotals(out);
        if (output == null) {
            report.writeEdges(out);
        } else {
            out.write("Written  " + output + "\n");
        }
        out.flush();
    }
}
