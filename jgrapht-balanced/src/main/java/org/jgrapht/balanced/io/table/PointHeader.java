package org.jgrapht.balanced.io.table;

import java.util.List;
import java.util.stream.IntStream;
import org.jgrapht.balanced.io.data.GraphData;
import org.jgrapht.balanced.io.data.PointHints;
import org.jgrapht.balanced.io.text.Amount;
import org.jgrapht.balanced.io.text.AxisNames;
import org.jgrapht.balanced.io.text.Doubt;
import org.jgrapht.balanced.io.text.Names;
import org.jgrapht.balanced.io.text.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * What the columns of a table of points are called, and where its points begin.
 *
 * @param names the name of each column
 * @param firstPoint the index of the first point among the table's rows
 * @param isInFile false if the table has no header, and the names are ours
 */
record PointHeader(Row names, int firstPoint, boolean isInFile) {
    /** Finds the header among a table's first rows, or makes one up. */
    static PointHeader find(Table table, PointHints hints, GraphData data) {
        List<Row> rows = table.sample;
        if (rows.isEmpty()) {
            throw data.origin.error("the file has only comments and empty rows");
        }
        Boolean isSaid = table.hasHeader ? Boolean.TRUE : data.hints.header();
        PointHeader named = Boolean.FALSE.equals(isSaid) ? null : findNamed(table, hints);
        if (named != null) {
            return named;
        }
        int width = rows.stream().mapToInt(Row::width).max().orElseThrow();
        int first =
                (int)
                        rows.stream()
                                .limit(rows.size() - 1L)
                                .takeWhile(row -> width > 1 && row.filled() < 2 && !row.hasNumber())
                                .count();
        Row top = rows.get(first);
        if (isSaid != null ? isSaid : isHeader(top, rows.subList(first + 1, rows.size()), data)) {
            return new PointHeader(top, first + 1, true);
        }
        if (first > 0) {
            table.doubtTitle(data);
        }
        return new PointHeader(Row.numbered(top.line(), width), first, false);
    }

    /** Finds a row above the first point, or else a comment, that names the coordinates. */
    private static @Nullable PointHeader findNamed(Table table, PointHints hints) {
        List<Row> rows = table.sample;
        int width = rows.get(rows.size() - 1).width();
        for (int i = 0; i < rows.size(); i++) {
            if (namesCoordinates(rows.get(i), hints)) {
                return new PointHeader(rows.get(i), i + 1, true);
            }
            if (rows.get(i).hasNumber() && rows.get(i).width() >= width) {
                break;
            }
        }
        Row comment = table.leadingComment;
        return comment != null
                        && comment.width() == rows.get(0).span()
                        && rows.get(0).hasNumber()
                        && namesCoordinates(comment, hints)
                ? new PointHeader(comment, 0, true)
                : null;
    }

    private static boolean namesCoordinates(Row row, PointHints hints) {
        List<String> words =
                hints.columns().stream().filter(column -> Numbers.parseCount(column) < 0).toList();
        if (!words.isEmpty()) {
            return words.stream().allMatch(column -> row.indexOf(Names.key(column)) >= 0);
        }
        // A title or a point may have an x and a y in it too, but not as the whole of two cells.
        return AxisNames.areIn(row.cells())
                && row.cells().stream()
                        .allMatch(cell -> Cells.isDate(cell) || !Numbers.isNumeric(cell));
    }

    private static boolean isHeader(Row top, List<Row> below, GraphData data) {
        if (top.cells().stream().noneMatch(Amount::isNumeric)) {
            return true;
        }
        if (below.isEmpty()) {
            return false;
        }
        // pandas numbers the columns that have no names.
        if (top.cell(0).isEmpty()
                && Cells.areCounting(top.from(1))
                && Cells.areDistinct(Cells.column(below, 0))) {
            return true;
        }
        boolean isNumbered =
                top.width() > 1 && top.cell(0).equals("0") && Cells.areCounting(top.cells());
        boolean hasWordAboveNumbers =
                IntStream.range(0, top.width())
                        .anyMatch(
                                i ->
                                        Cells.isName(top.cell(i))
                                                && Cells.column(below, i).stream()
                                                        .allMatch(Amount::isNumeric));
        boolean isHeader =
                hasWordAboveNumbers
                        || (isNumbered
                                && !below.stream()
                                        .allMatch(
                                                row ->
                                                        row.cells().stream()
                                                                .allMatch(Cells::isWhole)));
        if (isHeader || isNumbered) {
            data.guess(
                    Doubt.Topic.HEADER,
                    top.line(),
                    top.quote() + " is read as " + (isHeader ? "the columns' names" : "a point"),
                    "--header or --no-header settles it");
        }
        return isHeader;
    }

    /** Finds a column that a flag names, by its name or else by its number from 1. */
    int require(String wanted, String flag, GraphData data) {
        // R calls its row numbers X, beside a coordinate x.
        int column = names.cells().indexOf(wanted);
        column =
                column >= 0 || Names.key(wanted).isEmpty()
                        ? column
                        : names.indexOf(Names.key(wanted));
        if (column >= 0 && names.cells().lastIndexOf(names.cell(column)) != column) {
            throw data.origin.error(
                    names.line(), "two columns are named " + Names.quote(names.cell(column)));
        }
        long number = Numbers.parseCount(wanted);
        if (column < 0 && (number < 1 || number > names.width())) {
            throw data.origin.error(
                    names.line(),
                    "%s names %s, which is no column; there are %s"
                            .formatted(flag, Names.quote(wanted), Names.list(names.cells())));
        }
        return column >= 0 ? column : (int) number - 1;
    }
}
