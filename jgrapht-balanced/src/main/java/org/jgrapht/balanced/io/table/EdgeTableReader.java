package org.jgrapht.balanced.io.table;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jgrapht.balanced.io.data.Column;
import org.jgrapht.balanced.io.data.GraphData;
import org.jgrapht.balanced.io.text.Cursor;
import org.jgrapht.balanced.io.text.Names;
import org.jgrapht.balanced.io.text.Numbers;
import org.jgrapht.balanced.io.text.Origin;
import org.jspecify.annotations.Nullable;

/**
 * Reads CSV, TSV and edge lists. JGraphT's CSV importer has no notion of a header or of named
 * columns, so FastCSV splits the rows.
 */
public final class EdgeTableReader {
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

    private boolean hasWarnedOfHash;

    private EdgeTableReader(GraphData data, EdgeHeader header, List<Row> sample, Origin origin) {
        this.data = data;
        this.header = header;
        hasDictionaries =
                !header.isInFile() && sample.get(header.firstEdge()).cell(2).startsWith("{");
        columns = new Column[hasDictionaries ? 0 : header.names().width()];
        for (int i = 0; i < columns.length; i++) {
            if (i != header.source() && i != header.target()) {
                String name = header.names().cell(i);
                columns[i] = data.edges.addColumn(name.isEmpty() ? unnamed(i) : name, origin);
            }
        }
    }

    /** A first column without a name is the row number that pandas and R write. */
    private static String unnamed(int index) {
        return index == 0 ? "id" : "column" + (index + 1);
    }

    public static void read(String text, Separator separator, GraphData data) {
        Origin origin = new Origin(data.origin.name(), separator == Separator.SEMICOLON);
        Rows rows = new Rows(text, separator, origin);
        List<Row> sample = new ArrayList<>();
        rows.readSample(sample);
        UnaryOperator<Row> mend =
                separator == Separator.TAB
                        ? EdgeTableReader::splitNumbers
                        : UnaryOperator.identity();
        sample.replaceAll(mend);
        EdgeHeader header = EdgeHeader.find(sample, rows.leadingComment(), data);
        EdgeTableReader reader = new EdgeTableReader(data, header, sample, origin);
        sample.subList(header.firstEdge(), sample.size()).forEach(reader::addEdge);
        for (Row row = rows.next(); row != null; row = rows.next()) {
            reader.addEdge(mend.apply(row));
        }
        reader.warnOfLookalikes();
        if (!header.isInFile()) {
            reader.warnOfPossibleHeader(sample.get(header.firstEdge()));
            if (header.firstEdge() > 0) {
                Row title = sample.get(0);
                data.warn(
                        title.line(),
                        Names.quote(String.join(" ", title.cells()).strip())
                                + " is skipped as a title");
            }
        }
    }

    /** Some lists of numbers have tabs on most rows and spaces on a few. */
    private static Row splitNumbers(Row row) {
        if (row.width() > 1) {
            return row;
        }
        List<String> words = Cursor.words(row.cell(0));
        return words.stream().allMatch(Numbers::isNumeric) ? new Row(row.line(), words) : row;
    }

    private void addEdge(Row row) {
        if (header.isInFile() && row.cells().equals(header.names().cells())) {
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
        if (!hasWarnedOfHash && row.cell(0).startsWith("#")) {
            hasWarnedOfHash = true;
            data.warn(
                    row.line(),
                    "the row that starts with %s is read as an edge; a comment starts with '# '"
                            .formatted(Names.quote(row.cell(0))));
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
    private void warnOfLookalikes() {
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
                data.warn(
                        Math.max(data.vertices.line(vertex), data.vertices.line(data.find(twin))),
                        "%s and %s are read as two vertices"
                                .formatted(Names.quote(twin), Names.quote(id)));
                return;
            }
        }
    }

    private void warnOfPossibleHeader(Row first) {
        boolean recurs =
                IntStream.range(1, data.edges.size())
                        .anyMatch(edge -> data.source(edge) < 2 || data.target(edge) < 2);
        boolean couldBeNames = !first.hasNumber() && !recurs && data.edges.size() > 2;
        boolean couldBeCounts =
                Numbers.parseCount(first.cell(1)) == data.edges.size() - 1
                        && Math.abs(Numbers.parseCount(first.cell(0)) - data.vertices.size()) <= 2
                        && data.edges.size() > 3;
        if (couldBeNames || couldBeCounts) {
            data.warn(
                    first.line(),
                    "%s is read as an edge; if it is a header, make it source,target"
                            .formatted(data.ends(0)));
        }
    }
}
