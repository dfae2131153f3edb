package org.jgrapht.balanced.io.table;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jgrapht.balanced.io.data.Column;
import org.jgrapht.balanced.io.data.GraphData;
import org.jgrapht.balanced.io.data.VertexNames;
import org.jgrapht.balanced.io.text.Names;
import org.jgrapht.balanced.io.text.Origin;
import org.jspecify.annotations.Nullable;

/** Adds a table of vertex attributes to a graph that has been read. */
public final class VertexTableReader {
    /** What the column of ids may be called, best first. Failing all, it is the first column. */
    private static final List<String> ID_NAMES =
            List.of("id", "nodeid", "vertexid", "node", "vertex", "name", "label");

    private final GraphData data;
    private final Origin origin;
    private final BitSet listed = new BitSet();

    /** The graph's vertices by tidied id and by label; -1 where two share one. */
    private @Nullable Map<String, Integer> byOtherName;

    private VertexTableReader(GraphData data, Origin origin) {
        this.data = data;
        this.origin = origin;
    }

    public static void read(String text, String name, GraphData data, Consumer<String> warnings) {
        Origin plain = new Origin(name, false);
        Separator separator = findSeparator(text, plain);
        Origin origin = new Origin(name, separator == Separator.SEMICOLON);
        VertexTableReader reader = new VertexTableReader(data, origin);
        reader.read(new Rows(text, separator, origin));
        reader.warnOfUntouched(warnings);
    }

    /** A table of ids alone has no separator, and its names may hold spaces. */
    private static Separator findSeparator(String text, Origin origin) {
        Separator separator = Separator.detect(text, true, origin);
        boolean hasIdColumn =
                Rows.sample(text, separator, origin).stream()
                        .anyMatch(row -> row.width() > 1 && idColumn(row) >= 0);
        return separator == Separator.SPACE && !hasIdColumn ? Separator.COMMA : separator;
    }

    private static int idColumn(Row row) {
        return ID_NAMES.stream().mapToInt(row::indexOf).filter(i -> i >= 0).findFirst().orElse(-1);
    }

    private void read(Rows rows) {
        List<Row> sample = new ArrayList<>();
        rows.readSample(sample);
        Row comment = rows.leadingComment();
        if (comment != null && comment.width() > 1 && idColumn(comment) >= 0) {
            sample.add(0, comment);
        }
        int top = findHeader(sample);
        Row header = sample.get(top);
        int idColumn = chooseIdColumn(header, sample.subList(top + 1, sample.size()));
        Map<Integer, Column> columns = new LinkedHashMap<>();
        for (int i = 0; i < header.width(); i++) {
            if (i != idColumn && !header.cell(i).isEmpty()) {
                columns.put(i, new Column(header.cell(i), origin));
            }
        }
        Consumer<Row> add = row -> addRow(row, header, idColumn, columns);
        sample.subList(top + 1, sample.size()).forEach(add);
        for (Row row = rows.next(); row != null; row = rows.next()) {
            add.accept(row);
        }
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
        return IntStream.concat(ID_NAMES.stream().mapToInt(header::indexOf), IntStream.of(0))
                .filter(i -> i >= 0 && rows.stream().anyMatch(row -> find(row.cell(i)) >= 0))
                .findFirst()
                .orElse(Math.max(0, idColumn(header)));
    }

    private void addRow(Row row, Row header, int idColumn, Map<Integer, Column> columns) {
        row.checkWidth(header.width(), origin);
        String id = row.cell(idColumn);
        if (id.isEmpty()) {
            throw origin.error(row.line(), "this row has no " + Names.quote(header.cell(idColumn)));
        }
        int known = find(id);
        int vertex = known >= 0 ? known : data.declareVertex(id, row.line());
        if (listed.get(vertex)) {
            throw origin.error(row.line(), "vertex " + Names.quote(id) + " is listed twice");
        }
        listed.set(vertex);
        data.vertices.moveRow(vertex, origin, row.line());
        columns.forEach((i, column) -> column.set(vertex, row.cell(i), row.line()));
    }

    private int find(String id) {
        int vertex = data.find(id);
        if (vertex >= 0) {
            return vertex;
        }
        if (byOtherName == null) {
            byOtherName = new HashMap<>();
            List<String> names = VertexNames.of(data);
            for (int v = 0; v < names.size(); v++) {
                for (String name : List.of(names.get(v), data.id(v))) {
                    byOtherName.merge(Names.tidy(name), v, (a, b) -> a.equals(b) ? a : -1);
                }
            }
        }
        return byOtherName.getOrDefault(id, -1);
    }

    private void warnOfUntouched(Consumer<String> warnings) {
        for (int edge = 0; edge < data.edges.size(); edge++) {
            listed.clear(data.source(edge));
            listed.clear(data.target(edge));
        }
        if (!listed.isEmpty()) {
            warnings.accept(
                    origin.at(
                            data.vertices.line(listed.nextSetBit(0)),
                            "no edge touches "
                                    + Names.list(listed.stream().mapToObj(data::id).toList())));
        }
    }
}
