package org.jgrapht.balanced.io.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jgrapht.balanced.io.data.GraphData;
import org.jgrapht.balanced.io.text.Cursor;
import org.jgrapht.balanced.io.text.Names;
import org.jgrapht.balanced.io.text.Numbers;
import org.jgrapht.balanced.io.text.Origin;
import org.jspecify.annotations.Nullable;

/**
 * What the columns of an edge table mean, and where its edges begin.
 *
 * @param names the name of each column
 * @param source the column of one end
 * @param target the column of the other end
 * @param firstEdge the index of the first edge among the table's rows
 * @param isInFile false if the table has no header, and the names are ours
 */
record EdgeHeader(Row names, int source, int target, int firstEdge, boolean isInFile) {
    private static final List<List<String>> END_NAMES =
            Stream.of(
                            "source target",
                            "from to",
                            "source to",
                            "from target",
                            "source destination",
                            "source dest",
                            "origin destination",
                            "src dst",
                            "src dest",
                            "src tgt",
                            "src trg",
                            "sourceid targetid",
                            "fromid toid",
                            "sourcenode targetnode",
                            "fromnode tonode",
                            "fromnodeid tonodeid",
                            "node1 node2",
                            "vertex1 vertex2",
                            "id1 id2")
                    .map(Cursor::words)
                    .toList();

    private static final Pattern FIRST_OF_TWO = Pattern.compile("(\\p{L}{3,})(?:1|a|one|from)");

    /** Tells whether a row names the two ends of an edge in so many words. */
    static boolean isNamed(Row row) {
        return named(row, 0) != null;
    }

    private static @Nullable EdgeHeader named(Row row, int firstEdge) {
        List<String> keys = row.cells().stream().map(c -> Names.key(c.replace("#", ""))).toList();
        for (int i = 0; i < END_NAMES.size(); i++) {
            int source = keys.indexOf(END_NAMES.get(i).get(0));
            int target = keys.indexOf(END_NAMES.get(i).get(1));
            // "source,target,5" is an edge, but further along a number may head a column.
            boolean isEdge = row.width() == 3 || (i > 1 && row.width() > 3);
            if (source >= 0 && target >= 0 && !(isEdge && row.hasNumber())) {
                return new EdgeHeader(row, source, target, firstEdge, true);
            }
        }
        return null;
    }

    /** Finds the header among a table's first rows, or makes one up. */
    static EdgeHeader find(List<Row> rows, @Nullable Row leadingComment, GraphData data) {
        int first = 0;
        while (first < rows.size() && rows.get(first).filled() < 2) {
            first++;
        }
        for (int i = first; i < rows.size(); i++) {
            EdgeHeader header = named(rows.get(i), i + 1);
            if (header != null) {
                return header;
            }
            if (isLikeAnEdge(rows, i)) {
                break;
            }
        }
        EdgeHeader commented = leadingComment == null ? null : named(leadingComment, first);
        if (commented != null
                && (rows.isEmpty()
                        || (first == 0 && commented.names.width() == rows.get(0).width()))) {
            return commented;
        }
        if (first == rows.size()) {
            throw rows.isEmpty()
                    ? data.origin.error("the file has only comments and empty rows")
                    : data.origin.error(
                            rows.get(0).line(),
                            "expected a source and a target, but found "
                                    + Names.quote(String.join(" ", rows.get(0).cells())));
        }
        return guess(rows, first, data);
    }

    /**
     * Titles end where edges begin. An edge such as "from,to" further down is then no header, and
     * the rows above it are not lost.
     */
    private static boolean isLikeAnEdge(List<Row> rows, int index) {
        Row row = rows.get(index);
        int width = rows.get(rows.size() - 1).width();
        boolean isFull = row.filled() == row.width() && row.width() == width;
        return isFull
                && (row.hasNumber()
                        || rows.stream()
                                .skip(index + 1L)
                                .anyMatch(later -> later.cells().contains(row.cell(0))));
    }

    private static EdgeHeader guess(List<Row> rows, int first, GraphData data) {
        Row top = rows.get(first);
        List<Row> below = rows.subList(first + 1, rows.size());
        refuseMatrix(top, below, data.origin);
        if (!isHeader(top, below)) {
            List<String> names = new ArrayList<>(List.of("source", "target"));
            int width = rows.stream().skip(first).mapToInt(Row::width).max().orElseThrow();
            for (int column = 3; column <= width; column++) {
                names.add(column == 3 ? GraphData.WEIGHT : "column" + column);
            }
            return new EdgeHeader(new Row(top.line(), names), 0, 1, first, false);
        }
        boolean hasRowNumbers = Set.of("", "#", "id", "index").contains(Names.key(top.cell(0)));
        int source = hasRowNumbers && top.width() > 2 ? 1 : 0;
        int weight = top.indexOf(GraphData.WEIGHT);
        if (weight == source || weight == source + 1) {
            throw data.origin.error(
                    top.line(),
                    "name the columns of the two ends source and target; the header has "
                            + Names.list(top.cells()));
        }
        data.warn(
                top.line(),
                "no columns are named source and target, so %s and %s are taken as the ends"
                        .formatted(
                                Names.quote(top.cell(source)), Names.quote(top.cell(source + 1))));
        return new EdgeHeader(top, source, source + 1, first + 1, true);
    }

    /** A header has words above a column of numbers, or a pair like "Player 1, Player 2". */
    private static boolean isHeader(Row top, List<Row> below) {
        if (top.hasNumber() || below.isEmpty()) {
            return false;
        }
        List<String> ends = top.cells().subList(0, 2);
        if (below.stream().anyMatch(r -> ends.contains(r.cell(0)) || ends.contains(r.cell(1)))) {
            return ends.contains("") && top.width() > 2;
        }
        for (int column = 0; column < top.width(); column++) {
            int index = column;
            long numbers = below.stream().filter(r -> Numbers.isNumeric(r.cell(index))).count();
            if (2 * numbers > below.size()) {
                return true;
            }
        }
        Matcher pair = FIRST_OF_TWO.matcher(Names.key(top.cell(0)));
        return pair.matches()
                && Names.key(top.cell(1)).matches(Pattern.quote(pair.group(1)) + "(?:2|b|two|to)")
                && below.stream().noneMatch(r -> Names.key(r.cell(0)).startsWith(pair.group(1)));
    }

    /** The first cells of an adjacency matrix would pass for an edge's ends and weight. */
    private static void refuseMatrix(Row top, List<Row> below, Origin origin) {
        int size = Math.min(top.width() - 1, below.size());
        boolean isLabelled =
                size >= 2
                        && (size >= 4 || top.cell(0).isEmpty())
                        && IntStream.range(0, size)
                                .allMatch(i -> below.get(i).cell(0).equals(top.cell(i + 1)));
        boolean isSquare =
                size >= 2
                        && below.size() == Math.min(top.width(), Rows.SAMPLE_SIZE) - 1
                        && top.cells().stream().allMatch(Numbers::isNumeric)
                        && below.stream().allMatch(row -> row.width() == top.width());
        boolean hasZeroDiagonal =
                Numbers.parse(top.cell(0)) == 0
                        && IntStream.range(0, size)
                                .allMatch(i -> Numbers.parse(below.get(i).cell(i + 1)) == 0);
        if (isLabelled || (isSquare && (size >= 4 || hasZeroDiagonal))) {
            throw origin.error(
                    top.line(),
                    "this looks like a matrix; list one edge on each row, under the header"
                            + " source,target,weight");
        }
    }
}
