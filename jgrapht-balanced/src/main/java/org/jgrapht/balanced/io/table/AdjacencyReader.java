package org.jgrapht.balanced.io.table;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jgrapht.balanced.io.data.GraphData;
import org.jgrapht.balanced.io.data.Mirrors;

/** Reads rows of a vertex and its neighbours. An edge that both its ends list is one edge. */
public final class AdjacencyReader {
    private AdjacencyReader() {}

    /** Tells a list of neighbours from a list of edges in which a weight is missing. */
    static boolean fits(Table table) {
        List<Row> rows = table.sample;
        Set<String> known = new HashSet<>();
        rows.forEach(row -> known.addAll(words(row).stream().limit(2).toList()));
        List<String> extras = rows.stream().flatMap(row -> words(row).stream().skip(2)).toList();
        if (table.hasHeader
                || extras.isEmpty()
                || rows.stream().map(Row::width).distinct().count() < 2
                || rows.stream().anyMatch(row -> row.cells().contains(""))) {
            return false;
        }
        boolean areVertices =
                known.containsAll(extras)
                        || (!table.isShort()
                                && known.stream().allMatch(Cells::isWhole)
                                && extras.stream().allMatch(Cells::isWhole));
        boolean hasLoneRow = rows.stream().skip(1).anyMatch(row -> row.width() == 1);
        return Cells.areDistinct(Cells.column(rows, 0))
                && (rows.stream().allMatch(row -> row.cell(0).endsWith(":"))
                        || (areVertices
                                && (hasLoneRow
                                        || rows.stream().map(Row::width).distinct().count() > 2
                                        || extras.stream().allMatch(Cells::isName))));
    }

    /** People also write "Ann: Bob, Cy". */
    private static List<String> words(Row row) {
        if (!row.cell(0).endsWith(":") && !row.cell(0).contains(": ")) {
            return row.cells();
        }
        return Arrays.stream(
                        String.join(row.cell(0).endsWith(":") ? "," : ", ", row.cells())
                                .replaceFirst(":", ",")
                                .split(",", -1))
                .map(String::strip)
                .filter(word -> !word.isEmpty())
                .toList();
    }

    public static void read(Table table, GraphData data) {
        data.listsVertices = false;
        Mirrors mirrors = new Mirrors();
        table.forEachFrom(
                0,
                row -> {
                    List<String> words = words(row);
                    if (words.isEmpty()
                            || words.contains("")
                            || words.stream().anyMatch(word -> word.startsWith("{"))) {
                        throw data.origin.error(
                                row.line(),
                                "expected a vertex and its neighbours, not " + row.quote());
                    }
                    int source = data.vertex(words.get(0), row.line());
                    for (String id : words.subList(1, words.size())) {
                        int target = data.vertex(id, row.line());
                        if (data.hints.saysTwoSets()
                                || data.hints.direction().keepsMirrors()
                                || mirrors.isNew(source, target)) {
                            data.addEdge(source, target, row.line());
                        }
                    }
                });
    }
}
