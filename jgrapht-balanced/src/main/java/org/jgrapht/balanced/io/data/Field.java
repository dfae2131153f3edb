package org.jgrapht.balanced.io.data;

import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.jgrapht.balanced.io.text.Names;
import org.jgrapht.balanced.io.text.Origin;
import org.jgrapht.balanced.io.text.Words;
import org.jgrapht.nio.ImportException;
import org.jspecify.annotations.Nullable;

/**
 * An attribute: the columns whose names match. Those of a vertex table come last, and win.
 *
 * @param table the vertices' or the edges' attributes
 * @param name the name as the file spells it
 * @param columns the matching columns, none if there is no such attribute
 */
public record Field(AttributeTable table, String name, List<Column> columns) {
    public boolean exists() {
        return !columns.isEmpty();
    }

    /** Returns the column that gives a row its value, or null if none does. */
    public @Nullable Column holder(int row) {
        for (int i = columns.size() - 1; i >= 0; i--) {
            if (columns.get(i).has(row)) {
                return columns.get(i);
            }
        }
        return null;
    }

    /** Returns a value to show or copy. */
    public @Nullable String text(int row) {
        Column holder = holder(row);
        return holder == null ? null : holder.text(row);
    }

    /** Returns a value that the answer depends on, which one file may not give in two ways. */
    public @Nullable String soleText(int row) {
        Column holder = holder(row);
        if (holder == null) {
            return null;
        }
        String text = Objects.requireNonNull(holder.text(row));
        for (Column other : columns) {
            String rival = other.origin.equals(holder.origin) ? other.text(row) : null;
            if (rival != null && !Column.agree(text, rival)) {
                throw badValue(
                        row, "conflicts with its %s %s".formatted(other.name, Names.quote(rival)));
            }
        }
        return text;
    }

    /** Returns a number that has to be there. */
    public double number(int row) {
        Column holder = holder(row);
        if (holder == null) {
            throw table.error(row, table.describe(row) + " has no " + Names.oneLine(name));
        }
        if (columns.size() > 1) {
            soleText(row);
        }
        double number = holder.number(row);
        if (Double.isNaN(number)) {
            throw badValue(row, holder.whyNoNumber(Objects.requireNonNull(holder.text(row))));
        }
        return number;
    }

    /** Returns a number to show or copy: NaN if it is absent or unreadable. */
    public double numberOrNaN(int row) {
        Column holder = holder(row);
        return holder == null ? Double.NaN : holder.number(row);
    }

    /** Tells whether a row has a value, other than a word for none such as NA. */
    public boolean isGiven(int row) {
        String text = text(row);
        return text != null && !Words.isMissing(text);
    }

    /**
     * Returns the first row whose value passes a test, if at least half of the given values do: one
     * typing error must not hide a column of numbers. Otherwise returns -1.
     */
    public int firstOfMost(Predicate<String> test) {
        long lead = 0;
        int first = -1;
        for (int row = 0; row < table.size(); row++) {
            String text = text(row);
            if (text != null && !Words.isMissing(text) && !text.equals("-") && !text.equals("?")) {
                boolean passes = test.test(text);
                first = passes && first < 0 ? row : first;
                lead += passes ? 1 : -1;
            }
        }
        return lead >= 0 ? first : -1;
    }

    /** Names a value that is present and its place, in a sentence that the complaint ends. */
    public String about(int row, String complaint) {
        Column holder = Objects.requireNonNull(holder(row));
        return holder.origin.at(
                holder.line(row) == Origin.NO_LINE ? table.line(row) : holder.line(row),
                "the %s %s of %s %s"
                        .formatted(
                                Names.oneLine(holder.name),
                                Names.quote(Objects.requireNonNull(holder.text(row))),
                                table.describe(row),
                                complaint));
    }

    public ImportException badValue(int row, String complaint) {
        return new ImportException(about(row, complaint));
    }
}
