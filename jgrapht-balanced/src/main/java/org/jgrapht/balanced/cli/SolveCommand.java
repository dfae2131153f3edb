package org.jgrapht.balanced.cli;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeoutException;
import org.jgrapht.balanced.BalancedMatching;
import org.jgrapht.balanced.BalancedScalingMatching;
import org.jgrapht.balanced.MatchingProblem;
import org.jgrapht.balanced.ProgressListener;
import org.jgrapht.balanced.Size;
import org.jgrapht.balanced.SolveOptions;
import org.jgrapht.balanced.io.AttributedGraph;
import org.jgrapht.balanced.io.GraphFileImporter;
import org.jgrapht.balanced.io.ImportedVertex;
import org.jgrapht.balanced.io.MatchingExporter;
import org.jgrapht.balanced.io.OutputFormat;
import org.jgrapht.balanced.io.ProblemOptions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Reads a graph, solves its problem and writes the answer. */
@Command(
        name = "solve",
        description = "Finds the best matching of a graph file, and proves it optimal.",
        abbreviateSynopsis = true,
        sortOptions = false,
        usageHelpWidth = 94,
        footer = {
            "",
            "R is 2, 1..3 or 1.. with no upper end. For --degree and --multiplicity either end may"
                    + " name an attribute, as in 0..seats.",
            "",
            "EXPR is a sum of convex terms, each a constant or an optional factor* with one of x,"
                    + " x^p, (x-t)^p, abs(x-t), max(0,x-t), max(0,t-x), table(c0,c1,...). A factor or t"
                    + " is a number or an attribute's name.",
            "",
            "The attributes minDegree, maxDegree, degreeCost, minMultiplicity, maxMultiplicity and"
                    + " edgeCost override the flags for their own vertex or edge.",
            "",
            "Examples:",
            "  The heaviest matching:",
            "    solve pairs.csv",
            "  The cheapest way to pair everyone, as a picture:",
            "    solve cities.tsp --minimize --degree 1 --output pairs.svg",
            "  The cheapest assignment of a cost matrix's rows to its columns:",
            "    solve costs.xlsx --minimize --size max",
            "  Three reviewers a paper, at most seven papers a reviewer, even loads:",
            "    solve bids.csv --bipartite --left-degree 3 --right-degree 0..7 --right-degree-cost x^2",
            "  As many pairs as possible, and the best among those:",
            "    solve players.graphml --size max --weight score",
            "  Loads within each person's limit, and near 3 where that costs little:",
            "    solve pairs.csv --vertices people.csv --degree 1..limit --degree-cost \"(x-3)^2\"",
            "",
            "Exit codes: 0 solved, 1 our own fault or out of memory, 2 bad input, 3 infeasible or"
                    + " unbounded, 4 time limit."
        })
final class SolveCommand implements Callable<Integer> {
    private static final String STANDARD_INPUT = "-";

    @Parameters(
            paramLabel = "GRAPH",
            description = "The graph's file, gzipped or not, or - for standard input.")
    String graph = STANDARD_INPUT;

    @Mixin ProblemFlags problem = new ProblemFlags();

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

    private final Streams streams;

    /** A matching, with the exporter that knows its file's attributes. */
    private record Result(
            BalancedMatching<ImportedVertex, Integer> matching,
            MatchingExporter<ImportedVertex, Integer> exporter) {}

    SolveCommand(Streams streams) {
        this.streams = streams;
    }

    @Override
    public Integer call() throws IOException, InterruptedException, TimeoutException {
        // Every flag is checked before the reading, which may be long.
        ProblemOptions options = problem.toOptions();
        Size size = problem.toSize();
        Duration limit =
                timeLimit == null ? null : Values.read("--time-limit", timeLimit, Values::time);
        Path file = output;
        if (file != null) {
            checkOutput(file);
        }
        Result result;
        try (StatusLine status = new StatusLine(streams.err(), streams.isTerminal())) {
            GraphFileImporter importer = reading.toImporter(status);
            Supervisor supervisor = new Supervisor(status);
            result = supervisor.run(() -> solve(importer, options, size, status), limit);
            if (file != null) {
                status.setActivity("Writing");
                supervisor.run(() -> save(result, file), null);
            }
        }
        print(result);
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

    private Result solve(
            GraphFileImporter importer, ProblemOptions options, Size size, StatusLine status) {
        AttributedGraph<ImportedVertex, Integer> input =
                graph.equals(STANDARD_INPUT)
                        ? importer.importGraph(streams.in(), "standard input")
                        : importer.importGraph(Path.of(graph));
        status.setStage(ProgressListener.Stage.PREPARING, 0);
        MatchingProblem<ImportedVertex, Integer> stated =
                input.problemBuilder(options.withWarningConsumer(status::warn)).size(size).build();
        SolveOptions watched = SolveOptions.defaults().withProgressListener(status::setStage);
        BalancedMatching<ImportedVertex, Integer> matching =
                new BalancedScalingMatching<>(stated, watched).getMatching();
        input.getAnswerGuesses(matching).forEach(guess -> status.warn(guess.toString()));
        return new Result(matching, new MatchingExporter<>(input));
    }

    private static Path save(Result result, Path file) {
        result.exporter.exportMatching(result.matching, file);
        return file;
    }

    private void print(Result result) throws IOException {
        Writer out = streams.out();
        if (json) {
            result.exporter.exportMatching(result.matching, OutputFormat.JSON, out);
            return;
        }
        Summary summary = new Summary(result.matching);
        summary.writeTotals(out);
        if (output == null) {
            summary.writeEdges(out);
        } else {
            out.write("Written  " + output + "\n");
        }
        out.flush();
    }
}
