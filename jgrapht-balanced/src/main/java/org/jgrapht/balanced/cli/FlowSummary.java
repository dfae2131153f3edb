package org.jgrapht.balanced.cli;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jgrapht.balanced.internal.front.Wording;
import org.jgrapht.balanced.io.OutputFormat;
import org.jgrapht.balanced.io.text.Names;
import org.jgrapht.balanced.io.write.Answer;
import org.jgrapht.balanced.io.write.FlowDetails;
import org.jgrapht.balanced.io.write.Writers;

/** A flow's report. For a person, that is its totals, its limits and a table of the used arcs. */
final class FlowSummary implements Report {
    private static final int LISTED = 6;

    private final Answer answer;
    private final FlowDetails flow;

    FlowSummary(Answer answer) {
        this.answer = answer;
        flow = Objects.requireNonNull(answer.flow);
    }

    @Override
    public void save(Path file) {
        Writers.valueOf(OutputFormat.forFile(file).name()).save(answer, file);
    }

    @Override
    public void writeJson(Writer out) {
        Writers.JSON.write(answer, out);
    }

    @Override
    public void writeTotals(Writer out) throws IOException {
        out.write("Cost     " + Printing.number(flow.cost()) + "\n");
        out.write(
                "Shipped  %s%s, on %s of %s arcs\n"
                        .formatted(
                                flow.amount(),
                                flow.cut() == null ? "" : ", the most possible",
                                answer.chosenEdges().length,
                                answer.edges.cardinality()));
        writeList(
                "Limit    ",
                Arrays.stream(answer.cutEdges())
                        .mapToObj(e -> name(answer.source(e)) + " -> " + name(answer.target(e)))
                        .toList(),
                out);
        writeList("Unmet    ", shortfalls(-1), out);
        writeList("Left     ", shortfalls(1), out);
        out.write(Printing.proof(flow.gap()));
    }

    private List<String> shortfalls(int sign) {
        long[] units = flow.shortfalls();
        return IntStream.range(0, units.length)
                .filter(v -> sign * units[v] > 0)
                .mapToObj(v -> sign * units[v] + " at " + name(v))
                .toList();
    }

    private static void writeList(String lead, List<String> items, Writer out) throws IOException {
        if (!items.isEmpty()) {
            out.write(lead + Wording.list(items, LISTED) + "\n");
        }
    }

    @Override
    public void writeEdges(Writer out) throws IOException {
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of("source", "target", "flow", "capacity", "cost"));
        for (int edge : answer.chosenEdges()) {
            rows.add(
                    List.of(
                            name(answer.source(edge)),
                            name(answer.target(edge)),
                            Long.toString(answer.multiplicities[edge]),
                            flow.isOpen(edge) ? "inf" : Long.toString(flow.capacities()[edge]),
                            Printing.number(new BigDecimal(answer.weights[edge]))));
        }
        Printing.table(rows, out);
    }

    private String name(int node) {
        return Names.oneLine(answer.sidedNames.get(node));
    }
}
