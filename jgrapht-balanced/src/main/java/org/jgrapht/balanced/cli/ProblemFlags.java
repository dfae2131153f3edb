package org.jgrapht.balanced.cli;

import java.util.function.BiFunction;
import org.jgrapht.alg.matching.blossom.v5.ObjectiveSense;
import org.jgrapht.balanced.Size;
import org.jgrapht.balanced.io.ProblemOptions;
import org.jgrapht.balanced.io.Side;
import org.jgrapht.balanced.io.notation.Range;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that state the problem. */
final class ProblemFlags {
    @Option(
            names = "--maximize",
            description = "Find the largest weight - cost (the default for edges).")
    boolean maximize;

    @Option(
            names = "--minimize",
            description = "Find the smallest weight + cost (the default for points).")
    boolean minimize;

    @Option(
            names = "--degree",
            paramLabel = "R",
            description = "Each vertex's number of chosen edges (default: 0..1).")
    String degree = "0..1";

    @Option(
            names = "--left-degree",
            paramLabel = "R",
            description = "The same for the sources, or a matrix's rows.")
    @Nullable String leftDegree;

    @Option(
            names = "--right-degree",
            paramLabel = "R",
            description = "The same for the targets, or a matrix's columns.")
    @Nullable String rightDegree;

    @Option(
            names = "--multiplicity",
            paramLabel = "R",
            description = "How often each edge may be used (default: 0..1).")
    String multiplicity = "0..1";

    @Option(
            names = "--size",
            paramLabel = "RULE",
            description =
                    "The sum of all multiplicities: any (the default), max (the default for points), min or R.")
    @Nullable String size;

    @Option(
            names = "--weight",
            paramLabel = "NAME|NUMBER",
            description = "The edge attribute that is the weight, or one weight for all.")
    @Nullable String weight;

    @Option(
            names = "--edge-cost",
            paramLabel = "EXPR",
            description = "The cost of using an edge x times.")
    @Nullable String edgeCost;

    @Option(
            names = "--degree-cost",
            paramLabel = "EXPR",
            description = "The cost of a vertex having degree x.")
    @Nullable String degreeCost;

    @Option(
            names = "--left-degree-cost",
            paramLabel = "EXPR",
            description = "The same for the sources, or a matrix's rows.")
    @Nullable String leftDegreeCost;

    @Option(
            names = "--right-degree-cost",
            paramLabel = "EXPR",
            description = "The same for the targets, or a matrix's columns.")
    @Nullable String rightDegreeCost;

    @Option(names = "--simple", description = "Keep the best edge of each pair, and drop loops.")
    boolean simple;

    ProblemOptions toOptions() {
        if (maximize && minimize) {
            throw new IllegalArgumentException("--maximize and --minimize exclude each other");
        }
        ProblemOptions options =
                ProblemOptions.defaults()
                        .withObjectiveSense(
                                minimize ? ObjectiveSense.MINIMIZE : ObjectiveSense.MAXIMIZE)
                        .withSimple(simple);
        options = with(options, "--degree", degree, ProblemOptions::withDegree);
        options =
                with(
                        options,
                        "--left-degree",
                        leftDegree,
                        (o, range) -> o.withSideDegree(Side.LEFT, range));
        options =
                with(
                        options,
                        "--right-degree",
                        rightDegree,
                        (o, range) -> o.withSideDegree(Side.RIGHT, range));
        options = with(options, "--multiplicity", multiplicity, ProblemOptions::withMultiplicity);
        options = with(options, "--weight", weight, ProblemOptions::withWeight);
        options = with(options, "--edge-cost", edgeCost, ProblemOptions::withEdgeCost);
        options = with(options, "--degree-cost", degreeCost, ProblemOptions::withDegreeCost);
        options =
                with(
                        options,
                        "--left-degree-cost",
                        leftDegreeCost,
                        (o, cost) -> o.withSideDegreeCost(Side.LEFT, cost));
        return with(
                options,
                "--right-degree-cost",
                rightDegreeCost,
                (o, cost) -> o.withSideDegreeCost(Side.RIGHT, cost));
    }

    private static ProblemOptions with(
            ProblemOptions options,
            String flag,
            @Nullable String value,
            BiFunction<ProblemOptions, String, ProblemOptions> setter) {
        return value == null
                ? options
                : Values.read(flag, value, text -> setter.apply(options, text));
    }

    Size toSize() {
        return size == null ? Size.any() : Values.read("--size", size, Values::size);
    }

    /** Returns a flag that only listed edges can obey, or null if none is given. */
    @Nullable String needingEdges() {
        Range range = Range.parse(multiplicity);
        if (range.min().attribute() != null || range.max().attribute() != null) {
            return "--multiplicity with an attribute";
        }
        return weight != null ? "--weight" : edgeCost != null ? "--edge-cost" : null;
    }

    /** Returns a flag that needs two sides, or null if none is given. */
    @Nullable String needingSides() {
        if (leftDegree != null || leftDegreeCost != null) {
            return leftDegree != null ? "--left-degree" : "--left-degree-cost";
        }
        return rightDegree != null
                ? "--right-degree"
                : rightDegreeCost != null ? "--right-degree-cost" : null;
    }
}
