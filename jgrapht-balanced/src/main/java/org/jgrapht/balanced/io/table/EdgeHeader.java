package org.jgrapht.balanced.io.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jgrapht.balanced.io.data.GraphData;
import org.jgrapht.balanced.io.text.Amount;
import org.jgrapht.balanced.io.text.Doubt;
import org.jgrapht.balanced.io.text.Names;
import org.jgrapht.balanced.io.text.Numbers;
import org.jgrapht.balanced.io.text.Words;
import org.jspecify.annotations.Nullable;

/**
 * What the columns of an edge table mean, and where its edges begin.
 *
 * @param names the name of each column
 * @param source the column of one end
 * @param target the column of the other end
 * @param firstEdge the index of the first edge among the table's rows
 * @param isInFile false if the table has no header, and the names are ours
 */
record EdgeHeader(Row names, int source, int target, int firstEdge, boolean isInFile) {
    private static final Pattern FIRST_OF_TWO = Pattern.compile("(\\p{L}{3,})(?:1|a|one|from)");
    private static final String REMEDY = "--ends names the two columns";

    /** Tells whether a row names the two ends of an edge in so many words. */
    static boolean isNamed(Row row) {
        return !named(row, 0).isEmpty();
    }

    /** Lists the pairs of columns that a row names as ends, best first. */
    private static List<EdgeHeader> named(Row row, int firstEdge) {
        List<String> keys = row.cells().stream().map(c -> Names.key(c.replace("#", ""))).toList();
        List<EdgeHeader> found = new ArrayList<>();
        for (int i = 0; i < Words.END_PAIRS.size(); i++) {
            int source = keys.indexOf(Words.END_PAIRS.get(i).get(0));
            int target = keys.indexOf(Words.END_PAIRS.get(i).get(1));
            // "source,target,5" is an edge, but further along a number may head a column.
            boolean isEdge =
                    (row.width() == 3 && !Cells.isDate(row.cell(2))) || (i > 1 && row.width() > 3);
            if (source >= 0 && target >= 0 && !(isEdge && row.hasNumber())) {
                found.add(new EdgeHeader(row, source, target, firstEdge, true));
            }
        }
        return found;
    }

    private static int firstFullRow(List<Row> rows) {
        return (int) rows.stream().takeWhile(row -> row.filled() < 2).count();
    }

    /** Finds a header that names the ends, among the first rows or in a comment above them. */
    static @Nullable EdgeHeader findNamed(Table table) {
        List<Row> rows = table.sample;
        int first = firstFullRow(rows);
        for (int i = first; i < rows.size(); i++) {
            if (isNamed(rows.get(i))) {
                return named(rows.get(i), i + 1).get(0);
            }
            if (isLikeAnEdge(rows, i)) {
                break;
            }
        }
        Row comment = table.leadingComment;
        boolean fits =
                comment != null
                        && isNamed(comment)
                        && (rows.isEmpty()
                                || (first == 0 && comment.width() == rows.get(0).width()));
        return comment != null && fits ? named(comment, first).get(0) : null;
    }

    /**
     * Titles end where edges begin. An edge such as "from,to" further down is then no header, and
     * the rows above it are not lost.
     */
    private static boolean isLikeAnEdge(List<Row> rows, int index) {
        Row row = rows.get(index);
        int width = rows.get(rows.size() - 1).width();
        boolean isFull = row.filled() == row.width() && row.width() == width;
        return isFull
                && (row.hasNumber()
                        || rows.stream()
                                .skip(index + 1L)
                                .anyMatch(later -> later.cells().contains(row.cell(0))));
    }

    /** Finds the header among a table's first rows, or makes one up. */
    static EdgeHeader find(Table table, GraphData data) {
        List<Row> rows = table.sample;
        List<String> ends = data.hints.ends();
        Boolean isSaid = table.hasHeader ? Boolean.TRUE : data.hints.header();
        boolean areNumbers = ends.stream().allMatch(end -> Numbers.parseCount(end) > 0);
        if (!areNumbers) {
            return byNames(table, ends, data);
        }
        EdgeHeader named = Boolean.FALSE.equals(isSaid) ? null : findNamed(table);
        if (named != null) {
            return ends.isEmpty() ? named.orRival(rows, data) : named.withEnds(ends, data);
        }
        int first = firstFullRow(rows);
        if (first == rows.size()) {
            throw rows.isEmpty()
                    ? data.origin.error("the file has only comments and empty rows")
                    : data.origin.error(
                            rows.get(0).line(),
                            "expected a source and a target, but found " + rows.get(0).quote());
        }
        // A title may fill two cells, or in a list with spaces, many.
        int last = rows.get(rows.size() - 1).width();
        for (int i = first + 1;
                i < Math.min(rows.size() - 1, first + 5) && rows.get(first).width() != last;
                i++) {
            if (!isLikeAnEdge(rows, i - 1)
                    && rows.get(i).width() == last
                    && namesRoles(rows.get(i))) {
                first = i;
            }
        }
        Row top = rows.get(first);
        List<Row> below = rows.subList(first + 1, rows.size());
        if (!(isSaid != null ? isSaid : isHeader(top, below))) {
            return unnamed(rows, first, data);
        }
        EdgeHeader header = new EdgeHeader(top, 0, 1, first + 1, true);
        return ends.isEmpty() ? header.withGuessedEnds(data) : header.withEnds(ends, data);
    }

    private static EdgeHeader byNames(Table table, List<String> ends, GraphData data) {
        List<Row> rows = new ArrayList<>(table.sample);
        if (table.leadingComment != null) {
            rows.add(table.leadingComment);
        }
        for (int i = 0; i < rows.size(); i++) {
            int source = rows.get(i).indexOf(Names.key(ends.get(0)));
            int target = rows.get(i).indexOf(Names.key(ends.get(1)));
            if (source >= 0 && target >= 0) {
                return new EdgeHeader(
                        rows.get(i), source, target, i < table.sample.size() ? i + 1 : 0, true);
            }
        }
        int first = firstFullRow(rows);
        throw data.origin.error(
                "--ends names "
                        + Names.list(ends)
                        + ", but no row has both"
                        + (first < rows.size()
                                ? "; the first has " + Names.list(rows.get(first).cells())
                                : ""));
    }

    private EdgeHeader withEnds(List<String> numbers, GraphData data) {
        return new EdgeHeader(
                names,
                data.origin.index(numbers.get(0), names.width(), "column for --ends", names.line()),
                data.origin.index(numbers.get(1), names.width(), "column for --ends", names.line()),
                firstEdge,
                isInFile);
    }

    /** From and to may be dates, beside other columns that hold the ends. */
    private EdgeHeader orRival(List<Row> rows, GraphData data) {
        if (Names.key(names.cell(source)).equals("source")
                && Names.key(names.cell(target)).equals("target")) {
            return this;
        }
        List<Row> below = rows.subList(firstEdge, rows.size());
        boolean areDates =
                !below.isEmpty()
                        && below.stream()
                                .allMatch(
                                        row ->
                                                Cells.isDate(row.cell(source))
                                                        && (Cells.isDate(row.cell(target))
                                                                || !Cells.isWhole(
                                                                        row.cell(target))));
        EdgeHeader rival =
                named(names, firstEdge).stream()
                        .filter(other -> other.source != source && other.target != target)
                        .findFirst()
                        .orElse(null);
        if (rival == null
                && areDates
                && Math.min(source, target) > 1
                && !Words.isMeasure(names.cell(1))
                && !Words.isMeasure(names.cell(0))) {
            rival = new EdgeHeader(names, 0, 1, firstEdge, true);
        }
        if (rival == null) {
            return this;
        }
        EdgeHeader taken = areDates ? rival : this;
        data.guess(
                Doubt.Topic.ENDS,
                names.line(),
                "%s are taken as the ends, not %s"
                        .formatted(taken.endNames(), (areDates ? this : rival).endNames()),
                REMEDY);
        return taken;
    }

    private String endNames() {
        return Names.quote(names.cell(source)) + " and " + Names.quote(names.cell(target));
    }

    private static EdgeHeader unnamed(List<Row> rows, int first, GraphData data) {
        List<Row> edges = rows.subList(first, rows.size());
        int width = edges.stream().mapToInt(Row::width).max().orElseThrow();
        int line = edges.get(0).line();
        List<String> names = new ArrayList<>(Row.numbered(line, width).cells());
        EdgeHeader header = new EdgeHeader(Row.of(line, names), 0, 1, first, false);
        if (!data.hints.ends().isEmpty()) {
            header = header.withEnds(data.hints.ends(), data);
        } else if (edges.size() > 1
                && Cells.areCounting(Cells.column(edges, 0))
                && (width > 3
                        || (width == 3
                                && edges.stream()
                                        .allMatch(
                                                row ->
                                                        Cells.isName(row.cell(1))
                                                                && Cells.isName(row.cell(2)))))) {
            data.guess(
                    Doubt.Topic.ENDS,
                    line,
                    "the first column counts the rows, but is read as one end of each edge",
                    "--ends 2,3 skips it, and --ends 1,2 confirms it");
        }
        int weight = Math.max(header.source, header.target) + 1;
        // Of two figures on an arc, either could be the capacity.
        if (weight < width && (weight + 1 == width || !data.hints.direction().isFlow())) {
            names.set(weight, GraphData.WEIGHT);
        }
        return new EdgeHeader(Row.of(line, names), header.source, header.target, first, false);
    }

    /** Takes the two columns that are named as sides, or else the first two. */
    private EdgeHeader withGuessedEnds(GraphData data) {
        boolean hasRowNumbers =
                Set.of("", "#", "id", "index", "unnamed:0").contains(Names.key(names.cell(0)));
        int from = hasRowNumbers && names.width() > 2 ? 1 : 0;
        int[] roles =
                IntStream.range(from, names.width())
                        .filter(i -> Words.isRole(names.cell(i)))
                        .toArray();
        boolean isDisplaced =
                roles.length == 2
                        && (Words.isMeasure(names.cell(from))
                                || Words.isMeasure(names.cell(from + 1)));
        EdgeHeader header =
                new EdgeHeader(
                        names,
                        isDisplaced ? roles[0] : from,
                        isDisplaced ? roles[1] : from + 1,
                        firstEdge,
                        true);
        int weight = names.indexOf(GraphData.WEIGHT);
        if (weight == header.source || weight == header.target) {
            throw data.origin.error(
                    names.line(),
                    "name the columns of the two ends source and target, or with --ends; the header has "
                            + Names.list(names.cells()));
        }
        boolean isSettled =
                (roles.length == 2 && roles[0] == header.source && roles[1] == header.target)
                        || (Cells.areCounting(names.from(from)) && names.width() <= from + 3)
                        || (names.from(from + 2).stream().allMatch(Words::isMeasure)
                                && !Words.isMeasure(names.cell(from))
                                && !Words.isMeasure(names.cell(from + 1))
                                && (from == 0
                                        || (names.width() > 3 && !Words.isMeasure(names.cell(2)))));
        if (!isSettled && !data.doubts.has(Doubt.Topic.SHAPE, data.origin)) {
            data.guess(
                    Doubt.Topic.ENDS,
                    names.line(),
                    "no columns are named source and target, so %s are taken as the ends"
                            .formatted(header.endNames()),
                    REMEDY
                            + (names.width() > 2 && !data.hints.direction().isFlow()
                                    ? ", and --columns reads each row as a point"
                                    : ""));
        }
        return header;
    }

    private static boolean namesRoles(Row row) {
        return row.cells().stream().filter(Words::isRole).count() >= 2;
    }

    /** A header has words above a column of numbers, or a pair like "Player 1, Player 2". */
    private static boolean isHeader(Row top, List<Row> below) {
        if (below.isEmpty()) {
            return namesRoles(top) && !top.hasNumber() && top.width() > 2;
        }
        if (Cells.areCounting(top.cell(0).isEmpty() ? top.from(1) : top.cells())) {
            // pandas numbers the columns that have no names.
            return top.cell(0).isEmpty()
                    || (top.cell(0).equals("0")
                            && below.stream().allMatch(row -> Cells.isName(row.cell(0))));
        }
        List<String> ends = top.cells().subList(0, 2);
        if (below.stream().anyMatch(r -> ends.contains(r.cell(0)) || ends.contains(r.cell(1)))) {
            return !top.hasNumber() && ends.contains("") && top.width() > 2;
        }
        boolean isOfRoles =
                ends.stream().allMatch(Words::isRole)
                        && below.stream()
                                .noneMatch(
                                        row ->
                                                Words.isRole(row.cell(0))
                                                        || Words.isRole(row.cell(1)));
        if (top.hasNumber()) {
            return (isOfRoles
                            && top.from(2).stream()
                                    .allMatch(cell -> Cells.isDate(cell) || Cells.isName(cell)))
                    || (below.stream()
                                    .allMatch(
                                            row ->
                                                    Cells.isWhole(row.cell(0))
                                                            && Cells.isWhole(row.cell(1)))
                            && ends.stream().allMatch(Cells::isName));
        }
        for (int column = 0; column < top.width(); column++) {
            List<String> given =
                    Cells.column(below, column).stream()
                            .filter(cell -> !cell.isEmpty() && !Words.isMissing(cell))
                            .toList();
            if (Cells.isName(top.cell(column))
                    && 2 * given.stream().filter(Amount::isNumeric).count() > given.size()) {
                return true;
            }
        }
        Matcher pair = FIRST_OF_TWO.matcher(Names.key(top.cell(0)));
        return isOfRoles
                || top.from(2).stream().anyMatch(cell -> Names.key(cell).equals(GraphData.WEIGHT))
                || (pair.matches()
                        && Names.key(top.cell(1))
                                .matches(Pattern.quote(pair.group(1)) + "(?:2|b|two|to)")
                        && below.stream()
                                .noneMatch(r -> Names.key(r.cell(0)).startsWith(pair.group(1))));
    }
}
