package org.jgrapht.balanced.io.table;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jgrapht.balanced.io.data.GraphData;
import org.jgrapht.balanced.io.text.Cursor;
import org.jgrapht.balanced.io.text.Doubt;
import org.jgrapht.balanced.io.text.Doubts;
import org.jgrapht.balanced.io.text.Limits;
import org.jgrapht.balanced.io.text.Numbers;
import org.jgrapht.balanced.io.text.Origin;
import org.jspecify.annotations.Nullable;

/**
 * The rows of a text file, a sheet or a JSON list: the first ones to judge by, and then the rest.
 */
public final class Table {
    final Origin origin;

    /** The first rows, on which every guess rests. */
    final List<Row> sample = new ArrayList<>();

    /** Whether white space parts the cells, so that a row cannot have an empty one. */
    boolean isSpaced;

    /** Whether the first row is known to name the columns, as the members of records do. */
    boolean hasHeader;

    /** The last comment before the first row, where some programs put the header. */
    @Nullable Row leadingComment;

    String firstComment = "";

    private final Supplier<@Nullable Row> rest;

    /** The number of empty columns to the left of the table. */
    private int margin;

    Table(Origin origin, Supplier<@Nullable Row> rows) {
        this.origin = origin;
        rest = rows;
        Row row;
        while (sample.size() < Rows.SAMPLE_SIZE && (row = rows.get()) != null) {
            sample.add(row);
        }
        margin =
                sample.stream()
                        .filter(full -> full.filled() > 1)
                        .mapToInt(Table::indent)
                        .min()
                        .orElse(0);
        sample.replaceAll(each -> each.without(Math.min(margin, indent(each))));
    }

    public static Table of(String text, Separator separator, String name, Doubts doubts) {
        Origin origin = new Origin(name, separator == Separator.SEMICOLON);
        Rows rows = new Rows(text, separator, origin, doubts);
        Table table =
                new Table(
                        origin,
                        separator == Separator.TAB ? () -> splitNumbers(rows.next()) : rows::next);
        table.isSpaced = separator == Separator.SPACE;
        table.leadingComment = rows.leadingComment();
        table.firstComment = rows.firstComment();
        table.alignHeader(separator, doubts);
        return table;
    }

    /** Gathers a table from lists of cells, or from records whose members name the columns. */
    public static final class Builder {
        private final Origin origin;
        private final Deque<Row> rows = new ArrayDeque<>();
        private final Map<String, Integer> columns = new LinkedHashMap<>();

        public Builder(Origin origin) {
            this.origin = origin;
        }

        public void addRow(int line, List<String> cells) {
            origin.checkInterrupt();
            rows.add(Row.of(line, cells));
        }

        public void addRecord(int line, Map<String, String> record) {
            record.keySet().forEach(name -> columns.putIfAbsent(name, columns.size()));
            origin.checkLimit(columns.size(), Limits.ATTRIBUTES, "members", line);
            origin.checkInterrupt();
            rows.add(
                    Row.of(
                            line,
                            columns.keySet().stream()
                                    .map(name -> record.getOrDefault(name, ""))
                                    .toList(),
                            Row.ENDLESS,
                            0));
        }

        public Table build() {
            if (!columns.isEmpty()) {
                rows.addFirst(
                        Row.of(
                                rows.element().line(),
                                List.copyOf(columns.keySet()),
                                Row.ENDLESS,
                                -1));
            }
            Table table = new Table(origin, rows::poll);
            table.hasHeader = !columns.isEmpty();
            return table;
        }
    }

    private static int indent(Row row) {
        return (int) row.cells().stream().takeWhile(String::isEmpty).count();
    }

    /** Some lists of numbers have tabs on most rows and spaces on a few. */
    private static @Nullable Row splitNumbers(@Nullable Row row) {
        if (row == null || row.span() > 1) {
            return row;
        }
        List<String> words = Cursor.words(row.cell(0));
        return words.stream().allMatch(Numbers::isNumeric) ? Row.of(row.line(), words) : row;
    }

    /** R's write.table and a printed data frame leave out the header's cell above the row names. */
    private void alignHeader(Separator separator, Doubts doubts) {
        int first = (int) sample.stream().takeWhile(row -> row.filled() < 2).count();
        if (first + 1 >= sample.size()) {
            return;
        }
        Row top = sample.get(first);
        List<Row> below = sample.subList(first + 1, sample.size());
        List<String> names = Cells.column(below, 0);
        if (top.cell(0).isEmpty()
                || top.span() != top.width()
                || !Cells.areDistinct(names)
                || below.stream().anyMatch(row -> row.span() != top.span() + 1)
                || below.stream().allMatch(row -> row.width() <= top.width())) {
            return;
        }
        boolean isFromR =
                top.isQuoted(top.width() - 1) && below.stream().allMatch(row -> row.isQuoted(0));
        boolean isNamed = EdgeHeader.isNamed(top);
        // With commas, one cell too many is more often a decimal comma.
        boolean isNumbered = Cells.areCounting(names) && (isFromR || separator != Separator.COMMA);
        boolean fits =
                top.hasNumber()
                        ? isFromR
                                || (isNumbered && top.width() > 2 && Cells.areCounting(top.cells()))
                        : isNumbered
                                || (isFromR
                                        && (!isNamed || names.stream().allMatch(Cells::isWhole)))
                                || (!isNamed
                                        && names.stream().noneMatch(Numbers::isNumeric)
                                        && below.stream()
                                                .allMatch(
                                                        row ->
                                                                row.from(1).stream()
                                                                        .allMatch(Cells::isValue)));
        if (fits) {
            sample.set(first, top.withEmptyCorner());
            if (!isFromR && top.width() < 3) {
                doubts.raise(
                        Doubt.Topic.ROW_NAMES,
                        origin,
                        top.line(),
                        "the header is one cell short, so the first column is read as row names",
                        "otherwise name every column");
            }
        }
    }

    /**
     * Says that the first row is skipped, in a table that has no header to show where it begins.
     */
    void doubtTitle(GraphData data) {
        data.guess(
                Doubt.Topic.TITLE,
                sample.get(0).line(),
                sample.get(0).quote() + " is skipped as a title",
                "start it with '# ' to confirm that");
    }

    /** Tells whether the sample is the whole table. */
    boolean isShort() {
        return sample.size() < Rows.SAMPLE_SIZE;
    }

    /** Tells whether the file begins as KONECT's lists of two sides do. */
    public boolean saysTwoSets() {
        return firstComment.matches("%\\s*+bip\\b.*");
    }

    /** Reads the rows from one of the sample's on. This can be done only once. */
    void forEachFrom(int first, Consumer<Row> action) {
        sample.subList(first, sample.size()).forEach(action);
        for (Row row = isShort() ? null : rest.get(); row != null; row = rest.get()) {
            if (margin > 0 && indent(row) < margin) {
                throw origin.error(row.line(), row.quote() + " starts to the left of the table");
            }
            action.accept(margin == 0 ? row : row.without(margin));
        }
    }
}
