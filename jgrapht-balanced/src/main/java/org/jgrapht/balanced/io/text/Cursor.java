package org.jgrapht.balanced.io.text;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;

/** A place in a text, which knows its line. */
public final class Cursor {
    /** What {@link #peek} gives past the end. {@link Decoder} lets no file hold it. */
    public static final char END = 0;

    private final String text;
    private int position;
    private int line = 1;

    public Cursor(String text) {
        this.text = text;
    }

    public int line() {
        return line;
    }

    public int position() {
        return position;
    }

    public boolean atEnd() {
        return position >= text.length();
    }

    public char peek() {
        return peek(0);
    }

    public char peek(int ahead) {
        return position + ahead < text.length() ? text.charAt(position + ahead) : END;
    }

    public char next() {
        char c = peek();
        if (!atEnd()) {
            position++;
            line += c == '\n' ? 1 : 0;
        }
        return c;
    }

    /** Moves past a prefix without line ends, if it comes next. */
    public boolean skip(String prefix) {
        boolean found = text.startsWith(prefix, position);
        position += found ? prefix.length() : 0;
        return found;
    }

    public String since(int start) {
        return text.substring(start, position);
    }

    public String takeWhile(IntPredicate belongs) {
        int start = position;
        while (!atEnd() && belongs.test(peek())) {
            next();
        }
        return since(start);
    }

    public void skipSpace() {
        while (!atEnd() && Names.isSpace(peek())) {
            next();
        }
    }

    /** Skips white space and comments, in the styles of the shell, C and C++. */
    public void skipSpaceAndComments() {
        while (true) {
            skipSpace();
            if (skip("#") || skip("//")) {
                restOfLine();
            } else if (skip("/*")) {
                while (!atEnd() && !skip("*/")) {
                    next();
                }
            } else {
                return;
            }
        }
    }

    /** Returns the next run of characters that are not white space, or "" at the end. */
    public String word() {
        skipSpace();
        return takeWhile(c -> !Names.isSpace((char) c));
    }

    /** Returns the rest of the line and moves to the start of the next. */
    public String restOfLine() {
        String rest = takeWhile(c -> c != '\n');
        next();
        return rest;
    }

    /** Returns the next word, or the text between the next two quotes if they are on one line. */
    public String wordOrQuoted() {
        skipSpace();
        int close = peek() == '"' ? text.indexOf('"', position + 1) : -1;
        if (close < 0 || text.substring(position, close).contains("\n")) {
            return word();
        }
        String quoted = text.substring(position + 1, close);
        position = close + 1;
        return quoted;
    }

    /** Splits a line at white space. */
    public static List<String> words(String line) {
        List<String> words = new ArrayList<>(4);
        Cursor cursor = new Cursor(line);
        for (String word = cursor.word(); !word.isEmpty(); word = cursor.word()) {
            words.add(word);
        }
        return words;
    }
}
