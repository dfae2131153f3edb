package org.jgrapht.balanced.cli;

import java.io.IOException;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeoutException;
import org.jgrapht.balanced.BalancedMatching;
import org.jgrapht.balanced.BalancedScalingMatching;
import org.jgrapht.balanced.BalancedScalingPairing;
import org.jgrapht.balanced.MatchingProblem;
import org.jgrapht.balanced.Size;
import org.jgrapht.balanced.SolveOptions;
import org.jgrapht.balanced.internal.front.Inside;
import org.jgrapht.balanced.io.AttributedGraph;
import org.jgrapht.balanced.io.ImportedVertex;
import org.jgrapht.balanced.io.MatchingExporter;
import org.jgrapht.balanced.io.OutputFormat;
import org.jgrapht.balanced.io.ProblemOptions;
import org.jgrapht.balanced.io.points.FilePairing;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Reads a graph, solves its problem and writes the answer. */
@Command(
        name = "solve",
        description =
                "Finds the best matching of a graph, a matrix or points, and proves it optimal.",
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
            "  Places paired by latitude and longitude, none more than 50 km apart:",
            "    solve places.csv --format points --max-distance 50",
            "  A control for each treated patient, of the same sex and otherwise alike:",
            "    solve study.csv --columns age,bmi --metric mahalanobis --side treated=1 --within sex",
            "  As many pairs as possible, and the best among those:",
            "    solve players.graphml --size max --weight score",
            "  Loads within each person's limit, and near 3 where that costs little:",
            "    solve pairs.csv --vertices people.csv --degree 1..limit --degree-cost \"(x-3)^2\"",
            "",
            Job.EXIT_CODES
        })
final class SolveCommand implements Callable<Integer> {
    /** The complete graph on more cities is past the limit of edges. */
    private static final int MOST_LISTED_CITIES = 10_000;

    /** The picture of more cities has no unused edges, unless nearly all edges are used. */
    private static final int MOST_DRAWN_CITIES = 100;

    @Mixin ProblemFlags problem = new ProblemFlags();

    @Mixin PointFlags points = new PointFlags();

    @Mixin Job job = new Job();

    @Option(names = "--proof", description = "Add the whole proof to the JSON, for verify.")
    boolean proof;

    private final Streams streams;

    SolveCommand(Streams streams) {
        this.streams = streams;
    }

    @Override
    public Integer call() throws IOException, InterruptedException, TimeoutException {
        ProblemOptions options = problem.toOptions();
        Size size = problem.toSize();
        if (proof && !job.givesJson()) {
            throw new IllegalArgumentException(
                    "--proof needs --json, or an --output that ends in .json");
        }
        PointRequest request = new PointRequest(problem, points, job.input.reading);
        return job.run(
                streams,
                importer -> Inside.of(importer).set(request.purpose(this::showsUnusedEdges)),
                (input, status) -> {
                    FilePairing pairing =
                            request.state(input, options.withWarningConsumer(status::warn));
                    return pairing == null
                            ? solve(input, options, size, status)
                            : pair(input, pairing, status);
                });
    }

    /** Tells whether the result of so many TSPLIB cities has their complete graph in it. */
    private boolean showsUnusedEdges(int cities) {
        return job.output != null
                && switch (OutputFormat.forFile(job.output)) {
                    case CSV, JSON -> false;
                    case SVG -> cities <= MOST_DRAWN_CITIES;
                    case GRAPHML, GEXF, DOT -> cities <= MOST_LISTED_CITIES;
                };
    }

    private Report pair(
            AttributedGraph<ImportedVertex, Integer> input,
            FilePairing pairing,
            StatusLine status) {
        if (proof && pairing.pairCount() > Integer.MAX_VALUE) {
            throw new IllegalArgumentException(
                    "--proof takes at most 2^31 - 1 pairs, and these points have "
                            + pairing.pairCount());
        }
        SolveOptions options =
                status.watching().withThreads(Runtime.getRuntime().availableProcessors());
        return Summary.ofPoints(
                new BalancedScalingPairing<>(pairing.problem(), options).getMatching(),
                input,
                pairing,
                proof);
    }

    private Report solve(
            AttributedGraph<ImportedVertex, Integer> input,
            ProblemOptions options,
            Size size,
            StatusLine status) {
        MatchingProblem<ImportedVertex, Integer> stated =
                input.problemBuilder(options.withWarningConsumer(status::warn)).size(size).build();

        BalancedMatching<ImportedVertex, Integer> matching =
                new BalancedScalingMatching<>(stated, status.watching()).getMatching();
        input.getAnswerGuesses(matching).forEach(guess -> status.warn(guess.toString()));
        MatchingExporter<ImportedVertex, Integer> exporter = new MatchingExporter<>(input);
        return Summary.ofGraph(matching, proof ? exporter.withProof() : exporter);
    }
}
