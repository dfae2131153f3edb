package org.jgrapht.balanced.benchmarks.report;

import java.util.ArrayList;
import java.util.List;
import org.jgrapht.balanced.benchmarks.contender.Contender;
import org.jgrapht.balanced.benchmarks.contender.Result;

/** A Markdown table whose first column is a name and whose others are figures. */
public final class Table {
    private final StringBuilder text = new StringBuilder();

    public Table(List<String> headings) {
        add(headings);
        text.append("|---").append("|--:".repeat(headings.size() - 1)).append("|\n");
    }

    /** Each row's size, the library's time, each peer's, and whether their objectives agree. */
    public static Table of(List<Row> rows, List<Contender> peers) {
        List<String> headings =
                new ArrayList<>(
                        List.of("workload", "vertices", "edges", Contender.BALANCED.title()));
        peers.forEach(peer -> headings.add(peer.title()));
        headings.add("objectives");
        Table table = new Table(headings);
        for (Row row : rows) {
            List<String> cells =
                    new ArrayList<>(
                            List.of(
                                    row.workload(),
                                    Cells.count(row.vertices()),
                                    Cells.count(row.edges()),
                                    Cells.time(row.ours())));
            peers.forEach(peer -> cells.add(Cells.against(row.ours(), row.of(peer))));
            cells.add(row.agreement());
            table.add(cells);
        }
        return table;
    }

    /** Words the mean of the ratios to LEMON, or is empty if a row has none. */
    public static String meanAgainstLemon(List<Row> rows) {
        double logs = 0;
        String bound = "";
        for (Row row : rows) {
            Result lemon = row.of(Contender.LEMON);
            if (lemon instanceof Result.TimedOut stopped) {
                lemon = new Result.Solved(stopped.seconds(), "");
                bound = "under ";
            }
            logs += Math.log(Row.ratio(row.ours(), lemon).orElse(Double.NaN));
        }
        return Double.isNaN(logs)
                ? ""
                : "\nThe geometric mean of the ratios to LEMON is %s%s.\n"
                        .formatted(bound, Cells.digits(Math.exp(logs / rows.size()), 2));
    }

    public void add(List<String> cells) {
        text.append("| ").append(String.join(" | ", cells)).append(" |\n");
    }

    @Override
    public String toString() {
        return text.toString();
    }
}
