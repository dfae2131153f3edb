package org.jgrapht.balanced.io.table;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jgrapht.balanced.io.data.GraphData;
import org.jgrapht.balanced.io.data.PointHints;
import org.jgrapht.balanced.io.text.Amount;
import org.jgrapht.balanced.io.text.AxisNames;
import org.jgrapht.balanced.io.text.Doubt;
import org.jgrapht.balanced.io.text.Names;
import org.jgrapht.nio.ImportException;

/** Chooses the columns of a table that are its points' coordinates. */
final class PointColumns {
    /** The coordinates' columns. On the earth they are the latitude and then the longitude. */
    final List<Integer> axes;

    final boolean areOnEarth;

    private final PointHeader header;
    private final List<Row> sample;
    private final PointHints hints;
    private final GraphData data;

    PointColumns(PointHeader header, List<Row> sample, PointHints hints, GraphData data) {
        this.header = header;
        this.sample = sample;
        this.hints = hints;
        this.data = data;
        List<Integer> chosen =
                !hints.columns().isEmpty()
                        ? asSaid()
                        : AxisNames.areIn(header.names().cells()) ? byNames() : byNumbers();
        areOnEarth =
                Objects.requireNonNullElse(
                        hints.onEarth(),
                        chosen.size() == 2
                                && chosen.stream()
                                        .anyMatch(column -> AxisNames.LATITUDE.isIn(name(column)))
                                && chosen.stream()
                                        .anyMatch(
                                                column -> AxisNames.LONGITUDE.isIn(name(column))));
        axes = areOnEarth ? latitudeFirst(chosen) : chosen;
    }

    private String name(int column) {
        return header.names().cell(column);
    }

    private String list(List<Integer> columns) {
        return Names.list(columns.stream().map(this::name).toList());
    }

    private List<Integer> asSaid() {
        List<Integer> columns =
                hints.columns().stream()
                        .map(column -> header.require(column, "--columns", data))
                        .toList();
        if (Set.copyOf(columns).size() < columns.size()) {
            throw data.origin.error("--columns names a column twice: " + list(columns));
        }
        return columns;
    }

    private List<Integer> byNames() {
        List<Integer> plane = pair(AxisNames.X, AxisNames.Y);
        List<Integer> earth = pair(AxisNames.LATITUDE, AxisNames.LONGITUDE);
        boolean isSaidOnEarth = Boolean.TRUE.equals(hints.onEarth());
        boolean isPlain = !plane.isEmpty() && AxisNames.X.isAllOf(name(plane.get(0)));
        if (!earth.isEmpty() && (isSaidOnEarth || !isPlain)) {
            if (!plane.isEmpty() && !isSaidOnEarth) {
                doubt(earth);
            }
            return earth;
        }
        if (plane.isEmpty()) {
            throw unknown();
        }
        List<Integer> heights = isSaidOnEarth ? List.of() : candidates(AxisNames.Z);
        List<Integer> space = Stream.concat(plane.stream(), heights.stream().limit(1)).toList();
        // pandas ends the names of merged columns in _x and _y, and a z score is no height.
        if (!earth.isEmpty()
                || heights.size() > 1
                || !space.stream().allMatch(column -> AxisNames.isBare(name(column)))) {
            doubt(space);
        }
        return space;
    }

    /** Returns the columns of two axes, or none if either is absent or has rivals. */
    private List<Integer> pair(AxisNames first, AxisNames second) {
        List<Integer> ones = candidates(first);
        List<Integer> others = candidates(second);
        return ones.size() == 1 && others.size() == 1 && !ones.equals(others)
                ? List.of(ones.get(0), others.get(0))
                : List.of();
    }

    private List<Integer> candidates(AxisNames axis) {
        List<Integer> exact = columns(column -> axis.isAllOf(name(column)));
        return exact.isEmpty()
                ? columns(column -> axis.isIn(name(column)) && isNumeric(column))
                : exact;
    }

    private List<Integer> columns(IntPredicate test) {
        return IntStream.range(0, header.names().width()).filter(test).boxed().toList();
    }

    /** One number will do, so that a column with a typing error is refused and not left out. */
    private boolean isNumeric(int column) {
        return sample.isEmpty()
                || Cells.column(sample, column).stream().anyMatch(Amount::isNumeric);
    }

    /** Where the columns have no names of their own, all that hold numbers are taken. */
    private List<Integer> byNumbers() {
        Row names = header.names();
        int from = names.cell(0).isEmpty() ? 1 : 0;
        if (header.isInFile()
                && !Cells.areCounting(names.from(from))
                && !names.from(from).stream().allMatch(name -> name.matches("[VX]\\d++"))) {
            throw unknown();
        }
        boolean countsRows =
                names.width() > 2
                        && sample.size() > 1
                        && !header.isInFile()
                        && Cells.areCounting(Cells.column(sample, 0));
        int side =
                hints.sideColumn() == null
                        ? -1
                        : header.require(hints.sideColumn(), "--side", data);
        List<Integer> numeric =
                columns(
                        column ->
                                column >= (countsRows ? 1 : from)
                                        && column != side
                                        && isNumeric(column));
        if (numeric.isEmpty()) {
            throw data.origin.error(
                    names.line(), "no column holds numbers, so these are no points");
        }
        // All is plain with up to two coordinates, perhaps after a name, if none counts the rows.
        boolean isPlain =
                numeric.size() <= 2
                        && numeric.size() == names.width() - (isNumeric(0) ? 0 : 1)
                        && !(sample.size() > 2 && Cells.areCounting(Cells.column(sample, 0)));
        if (!hints.flag().equals(PointHints.FORMAT)) {
            data.guess(
                    Doubt.Topic.SHAPE,
                    names.line(),
                    "because of " + hints.flag() + ", each row is read as a point, not as an edge",
                    PointHints.FORMAT + " confirms it");
        }
        if (!header.isInFile() && !isPlain) {
            doubt(numeric);
        }
        return numeric;
    }

    private List<Integer> latitudeFirst(List<Integer> columns) {
        if (columns.size() != 2) {
            throw data.origin.error(
                    "--metric great-circle needs a latitude and a longitude, not "
                            + list(columns)
                            + "; name them with --columns");
        }
        String first = name(columns.get(0));
        String second = name(columns.get(1));
        boolean isSaid = AxisNames.LONGITUDE.isIn(first) || AxisNames.LATITUDE.isIn(second);
        boolean isMap =
                AxisNames.X.isIn(first)
                        && AxisNames.Y.isIn(second)
                        && !AxisNames.LATITUDE.isIn(first);
        List<Integer> ordered = isSaid || isMap ? List.of(columns.get(1), columns.get(0)) : columns;
        if (!isSaid && (isMap || (hints.columns().isEmpty() && !AxisNames.LATITUDE.isIn(first)))) {
            data.guess(
                    Doubt.Topic.COLUMNS,
                    header.names().line(),
                    Names.quote(name(ordered.get(0))) + " is read as the latitude",
                    "--columns names the latitude first, and then the longitude");
        }
        return ordered;
    }

    private void doubt(List<Integer> columns) {
        data.guess(
                Doubt.Topic.COLUMNS,
                header.names().line(),
                "the coordinates are taken from " + list(columns),
                "--columns settles it");
    }

    private ImportException unknown() {
        return data.origin.error(
                header.names().line(),
                "%s reads the rows as points, but no two columns are plainly x and y, or latitude and longitude. Name the coordinates with --columns; there are %s"
                        .formatted(hints.flag(), Names.list(header.names().cells())));
    }
}
