package org.jgrapht.balanced.io.flow;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.jgrapht.balanced.io.data.AttributeTable;
import org.jgrapht.balanced.io.data.Field;
import org.jgrapht.balanced.io.notation.Range;
import org.jgrapht.balanced.io.text.Amount;
import org.jgrapht.balanced.io.text.Names;
import org.jgrapht.balanced.io.text.Words;
import org.jspecify.annotations.Nullable;

/** Finds the attributes of arcs or of nodes by what people call them, and knows which are left. */
final class Figures {
    /** As in "Capacity (t)" and "cost [EUR]". */
    private static final Pattern UNIT = Pattern.compile("[(\\[][^()\\[\\]]*+[)\\]]$");

    private final AttributeTable table;
    private final Set<String> used = new HashSet<>();

    Figures(AttributeTable table) {
        this.table = table;
    }

    static String plain(Field field) {
        return UNIT.matcher(Names.key(field.name())).replaceFirst("");
    }

    /** Returns the attribute with the first of some names that there is, or null. */
    @Nullable Field find(List<String> keys) {
        List<Field> free =
                table.fields().stream().filter(f -> !used.contains(Names.key(f.name()))).toList();
        for (String key : keys) {
            for (Field field : free) {
                if (plain(field).equals(key)) {
                    return require(field.name(), key);
                }
            }
        }
        return null;
    }

    Field require(String name, String usedBy) {
        used.add(Names.key(name));
        return table.require(name, usedBy);
    }

    /** Lists the attributes that hold numbers and that nothing has asked for. */
    List<Field> unused() {
        return table.fields().stream()
                .filter(field -> !used.contains(Names.key(field.name())))
                .filter(
                        field ->
                                !Words.isId(field.name())
                                        && field.firstOfMost(Amount::isNumeric) >= 0)
                .toList();
    }

    static String names(List<Field> fields) {
        return Names.list(fields.stream().map(Field::name).toList());
    }

    /** Refuses a value whose magnitude is no count of units. Infinity becomes the open end. */
    static long units(Field field, int row, double magnitude, boolean mayBeOpen) {
        String fault = Range.fault(magnitude, mayBeOpen);
        if (fault != null) {
            boolean isFraction = magnitude > 0 && magnitude != Math.rint(magnitude);
            throw field.badValue(
                    row,
                    isFraction
                            ? fault
                                    + "; scale the supplies and the bounds to whole units, such as kilograms for tonnes"
                            : fault);
        }
        return (long) magnitude;
    }
}
