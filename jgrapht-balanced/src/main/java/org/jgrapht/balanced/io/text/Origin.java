package org.jgrapht.balanced.io.text;

import java.io.InterruptedIOException;
import java.util.Locale;
import java.util.function.UnaryOperator;
import org.jgrapht.nio.ImportException;

/**
 * Where values came from, for the messages about them.
 *
 * @param name the file's name as the user gave it
 * @param hasSemicolons whether this is a table with semicolons, where a comma is a decimal mark
 */
public record Origin(String name, boolean hasSemicolons) {
    /** The line of a value that has none, such as one from a caller's attribute map. */
    public static final int NO_LINE = 0;

    public String at(int line, String message) {
        return name + (line == NO_LINE ? "" : ", line " + line) + ": " + message;
    }

    public ImportException error(int line, String message) {
        return new ImportException(at(line, message));
    }

    public ImportException error(String message) {
        return error(NO_LINE, message);
    }

    public void checkLimit(long count, int limit, String things, int line) {
        if (count > limit) {
            throw error(
                    line,
                    String.format(Locale.ROOT, "more than the limit of %,d %s", limit, things));
        }
    }

    /** Reads a number from 1 to a count, and returns it as an index from 0. */
    public int index(String number, int count, String role, int line) {
        long value = Numbers.parseCount(number);
        if (value < 1 || value > count) {
            throw error(
                    line,
                    "expected a %s from 1 to %s, not %s"
                            .formatted(role, count, Names.quote(number)));
        }
        return (int) value - 1;
    }

    /** Applies a library's unescaping, which throws on an escape that stands for no character. */
    public String unescape(String text, UnaryOperator<String> rule, int line) {
        try {
            return text.indexOf('&') < 0 && text.indexOf('\\') < 0 ? text : rule.apply(text);
        } catch (IllegalArgumentException noSuchCharacter) {
            throw error(line, Names.quote(text) + " has an escape that stands for no character");
        }
    }

    public void checkNesting(int depth, int line) {
        checkLimit(depth, Limits.NESTING, "levels of nesting", line);
    }

    public void checkInterrupt() {
        if (Thread.currentThread().isInterrupted()) {
            throw new ImportException(
                    at(NO_LINE, "reading was interrupted"), new InterruptedIOException());
        }
    }
}
