package org.jgrapht.balanced.io.table;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jgrapht.balanced.io.data.Column;
import org.jgrapht.balanced.io.data.GraphData;
import org.jgrapht.balanced.io.data.Sides;
import org.jgrapht.balanced.io.data.VertexNames;
import org.jgrapht.balanced.io.text.Doubt;
import org.jgrapht.balanced.io.text.Names;
import org.jgrapht.balanced.io.text.Origin;
import org.jgrapht.balanced.io.text.Words;
import org.jspecify.annotations.Nullable;

/** Adds a table of vertex attributes to a graph that has been read. */
public final class VertexTableReader {
    /** What the column of ids may be called, best first. Failing all, it is the first column. */
    static final List<String> ID_NAMES =
            List.of("id", "nodeid", "vertexid", "node", "vertex", "name", "label");

    private final GraphData data;
    private final Origin origin;
    private final Table table;
    private final BitSet listed = new BitSet();

    /** The graph's vertices by side and by tidied id or label; -1 where two share one. */
    private @Nullable Map<String, Integer> byOtherName;

    /** The column that gives each row's side, or -1. */
    private int sideColumn = -1;

    /** The side of all rows, if the column of ids is named as one end. */
    private @Nullable Boolean areAllRight;

    private VertexTableReader(Table table, GraphData data) {
        this.data = data;
        this.table = table;
        origin = table.origin;
    }

    public static void read(Table table, GraphData data) {
        VertexTableReader reader = new VertexTableReader(table, data);
        reader.read();
        reader.warnOfUntouched();
    }

    /** Finds the separator. A table of ids alone has none, and its names may hold spaces. */
    public static Separator findSeparator(String text, Origin origin) {
        Separator separator = Separator.detect(text, true, origin);
        boolean hasHeader =
                Rows.sample(text, separator, origin).stream()
                        .anyMatch(
                                row -> row.width() > 1 && (idColumn(row) >= 0 || row.isQuoted(1)));
        return separator == Separator.SPACE && !hasHeader ? Separator.COMMA : separator;
    }

    private static int idColumn(Row row) {
        return ID_NAMES.stream().mapToInt(row::indexOf).filter(i -> i >= 0).findFirst().orElse(-1);
    }

    private void read() {
        List<Row> sample = new ArrayList<>(table.sample);
        Row comment = table.leadingComment;
        if (comment != null && comment.width() > 1 && idColumn(comment) >= 0) {
            sample.add(0, comment);
        }
        int top = findHeader(sample);
        Row header = sample.get(top);
        List<Row> below = sample.subList(top + 1, sample.size());
        int idColumn = chooseIdColumn(header, below);
        if (data.isTwoSided) {
            areAllRight =
                    Cells.isName(header.cell(idColumn))
                            ? Sides.isRight(header.cell(idColumn), data)
                            : null;
            sideColumn =
                    Stream.concat(Sides.ATTRIBUTES.stream(), Stream.of("role", "kind"))
                            .mapToInt(header::indexOf)
                            .filter(
                                    i ->
                                            i >= 0
                                                    && below.stream()
                                                            .anyMatch(
                                                                    row ->
                                                                            Sides.isRight(
                                                                                            row
                                                                                                    .cell(
                                                                                                            i),
                                                                                            data)
                                                                                    != null))
                            .findFirst()
                            .orElse(-1);
        }
        Map<Integer, Column> columns = new LinkedHashMap<>();
        for (int i = 0; i < header.width(); i++) {
            if (i != idColumn && !header.cell(i).isEmpty()) {
                columns.put(i, new Column(header.cell(i), origin));
            }
        }
        table.forEachFrom(
                table.sample.size() - below.size(), row -> addRow(row, header, idColumn, columns));
        // Only now, so that the labels in this table cannot be taken for ids in it.
        columns.values().forEach(data.vertices::addColumn);
    }

    private int findHeader(List<Row> sample) {
        int end = 0;
        while (end < sample.size() && !holdsVertex(sample.get(end))) {
            end++;
        }
        for (int i = Math.min(end, sample.size() - 1); i >= 0; i--) {
            if (idColumn(sample.get(i)) >= 0) {
                return i;
            }
        }
        int width = sample.isEmpty() ? 0 : sample.get(sample.size() - 1).width();
        for (int i = 0; i < end; i++) {
            if (sample.get(i).filled() >= Math.min(2, width) && !sample.get(i).hasNumber()) {
                return i;
            }
        }
        throw origin.error(
                sample.isEmpty() ? Origin.NO_LINE : sample.get(0).line(),
                "a vertex table needs a header, such as id,maxDegree");
    }

    private boolean holdsVertex(Row row) {
        return row.cells().stream().anyMatch(cell -> data.find(cell) >= 0);
    }

    /** Edges often go by name although the table also numbers its rows in a column "id". */
    private int chooseIdColumn(Row header, List<Row> rows) {
        IntStream ends =
                IntStream.range(0, header.width())
                        .filter(
                                i ->
                                        data.endNames.stream()
                                                .anyMatch(
                                                        end ->
                                                                Words.stem(end)
                                                                        .equals(
                                                                                Words.stem(
                                                                                        header.cell(
                                                                                                i)))));
        int named =
                IntStream.concat(ID_NAMES.stream().mapToInt(header::indexOf), ends)
                        .filter(i -> i >= 0 && rows.stream().anyMatch(row -> isKnown(row.cell(i))))
                        .findFirst()
                        .orElse(-1);
        if (named >= 0) {
            return named;
        }
        boolean isFirstKnown = rows.stream().anyMatch(row -> isKnown(row.cell(0)));
        // R and pandas put the rows' numbers under an empty name, whether or not they are the ids.
        List<String> second = Cells.column(rows, 1);
        if (header.cell(0).isEmpty()
                && header.width() > 2
                && Cells.areDistinct(second)
                && 2 * second.stream().filter(this::isKnown).count() > second.size()
                && !Names.key(header.cell(1)).matches("(?:min|max)degree|degreecost")) {
            if (isFirstKnown && !second.equals(Cells.column(rows, 0))) {
                data.doubts.raise(
                        Doubt.Topic.IDS,
                        origin,
                        header.line(),
                        Names.quote(header.cell(1))
                                + " is taken as the ids, not the unnamed first column",
                        "name the right one id");
            }
            return 1;
        }
        return isFirstKnown ? 0 : Math.max(0, idColumn(header));
    }

    private void addRow(Row row, Row header, int idColumn, Map<Integer, Column> columns) {
        row.checkWidth(header.width(), origin);
        String id = row.cell(idColumn);
        if (id.isEmpty()) {
            throw origin.error(row.line(), "this row has no " + Names.quote(header.cell(idColumn)));
        }
        int vertex = vertex(id, row);
        if (listed.get(vertex)) {
            throw origin.error(row.line(), "vertex " + Names.quote(id) + " is listed twice");
        }
        listed.set(vertex);
        data.vertices.moveRow(vertex, origin, row.line());
        columns.forEach((i, column) -> column.set(vertex, row.cell(i), row.line()));
    }

    private int vertex(String id, Row row) {
        Boolean isRight =
                (sideColumn < 0 || row.cell(sideColumn).isEmpty())
                        ? areAllRight
                        : Sides.isRight(row.cell(sideColumn), data);
        if (isRight == null && sideColumn >= 0 && !row.cell(sideColumn).isEmpty()) {
            throw origin.error(
                    row.line(),
                    "the side " + Names.quote(row.cell(sideColumn)) + " is neither left nor right");
        }
        if (isRight == null && data.isTwoSided) {
            boolean isOnLeft = find(id, false) >= 0;
            isRight = find(id, true) >= 0;
            if (isOnLeft && isRight) {
                throw origin.error(
                        row.line(),
                        "both sides have a vertex "
                                + Names.quote(id)
                                + "; add a column side, with left or right");
            }
            if (!isOnLeft && !isRight) {
                isRight =
                        listed.intersects(data.right) && listed.stream().allMatch(data.right::get);
                data.doubts.raise(
                        Doubt.Topic.LONE_VERTICES,
                        origin,
                        row.line(),
                        Names.quote(id)
                                + " has no edge, and is put on the "
                                + (isRight ? "right" : "left"),
                        "a column side, with left or right, settles it");
            }
        }
        int known = find(id, Boolean.TRUE.equals(isRight));
        if (known < 0 && data.points != null && data.points.tsplibType == null) {
            throw origin.error(row.line(), Names.quote(id) + " is not among the points");
        }
        return known >= 0
                ? known
                : data.declareVertex(id, Boolean.TRUE.equals(isRight), row.line());
    }

    private boolean isKnown(String id) {
        return find(id, false) >= 0 || find(id, true) >= 0;
    }

    private int find(String id, boolean isRight) {
        int vertex = data.find(id, isRight);
        if (vertex >= 0) {
            return vertex;
        }
        if (byOtherName == null) {
            byOtherName = new HashMap<>();
            List<String> names = VertexNames.of(data);
            for (int v = 0; v < names.size(); v++) {
                for (String name : List.of(names.get(v), data.id(v))) {
                    byOtherName.merge(
                            data.right.get(v) + Names.tidy(name),
                            v,
                            (a, b) -> a.equals(b) ? a : -1);
                }
            }
        }
        return byOtherName.getOrDefault(isRight + id, -1);
    }

    private void warnOfUntouched() {
        listed.clear(0, data.points == null ? 0 : data.points.count());
        for (int edge = 0; edge < data.edges.size(); edge++) {
            listed.clear(data.source(edge));
            listed.clear(data.target(edge));
        }
        if (!listed.isEmpty()) {
            data.doubts.warn(
                    origin.at(
                            data.vertices.line(listed.nextSetBit(0)),
                            "no edge touches "
                                    + Names.list(listed.stream().mapToObj(data::id).toList())));
        }
    }
}
