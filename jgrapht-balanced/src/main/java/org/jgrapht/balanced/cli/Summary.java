package org.jgrapht.balanced.cli;

import static org.jgrapht.balanced.cli.Printing.number;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jgrapht.Graph;
import org.jgrapht.alg.matching.blossom.v5.ObjectiveSense;
import org.jgrapht.balanced.BalancedMatching;
import org.jgrapht.balanced.ItemPair;
import org.jgrapht.balanced.internal.front.Inside;
import org.jgrapht.balanced.io.AttributedGraph;
import org.jgrapht.balanced.io.ImportedVertex;
import org.jgrapht.balanced.io.MatchingExporter;
import org.jgrapht.balanced.io.OutputFormat;
import org.jgrapht.balanced.io.Side;
import org.jgrapht.balanced.io.points.FilePairing;
import org.jgrapht.balanced.io.write.Answer;
import org.jgrapht.balanced.io.write.Writers;
import org.jspecify.annotations.Nullable;

/** A matching's report. For a person, that is its totals and a table of the chosen edges. */
final class Summary<E> implements Report {
    /** A graph's unmatched vertices are named only if they are no more than this. */
    private static final int FEW_UNMATCHED = 5;

    /** Of the unmatched points, the first so many are named. */
    private static final int NAMED_POINTS = 10;

    private final BalancedMatching<ImportedVertex, E> matching;
    private final Graph<ImportedVertex, E> graph;
    private final long edgeCount;
    private final Consumer<Path> saving;
    private final Consumer<Writer> json;

    /** The file if it is a table of points, and otherwise null. */
    private final @Nullable AttributedGraph<ImportedVertex, Integer> points;

    private Summary(
            BalancedMatching<ImportedVertex, E> matching,
            long edgeCount,
            Consumer<Path> saving,
            Consumer<Writer> json,
            @Nullable AttributedGraph<ImportedVertex, Integer> points) {
        this.matching = matching;
        graph = matching.getGraph();
        this.edgeCount = edgeCount;
        this.saving = saving;
        this.json = json;
        this.points = points;
    }

    static Report ofGraph(
            BalancedMatching<ImportedVertex, Integer> matching,
            MatchingExporter<ImportedVertex, Integer> exporter) {
        return new Summary<>(
                matching,
                matching.getGraph().edgeSet().size(),
                file -> exporter.exportMatching(matching, file),
                out -> exporter.exportMatching(matching, OutputFormat.JSON, out),
                null);
    }

    static Report ofPoints(
            BalancedMatching<ImportedVertex, ItemPair<ImportedVertex>> matching,
            AttributedGraph<ImportedVertex, Integer> input,
            FilePairing stated,
            boolean addsProof) {
        Answer answer = stated.answer(matching, addsProof);
        return new Summary<>(
                matching,
                stated.pairCount(),
                file -> Writers.valueOf(OutputFormat.forFile(file).name()).save(answer, file),
                out -> Writers.JSON.write(answer, out),
                stated.areCities() ? null : input);
    }

    @Override
    public void save(Path file) {
        saving.accept(file);
    }

    @Override
    public void writeJson(Writer out) {
        json.accept(out);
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
                        .formatted(matching.getSize(), matching.getEdges().size(), edgeCount));
        boolean hasSides = points != null && Inside.of(points).isTwoSided;
        out.write("Matched  " + share(List.copyOf(graph.vertexSet()), " vertices", !hasSides));
        if (points != null && hasSides) {
            out.write("Left     " + share(side(points, Side.LEFT), "", true));
            out.write("Right    " + share(side(points, Side.RIGHT), "", true));
        }
        out.write(Printing.proof(matching.getCertificate().getGap()));
    }

    private static List<ImportedVertex> side(
            AttributedGraph<ImportedVertex, Integer> input, Side side) {
        return input.getGraph().vertexSet().stream()
                .filter(v -> input.getSide(v).orElseThrow() == side)
                .toList();
    }

    /**
     * Returns a line that says how many of some vertices are matched, and perhaps which are not.
     */
    private String share(List<ImportedVertex> vertices, String noun, boolean mayName) {
        List<ImportedVertex> unmatched =
                vertices.stream().filter(v -> !matching.isMatched(v)).toList();
        String line = (vertices.size() - unmatched.size()) + " of " + vertices.size() + noun;
        if (mayName
                && !unmatched.isEmpty()
                && (points != null || unmatched.size() <= FEW_UNMATCHED)) {
            int more = unmatched.size() - NAMED_POINTS;
            line +=
                    unmatched.stream()
                            .limit(NAMED_POINTS)
                            .map(String::valueOf)
                            .collect(
                                    Collectors.joining(
                                            ", ",
                                            "; not ",
                                            more > 0 ? " and " + more + " more" : ""));
        }
        return line + "\n";
    }

    @Override
    public void writeEdges(Writer out) throws IOException {
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of("source", "target", "multiplicity", "weight"));
        for (E edge : matching.getEdges()) {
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
