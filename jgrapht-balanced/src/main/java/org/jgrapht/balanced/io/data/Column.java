package org.jgrapht.balanced.io.data;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.jgrapht.balanced.io.text.Amount;
import org.jgrapht.balanced.io.text.Names;
import org.jgrapht.balanced.io.text.Numbers;
import org.jgrapht.balanced.io.text.Origin;
import org.jgrapht.balanced.io.text.Words;
import org.jspecify.annotations.Nullable;

/** The values that one file gives for one attribute, by vertex or edge. Empty means absent. */
public final class Column {
    private static final char UNDECIDED = 0;
    private static final char AMBIGUOUS = '?';

    final String name;
    public final Origin origin;

    /** All values end to end: a million strings would keep the garbage collector busy. */
    private final StringBuilder values = new StringBuilder();

    /** Where each row's value starts and ends among them. */
    private int[] starts = new int[0];

    private int[] ends = new int[0];
    private int[] lines = new int[0];

    /** Holds the values instead where they are computed, too many to keep as text. */
    private double @Nullable [] computed;

    private char decimalMark = UNDECIDED;

    /** The first value in each unit, once a value has been found to have one. */
    private final Map<String, String> samplesByUnit = new LinkedHashMap<>();

    private boolean hasSoughtUnit;

    /** Whether the file gives values for periods of time. */
    public boolean isDynamic;

    public Column(String name, Origin origin) {
        this.name = name;
        this.origin = origin;
    }

    public @Nullable String text(int row) {
        if (computed != null) {
            return Numbers.format(computed[row]);
        }
        return has(row) ? values.substring(starts[row], ends[row]) : null;
    }

    public boolean has(int row) {
        return computed != null || (row < ends.length && ends[row] > starts[row]);
    }

    public int line(int row) {
        return row < lines.length ? lines[row] : Origin.NO_LINE;
    }

    public void set(int row, String value, int line) {
        if (row >= lines.length) {
            lines = Arrays.copyOf(lines, Math.max(row + 1, 2 * lines.length));
            starts = Arrays.copyOf(starts, lines.length);
            ends = Arrays.copyOf(ends, lines.length);
        }
        starts[row] = values.length();
        ends[row] = values.append(value).length();
        lines[row] = line;
    }

    /** Like {@link #set}, but keeps both of two values, so that neither passes for the only one. */
    public void add(int row, String value, int line) {
        String old = text(row);
        if (old == null) {
            set(row, value, line);
        } else if (!value.isEmpty() && !agree(old, value)) {
            set(row, Names.shorten(old + "; " + value, 1_000), line);
        }
    }

    static boolean agree(String first, String second) {
        return first.equals(second) || Numbers.parse(first) == Numbers.parse(second);
    }

    public void setComputed(double[] numbers) {
        computed = numbers;
    }

    /** Reads a value that is present. Returns NaN if it is no number or an ambiguous one. */
    public double number(int row) {
        if (computed != null) {
            return computed[row];
        }
        String text = Objects.requireNonNull(text(row));
        double plain = number(text);
        if (!Double.isNaN(plain)) {
            return plain;
        }
        Amount amount = Amount.of(text);
        return amount.unit().isEmpty() || otherUnit(text) != null
                ? Double.NaN
                : number(amount.digits());
    }

    /** Returns a value that has another unit or none, if there is one. A bare 0 fits any unit. */
    private @Nullable String otherUnit(String text) {
        if (!hasSoughtUnit) {
            hasSoughtUnit = true;
            for (int row = 0; row < lines.length; row++) {
                String value = text(row);
                if (value != null && Amount.isNumeric(value)) {
                    double bare = Numbers.parse(value);
                    if (bare != 0 && !Double.isInfinite(bare) && !Words.isMissing(value)) {
                        samplesByUnit.putIfAbsent(Amount.of(value).unit(), value);
                    }
                }
            }
        }
        String unit = Amount.of(text).unit();
        return samplesByUnit.entrySet().stream()
                .filter(sample -> !sample.getKey().equals(unit))
                .map(Map.Entry::getValue)
                .findFirst()
                .orElse(null);
    }

    private double number(String text) {
        if (!hasMark(text)) {
            return Numbers.parse(text, '.');
        }
        if (decimalMark == UNDECIDED) {
            decimalMark = findDecimalMark();
        }
        if (decimalMark != AMBIGUOUS) {
            return Numbers.parse(text, decimalMark);
        }
        char usual = origin.hasSemicolons() ? ',' : '.';
        return text.indexOf(usual) >= 0 ? Numbers.parse(text, usual) : Double.NaN;
    }

    /** Says why {@link #number} gave NaN, as the end of a sentence about the value. */
    public String whyNoNumber(String value) {
        if (isDynamic && (value.contains("; ") || value.contains("["))) {
            return "is dynamic: it changes over time. Export the graph at one moment";
        }
        String text = Amount.of(value).digits();
        String rival = text.equals(value) ? null : otherUnit(value);
        if (rival != null) {
            return "is not in the same unit as " + Names.quote(rival);
        }
        if (!hasMark(text) || !Numbers.isNumeric(text)) {
            return "is not a number";
        }
        if (decimalMark == AMBIGUOUS) {
            return "could have thousands or decimals; write %s or %s0"
                    .formatted(text.replaceAll("[.,]", ""), text);
        }
        return "has another decimal mark than the values before it, which use '"
                + decimalMark
                + "'";
    }

    private static boolean hasMark(String text) {
        return text.indexOf('.') >= 0 || text.indexOf(',') >= 0;
    }

    /** The first value that reads in only one way, such as 1,5 but not 1,500, settles the rest. */
    private char findDecimalMark() {
        for (int row = 0; row < lines.length; row++) {
            String value = text(row);
            if (value != null && hasMark(value)) {
                String digits = Numbers.isNumeric(value) ? value : Amount.of(value).digits();
                boolean withPoint = !Double.isNaN(Numbers.parse(digits, '.'));
                boolean withComma = !Double.isNaN(Numbers.parse(digits, ','));
                if (withPoint != withComma) {
                    return withPoint ? '.' : ',';
                }
            }
        }
        return AMBIGUOUS;
    }
}
