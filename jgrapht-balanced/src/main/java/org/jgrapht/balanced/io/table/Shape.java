package org.jgrapht.balanced.io.table;

import java.util.HashSet;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jgrapht.balanced.io.data.GraphData;
import org.jgrapht.balanced.io.text.AxisNames;
import org.jgrapht.balanced.io.text.Doubt;
import org.jgrapht.balanced.io.text.Names;
import org.jgrapht.balanced.io.text.Numbers;
import org.jgrapht.balanced.io.text.Words;

/** Decides whether a table lists edges, lists neighbours or is a matrix, and reads it as that. */
public final class Shape {
    /** A table with as many columns of numbers is no list of edges. */
    private static final int WIDE = 10;

    /** With more rows, three columns of numbers are too likely to be edges to remark on it. */
    private static final int FEW_ROWS = 30;

    private static final Pattern GRAPH_COMMENT =
            Pattern.compile(
                    "(?i)%\\s*+(?:bip|a?sym)\\b.*|.*\\b(?:graph|network|edges?|edgelist)\\b.*");

    private static final String REMEDY =
            "--format matrix reads it as a matrix, --format points as points, and --ends 1,2 as edges";

    /** How strongly a table looks like a matrix. */
    private enum Likeness {
        NONE,
        POSSIBLE,
        LIKELY,
        CERTAIN
    }

    private final Table table;
    private final GraphData data;
    private final Grid grid;

    private Shape(Table table, GraphData data) {
        this.table = table;
        this.data = data;
        grid = new Grid(table, data);
    }

    public static void readMatrix(Table table, GraphData data) {
        if (table.sample.isEmpty()) {
            throw data.origin.error("the file has only comments and empty rows");
        }
        new MatrixReader(table, new Grid(table, data), data).read();
    }

    /**
     * Reads a table as what it looks like.
     *
     * @param isSaidToBeEdges whether the user or the file's name calls it a list of edges
     */
    public static void read(Table table, boolean isSaidToBeEdges, GraphData data) {
        if (table.sample.isEmpty()
                || !data.hints.ends().isEmpty()
                || EdgeHeader.findNamed(table) != null) {
            EdgeTableReader.read(table, data);
        } else {
            new Shape(table, data).read(isSaidToBeEdges);
        }
    }

    private void read(boolean isSaidToBeEdges) {
        if (!isSaidToBeEdges && MatrixReader.isTransportTable(grid, data)) {
            new MatrixReader(table, grid, data).read();
            return;
        }
        int line = grid.top.line();
        boolean isPoints = looksLikePoints();
        Likeness likeness = isPoints || !grid.hasNumericBody() ? Likeness.NONE : likeness();
        if (isSaidToBeEdges
                || (likeness != Likeness.CERTAIN
                        && GRAPH_COMMENT.matcher(table.firstComment).matches())) {
            if (likeness == Likeness.CERTAIN) {
                throw data.origin.error(
                        line, "this looks like a matrix, not a list of edges; " + REMEDY);
            }
        } else if (isPoints) {
            data.guess(
                    Doubt.Topic.SHAPE,
                    line,
                    "this looks like a table of points, but each row is read as an edge",
                    "--format points pairs the rows, and --ends names the columns of an edge's ends");
        } else if (AdjacencyReader.fits(table)) {
            data.guess(
                    Doubt.Topic.SHAPE,
                    line,
                    "the rows differ in length, so each is read as a vertex and its neighbours",
                    "--format adjacency-list or --format edge-list settles it");
            AdjacencyReader.read(table, data);
            return;
        } else if (likeness.compareTo(Likeness.LIKELY) >= 0) {
            if (likeness == Likeness.LIKELY) {
                data.guess(Doubt.Topic.SHAPE, line, "this table is read as a matrix", REMEDY);
            }
            new MatrixReader(table, grid, data).read();
            return;
        } else if (likeness == Likeness.POSSIBLE) {
            data.guess(
                    Doubt.Topic.SHAPE,
                    line,
                    "this could be a matrix"
                            + (grid.hasHeader || grid.width > 3 ? "" : " or points")
                            + ", but each row is read as an edge",
                    REMEDY);
        }
        EdgeTableReader.read(table, data);
    }

    private boolean looksLikePoints() {
        List<String> keys = grid.top.cells().stream().map(Names::key).toList();
        // The columns x, y and weight are an edge, and x and y among the rows' names a matrix.
        return grid.hasHeader
                && AxisNames.arePlainlyIn(grid.top.cells())
                && grid.below.stream().allMatch(Row::hasNumber)
                && !(keys.indexOf("x") == 0
                        && (Words.isMeasure(grid.top.cell(2))
                                || Cells.isName(
                                        grid.below.isEmpty() ? "" : grid.below.get(0).cell(0))))
                && Cells.column(grid.below, 0).stream()
                        .noneMatch(name -> name.equalsIgnoreCase("y"));
    }

    private Likeness likeness() {
        List<String> side = Cells.column(grid.body(), 0);
        if (grid.hasRowNames
                && grid.hasHeader
                && side.size() > 1
                && new HashSet<>(grid.columnNames()).containsAll(side)) {
            return grid.top.cell(0).isEmpty() || side.size() > 2
                    ? Likeness.CERTAIN
                    : Likeness.POSSIBLE;
        }
        if (grid.width < 2
                || (grid.hasRowNames && !Cells.areDistinct(side) && !grid.top.cell(0).isEmpty())) {
            return Likeness.NONE;
        }
        if (grid.hasHeader && !grid.top.from(1).stream().allMatch(Numbers::isNumeric)) {
            return likenessUnderWords();
        }
        if (grid.hasHeader && grid.top.cell(0).isEmpty()) {
            return isIndexedList() ? Likeness.POSSIBLE : Likeness.CERTAIN;
        }
        if (side.stream().anyMatch(Cells::isName) || Cells.isName(grid.top.cell(0))) {
            boolean isSmall = grid.columns() == 2 && side.size() > 1 && side.size() <= FEW_ROWS;
            return grid.columns() > 3 || (grid.columns() == 3 && grid.hasHeader)
                    ? Likeness.LIKELY
                    : grid.columns() == 3 || isSmall ? Likeness.POSSIBLE : Likeness.NONE;
        }
        return likenessOfNumbers();
    }

    private Likeness likenessUnderWords() {
        List<String> names = grid.columnNames();
        long measures = names.stream().filter(Words::isMeasure).count();
        boolean startsWithRoles =
                grid.top.cells().stream()
                        .filter(cell -> !cell.isEmpty())
                        .limit(2)
                        .allMatch(Words::isRole);
        if (startsWithRoles
                || names.stream().anyMatch(name -> Names.key(name).equals(GraphData.WEIGHT))) {
            return Likeness.NONE;
        }
        if (measures > 0 && (names.size() < 6 || 3 * measures >= names.size())) {
            return measures == 1 && names.size() > 3 ? Likeness.POSSIBLE : Likeness.NONE;
        }
        if (!grid.hasRowNames) {
            if (names.size() > 4 || (names.size() > 2 && !hasWholeEnds())) {
                return Likeness.LIKELY;
            }
            return names.size() == 2 && hasWholeEnds() && isListOfPairs()
                    ? Likeness.NONE
                    : Likeness.POSSIBLE;
        }
        if (grid.top.cell(0).isEmpty()) {
            return isIndexedList() ? Likeness.POSSIBLE : Likeness.CERTAIN;
        }
        if (names.size() < 2) {
            return Likeness.NONE;
        }
        boolean isNumberedList =
                Cells.column(grid.below, 0).stream().allMatch(Cells::isWhole)
                        && !Cells.areSeries(names)
                        && names.size() < 5;
        if (isNumberedList || (names.size() == 2 && !Cells.areSeries(names))) {
            return Likeness.POSSIBLE;
        }
        return names.size() > 4 || Cells.areSeries(names) || grid.top.cell(0).matches(".*[\\\\/].*")
                ? Likeness.CERTAIN
                : Likeness.LIKELY;
    }

    /** pandas and R number the rows of a list of edges, too. */
    private boolean isIndexedList() {
        return grid.columns() <= 3
                && grid.columns() > 1
                && grid.below.size() > grid.columns()
                && Cells.areCounting(Cells.column(grid.below, 0))
                && grid.below.stream()
                        .allMatch(row -> Cells.isWhole(row.cell(1)) && Cells.isWhole(row.cell(2)));
    }

    private boolean hasWholeEnds() {
        return grid.body().stream()
                .allMatch(row -> Cells.isWhole(row.cell(0)) && Cells.isWhole(row.cell(1)));
    }

    private Likeness likenessOfNumbers() {
        List<Row> rows = grid.rows;
        int width = grid.width;
        boolean isSquare = rows.size() == width;
        boolean isEven = rows.stream().allMatch(row -> row.span() >= width);
        boolean hasZeroDiagonal =
                IntStream.range(0, Math.min(width, rows.size()))
                        .allMatch(i -> Cells.roughly(rows.get(i).cell(i)) == 0);
        if ((isEven && width >= WIDE)
                || (isSquare && ((width > 2 && hasZeroDiagonal) || (isEven && width > 4)))) {
            return Likeness.CERTAIN;
        }
        if (!hasWholeEnds()) {
            return width > 3 && isEven
                    ? Likeness.LIKELY
                    : rows.size() > 1 || width > 2 ? Likeness.POSSIBLE : Likeness.NONE;
        }
        if (!areColumnsAlike()) {
            return Likeness.NONE;
        }
        if (width > 5 && isEven && rows.size() <= 2 * width) {
            return Likeness.LIKELY;
        }
        boolean isListed;
        if (width > 3) {
            isListed =
                    rows.size() > 2 * width
                            && isSorted()
                            && !Cells.areCounting(Cells.column(rows, 0));
        } else {
            isListed =
                    rows.size() == 1
                            || (isSquare ? isSorted() && areEndsNumbered(1) : isListOfPairs());
        }
        return isListed ? Likeness.NONE : Likeness.POSSIBLE;
    }

    /** Tells whether the first two columns are too many, or too orderly, to be costs. */
    private boolean isListOfPairs() {
        int rows = grid.body().size();
        return rows > FEW_ROWS || areEndsNumbered(0.75) || (rows > 5 && isSorted());
    }

    /** A matrix has one kind of number throughout. A list has ids, and then fractions or dates. */
    private boolean areColumnsAlike() {
        double usual = median(0) + median(1) + 1;
        return IntStream.range(2, grid.width)
                .noneMatch(
                        column ->
                                median(column) > 10_000 * usual
                                        || (grid.rows.size() > 1
                                                && 2
                                                                * grid.rows.stream()
                                                                        .mapToDouble(
                                                                                row ->
                                                                                        Cells
                                                                                                .roughly(
                                                                                                        row
                                                                                                                .cell(
                                                                                                                        column)))
                                                                        .filter(
                                                                                x ->
                                                                                        Double
                                                                                                        .isFinite(
                                                                                                                x)
                                                                                                && x
                                                                                                        != Math
                                                                                                                .rint(
                                                                                                                        x))
                                                                        .count()
                                                        >= grid.rows.size()
                                                && grid.width < 5));
    }

    private double median(int column) {
        double[] sizes =
                grid.rows.stream()
                        .mapToDouble(row -> Math.abs(Cells.roughly(row.cell(column))))
                        .filter(Double::isFinite)
                        .sorted()
                        .toArray();
        return sizes.length == 0 ? 0 : sizes[(sizes.length - 1) / 2];
    }

    private boolean isSorted() {
        return IntStream.range(1, grid.body().size())
                .allMatch(
                        i ->
                                Cells.roughly(grid.body().get(i - 1).cell(0))
                                        <= Cells.roughly(grid.body().get(i).cell(0)));
    }

    /**
     * Tells whether the first two columns use a share of the numbers up to their largest, in
     * distinct pairs.
     */
    private boolean areEndsNumbered(double share) {
        double[] ids =
                grid.body().stream()
                        .flatMap(row -> Stream.of(row.cell(0), row.cell(1)))
                        .mapToDouble(Cells::roughly)
                        .distinct()
                        .sorted()
                        .toArray();
        return ids.length >= share * (ids[ids.length - 1] + (ids[0] == 0 ? 1 : 0))
                && (grid.rows.size() > 2 * grid.width
                        || Cells.areDistinct(
                                grid.body().stream()
                                        .map(
                                                row ->
                                                        row.cell(0).equals(row.cell(1))
                                                                        && !isSorted()
                                                                ? ""
                                                                : row.cell(0) + " " + row.cell(1))
                                        .toList()));
    }
}
