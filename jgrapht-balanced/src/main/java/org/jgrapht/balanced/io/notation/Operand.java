package org.jgrapht.balanced.io.notation;

import org.jgrapht.balanced.io.text.Names;
import org.jgrapht.balanced.io.text.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * A number in a range or a cost: written out, or the name of the attribute that holds it.
 *
 * @param number the number, if there is no attribute
 * @param attribute the attribute's name, or null
 */
public record Operand(double number, @Nullable String attribute) {
    static Operand of(double number) {
        return new Operand(number, null);
    }

    /** Takes a text as a number if it is one, and else as a name. */
    public static Operand parse(String text) {
        if (!Numbers.isNumeric(text)) {
            return new Operand(Double.NaN, text);
        }
        double number = Numbers.parse(text);
        if (Double.isNaN(number)) {
            throw new IllegalArgumentException(Names.quote(text) + " is not a plain number");
        }
        return of(number);
    }
}
