package org.jgrapht.balanced.cli;

import org.jgrapht.alg.matching.blossom.v5.ObjectiveSense;
import org.jgrapht.balanced.Size;
import org.jgrapht.balanced.io.ProblemOptions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that state the problem. */
final class ProblemFlags {
    @Option(names = "--maximize", description = "Find the largest weight - cost (the default).")
    boolean maximize;

    @Option(names = "--minimize", description = "Find the smallest weight + cost.")
    boolean minimize;

    @Option(
            names = "--degree",
            paramLabel = "R",
            description = "Each vertex's number of chosen edges (default: 0..1).")
    String degree = "0..1";

    @Option(
            names = "--multiplicity",
            paramLabel = "R",
            description = "How often each edge may be used (default: 0..1).")
    String multiplicity = "0..1";

    @Option(
            names = "--size",
            paramLabel = "RULE",
            description = "The sum of all multiplicities: any (the default), max, min or R.")
    String size = "any";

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
        options = Values.read("--degree", degree, options::withDegree);
        options = Values.read("--multiplicity", multiplicity, options::withMultiplicity);
        if (weight != null) {
            options = Values.read("--weight", weight, options::withWeight);
        }
        if (edgeCost != null) {
            options = Values.read("--edge-cost", edgeCost, options::withEdgeCost);
        }
        if (degreeCost != null) {
            options = Values.read("--degree-cost", degreeCost, options::withDegreeCost);
        }
        return options;
    }

    Size toSize() {
        return Values.read("--size", size, Values::size);
    }
}
