package org.jgrapht.balanced.io.data;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.DoublePredicate;
import java.util.function.IntUnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jgrapht.balanced.io.text.Doubt;
import org.jgrapht.balanced.io.text.Names;
import org.jgrapht.balanced.io.text.Numbers;

/** Turns a dense matrix, of any format, into the edges of one set of vertices or of two. */
public final class Matrix {
    /** Halves that were computed apart, as correlations are, differ in their last digits. */
    private static final double NOISE = 1e-13;

    /** R changes a column's name as it reads it: New York to New.York, and 1 to X1 or V1. */
    private static final Pattern MANGLING = Pattern.compile("^[XV](?=\\d)|[^\\p{L}\\d]");

    private final GraphData data;

    /** The cells by row and column; NaN is no edge. */
    private final double[][] cells;

    private final int rows;
    private final int columns;
    private final IntUnaryOperator lineOfRow;
    private List<String> rowNames = List.of();
    private List<String> columnNames = List.of();
    private boolean isByColumns;
    private boolean isBelowBlank;
    private boolean isAboveBlank;

    /** Takes at least one row. It blanks the cells that hold the user's value for no edge. */
    public Matrix(GraphData data, double[][] cells, IntUnaryOperator lineOfRow) {
        this.data = data;
        this.cells = cells;
        this.lineOfRow = lineOfRow;
        rows = cells.length;
        columns = cells[0].length;
        double noEdge = data.hints.noEdgeNumber();
        for (double[] row : cells) {
            Arrays.setAll(row, column -> row[column] == noEdge ? Double.NaN : row[column]);
        }
    }

    /** Names the rows and the columns. Either list may be empty. */
    public void setNames(List<String> ofRows, List<String> ofColumns) {
        rowNames = ofRows;
        columnNames = ofColumns;
    }

    /** Numbers the edges column by column, for a file that lists its cells so. */
    public void setByColumns() {
        isByColumns = true;
    }

    /**
     * Adds the vertices and edges.
     *
     * @param isDeclaredSymmetric whether the file says that rows and columns are one set
     */
    public void addToGraph(boolean isDeclaredSymmetric) {
        data.isMatrix = true;
        boolean isOneSet = !data.hints.saysTwoSets() && (isDeclaredSymmetric || isOneSet());
        if (isOneSet && rowNames.isEmpty() && columnNames.isEmpty()) {
            data.declareNumberedVertices("", rows, line(0));
        } else if (isOneSet) {
            List<String> names = rowNames.isEmpty() ? columnNames : rowNames;
            IntStream.range(0, rows).forEach(row -> data.declareVertex(names.get(row), line(row)));
        } else {
            data.isTwoSided = true;
            IntStream.range(0, rows)
                    .forEach(row -> data.declareVertex(rowName(row), false, line(row)));
            IntStream.range(0, columns)
                    .forEach(column -> data.declareVertex(columnName(column), true, line(0)));
        }
        addEdges(isOneSet);
        if (isOneSet && keepsMirrors()) {
            doubtTriangle();
        }
    }

    private boolean keepsMirrors() {
        return data.hints.direction().keepsMirrors();
    }

    /** Half a table of distances looks just like a network that has no cycle. */
    private void doubtTriangle() {
        if (data.hints.direction() == Direction.AS_STATED
                && (isHalf(true, Double::isNaN) != isHalf(false, Double::isNaN))) {
            data.guess(
                    Doubt.Topic.DIRECTION,
                    line(0),
                    "half of the matrix is empty, and each cell is read as one arc from its row to its column",
                    "--directed confirms it, and --undirected lets a flow go either way");
        }
    }

    private void addEdges(boolean isOneSet) {
        boolean takesBelow = isAboveBlank != isBelowBlank ? isAboveBlank : isByColumns;
        double[] weights = new double[rows * columns];
        int zeros = 0;
        boolean isBinary = true;
        for (int i = 0; i < weights.length; i++) {
            int row = isByColumns ? i % rows : i / columns;
            int column = isByColumns ? i / rows : i % columns;
            double cell = cells[row][column];
            boolean isTaken =
                    keepsMirrors() ? row != column : takesBelow ? row > column : row < column;
            if (!Double.isNaN(cell) && (!isOneSet || isTaken)) {
                weights[data.addEdge(row, isOneSet ? column : rows + column, line(row))] = cell;
                zeros += cell == 0 ? 1 : 0;
                isBinary &= cell == 0 || cell == 1;
            }
        }
        data.edges.column(GraphData.WEIGHT).setComputed(weights);
        // A table of costs has the odd 0; an adjacency matrix has little else.
        data.hasDoubtfulZeros =
                data.hints.noEdge() == null
                        && zeros > 0
                        && (isOneSet
                                || isBinary
                                || (zeros > 1 && 5L * zeros >= data.edges.size())
                                || (rows == columns && cells[0][0] == 0 && hasEvenDiagonal()));
    }

    private boolean isOneSet() {
        boolean isSaid = data.hints.bipartite() != null;
        if (rows != columns || (rows == 1 && !isSaid)) {
            if (isSaid) {
                throw data.origin.error(
                        "--no-bipartite needs a square matrix, not %s by %s"
                                .formatted(rows, columns));
            }
            // Numbers are shared by chance; words are not.
            boolean hasWords =
                    !columnNames.isEmpty()
                            && rowNames.stream().anyMatch(name -> !Numbers.isNumeric(name));
            if (hasWords && Math.abs(rows - columns) == 1) {
                doubtSharedNames();
            }
            return false;
        }
        boolean isNamed = !rowNames.isEmpty() && !columnNames.isEmpty();
        if (isNamed && new HashSet<>(rowNames).equals(new HashSet<>(columnNames))) {
            orderColumnsAsRows();
            requireEqualHalves();
            return true;
        }
        boolean isAlike = !isNamed || plain(rowNames).equals(plain(columnNames));
        if (isSaid && isAlike) {
            requireEqualHalves();
            return true;
        }
        if (isSaid) {
            throw data.origin.error(
                    "--no-bipartite needs the same names on the rows and on the columns");
        }
        if (!isAlike) {
            doubtSharedNames();
        }
        return isAlike && guessFromHalves();
    }

    private boolean guessFromHalves() {
        if (keepsMirrors()) {
            boolean isOneSet = hasEvenDiagonal();
            data.guess(
                    Doubt.Topic.SIDES,
                    line(0),
                    "the rows and columns of this square matrix are read as "
                            + (isOneSet ? "one set" : "two sets"),
                    Sides.REMEDY);
            return isOneSet;
        }
        boolean isMirror = unequalCell() < 0;
        boolean isOneSet = isMirror && hasEvenDiagonal();
        // An empty diagonal suggests one set too, and Matrix Market's square matrices are mostly
        // graphs.
        if (isMirror || isByColumns || (rows > 2 && hasEvenDiagonal())) {
            data.guess(
                    Doubt.Topic.SIDES,
                    line(0),
                    isOneSet
                            ? "the matrix is symmetric or triangular, so its rows and columns are read as one set, without the diagonal"
                            : "the rows and columns of this square matrix are read as two sets",
                    Sides.REMEDY);
        }
        return isOneSet;
    }

    /**
     * A misspelt name, or a triangle without its empty row and column, makes one set look like two.
     */
    private void doubtSharedNames() {
        Set<String> shared = new HashSet<>(plain(rowNames));
        shared.retainAll(new HashSet<>(plain(columnNames)));
        if (2 * shared.size() >= rows
                || (rows == columns && rows > 2 && unequalCell() < 0 && hasEvenDiagonal())) {
            Set<String> inBoth = new HashSet<>(rowNames);
            inBoth.retainAll(new HashSet<>(columnNames));
            String odd =
                    Stream.concat(rowNames.stream(), columnNames.stream())
                            .filter(name -> !inBoth.contains(name))
                            .findFirst()
                            .orElse("");
            data.guess(
                    Doubt.Topic.SIDES,
                    line(0),
                    Names.quote(odd)
                            + " is not both a row and a column, so rows and columns are read as two sets",
                    "--bipartite confirms it; for one set, give both the same names");
        }
    }

    private static List<String> plain(List<String> names) {
        return names.stream()
                .map(name -> MANGLING.matcher(name).replaceAll("").toLowerCase(Locale.ROOT))
                .toList();
    }

    private void orderColumnsAsRows() {
        Map<String, Integer> places = new HashMap<>();
        columnNames.forEach(name -> places.put(name, places.size()));
        int[] order = rowNames.stream().mapToInt(name -> places.getOrDefault(name, -1)).toArray();
        for (double[] row : cells) {
            double[] old = row.clone();
            Arrays.setAll(row, column -> old[order[column]]);
        }
        columnNames = rowNames;
    }

    private void requireEqualHalves() {
        int cell = keepsMirrors() ? -1 : unequalCell();
        if (cell >= 0) {
            int row = cell / columns;
            int column = cell % columns;
            throw data.origin.error(
                    line(row),
                    ("the rows and columns seem to be one set, but %s to %s is %s and the way back is %s."
                                    + " Make the halves equal, or read rows against columns with --bipartite")
                            .formatted(
                                    Names.quote(rowName(row)),
                                    Names.quote(columnName(column)),
                                    show(cells[row][column]),
                                    show(cells[column][row])));
        }
    }

    /**
     * Returns the first cell that differs from its mirror image; -1 if none does or a half is
     * blank.
     */
    private int unequalCell() {
        int unequal = -1;
        for (int cell = 0; cell < rows * columns && unequal < 0; cell++) {
            unequal =
                    cell / columns > cell % columns
                                    && !agree(
                                            cells[cell / columns][cell % columns],
                                            cells[cell % columns][cell / columns])
                            ? cell
                            : -1;
        }
        if (unequal >= 0) {
            // An empty half goes first: beside it, a half of zeros holds the values.
            isBelowBlank = isHalf(true, value -> !Double.isFinite(value));
            isAboveBlank = isHalf(false, value -> !Double.isFinite(value));
            if (!isBelowBlank && !isAboveBlank) {
                isBelowBlank = isHalf(true, value -> value == 0);
                isAboveBlank = isHalf(false, value -> value == 0);
            }
        }
        return isBelowBlank || isAboveBlank ? -1 : unequal;
    }

    private boolean isHalf(boolean isBelow, DoublePredicate test) {
        return IntStream.range(0, rows)
                .allMatch(
                        i ->
                                IntStream.range(0, i)
                                        .allMatch(
                                                j ->
                                                        test.test(
                                                                isBelow
                                                                        ? cells[i][j]
                                                                        : cells[j][i])));
    }

    private static boolean agree(double a, double b) {
        if (!Double.isFinite(a) || !Double.isFinite(b)) {
            return !Double.isFinite(a) && !Double.isFinite(b);
        }
        return a == b || (a != Math.rint(a) && Math.abs(a - b) <= NOISE * Math.abs(a));
    }

    private boolean hasEvenDiagonal() {
        return IntStream.range(0, rows).allMatch(i -> agree(cells[i][i], cells[0][0]));
    }

    private static String show(double cell) {
        return Double.isNaN(cell) ? "empty" : Numbers.format(cell);
    }

    private String rowName(int row) {
        return rowNames.isEmpty() ? "row" + (row + 1) : rowNames.get(row);
    }

    private String columnName(int column) {
        return columnNames.isEmpty() ? "column" + (column + 1) : columnNames.get(column);
    }

    private int line(int row) {
        return lineOfRow.applyAsInt(row);
    }
}
