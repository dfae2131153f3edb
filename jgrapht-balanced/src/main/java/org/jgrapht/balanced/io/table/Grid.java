package org.jgrapht.balanced.io.table;

import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jgrapht.balanced.io.data.GraphData;
import org.jgrapht.balanced.io.text.Amount;
import org.jgrapht.balanced.io.text.Doubt;
import org.jgrapht.balanced.io.text.Numbers;
import org.jgrapht.balanced.io.text.Words;

/**
 * A table's first rows seen as a matrix: where it begins, and whether it has names on its edges.
 */
final class Grid {
    /** The index of its first row in the table's sample. */
    final int first;

    final List<Row> rows;
    final Row top;
    final List<Row> below;
    final int width;
    final boolean hasHeader;
    final boolean hasRowNames;

    private final GraphData data;
    private final Table table;

    /** Takes a table that has a row. */
    Grid(Table table, GraphData data) {
        this.data = data;
        this.table = table;
        List<Row> sample = table.sample;
        first = countTitles(sample);
        rows = sample.subList(first, sample.size());
        top = rows.get(0);
        below = rows.subList(1, rows.size());
        width = rows.stream().mapToInt(Row::width).max().orElseThrow();
        hasHeader = Objects.requireNonNullElseGet(data.hints.header(), this::looksHeaded);
        hasRowNames = Objects.requireNonNullElseGet(data.hints.rowNames(), this::looksNamed);
    }

    /** Titles are the short rows of words above a header, or failing that, above the values. */
    private int countTitles(List<Row> sample) {
        int widest = sample.stream().mapToInt(Row::width).max().orElseThrow();
        if (startsWithSize(sample, widest)) {
            return 1;
        }
        int worded =
                (int)
                        sample.stream()
                                .limit(sample.size() - 1L)
                                .takeWhile(row -> !row.cells().stream().allMatch(this::isValue))
                                .count();
        int full = (int) sample.stream().takeWhile(row -> row.width() < widest).count();
        Row header = sample.get(full);
        if (table.hasHeader
                || (full <= worded
                        && widest > 1
                        && (header.cell(0).isEmpty()
                                || header.from(1).stream().noneMatch(this::isValue)))) {
            return table.hasHeader ? 0 : full;
        }
        int titles = 0;
        while (titles < worded && isTitle(sample.get(titles), sample.get(titles + 1), widest)) {
            titles++;
        }
        return titles;
    }

    /** Collections of test problems give the size first: "100", or "3 4". */
    private boolean startsWithSize(List<Row> sample, int widest) {
        Row size = sample.get(0);
        long height = Numbers.parseCount(size.cell(0));
        return widest > 2
                && size.width() <= 2
                && (size.span() <= 2 || size.span() == Row.ENDLESS)
                && Numbers.parseCount(size.cell(size.width() - 1)) == widest
                && (table.isShort() ? height == sample.size() - 1 : height >= sample.size() - 1)
                && sample.stream().skip(1).allMatch(row -> row.width() == widest);
    }

    private boolean isTitle(Row row, Row next, int widest) {
        if (row.width() == 1) {
            // A lower triangle without its diagonal starts with a name alone.
            return widest > 1
                    && !(next.width() == 2
                            && widest > 2
                            && !isValue(next.cell(0))
                            && isValue(next.cell(1)));
        }
        return (table.isSpaced ? row.width() != widest : row.width() + 1 < widest)
                && !row.from(1).stream().allMatch(this::isValue);
    }

    boolean isValue(String cell) {
        return Cells.isValue(cell) || cell.equals(data.hints.noEdge());
    }

    List<Row> body() {
        return hasHeader ? below : rows;
    }

    /** Returns the number of columns that hold values. */
    int columns() {
        return width - (hasRowNames ? 1 : 0);
    }

    /** Returns the header's cells above the values, or none. */
    List<String> columnNames() {
        return hasHeader ? top.from(hasRowNames ? 1 : 0) : List.of();
    }

    /** Tells whether values prevail in the body's first columns, where a list has its ends. */
    boolean hasNumericBody() {
        int from = hasRowNames ? 1 : 0;
        return !body().isEmpty()
                && body().stream()
                        .anyMatch(row -> row.from(from).stream().anyMatch(Amount::isNumeric))
                && IntStream.range(from, width)
                        .allMatch(
                                column ->
                                        2
                                                        * body().stream()
                                                                .filter(
                                                                        row ->
                                                                                !isValue(
                                                                                        row.cell(
                                                                                                column)))
                                                                .count()
                                                < body().size());
    }

    private boolean looksHeaded() {
        List<String> names = top.from(1);
        if (table.hasHeader || (width == 1 && !isValue(top.cell(0)))) {
            return true;
        }
        if (below.isEmpty() || names.isEmpty()) {
            return false;
        }
        if (2 * names.stream().filter(cell -> !isValue(cell)).count() > names.size()
                || isMarkedAsText()) {
            return true;
        }
        if (!Cells.areDistinct(names) || top.width() < width) {
            return false;
        }
        List<String> side = Cells.column(below, 0);
        if (top.cell(0).isEmpty()) {
            return side.stream().anyMatch(Cells::isName)
                    || (Cells.areDistinct(side)
                            && Stream.concat(names.stream(), side.stream()).allMatch(Cells::isWhole)
                            && (Cells.areRising(names)
                                    || !hasEmptyDiagonal()
                                    || (names.equals(side) && !below.get(0).cell(1).isEmpty())));
        }
        if (!isValue(top.cell(0))) {
            return side.stream().allMatch(this::isValue)
                    || (Cells.areRising(names)
                            && (Cells.areCounting(names)
                                    || Words.isRole(top.cell(0))
                                    || areEvenlySpaced(names)));
        }
        // The names that pandas gives to columns. A square of numbers that starts so is more often
        // whole.
        return top.cell(0).equals("0")
                && Cells.areCounting(top.cells())
                && width > 2
                && (rows.size() != width || !table.isShort());
    }

    private static boolean areEvenlySpaced(List<String> numbers) {
        return numbers.size() > 3
                && Numbers.parseCount(numbers.get(numbers.size() - 1))
                                - Numbers.parseCount(numbers.get(0))
                        == numbers.size() - 1;
    }

    /** Quotes, or a spreadsheet's text cells, mark numbers as names where the values have none. */
    private boolean isMarkedAsText() {
        return top.isQuoted(1)
                && top.from(1).stream().allMatch(Cells::isWhole)
                && Cells.areDistinct(top.from(1))
                && below.stream().noneMatch(row -> row.quotes() >>> 1 != 0);
    }

    private boolean hasEmptyDiagonal() {
        return IntStream.range(0, Math.min(rows.size(), width))
                .allMatch(i -> rows.get(i).cell(i).isEmpty());
    }

    private boolean looksNamed() {
        List<String> side = Cells.column(body(), 0);
        if (2 * side.stream().filter(cell -> !isValue(cell)).count() > side.size()) {
            return true;
        }
        if (!hasHeader || width < 2) {
            return side.size() > 2
                    && side.size() != width
                    && side.get(0).equals("0")
                    && Cells.areCounting(side);
        }
        String corner = top.cell(0);
        List<String> names = top.from(1);
        boolean isCornerApart =
                corner.isEmpty()
                        || corner.matches("(?i).*[\\\\/].*|id|index|name|#|unnamed: 0")
                        || (Cells.areSeries(names) && !Cells.areSeries(top.cells()))
                        || (names.stream().allMatch(Numbers::isNumeric)
                                && !Numbers.isNumeric(corner));
        return isCornerApart
                || (!Cells.areSeries(top.cells())
                        && side.size() > 1
                        && Cells.areDistinct(side)
                        && (Words.isRole(corner) || (side.size() > 2 && Cells.areCounting(side))));
    }

    private boolean isSureHeader() {
        boolean hasNamesBelow = Cells.column(below, 0).stream().anyMatch(Cells::isName);
        return Words.isRole(top.cell(0))
                || (top.cell(0).isEmpty() && (hasNamesBelow || Cells.areRising(top.from(1))));
    }

    private boolean couldBeHeader() {
        boolean isRising = Cells.areRising(top.from(1)) && top.width() > (hasRowNames ? 3 : 4);
        boolean isCounting =
                Cells.areCounting(top.cells())
                        && (top.cell(0).equals("0") || rows.size() == width + 1);
        return top.cell(0).isEmpty()
                || isRising
                || isCounting
                || (hasRowNames && rows.size() == width && Cells.areRising(top.from(1)));
    }

    private boolean areSureRowNames() {
        return hasHeader
                && (top.cell(0).isEmpty()
                        || Words.isRole(top.cell(0))
                        || Cells.areSeries(top.from(1))
                        || Numbers.isNumeric(top.cell(1)));
    }

    private boolean couldBeRowNames(List<String> side) {
        if (hasHeader && Cells.areSeries(top.cells())) {
            return false;
        }
        return Cells.areCounting(side)
                || (Cells.areRising(side) && side.size() > (hasHeader ? 2 : 4))
                || (hasHeader && side.size() == width - 1);
    }

    /** Says so where numbers might be names, or the other way round. */
    void doubtNames() {
        List<String> names = top.from(1);
        List<String> side = Cells.column(body(), 0);

        if (data.hints.header() == null
                && !table.hasHeader
                && !below.isEmpty()
                && !isMarkedAsText()
                && names.stream().allMatch(Cells::isWhole)
                && Cells.areDistinct(names)) {
            if (hasHeader ? !isSureHeader() : couldBeHeader()) {
                data.guess(
                        Doubt.Topic.HEADER,
                        top.line(),
                        top.quote()
                                + " is read as "
                                + (hasHeader ? "the columns' names" : "values"),
                        "--header or --no-header settles it");
            }
        }
        if (data.hints.rowNames() == null
                && side.size() > 1
                && side.stream().allMatch(Cells::isWhole)
                && Cells.areDistinct(side)) {
            if (hasRowNames ? !areSureRowNames() : couldBeRowNames(side)) {
                data.guess(
                        Doubt.Topic.ROW_NAMES,
                        body().get(0).line(),
                        "the numbers in the first column are read as "
                                + (hasRowNames ? "the rows' names" : "values"),
                        "--row-names or --no-row-names settles it");
            }
        }
    }
}
