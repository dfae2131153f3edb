package org.jgrapht.balanced.cli;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.jgrapht.Graph;
import org.jgrapht.alg.matching.blossom.v5.ObjectiveSense;
import org.jgrapht.balanced.BalancedMatching;
import org.jgrapht.balanced.io.ImportedVertex;

/** The answer for a person to read: the totals, and a table of the chosen edges. */
final class Summary {
    /** One long name should not push all the other rows apart. */
    private static final int WIDEST_COLUMN = 32;

    /** Enough for any data, and too few to show that 0.1 is not a binary fraction. */
    private static final MathContext DIGITS = new MathContext(15);

    private final BalancedMatching<ImportedVertex, Integer> matching;
    private final Graph<ImportedVertex, Integer> graph;

    Summary(BalancedMatching<ImportedVertex, Integer> matching) {
        this.matching = matching;
        graph = matching.getGraph();
    }

    void writeTotals(Writer out) throws IOException {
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
        double gap = matching.getCertificate().getGap();
        out.write(
                gap == 0
                        ? "\nProof    verified, exact\n"
                        : String.format(
                                Locale.ROOT,
                                "\nProof    verified, within %.1e of the optimum\n",
                                gap));
    }

    void writeEdges(Writer out) throws IOException {
        if (matching.getEdges().isEmpty()) {
            return;
        }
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
        int[] widths = new int[rows.get(0).size()];
        for (List<String> row : rows) {
            Arrays.setAll(
                    widths, i -> Math.max(widths[i], Math.min(WIDEST_COLUMN, row.get(i).length())));
        }
        out.write('\n');
        for (List<String> row : rows) {
            for (int i = 0; i < widths.length; i++) {
                String padding = " ".repeat(Math.max(0, widths[i] - row.get(i).length()));
                out.write(i < 2 ? row.get(i) + padding : padding + row.get(i));
                out.write(i < widths.length - 1 ? "  " : "\n");
            }
        }
    }

    /** Whole numbers are printed in full, unless they have more digits than anyone would read. */
    private static String number(BigDecimal exact) {
        BigDecimal plain = exact.stripTrailingZeros();
        BigDecimal shown = plain.scale() <= 0 ? plain : plain.round(DIGITS).stripTrailingZeros();
        int wholeDigits = shown.precision() - shown.scale();
        return wholeDigits > -6 && wholeDigits <= 40
                ? shown.toPlainString()
                : shown.round(DIGITS).stripTrailingZeros().toString();
    }
}
