package org.jgrapht.balanced.io.read;

import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.jgrapht.balanced.io.text.Cursor;
import org.jgrapht.balanced.io.text.Names;
import org.jgrapht.balanced.io.text.Numbers;
import org.jgrapht.balanced.io.text.Origin;
import org.jspecify.annotations.Nullable;

/** Splits DOT into tokens, as Graphviz does, and takes exponents in numbers too. */
public final class DotLexer {
    /**
     * A token.
     *
     * @param text a name or value without its quotes, a keyword in lower case, or punctuation
     * @param isName whether it is a name or value
     * @param line the line that it starts on
     */
    record Token(String text, boolean isName, int line) {
        boolean is(String symbol) {
            return !isName && text.equals(symbol);
        }
    }

    private static final Set<String> KEYWORDS =
            Set.of("strict", "graph", "digraph", "subgraph", "node", "edge");

    private static final Pattern PLAIN_NAME = Pattern.compile("[A-Za-z_]\\w*+");

    private final Cursor cursor;
    private final Origin origin;
    private @Nullable Token ahead;

    DotLexer(String text, Origin origin) {
        cursor = new Cursor(text);
        this.origin = origin;
    }

    public static boolean needsNoQuotes(String name) {
        return PLAIN_NAME.matcher(name).matches()
                && !KEYWORDS.contains(name.toLowerCase(Locale.ROOT));
    }

    /** Returns the next token without taking it. At the end that is the symbol "". */
    Token peek() {
        if (ahead == null) {
            ahead = read();
        }
        return ahead;
    }

    Token next() {
        Token token = peek();
        ahead = null;
        return token;
    }

    boolean skip(String symbol) {
        boolean found = peek().is(symbol);
        if (found) {
            next();
        }
        return found;
    }

    private Token read() {
        cursor.skipSpaceAndComments();
        int line = cursor.line();
        int start = cursor.position();
        if (cursor.atEnd() || cursor.skip("--") || cursor.skip("->")) {
            return new Token(cursor.since(start), false, line);
        }
        char first = cursor.peek();
        if (first == '"' || first == '<') {
            return new Token(first == '"' ? joinedStrings() : html(), true, line);
        }
        cursor.next();
        if ("{}[]=:;,".indexOf(first) >= 0) {
            return new Token(cursor.since(start), false, line);
        }
        if (!isWordPart(first) && first != '-' && first != '+') {
            throw origin.error(line, "not valid DOT: " + Names.quote(first + cursor.restOfLine()));
        }
        cursor.takeWhile(DotLexer::isWordPart);
        boolean hasExponent =
                (cursor.peek() == '-' || cursor.peek() == '+')
                        && Numbers.isNumeric(cursor.since(start) + cursor.peek() + cursor.peek(1));
        if (hasExponent) {
            cursor.next();
            cursor.takeWhile(DotLexer::isWordPart);
        }
        String word = cursor.since(start);
        if (!isWordPart(first) && !Numbers.isNumeric(word)) {
            throw origin.error(line, "not valid DOT: " + Names.quote(word) + " needs quotes");
        }
        String keyword = word.toLowerCase(Locale.ROOT);
        return KEYWORDS.contains(keyword)
                ? new Token(keyword, false, line)
                : new Token(word, true, line);
    }

    private static boolean isWordPart(int c) {
        return Character.isLetterOrDigit(c) || c == '_' || c == '.' || c > 0xa0;
    }

    /** Reads "a" + "b". Backslashes stay, except before a quote or a line end. */
    private String joinedStrings() {
        StringBuilder text = new StringBuilder();
        while (cursor.skip("\"")) {
            int line = cursor.line();
            while (!cursor.skip("\"")) {
                if (cursor.atEnd()) {
                    throw origin.error(line, "a quote opens here and is never closed");
                }
                char c = cursor.next();
                if (c != '\\') {
                    text.append(c);
                } else {
                    char escaped = cursor.next();
                    text.append(escaped == '\n' ? "" : escaped == '"' ? "\"" : "\\" + escaped);
                }
            }
            cursor.skipSpaceAndComments();
            if (!cursor.skip("+")) {
                break;
            }
            cursor.skipSpaceAndComments();
        }
        return text.toString();
    }

    /** Reads an HTML label as its text. */
    private String html() {
        int line = cursor.line();
        StringBuilder text = new StringBuilder();
        int depth = 0;
        do {
            if (cursor.atEnd()) {
                throw origin.error(line, "a '<' opens here and is never closed");
            }
            char c = cursor.next();
            depth += c == '<' ? 1 : c == '>' ? -1 : 0;
            if (depth == 1) {
                text.append(c == '<' || c == '>' ? ' ' : c);
            }
        } while (depth > 0);
        return String.join(" ", Cursor.words(text.toString()));
    }
}
