package org.jgrapht.balanced.io.table;

import java.util.HashSet;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jgrapht.balanced.io.text.Amount;
import org.jgrapht.balanced.io.text.Numbers;
import org.jgrapht.balanced.io.text.Words;

/** What a run of cells looks like. */
final class Cells {
    private static final Pattern DASH = Pattern.compile("[-\u2013\u2014\u2212]{1,3}");
    private static final Pattern NUMBERED = Pattern.compile("(\\D++)\\d++");
    private static final Pattern DATE =
            Pattern.compile(
                    "(?:19|20)\\d\\d(?:[-/.]\\d\\d?[-/.]\\d\\d?.*)?|\\d\\d?[-/.]\\d\\d?[-/.]\\d{2,4}|\\d\\d?:\\d\\d.*");

    private Cells() {}

    static List<String> column(List<Row> rows, int index) {
        return rows.stream().map(row -> row.cell(index)).toList();
    }

    static boolean isDash(String cell) {
        return DASH.matcher(cell).matches();
    }

    /** Tells whether a cell could be in the body of a matrix. */
    static boolean isValue(String cell) {
        return cell.isEmpty() || Amount.isNumeric(cell) || Words.isMissing(cell) || isDash(cell);
    }

    /** Tells whether a cell could only be a name. */
    static boolean isName(String cell) {
        return !isValue(cell);
    }

    /** Tells whether a cell is a year, a date or a time of day. */
    static boolean isDate(String cell) {
        return DATE.matcher(cell).matches();
    }

    /** Returns a cell's number under either decimal mark, or NaN. It serves guesses only. */
    static double roughly(String cell) {
        String digits = Numbers.isNumeric(cell) ? cell : Amount.of(cell).digits();
        double number = Numbers.parse(digits, '.');
        return Double.isNaN(number) ? Numbers.parse(digits, ',') : number;
    }

    /** Tells whether a cell could be the number of a vertex. */
    static boolean isWhole(String cell) {
        double number = Numbers.parse(cell);
        return number >= 0 && Double.isFinite(number) && number == Math.rint(number);
    }

    static boolean areDistinct(List<String> cells) {
        return !cells.contains("") && new HashSet<>(cells).size() == cells.size();
    }

    static boolean areRising(List<String> cells) {
        return cells.stream().allMatch(cell -> Numbers.parseCount(cell) >= 0)
                && IntStream.range(1, cells.size())
                        .allMatch(
                                i ->
                                        Numbers.parseCount(cells.get(i - 1))
                                                < Numbers.parseCount(cells.get(i)));
    }

    /** Tells whether cells count up from 0 or from 1. */
    static boolean areCounting(List<String> cells) {
        long first = cells.isEmpty() ? -1 : Numbers.parseCount(cells.get(0));
        return (first == 0 || first == 1)
                && IntStream.range(0, cells.size())
                        .allMatch(i -> Numbers.parseCount(cells.get(i)) == first + i);
    }

    /** Tells whether there are several cells, and all are one word with a number: job1, job2. */
    static boolean areSeries(List<String> cells) {
        return cells.size() > 1
                && cells.stream().allMatch(cell -> NUMBERED.matcher(cell).matches())
                && cells.stream().map(cell -> cell.replaceAll("\\d", "")).distinct().count() == 1;
    }
}
