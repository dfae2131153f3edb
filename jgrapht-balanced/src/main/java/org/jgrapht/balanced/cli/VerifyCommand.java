package org.jgrapht.balanced.cli;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeoutException;
import org.jgrapht.balanced.Size;
import org.jgrapht.balanced.SolveOptions;
import org.jgrapht.balanced.internal.check.Solution;
import org.jgrapht.balanced.internal.front.Inside;
import org.jgrapht.balanced.io.AttributedGraph;
import org.jgrapht.balanced.io.GraphFileImporter;
import org.jgrapht.balanced.io.ImportedVertex;
import org.jgrapht.balanced.io.ProblemOptions;
import org.jgrapht.balanced.io.points.FilePairing;
import org.jgrapht.balanced.io.read.Source;
import org.jgrapht.balanced.io.text.Doubts;
import org.jgrapht.balanced.io.verify.GraphSubject;
import org.jgrapht.balanced.io.verify.PointSubject;
import org.jgrapht.balanced.io.verify.Subject;
import org.jgrapht.balanced.io.verify.Verdict;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** Checks a stored result, or a plan made by hand, against the problem that the flags state. */
@Command(
        name = "verify",
        description =
                "Checks that a result of solve, or a table of pairs, is feasible and optimal. Give"
                        + " the same options as to solve.",
        abbreviateSynopsis = true,
        sortOptions = false,
        usageHelpWidth = 94,
        footer = {
            "",
            "A result of solve --proof is checked by its proof, in exact arithmetic and without the"
                    + " solver. Any other is checked against the bounds and compared with a fresh solve.",
            "",
            "Examples:",
            "  A result with its proof:",
            "    solve pairs.csv --degree 1..2 --proof --output result.json",
            "    verify pairs.csv result.json --degree 1..2",
            "  A plan made by hand, with one pair a row:",
            "    verify costs.xlsx plan.csv --minimize --size max",
            "",
            "Exit codes: 0 optimal, 1 our own fault or out of memory, 2 bad input, 4 time limit,"
                    + " 5 not optimal, not feasible or a false proof."
        })
final class VerifyCommand implements Callable<Integer> {
    @Mixin ProblemFlags problem = new ProblemFlags();

    @Mixin PointFlags points = new PointFlags();

    @Mixin Input input = new Input();

    @Parameters(
            index = "1",
            paramLabel = "RESULT",
            description =
                    "The result: JSON, GraphML, GEXF, DOT or a table, or - for standard input.")
    String result = Input.STANDARD_INPUT;

    private final Streams streams;

    VerifyCommand(Streams streams) {
        this.streams = streams;
    }

    @Override
    public Integer call() throws IOException, InterruptedException, TimeoutException {
        ProblemOptions options = problem.toOptions();
        Size size = problem.toSize();
        Duration limit = input.limit();
        if (input.file() == null && result.equals(Input.STANDARD_INPUT)) {
            throw new IllegalArgumentException("GRAPH and RESULT cannot both be standard input");
        }
        PointRequest request = new PointRequest(problem, points, input.reading);
        Verdict verdict;
        try (StatusLine status = new StatusLine(streams.err(), streams.isTerminal())) {
            GraphFileImporter importer = input.reading.toImporter(status);
            Inside.of(importer).set(request.purpose(cities -> false));
            verdict =
                    new Supervisor(status)
                            .run(() -> verify(importer, request, options, size, status), limit);
        }
        print(verdict, streams.out());
        return Main.SOLVED;
    }

    private Verdict verify(
            GraphFileImporter importer,
            PointRequest request,
            ProblemOptions options,
            Size size,
            StatusLine status) {
        Doubts doubts = new Doubts(status::warn);
        Source stored =
                result.equals(Input.STANDARD_INPUT)
                        ? Source.of(streams.in(), "standard input", doubts)
                        : Source.of(Path.of(result), doubts);
        AttributedGraph<ImportedVertex, Integer> graph = input.read(importer, streams, status);
        ProblemOptions heard = options.withWarningConsumer(status::warn);
        FilePairing pairing = request.state(graph, heard);
        SolveOptions watched =
                status.watching().withThreads(Runtime.getRuntime().availableProcessors());
        Subject subject =
                pairing == null
                        ? new GraphSubject(
                                graph, graph.problemBuilder(heard).size(size).build(), watched)
                        : new PointSubject(graph, pairing, watched);
        status.setActivity("Checking");
        return Verdict.of(subject, stored);
    }

    private static void print(Verdict verdict, Writer out) throws IOException {
        Solution solution = verdict.solution();
        out.write(verdict.isMinimum() ? "Minimum  " : "Maximum  ");
        out.write(Printing.number(solution.objective()) + "\nSize     " + solution.size());
        out.write("\nVerdict  optimal");
        if (verdict.gap().signum() != 0) {
            out.write(String.format(Locale.ROOT, " to within %.1e", verdict.gap()));
        }
        out.write(verdict.isByItsProof() ? ", by its proof\n" : ", by a fresh solve\n");
        out.flush();
    }
}
