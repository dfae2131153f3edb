package org.jgrapht.balanced.io.read;

import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jgrapht.balanced.io.data.GraphData;
import org.jgrapht.balanced.io.data.Matrix;
import org.jgrapht.balanced.io.data.Sides;
import org.jgrapht.balanced.io.text.Cursor;
import org.jgrapht.balanced.io.text.Doubt;
import org.jgrapht.balanced.io.text.Names;
import org.jgrapht.balanced.io.text.Numbers;
import org.jgrapht.balanced.io.text.Words;

/**
 * Reads Matrix Market, for which JGraphT has no importer. Each entry of a sparse matrix is an edge.
 * A dense one is read as any other {@link Matrix}.
 */
public final class MatrixMarketReader {
    private final GraphData data;
    private final Cursor cursor;
    private final int length;
    private boolean hasWarned;
    private int line;
    private int rows;
    private int columns;
    private boolean isTwoSided;

    /** "general", "symmetric" or "skew-symmetric". */
    private String symmetry = "";

    private MatrixMarketReader(String text, GraphData data) {
        this.data = data;
        cursor = new Cursor(text);
        length = text.length();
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
                                        + " (real|double|integer|unsigned-integer|pattern)"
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
        long rowCount = Numbers.parseCount(size.get(0));
        long columnCount = Numbers.parseCount(size.get(1));
        isTwoSided = rowCount != columnCount || data.hints.saysTwoSets();
        data.checkSize(isTwoSided ? rowCount + columnCount : rowCount, 0, line);
        rows = (int) rowCount;
        columns = (int) columnCount;
        symmetry = rows == columns ? kind.group(3) : "general";
        if (isSparse) {
            readEntries(Numbers.parseCount(size.get(2)), !kind.group(2).equals("pattern"));
        } else if (rows > 0 && columns > 0) {
            readArray();
        }
        if (!nextWords().isEmpty()) {
            throw data.origin.error(line, "more entries than the size line declares");
        }
    }

    private void readEntries(long count, boolean hasValues) {
        int sizeLine = line;
        data.checkSize(0, count, line);
        String expected = hasValues ? "a row, a column and a value" : "a row and a column";
        for (long i = 0; i < count; i++) {
            List<String> entry = next(hasValues ? 3 : 2, expected);
            int row = data.origin.index(entry.get(0), rows, "row", line);
            int column = data.origin.index(entry.get(1), columns, "column", line);
            String value = hasValues ? entry.get(2) : "";
            addEdge(row, column, value);
            if ((isTwoSided || data.hints.direction().keepsMirrors())
                    && row != column
                    && !symmetry.equals("general")) {
                boolean isNegated = hasValues && !symmetry.equals("symmetric");
                addEdge(column, row, isNegated ? Numbers.format(-number(value)) : value);
            }
        }
        // Only now, so that a file that is cut short costs no more memory than its length.
        if (isTwoSided) {
            data.checkRoom((long) rows + columns, 0, sizeLine);
            data.declareNumberedVertices("row", rows, sizeLine);
            data.declareNumberedVertices("column", columns, sizeLine);
            data.isTwoSided = true;
            data.right.set(rows, rows + columns);
        } else {
            data.declareNumberedVertices("", rows, sizeLine);
            if (symmetry.equals("general")
                    && data.hints.bipartite() == null
                    && !isStrictTriangle()) {
                data.guess(
                        Doubt.Topic.SIDES,
                        sizeLine,
                        "the rows and columns of this square matrix are read as one set",
                        Sides.REMEDY);
            }
        }
    }

    private boolean isStrictTriangle() {
        int[] halves =
                IntStream.range(0, data.edges.size())
                        .map(edge -> Integer.compare(data.source(edge), data.target(edge)))
                        .distinct()
                        .toArray();
        return halves.length == 0 || (halves.length == 1 && halves[0] != 0);
    }

    private void addEdge(int row, int column, String value) {
        int edge = data.addEdge(row, isTwoSided ? rows + column : column, line);
        if (!value.isEmpty()) {
            data.edges.column(GraphData.WEIGHT).set(edge, value, line);
        }
    }

    /** An array lists its values column by column; a symmetric one, only its lower half. */
    private void readArray() {
        boolean isGeneral = symmetry.equals("general");
        boolean isSkew = symmetry.equals("skew-symmetric");
        data.checkSize(0, (long) rows * columns / (isGeneral ? 1 : 2), line);
        if ((long) rows * (columns - 1) / 2 > length) {
            throw data.origin.error(
                    line, "the file is too short for a matrix of this size; is it cut short?");
        }
        double[][] cells = new double[rows][columns];
        int[] lines = new int[rows];
        for (int column = 0; column < columns; column++) {
            for (int row = isGeneral ? 0 : isSkew ? column + 1 : column; row < rows; row++) {
                String value = next(1, "one value").get(0);
                cells[row][column] = Words.isMissing(value) ? Double.NaN : number(value);
                lines[row] = column == 0 ? line : lines[row];
                if (!isGeneral) {
                    cells[column][row] = isSkew ? -cells[row][column] : cells[row][column];
                }
            }
        }
        Matrix matrix = new Matrix(data, cells, row -> lines[row]);
        matrix.setByColumns();
        matrix.addToGraph(!isGeneral);
    }

    private double number(String value) {
        double number = Numbers.parse(value);
        if (Double.isNaN(number)) {
            throw data.origin.error(line, "the value " + Names.quote(value) + " is not a number");
        }
        if (Numbers.losesDigits(value, number) && !hasWarned) {
            hasWarned = true;
            data.warn(line, Names.quote(value) + " " + Numbers.rounding(number));
        }
        return number;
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
