package org.jgrapht.balanced.cli;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.TimeoutException;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.jgrapht.balanced.io.AttributedGraph;
import org.jgrapht.balanced.io.GraphFileImporter;
import org.jgrapht.balanced.io.ImportedVertex;
import org.jgrapht.balanced.io.OutputFormat;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** What the commands that solve share: the outputs, and the way from the input to them. */
final class Job {
    static final String EXIT_CODES =
            "Exit codes: 0 solved, 1 our own fault or out of memory, 2 bad input, 3 infeasible or"
                    + " unbounded, 4 time limit.";

    @Mixin Input input = new Input();

    @Option(names = "--json", description = "Print the answer as one JSON object.")
    boolean json;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Write a file, by its extension: csv, json, graphml, gexf, dot or svg.")
    @Nullable Path output;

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
        Duration limit = input.limit();
        Path file = output;
        if (file != null) {
            checkOutput(file);
        }
        Report report;
        try (StatusLine status = new StatusLine(streams.err(), streams.isTerminal())) {
            GraphFileImporter importer = input.reading.toImporter(status);
            prepare.accept(importer);
            Supervisor supervisor = new Supervisor(status);
            report =
                    supervisor.run(
                            () -> solve.apply(input.read(importer, streams, status), status),
                            limit);
            if (file != null) {
                status.setActivity("Writing");
                supervisor.run(() -> save(report, file), null);
            }
        }
        print(report, streams.out());
        return Main.SOLVED;
    }

    boolean givesJson() {
        return json
                || (output != null
                        && Values.read("--output", output, OutputFormat::forFile)
                                == OutputFormat.JSON);
    }

    private void checkOutput(Path file) throws IOException {
        Values.read("--output", file, OutputFormat::forFile);
        Path folder = file.toAbsolutePath().getParent();
        if (folder != null && !Files.isDirectory(folder)) {
            throw new IllegalArgumentException("--output: there is no folder " + file.getParent());
        }
        if (isSameFile(file, input.file()) || isSameFile(file, input.reading.vertices)) {
            throw new IllegalArgumentException("--output: " + file + " is an input of this run");
        }
    }

    private static boolean isSameFile(Path file, @Nullable Path other) throws IOException {
        return other != null
                && Files.exists(file)
                && Files.exists(other)
                && Files.isSameFile(file, other);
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
