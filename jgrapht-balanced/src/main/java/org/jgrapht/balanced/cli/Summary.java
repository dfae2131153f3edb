package org.jgrapht.balanced.cli;

import static org.jgrapht.balanced.cli.Printing.number;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jgrapht.Graph;
import org.jgrapht.alg.matching.blossom.v5.ObjectiveSense;
import org.jgrapht.balanced.BalancedMatching;
import org.jgrapht.balanced.io.ImportedVertex;
import org.jgrapht.balanced.io.MatchingExporter;
import org.jgrapht.balanced.io.OutputFormat;

/** A matching's report. For a person, that is its totals and a table of the chosen edges. */
final class Summary implements Report {
    private final BalancedMatching<ImportedVertex, Integer> matching;
    private final MatchingExporter<ImportedVertex, Integer> exporter;
    private final Graph<ImportedVertex, Integer> graph;

    Summary(
            BalancedMatching<ImportedVertex, Integer> matching,
            MatchingExporter<ImportedVertex, Integer> exporter) {
        this.matching = matching;
        this.exporter = exporter;
        graph = matching.getGraph();
    }

    @Override
    public void save(Path file) {
        exporter.exportMatching(matching, file);
    }

    @Override
    public void writeJson(Writer out) {
        exporter.exportMatching(matching, OutputFormat.JSON, out);
    }

    @Override
    public void writeTotals(Writer out) throws IOException {
        boolean isMaximum = matching.getProblem().getObjectiveSense() == ObjectiveSense.MAXIMIZE;
        out.write(isMaximum ? "Maximum  " : "Minimum  ");
        out.write(number(matching.getExactObjective()));
        if (matching.getExactCost().signum() != 0) {
            out.write(" = weight " + number(matching.getExactWeight()));
            out.write((isMaximum ? " - cost " : " + cost ") + number(matching.getExactCost()));
        }
        out.write(
                "\nSize     %s, on %s of %s edges\n"
                        .formatted(
                                matching.getSize(),
                                matching.getEdges().size(),
                                graph.edgeSet().size()));
        List<ImportedVertex> unmatched =
                graph.vertexSet().stream().filter(v -> !matching.isMatched(v)).toList();
        int vertices = graph.vertexSet().size();
        out.write("Matched  %s of %s vertices".formatted(vertices - unmatched.size(), vertices));
        if (!unmatched.isEmpty() && unmatched.size() <= 5) {
            out.write(
                    unmatched.stream()
                            .map(String::valueOf)
                            .collect(Collectors.joining(", ", "; not ", "")));
        }
        out.write("\n" + Printing.proof(matching.getCertificate().getGap()));
    }

    @Override
    public void writeEdges(Writer out) throws IOException {
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of("source", "target", "multiplicity", "weight"));
        for (Integer edge : matching.getEdges()) {
            rows.add(
                    List.of(
                            graph.getEdgeSource(edge).toString(),
                            graph.getEdgeTarget(edge).toString(),
                            Long.toString(matching.getMultiplicity(edge)),
                            number(new BigDecimal(matching.getProblem().getWeight(edge)))));
        }
        Printing.table(rows, out);
    }
}
