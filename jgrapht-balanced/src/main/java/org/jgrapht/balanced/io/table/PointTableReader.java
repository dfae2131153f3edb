package org.jgrapht.balanced.io.table;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jgrapht.balanced.io.data.Column;
import org.jgrapht.balanced.io.data.Field;
import org.jgrapht.balanced.io.data.GraphData;
import org.jgrapht.balanced.io.data.Ints;
import org.jgrapht.balanced.io.data.PointHints;
import org.jgrapht.balanced.io.data.Points;
import org.jgrapht.balanced.io.text.Doubt;
import org.jgrapht.balanced.io.text.Limits;
import org.jgrapht.balanced.io.text.Names;
import org.jgrapht.balanced.io.text.Numbers;
import org.jgrapht.balanced.io.text.Origin;
import org.jgrapht.balanced.io.text.Words;

/** Reads a table that has a point on each row. Every column but the ids becomes an attribute. */
public final class PointTableReader {
    private static final int MAX_LATITUDE = 90;

    /** Allows both -180 to 180 and 0 to 360. */
    private static final int MAX_LONGITUDE = 360;

    private final GraphData data;
    private final PointHeader header;
    private final List<Column> columns = new ArrayList<>();

    /** The line of each point. */
    private final Ints lines = new Ints();

    private final BitSet right = new BitSet();

    private PointTableReader(PointHeader header, Origin origin, GraphData data) {
        this.data = data;
        this.header = header;
        origin.checkLimit(
                header.names().width(), Limits.ATTRIBUTES, "columns", header.names().line());
        for (String name : header.names().cells()) {
            columns.add(
                    new Column(name.isEmpty() ? "column" + (columns.size() + 1) : name, origin));
        }
    }

    public static void read(Table table, PointHints hints, GraphData data) {
        PointHeader header = PointHeader.find(table, hints, data);
        PointColumns chosen =
                new PointColumns(
                        header,
                        table.sample.subList(header.firstPoint(), table.sample.size()),
                        hints,
                        data);
        int side =
                hints.sideColumn() == null
                        ? -1
                        : header.require(hints.sideColumn(), "--side", data);
        PointTableReader reader = new PointTableReader(header, table.origin, data);
        table.forEachFrom(header.firstPoint(), reader::addRow);
        if (side >= 0) {
            reader.split(side, hints.leftValue());
        } else {
            reader.doubtOneSet();
        }
        reader.declareVertices(column -> column != side && !chosen.axes.contains(column));
        reader.place(chosen);
    }

    private void addRow(Row row) {
        if (header.isInFile() && !row.hasNumber() && row.cells().equals(header.names().cells())) {
            return; // Files that were joined repeat their header.
        }
        row.checkWidth(columns.size(), data.origin);
        data.origin.checkInterrupt();
        data.checkSize(lines.size() + 1L, 0, row.line());
        for (int i = 0; i < columns.size(); i++) {
            columns.get(i).set(lines.size(), row.cell(i), row.line());
        }
        lines.add(row.line());
    }

    private String cell(int row, int column) {
        return Objects.requireNonNullElse(columns.get(column).text(row), "");
    }

    private List<String> values(int column) {
        return IntStream.range(0, lines.size())
                .mapToObj(row -> cell(row, column))
                .distinct()
                .toList();
    }

    private void split(int column, String leftValue) {
        String name = Names.quote(header.names().cell(column));
        List<String> values = values(column);
        // A spreadsheet writes TRUE for True, and pandas 1.0 for 1.
        List<String> left =
                values.stream()
                        .filter(
                                value ->
                                        value.equalsIgnoreCase(leftValue)
                                                || Numbers.parse(value.replace(',', '.'))
                                                        == Numbers.parse(leftValue))
                        .toList();
        if (left.isEmpty() || left.size() == values.size()) {
            throw data.origin.error(
                    "--side leaves a side empty: %s row has %s as its %s; there are %s"
                            .formatted(
                                    left.isEmpty() ? "no" : "every",
                                    Names.quote(leftValue),
                                    name,
                                    Names.list(values)));
        }
        // Beside a plain other value, a gap or "treated (late)" may not belong on the right.
        Pattern mention =
                Pattern.compile("(?iu)(?<!\\p{L})" + Pattern.quote(leftValue) + "(?!\\p{L})");
        Set<String> oddValues =
                values.stream()
                        .filter(
                                value ->
                                        values.size() > 2
                                                && (value.isEmpty()
                                                        || Words.isMissing(value)
                                                        || (!Numbers.isNumeric(leftValue)
                                                                && mention.matcher(value).find())))
                        .collect(Collectors.toSet());
        data.isTwoSided = true;
        for (int row = 0; row < lines.size(); row++) {
            String value = cell(row, column);
            right.set(row, !left.contains(value));
            boolean isOdd =
                    right.get(row)
                            ? oddValues.contains(value)
                            : !value.equals(left.get(0)) && !Numbers.isNumeric(value);
            if (isOdd) {
                data.guess(
                        Doubt.Topic.SIDE_VALUES,
                        lines.get(row),
                        "the row whose %s is %s is put on the %s"
                                .formatted(
                                        name,
                                        Names.quote(value),
                                        right.get(row) ? "right" : "left"),
                        "correct the value, or remove the row");
            }
        }
    }

    private void doubtOneSet() {
        int column = header.names().indexOf("side");
        if (column >= 0 && data.hints.bipartite() == null && values(column).size() == 2) {
            data.guess(
                    Doubt.Topic.SIDES,
                    header.names().line(),
                    "any two rows may pair, whatever their side",
                    "--side side="
                            + Names.oneLine(cell(0, column))
                            + " makes them two sets, and --no-bipartite one");
        }
    }

    /** Takes the ids from the best column in which they differ, or else numbers the rows from 1. */
    private void declareVertices(IntPredicate mayName) {
        Row names = header.names();
        IntStream byName = VertexTableReader.ID_NAMES.stream().mapToInt(names::indexOf);
        IntStream byLook =
                IntStream.range(0, names.width())
                        .filter(
                                i ->
                                        Words.isId(names.cell(i))
                                                || (i == 0
                                                        && lines.size() > 0
                                                        && (names.cell(0).isEmpty()
                                                                || Cells.isName(cell(0, 0))
                                                                || (!header.isInFile()
                                                                        && names.width() > 2))));
        int ids =
                IntStream.concat(byName, byLook)
                        .filter(i -> i >= 0 && mayName.test(i) && firstRepeat(i) < 0)
                        .findFirst()
                        .orElse(-1);
        for (int row = 0; row < lines.size(); row++) {
            data.declareVertex(
                    ids < 0 ? Integer.toString(row + 1) : cell(row, ids),
                    right.get(row),
                    lines.get(row));
        }
        // A flag may still name the ids' column, unless the results have it already.
        IntStream.range(0, columns.size())
                .filter(i -> i != ids || !Set.of("", "id").contains(Names.key(names.cell(i))))
                .forEach(i -> data.vertices.addColumn(columns.get(i)));
        doubtIds(ids);
    }

    /**
     * Returns the first row that has no value in a column, or that of an earlier row on its side.
     */
    private int firstRepeat(int column) {
        Set<String> seen = new HashSet<>();
        for (int row = 0; row < lines.size(); row++) {
            String value = cell(row, column);
            if (value.isEmpty() || !seen.add(right.get(row) + value)) {
                return row;
            }
        }
        return -1;
    }

    private void doubtIds(int ids) {
        int named = header.names().indexOf("id");
        int repeat = named < 0 || named == ids ? -1 : firstRepeat(named);
        if (repeat >= 0) {
            data.guess(
                    Doubt.Topic.IDS,
                    lines.get(repeat),
                    "the id %s does not tell this row from the others, so each row is a point, named by its %s"
                            .formatted(
                                    Names.quote(cell(repeat, named)),
                                    ids < 0
                                            ? "number from 1"
                                            : Names.quote(header.names().cell(ids))),
                    "give each row an id of its own");
        }
        int last = lines.size() - 1;
        if (last > 0
                && (Words.isTotal(data.id(last))
                        || (Words.isTotal(cell(last, 0))
                                && !cell(last, 0).equals(cell(last - 1, 0))))) {
            data.guess(
                    Doubt.Topic.TOTALS,
                    lines.get(last),
                    "the last row is read as a point",
                    "if it sums up the others, remove it");
        }
    }

    private void place(PointColumns chosen) {
        List<String> names = chosen.axes.stream().map(header.names()::cell).toList();
        double[][] axes = new double[names.size()][lines.size()];
        for (int axis = 0; axis < axes.length; axis++) {
            Field field =
                    new Field(
                            data.vertices,
                            names.get(axis),
                            List.of(columns.get(chosen.axes.get(axis))));
            int limit = axis == 0 ? MAX_LATITUDE : MAX_LONGITUDE;
            for (int row = 0; row < lines.size(); row++) {
                double value = field.number(row);
                if (Double.isInfinite(value)) {
                    throw field.badValue(row, "is not finite");
                }
                if (chosen.areOnEarth && Math.abs(value) > limit) {
                    throw field.badValue(
                            row,
                            "is no %s, which is from -%s to %2$s%s"
                                    .formatted(
                                            axis == 0 ? "latitude" : "longitude",
                                            limit,
                                            axis == 0 ? "; are the two columns swapped?" : ""));
                }
                axes[axis][row] = value;
            }
        }
        data.points = new Points(names, axes, chosen.areOnEarth, null);
    }
}
