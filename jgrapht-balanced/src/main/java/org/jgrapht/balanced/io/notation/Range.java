package org.jgrapht.balanced.io.notation;

import org.jgrapht.balanced.Bounds;
import org.jgrapht.balanced.io.text.Names;
import org.jspecify.annotations.Nullable;

/**
 * A range of counts as the user writes it: {@code 2}, {@code 1..3}, {@code 1..} or {@code
 * 0..seats}. An open end is infinite.
 *
 * @param min the lower end
 * @param max the upper end
 */
public record Range(Operand min, Operand max) {
    public static final Range ZERO_OR_ONE = new Range(Operand.of(0), Operand.of(1));

    public static Range parse(String text) {
        String[] ends = text.split("\\.\\.", -1);
        if (ends.length > 2 || ends[0].isBlank() || text.matches("\\s*+\\d++[-:]\\d++\\s*+")) {
            throw new IllegalArgumentException(
                    Names.quote(text) + " is not a range such as 2, 1..3, 1.. or 0..seats");
        }
        String upper = ends[ends.length - 1].strip();
        Range range =
                new Range(
                        end(ends[0].strip(), false),
                        upper.isEmpty() ? Operand.of(Double.POSITIVE_INFINITY) : end(upper, true));
        if (range.min.number() > range.max.number()) {
            throw new IllegalArgumentException(
                    Names.quote(text) + " has its lower end above its upper end");
        }
        return range;
    }

    /** Reads one bound. */
    public static Operand end(String text, boolean mayBeOpen) {
        Operand end = Operand.parse(text);
        String fault = end.attribute() == null ? fault(end.number(), mayBeOpen) : null;
        if (fault != null) {
            throw new IllegalArgumentException("the bound " + Names.quote(text) + " " + fault);
        }
        return end;
    }

    /** Says why a number is no bound, or returns null if it is one. */
    public static @Nullable String fault(double bound, boolean mayBeOpen) {
        if (bound < 0) {
            return "is negative";
        }
        if (bound != Math.rint(bound)) {
            return "is not a whole number";
        }
        if (bound > (double) Bounds.LIMIT && !(mayBeOpen && Double.isInfinite(bound))) {
            return "is above the limit of 2^40" + (mayBeOpen ? "; for no bound, write inf" : "");
        }
        return null;
    }
}
