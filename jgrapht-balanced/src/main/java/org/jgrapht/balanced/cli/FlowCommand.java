package org.jgrapht.balanced.cli;

import java.io.IOException;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeoutException;
import org.jgrapht.balanced.flow.ConvexMinimumCostFlow;
import org.jgrapht.balanced.internal.front.Inside;
import org.jgrapht.balanced.io.ImportedVertex;
import org.jgrapht.balanced.io.data.Direction;
import org.jgrapht.balanced.io.data.Purpose;
import org.jgrapht.balanced.io.flow.FileFlow;
import org.jgrapht.balanced.io.flow.FlowOptions;
import org.jgrapht.balanced.io.notation.CostExpression;
import org.jgrapht.balanced.io.notation.Operand;
import org.jgrapht.balanced.io.notation.Range;
import org.jgrapht.balanced.io.text.Names;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Reads a network, finds its cheapest flow and writes the answer. */
@Command(
        name = "flow",
        description = "Finds the cheapest flow through a network file, and proves it optimal.",
        abbreviateSynopsis = true,
        sortOptions = false,
        usageHelpWidth = 94,
        footer = {
            "",
            "Each edge is an arc from its source to its target, with the attributes capacity, minFlow,"
                    + " and cost or weight. Nodes have a supply, or a demand, in the graph or in"
                    + " --vertices. EXPR and the attribute edgeCost are as in 'solve --help'.",
            "",
            "Examples:",
            "  Meet every demand at the least cost:",
            "    flow routes.csv --vertices places.csv",
            "  Ship what can be shipped, when supplies and demands differ:",
            "    flow routes.csv --vertices places.csv --size max",
            "  The largest flow at the least cost, as a picture:",
            "    flow pipes.graphml --source well --sink town --output pipes.svg",
            "  Fifty units, on roads that cost more the busier they are:",
            "    flow roads.csv --undirected --source A --sink B --size 50 --edge-cost \"0.1*x^2\"",
            "  A DIMACS problem:",
            "    flow netgen.min",
            "",
            Job.EXIT_CODES
        })
final class FlowCommand implements Callable<Integer> {
    @Option(
            names = "--source",
            paramLabel = "NODE",
            description = "The one node that sends, in place of supplies.")
    @Nullable String source;

    @Option(names = "--sink", paramLabel = "NODE", description = "The one node that receives.")
    @Nullable String sink;

    @Option(
            names = "--size",
            paramLabel = "RULE",
            description =
                    "The amount to ship: a number, max, min, any, or a range such as 5..9 (default:"
                            + " max with a source, and otherwise every supply in full).")
    @Nullable String size;

    @Option(
            names = "--capacity",
            paramLabel = "NAME|NUMBER",
            description = "The attribute that is an arc's capacity, or one for all.")
    @Nullable String capacity;

    @Option(
            names = "--min-flow",
            paramLabel = "NAME|NUMBER",
            description = "The same for the least that an arc must carry.")
    @Nullable String minFlow;

    @Option(
            names = {"--cost", "--weight"},
            paramLabel = "NAME|NUMBER",
            description = "The same for the cost of one unit.")
    @Nullable String cost;

    @Option(
            names = "--edge-cost",
            paramLabel = "EXPR",
            description = "What x units on an arc cost on top of that.")
    @Nullable String edgeCost;

    @Option(names = "--directed", description = "Every edge is one way, whatever the file says.")
    boolean directed;

    @Option(names = "--undirected", description = "Every edge may be used either way.")
    boolean undirected;

    @Mixin Job job = new Job();

    private final Streams streams;

    FlowCommand(Streams streams) {
        this.streams = streams;
    }

    @Override
    public Integer call() throws IOException, InterruptedException, TimeoutException {
        if (directed && undirected) {
            throw new IllegalArgumentException("--directed and --undirected exclude each other");
        }
        if (job.input.reading.saysPoints()) {
            throw new IllegalArgumentException("--format points is for solve; a flow needs arcs");
        }
        Direction direction =
                directed ? Direction.ONE_WAY : undirected ? Direction.TWO_WAY : Direction.AS_STATED;
        FlowOptions options = toOptions();
        return job.run(
                streams,
                importer -> Inside.of(importer).set(Purpose.of(direction)),
                (input, status) -> solve(new FileFlow(input, options), status));
    }

    private FlowOptions toOptions() {
        return new FlowOptions(
                source,
                sink,
                size == null ? null : Values.read("--size", size, Values::size),
                capacity == null
                        ? null
                        : Values.read(
                                "--capacity", capacity, text -> Range.end(text.strip(), true)),
                minFlow == null
                        ? null
                        : Values.read(
                                "--min-flow", minFlow, text -> Range.end(text.strip(), false)),
                cost == null ? null : Values.read("--cost", cost, FlowCommand::unitCost),
                edgeCost == null
                        ? CostExpression.ZERO
                        : Values.read(
                                "--edge-cost",
                                edgeCost,
                                text -> CostExpression.parse(text, false)));
    }

    private static Operand unitCost(String text) {
        Operand cost = Operand.parse(text.strip());
        if (Double.isInfinite(cost.number())) {
            throw new IllegalArgumentException(Names.quote(text) + " is not finite");
        }
        return cost;
    }

    private static Report solve(FileFlow stated, StatusLine status) {

        return new FlowSummary(
                stated.answer(
                        new ConvexMinimumCostFlow<ImportedVertex, Integer>(status.watching())
                                .getMinimumCostFlow(stated.problem())));
    }
}
