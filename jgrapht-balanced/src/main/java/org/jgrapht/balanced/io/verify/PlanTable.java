package org.jgrapht.balanced.io.verify;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jgrapht.balanced.io.data.GraphData;
import org.jgrapht.balanced.io.table.Line;
import org.jgrapht.balanced.io.text.Names;
import org.jgrapht.balanced.io.text.Numbers;
import org.jgrapht.balanced.io.text.Words;

/**
 * Reads a table of pairs: a result in CSV, or a plan made by hand. Unlike the reader of a graph's
 * table it knows the vertices, and so can tell the header and the ends by what they hold.
 */
final class PlanTable {
    private static final int ABSENT = -1;

    /** So many rows are searched for the header, and judged for the columns. */
    private static final int SAMPLE = 100;

    private static final List<String> ID_COLUMNS = List.of("sourceid", "targetid");

    private static final List<String> COUNT_COLUMNS =
            List.of("count", "times", "quantity", "qty", "units", "used", "chosen", "selected");

    private static final Set<String> YES = Set.of("yes", "y", "true", "x");
    private static final Set<String> NO = Set.of("no", "n", "false");

    private final ResultFile file;
    private final GraphData data;
    private final Roster ids;
    private final Roster names;
    private final boolean hasDecimalCommas;

    /** The keys of the columns' names; empty if there is no header. */
    private List<String> header = List.of();

    private List<Line> rows;
    private List<Integer> ends = List.of();

    PlanTable(ResultFile file, List<Line> lines, boolean hasDecimalCommas) {
        this.file = file;
        this.hasDecimalCommas = hasDecimalCommas;
        data = file.subject.data();
        ids = Roster.ofIds(data);
        names = Roster.ofNames(data);
        rows = lines.stream().filter(line -> !isDecoration(line)).toList();
    }

    /** Tells a row of totals, and the fence around a table that was pasted from Markdown. */
    private boolean isDecoration(Line line) {
        List<String> cells = line.cells().stream().filter(cell -> !cell.isEmpty()).toList();
        return !cells.isEmpty()
                && (Words.isTotal(cells.get(0)) || cells.get(0).startsWith("```"))
                && !isVertex(cells.get(0))
                && cells.stream().skip(1).allMatch(c -> Numbers.isNumeric(c) && !isVertex(c));
    }

    Map<Integer, Long> read() {
        Plan plan = new Plan(file);
        if (!findNamedEnds()) {
            guessEnds();
        }
        int count = countColumn();
        int weight = header.indexOf(GraphData.WEIGHT);
        doubtOtherColumns(count, weight);
        for (Line row : rows) {
            List<List<Integer>> found = new ArrayList<>();
            for (int end : ends) {
                if (!isBlank(row.cell(end))) {
                    found.add(vertices(row, end));
                }
            }
            if (found.size() < 2) {
                file.warnOnce("alone", row.number(), "a row that lacks an end is read as no pair");
            } else {
                plan.add(
                        row.number(),
                        found.get(0),
                        found.get(1),
                        count == ABSENT ? 1 : count(row, count),
                        weight == ABSENT ? Double.NaN : number(row.cell(weight)));
            }
        }
        return plan.multiplicities(false);
    }

    /** Looks for a header that names the ends, and drops the titles above it. */
    private boolean findNamedEnds() {
        List<List<String>> pairs = new ArrayList<>(List.of(ID_COLUMNS));
        pairs.addAll(Words.END_PAIRS);
        for (int top = 0; top < Math.min(SAMPLE, rows.size()); top++) {
            List<String> keys = rows.get(top).cells().stream().map(Names::key).toList();
            for (List<String> pair : pairs) {
                ends = ends.isEmpty() ? columns(keys, pair) : ends;
            }
            for (boolean byStem : new boolean[] {false, true}) {
                List<String> own = data.endNames.stream().map(n -> key(n, byStem)).toList();
                List<String> cells = keys.stream().map(cell -> key(cell, byStem)).toList();
                ends = ends.isEmpty() ? columns(cells, own) : ends;
            }
            if (!ends.isEmpty() && (top == 0 || !isPair(rows.get(top - 1)))) {
                header = keys;
                rows = rows.subList(top + 1, rows.size());
                return true;
            }
            ends = List.of();
            if (isPair(rows.get(top))) {
                break;
            }
        }
        return false;
    }

    private static String key(String name, boolean byStem) {
        return byStem ? Words.stem(name) : Names.key(name);
    }

    private static List<Integer> columns(List<String> keys, List<String> pair) {
        List<Integer> found = pair.stream().map(keys::indexOf).distinct().toList();
        return found.size() == 2 && !found.contains(ABSENT) ? found : List.of();
    }

    /** Tells whether a row may be a pair, which must not be dropped as a title. */
    private boolean isPair(Line row) {
        return row.cells().size() < 4 && row.cells().stream().filter(this::isVertex).count() >= 2;
    }

    private void guessEnds() {
        int titles = (int) rows.stream().takeWhile(this::isTitle).count();
        if (titles == rows.size()) {
            throw file.origin.error(
                    "no pair of vertices is listed; for an empty plan give the header source,target");
        }
        Line top = rows.get(titles);
        boolean isHeader = top.cells().stream().noneMatch(this::isVertex);
        if (titles > 0 && !isHeader) {
            Line title = rows.get(0);
            file.warnOnce(
                    "title", title.number(), Names.list(title.cells()) + " is read as a title");
        }
        header = isHeader ? top.cells().stream().map(Names::key).toList() : List.of();
        rows = rows.subList(titles + (isHeader ? 1 : 0), rows.size());
        List<Integer> likely = IntStream.range(0, width()).filter(this::mayBeEnd).boxed().toList();
        if (likely.size() < 2) {
            throw file.origin.error(
                    top.number(),
                    "no two columns hold the graph's vertices; list one pair a row, under the header source,target");
        }
        ends = likely.subList(0, 2);
        List<String> taken = ends.stream().map(top::cell).toList();
        String remedy = "; to settle it, give the header source,target";
        if (isHeader && !taken.stream().allMatch(Words::isRole)) {
            file.warnOnce(
                    "ends", top.number(), Names.list(taken) + " is read as a header" + remedy);
        }
        if (likely.size() > 2 || data.hasSharedIds()) {
            file.warnOnce(
                    "columns",
                    top.number(),
                    "columns %s and %s are read as the %s"
                                    .formatted(
                                            ends.get(0) + 1,
                                            ends.get(1) + 1,
                                            data.hasSharedIds() ? "left and the right end" : "ends")
                            + remedy);
        }
    }

    private boolean isTitle(Line row) {
        return row.cells().stream().filter(cell -> !cell.isEmpty()).count() < 2;
    }

    private int width() {
        return rows.stream().mapToInt(row -> row.cells().size()).reduce(header.size(), Math::max);
    }

    private String columnName(int column) {
        return column < header.size() ? header.get(column) : "";
    }

    /** An unnamed column beside named ones holds the row numbers of a data frame. */
    private boolean mayBeEnd(int column) {
        String name = columnName(column);
        if (!header.isEmpty()
                && (name.isEmpty() || Words.isMeasure(name) || COUNT_COLUMNS.contains(name))) {
            return false;
        }
        List<String> cells =
                rows.stream()
                        .limit(SAMPLE)
                        .map(row -> row.cell(column))
                        .filter(cell -> !isBlank(cell))
                        .toList();
        return !cells.isEmpty()
                && 2 * cells.stream().filter(this::isVertex).count() >= cells.size();
    }

    /** A name that the graph uses for an attribute of its own is a copy of that. */
    private int countColumn() {
        int own = header.indexOf("multiplicity");
        return own != ABSENT
                ? own
                : COUNT_COLUMNS.stream()
                        .filter(name -> header.contains(name) && !data.edges.field(name).exists())
                        .mapToInt(header::indexOf)
                        .findFirst()
                        .orElse(ABSENT);
    }

    /**
     * With no column of counts, any other column of figures or marks may have been meant as one.
     */
    private void doubtOtherColumns(int count, int weight) {
        for (int column = 0; count == ABSENT && column < width(); column++) {
            String name = columnName(column);
            boolean isKnown =
                    ends.contains(column)
                            || column == weight
                            || (column == 0 && name.isEmpty() && !header.isEmpty())
                            || (!name.isEmpty() && data.edges.field(name).exists());
            for (int i = 0; !isKnown && i < rows.size(); i++) {
                String cell = rows.get(i).cell(column);
                if (Numbers.isNumeric(cell) || isMark(cell)) {
                    file.warnOnce(
                            "count",
                            rows.get(i).number(),
                            "each row counts once, and %s in column %s is ignored; a column named multiplicity would say how often"
                                    .formatted(Names.quote(cell), column + 1));
                    return;
                }
            }
        }
    }

    private static boolean isMark(String cell) {
        return YES.contains(Names.key(cell)) || NO.contains(Names.key(cell));
    }

    private boolean isVertex(String cell) {
        return !names.find(cell).isEmpty() || !ids.find(cell).isEmpty();
    }

    private boolean isBlank(String cell) {
        return (cell.isEmpty() || cell.equals("-") || Words.isMissing(cell)) && !isVertex(cell);
    }

    private List<Integer> vertices(Line row, int column) {
        String cell = row.cell(column);
        List<Integer> byId = ids.find(cell);
        List<Integer> byName = names.find(cell);
        if (byName.isEmpty() || (ID_COLUMNS.contains(columnName(column)) && !byId.isEmpty())) {
            return file.known(byId, cell, row.number());
        }
        if (!byId.isEmpty() && !byId.equals(byName)) {
            file.warnOnce(
                    "label",
                    row.number(),
                    Names.quote(cell)
                            + " is read as a label, although it is an id too; ids go under the header source_id,target_id");
        }
        return byName;
    }

    private long count(Line row, int column) {
        String cell = row.cell(column);
        return isMark(cell)
                ? (YES.contains(Names.key(cell)) ? 1 : 0)
                : file.count(number(cell), cell, row.number());
    }

    private double number(String cell) {
        double likely = Numbers.parse(cell, hasDecimalCommas ? ',' : '.');
        return Double.isNaN(likely) ? Numbers.parse(cell, hasDecimalCommas ? '.' : ',') : likely;
    }
}
