package org.jgrapht.balanced.io.table;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jgrapht.balanced.io.data.Column;
import org.jgrapht.balanced.io.data.GraphData;
import org.jgrapht.balanced.io.data.Ints;
import org.jgrapht.balanced.io.data.Matrix;
import org.jgrapht.balanced.io.text.Amount;
import org.jgrapht.balanced.io.text.Doubt;
import org.jgrapht.balanced.io.text.Names;
import org.jgrapht.balanced.io.text.Numbers;
import org.jgrapht.balanced.io.text.Origin;
import org.jgrapht.balanced.io.text.Words;

/** Reads a table whose cells are the weights between its rows and its columns. */
final class MatrixReader {

    private static final Pattern BOUND =
            Pattern.compile("supply|demand|capacity|(?:min|max)degree");
    private static final Pattern SUPPLIES =
            Pattern.compile("(?:suppl(?:y|ies)|capacity|availab(?:le|ility))(?:\\W.*)?");
    private static final Pattern DEMANDS = Pattern.compile("(?:demands?|requirements?)(?:\\W.*)?");

    private final Table table;
    private final GraphData data;
    private final Grid grid;

    /** All cells, row after row: one column, since they share a decimal mark and a unit. */
    private final Column texts;

    /** Where each row's cells start among them, and after the last row, where they end. */
    private final Ints starts = new Ints();

    private final Ints spans = new Ints();
    private final Ints lines = new Ints();
    private final List<String> rowNames = new ArrayList<>();
    private final List<String> columnNames = new ArrayList<>();
    private boolean hasWarnedOfRounding;

    MatrixReader(Table table, Grid grid, GraphData data) {
        this.table = table;
        this.grid = grid;
        this.data = data;
        texts = new Column(GraphData.WEIGHT, table.origin);
    }

    void read() {
        grid.doubtNames();
        columnNames.addAll(grid.columnNames());
        Row comment = table.leadingComment;
        if (!grid.hasHeader
                && !table.isSpaced
                && comment != null
                && comment.width() == grid.width
                && grid.width > 1) {
            columnNames.addAll(comment.from(grid.hasRowNames ? 1 : 0));
        }
        starts.add(0);
        table.forEachFrom(grid.first + (grid.hasHeader ? 1 : 0), this::addRow);
        int rows = lines.size();
        int columns =
                columnNames.isEmpty()
                        ? IntStream.range(0, rows).map(this::length).max().orElse(0)
                        : columnNames.size();
        if (rows == 0 || columns == 0) {
            throw data.origin.error(grid.top.line(), "the matrix has no values");
        }
        if (grid.first > 0 && !grid.hasHeader) {
            table.doubtTitle(data);
        }
        boolean hasDemands = takesMargin(rowNames, DEMANDS);
        boolean hasSupplies = takesMargin(columnNames, SUPPLIES);
        if (hasDemands && hasSupplies && spans.get(rows - 1) == columns - 1) {
            spans.set(rows - 1, columns); // The corner where they meet is empty.
        }
        boolean isUpperHalf = checkRowLengths(columns);
        int marginRow = hasDemands ? --rows : -1;
        int marginColumn = hasSupplies ? --columns : -1;
        rows -= dropsTotal(rowNames, lines.get(rows - 1)) ? 1 : 0;
        columns -= dropsTotal(columnNames, grid.top.line()) ? 1 : 0;
        checkNames(rowNames, "row", lines::get);
        checkNames(columnNames, "column", column -> grid.top.line());
        data.checkSize(0, (long) rows * columns / (rows == columns ? 2 : 1), Origin.NO_LINE);
        double[][] cells = new double[rows][columns];
        for (int row = 0; row < rows; row++) {
            data.origin.checkInterrupt();
            int indent = isUpperHalf ? columns - spans.get(row) : 0;
            for (int column = 0; column < columns; column++) {
                cells[row][column] =
                        column < indent || column - indent >= length(row)
                                ? Double.NaN
                                : number(row, column - indent, column);
            }
        }
        Matrix matrix = new Matrix(data, cells, lines::get);
        matrix.setNames(rowNames, columnNames);
        matrix.addToGraph(false);
        for (int row = 0; hasSupplies && row < rows; row++) {
            copyMargin("supply", row, row, marginColumn);
        }
        for (int column = 0; hasDemands && column < columns; column++) {
            int vertex = data.isTwoSided ? rows + column : data.find(columnNames.get(column));
            copyMargin("demand", vertex < 0 ? column : vertex, marginRow, column);
        }
    }

    /** The table of a transport problem has the supplies on its right and the demands below. */
    static boolean isTransportTable(Grid grid, GraphData data) {
        return data.hints.direction().isFlow()
                && isMargin(grid.top.cell(grid.top.width() - 1), SUPPLIES)
                && grid.below.stream().anyMatch(row -> isMargin(row.cell(0), DEMANDS));
    }

    private static boolean isMargin(String name, Pattern heading) {
        return heading.matcher(Names.key(name)).matches();
    }

    private boolean takesMargin(List<String> names, Pattern heading) {
        boolean isMargin =
                data.hints.direction().isFlow()
                        && !rowNames.isEmpty()
                        && !columnNames.isEmpty()
                        && names.size() > 1
                        && isMargin(names.get(names.size() - 1), heading);
        if (isMargin) {
            names.remove(names.size() - 1);
        }
        return isMargin;
    }

    private void copyMargin(String attribute, int vertex, int row, int column) {
        double units = column < length(row) ? number(row, column, column) : Double.NaN;
        data.vertices
                .column(attribute)
                .set(vertex, Double.isNaN(units) ? "" : Numbers.format(units), lines.get(row));
    }

    private int length(int row) {
        return starts.get(row + 1) - starts.get(row);
    }

    private void addRow(Row row) {
        if (grid.hasHeader && !grid.top.hasNumber() && row.cells().equals(grid.top.cells())) {
            return; // Pages repeat their header.
        }
        int from = grid.hasRowNames ? 1 : 0;
        if (!columnNames.isEmpty()) {
            row.checkWidth(from + columnNames.size(), data.origin);
        }
        // pandas gives the name of the index a row of its own.
        if (grid.hasRowNames
                && lines.size() == 0
                && row.width() == 1
                && row.span() == 1
                && Words.isRole(row.cell(0))) {
            return;
        }
        if (grid.hasRowNames) {
            rowNames.add(row.cell(0));
        }
        int cell = starts.get(lines.size());
        data.checkSize(0, cell / 2, row.line());
        data.origin.checkInterrupt();
        for (String text : row.from(from)) {
            texts.set(cell++, text.equals(data.hints.noEdge()) ? "" : text, row.line());
        }
        starts.add(cell);
        spans.add(row.span() - from);
        lines.add(row.line());
    }

    /**
     * Refuses a short row, unless the rows form a triangle.
     *
     * @return whether they shrink, and so stand against the right edge
     */
    private boolean checkRowLengths(int columns) {
        int rows = lines.size();
        int shortRow =
                IntStream.range(0, rows)
                        .filter(row -> spans.get(row) < columns)
                        .findFirst()
                        .orElse(-1);
        if (shortRow < 0) {
            return false;
        }
        if (rows == columns
                && rows > 2
                && spans.get(0) <= 1
                && IntStream.range(0, rows).allMatch(row -> spans.get(row) == spans.get(0) + row)) {
            return false;
        }
        if (rows == columns
                && rows > 2
                && IntStream.range(0, rows).allMatch(row -> spans.get(row) == spans.get(0) - row)) {
            return true;
        }
        throw data.origin.error(
                lines.get(shortRow),
                "this row of the matrix has %s, and another has %s; write NA for a missing one"
                        .formatted(Names.count(spans.get(shortRow), "value", "values"), columns));
    }

    private boolean dropsTotal(List<String> names, int line) {
        String last = names.size() < 2 ? "" : names.get(names.size() - 1);
        if (BOUND.matcher(Names.key(last)).matches()) {
            data.guess(
                    Doubt.Topic.IDS,
                    line,
                    Names.quote(last) + " is read as a vertex",
                    "bounds belong in a table for --vertices");
        }
        if (!Words.isTotal(last)) {
            return false;
        }
        data.guess(
                Doubt.Topic.TOTALS,
                line,
                Names.quote(last) + " is left out as a total",
                "if it is a vertex, rename it");
        names.remove(names.size() - 1);
        return true;
    }

    private void checkNames(List<String> names, String kind, IntUnaryOperator line) {
        Set<String> seen = new HashSet<>();
        for (int i = 0; i < names.size(); i++) {
            if (names.get(i).isEmpty() || !seen.add(names.get(i))) {
                throw data.origin.error(
                        line.applyAsInt(i),
                        "%s %s of the matrix %s"
                                .formatted(
                                        kind,
                                        i + 1,
                                        names.get(i).isEmpty()
                                                ? "has no name"
                                                : "repeats the name " + Names.quote(names.get(i))));
            }
        }
    }

    private double number(int row, int place, int column) {
        int cell = starts.get(row) + place;
        String text = texts.text(cell);
        double number = text == null ? Double.NaN : texts.number(cell);
        if (text == null || Words.isMissing(text)) {
            return Double.NaN;
        }
        if (Double.isNaN(number) && !Cells.isDash(text)) {
            throw data.origin.error(
                    lines.get(row),
                    "%s in column %s of the matrix %s%s"
                            .formatted(
                                    Names.quote(text),
                                    columnNames.isEmpty()
                                            ? String.valueOf(column + 1)
                                            : Names.quote(columnNames.get(column)),
                                    texts.whyNoNumber(text),
                                    Amount.isNumeric(text)
                                            ? ""
                                            : "; --no-edge names the value for no edge"));
        }
        if (Double.isNaN(number) && row != column) {
            data.guess(
                    Doubt.Topic.NO_EDGE,
                    lines.get(row),
                    Names.quote(text) + " is read as no edge",
                    "--no-edge confirms it; if it stands for 0, write that");
        }
        if (!hasWarnedOfRounding && Numbers.losesDigits(text, number)) {
            hasWarnedOfRounding = true;
            data.warn(lines.get(row), Names.quote(text) + " " + Numbers.rounding(number));
        }
        return number;
    }
}
