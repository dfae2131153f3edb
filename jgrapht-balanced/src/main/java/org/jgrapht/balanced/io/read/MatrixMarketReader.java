package org.jgrapht.balanced.io.read;

import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jgrapht.balanced.io.data.GraphData;
import org.jgrapht.balanced.io.text.Cursor;
import org.jgrapht.balanced.io.text.Names;
import org.jgrapht.balanced.io.text.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * Reads Matrix Market, for which JGraphT has no importer. Each stored entry is an edge. A matrix
 * that is not square is a bipartite graph of its rows and columns.
 */
public final class MatrixMarketReader {
    private final GraphData data;
    private final Cursor cursor;
    private int line;
    private int rows;
    private int columns;

    private MatrixMarketReader(String text, GraphData data) {
        this.data = data;
        cursor = new Cursor(text);
    }

    public static void read(String text, GraphData data) {
        new MatrixMarketReader(text, data).read();
    }

    private void read() {
        cursor.skipSpace();
        line = cursor.line();
        String banner = String.join(" ", Cursor.words(cursor.restOfLine()));
        Matcher kind =
                Pattern.compile(
                                "%%?matrixmarket matrix (coordinate|array)"
                                        + " (real|double|integer|pattern)"
                                        + " (general|symmetric|skew-symmetric)")
                        .matcher(banner.toLowerCase(Locale.ROOT));
        if (!kind.lookingAt()) {
            throw data.origin.error(
                    line,
                    "expected a real, integer or pattern matrix, as in '%%MatrixMarket matrix"
                            + " coordinate real general', not "
                            + Names.quote(banner));
        }
        boolean isSparse = kind.group(1).equals("coordinate");
        List<String> size = next(isSparse ? 3 : 2, "the matrix's size");
        if (size.stream().anyMatch(word -> Numbers.parseCount(word) < 0)) {
            throw data.origin.error(line, "expected the matrix's size, not " + Names.list(size));
        }
        declareVertices(Numbers.parseCount(size.get(0)), Numbers.parseCount(size.get(1)));
        if (isSparse) {
            readEntries(Numbers.parseCount(size.get(2)), !kind.group(2).equals("pattern"));
        } else {
            readArray(kind.group(3));
        }
        if (!nextWords().isEmpty()) {
            throw data.origin.error(line, "more entries than the size line declares");
        }
    }

    private void declareVertices(long rowCount, long columnCount) {
        if (rowCount == columnCount) {
            data.declareNumberedVertices("", rowCount, line);
        } else {
            data.checkSize(rowCount + columnCount, 0, line);
            data.declareNumberedVertices("row", rowCount, line);
            data.declareNumberedVertices("column", columnCount, line);
        }
        rows = (int) rowCount;
        columns = (int) columnCount;
    }

    private void readEntries(long count, boolean hasValues) {
        data.checkSize(0, count, line);
        String expected = hasValues ? "a row, a column and a value" : "a row and a column";
        for (long i = 0; i < count; i++) {
            List<String> entry = next(hasValues ? 3 : 2, expected);
            addEdge(
                    data.origin.index(entry.get(0), rows, "row", line),
                    data.origin.index(entry.get(1), columns, "column", line),
                    hasValues ? entry.get(2) : null);
        }
    }

    /** An array lists every value, column by column. Its zeros are not edges. */
    private void readArray(String symmetry) {
        for (int column = 0; column < columns; column++) {
            int firstRow =
                    switch (symmetry) {
                        case "symmetric" -> column;
                        case "skew-symmetric" -> column + 1;
                        default -> 0;
                    };
            for (int row = firstRow; row < rows; row++) {
                String value = next(1, "one value").get(0);
                if (Numbers.parse(value) != 0) {
                    addEdge(row, column, value);
                }
            }
        }
    }

    private void addEdge(int row, int column, @Nullable String value) {
        int edge = data.addEdge(row, rows == columns ? column : rows + column, line);
        if (value != null) {
            data.edges.column(GraphData.WEIGHT).set(edge, value, line);
        }
    }

    private List<String> next(int count, String expected) {
        List<String> words = nextWords();
        if (words.size() != count) {
            String found =
                    words.isEmpty() ? "the file's end" : Names.quote(String.join(" ", words));
            throw data.origin.error(line, "expected " + expected + ", not " + found);
        }
        return words;
    }

    private List<String> nextWords() {
        for (cursor.skipSpace(); cursor.peek() == '%'; cursor.skipSpace()) {
            cursor.restOfLine();
        }
        line = cursor.line();
        return Cursor.words(cursor.restOfLine());
    }
}
