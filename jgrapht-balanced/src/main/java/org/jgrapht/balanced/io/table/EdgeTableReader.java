package org.jgrapht.balanced.io.table;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jgrapht.balanced.io.data.Column;
import org.jgrapht.balanced.io.data.GraphData;
import org.jgrapht.balanced.io.text.Amount;
import org.jgrapht.balanced.io.text.Doubt;
import org.jgrapht.balanced.io.text.Names;
import org.jgrapht.balanced.io.text.Numbers;
import org.jgrapht.balanced.io.text.Origin;
import org.jgrapht.balanced.io.text.Words;
import org.jspecify.annotations.Nullable;

/** Reads a table that has an edge on each row. */
final class EdgeTableReader {
    private static final Pattern PYTHON_ENTRY =
            Pattern.compile(
                    "[{,]\\s*+'([^']*+)':\\s*+(?:'([^']*+)'|\"([^\"]*+)\"|np\\.\\w++\\(([^)]*+)\\)"
                            + "|(\\[[^\\]]*+\\]|\\([^)]*+\\)|[^,{}]++))");

    private final GraphData data;
    private final EdgeHeader header;

    /** The attribute that each column holds; null for the two ends. */
    private final @Nullable Column[] columns;

    /** Whether the third cell holds all attributes, as NetworkX writes an edge list. */
    private final boolean hasDictionaries;

    private EdgeTableReader(GraphData data, EdgeHeader header, List<Row> sample, Origin origin) {
        this.data = data;
        this.header = header;
        hasDictionaries =
                !header.isInFile() && sample.get(header.firstEdge()).cell(2).startsWith("{");
        columns = new Column[hasDictionaries ? 0 : header.names().width()];
        for (int i = 0; i < columns.length; i++) {
            if (i != header.source() && i != header.target()) {
                String name = header.names().cell(i);
                // --weight could not name a column that is headed by a number.
                boolean isWeight =
                        i == header.target() + 1
                                && Numbers.isNumeric(name)
                                && header.names().indexOf(GraphData.WEIGHT) < 0;
                columns[i] =
                        data.edges.addColumn(
                                isWeight ? GraphData.WEIGHT : name.isEmpty() ? unnamed(i) : name,
                                origin);
            }
        }
    }

    /** A first column without a name is the row number that pandas and R write. */
    private static String unnamed(int index) {
        return index == 0 ? "id" : "column" + (index + 1);
    }

    static void read(Table table, GraphData data) {
        EdgeHeader header = EdgeHeader.find(table, data);
        data.listsVertices = false;
        List<String> ends =
                List.of(header.names().cell(header.source()), header.names().cell(header.target()));
        if (header.isInFile() && ends.stream().allMatch(Cells::isName)) {
            data.endNames = ends;
        }
        EdgeTableReader reader = new EdgeTableReader(data, header, table.sample, table.origin);
        table.forEachFrom(header.firstEdge(), reader::addEdge);
        reader.doubtLookalikes();
        if (!header.isInFile()) {
            reader.doubtFirstEdge(table);
            if (header.firstEdge() > 0) {
                table.doubtTitle(data);
            }
        }
    }

    private void addEdge(Row row) {
        if (header.isInFile()
                && row.cells().equals(header.names().cells())
                && !Cells.isWhole(row.cell(header.source()))) {
            return; // Files that were joined repeat their header.
        }
        if (!hasDictionaries) {
            row.checkWidth(header.names().width(), data.origin);
        }
        int source = end(row, header.source(), "source");
        int edge = data.addEdge(source, end(row, header.target(), "target"), row.line());
        for (int i = 0; i < columns.length; i++) {
            Column column = columns[i];
            if (column != null) {
                column.set(edge, row.cell(i), row.line());
            }
        }
        if (hasDictionaries) {
            addDictionary(edge, row);
        }
        if (row.cell(0).startsWith("#") && !row.isQuoted(0) && row.span() != Row.ENDLESS) {
            data.guess(
                    Doubt.Topic.COMMENTS,
                    row.line(),
                    "the row that starts with " + Names.quote(row.cell(0)) + " is read as an edge",
                    "a comment starts with '# ', and quotes mark a name");
        }
    }

    private int end(Row row, int column, String role) {
        String id = row.cell(column);
        if (id.isEmpty()) {
            throw data.origin.error(
                    row.line(),
                    "the row %s has no %s"
                            .formatted(Names.quote(String.join(", ", row.cells())), role));
        }
        if (!row.isQuoted(column) && Words.isMissing(id)) {
            String value = Names.quote(id) + " as the " + role;
            // Where names are in quotes, as R writes them, a bare NA is none.
            if (row.span() != Row.ENDLESS
                    && row.isQuoted(header.source() + header.target() - column)
                    && header.names().isQuoted(column)) {
                throw data.origin.error(
                        row.line(),
                        value + " is a missing value; remove the row, or put a name in quotes");
            }
            data.guess(
                    Doubt.Topic.MISSING_IDS,
                    row.line(),
                    value + " is read as a name",
                    "if it is a missing value, remove the row, and if not, put it in quotes");
        }
        return data.vertex(id, row.line());
    }

    private void addDictionary(int edge, Row row) {
        // Commas between the cells have split the dictionary too.
        String dictionary = String.join(", ", row.cells().subList(2, row.width()));
        Matcher entry = PYTHON_ENTRY.matcher(dictionary);
        int end = 0;
        while (entry.region(end, dictionary.length()).lookingAt()) {
            int group = 2;
            while (entry.group(group) == null) {
                group++;
            }
            data.edges.column(entry.group(1)).add(edge, entry.group(group).strip(), row.line());
            end = entry.end();
        }
        if (!dictionary.substring(end).equals(end == 0 ? "{}" : "}")) {
            throw data.origin.error(
                    row.line(), "expected {'name': value, ...}, not " + Names.quote(dictionary));
        }
    }

    /** Typed names differ in case, and pandas turns the id 7 into 7.0 in a column with a gap. */
    private void doubtLookalikes() {
        Map<String, String> byPlainForm = new HashMap<>();
        for (int vertex = 0; vertex < data.vertices.size(); vertex++) {
            String id = data.id(vertex);
            String plain = Normalizer.normalize(id, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
            if (plain.endsWith(".0") || plain.endsWith(".")) {
                plain = plain.substring(0, plain.lastIndexOf('.'));
            }
            if (plain.equals(id)) {
                continue;
            }
            String twin = data.find(plain) >= 0 ? plain : byPlainForm.putIfAbsent(plain, id);
            if (twin != null) {
                data.guess(
                        Doubt.Topic.IDS,
                        Math.max(data.vertices.line(vertex), data.vertices.line(data.find(twin))),
                        "%s and %s are read as two vertices"
                                .formatted(Names.quote(twin), Names.quote(id)),
                        "if they are one, spell them alike");
                return;
            }
        }
    }

    private void doubtFirstEdge(Table table) {
        Row first = table.sample.get(header.firstEdge());
        int edges = data.edges.size();
        boolean recurs =
                IntStream.range(1, edges)
                        .anyMatch(edge -> data.source(edge) < 2 || data.target(edge) < 2);
        boolean hasOnlyYears =
                first.cells().stream()
                                .allMatch(cell -> Cells.isDate(cell) || !Amount.isNumeric(cell))
                        && (!first.hasNumber()
                                || table.sample.stream()
                                        .skip(header.firstEdge() + 1L)
                                        .noneMatch(row -> Cells.isDate(row.cell(2))));
        boolean couldBeNames =
                hasOnlyYears && !recurs && edges > (first.hasNumber() ? 1 : 2) && !hasDictionaries;
        boolean couldBeNumbers =
                !table.isSpaced
                        && first.width() > 2
                        && first.cell(0).equals("0")
                        && Cells.areCounting(first.cells())
                        && edges > 1;
        boolean couldBeCounts =
                Numbers.parseCount(first.cell(1)) == edges - 1
                        && Math.abs(Numbers.parseCount(first.cell(0)) - data.vertices.size()) <= 2
                        && edges > 3;
        if (data.hints.header() == null && (couldBeNames || couldBeNumbers || couldBeCounts)) {
            data.guess(
                    Doubt.Topic.HEADER,
                    first.line(),
                    data.ends(0) + " is read as an edge",
                    "if it is a header, say --header, and if not, --no-header");
        }
    }
}
