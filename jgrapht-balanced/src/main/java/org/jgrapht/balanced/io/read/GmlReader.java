package org.jgrapht.balanced.io.read;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.apache.commons.text.StringEscapeUtils;
import org.jgrapht.balanced.io.data.GraphData;
import org.jgrapht.balanced.io.text.Cursor;
import org.jgrapht.balanced.io.text.Names;
import org.jgrapht.nio.ImportException;

/** Reads GML. JGraphT's importer reads 1e-07 as 1, and drops an edge whose end is no int. */
public final class GmlReader {
    /** An attribute, which may come before its node's id or its edge's ends. */
    private record Entry(String key, String value, int line, boolean isDrawn) {}

    private final GraphData data;
    private final Cursor cursor;
    private final NodeLinks graph;

    /** JGraphT writes Java's escapes; everyone else writes HTML's entities. */
    private boolean hasJavaEscapes;

    private GmlReader(String text, GraphData data) {
        this.data = data;
        cursor = new Cursor(text);
        graph = new NodeLinks(data);
    }

    public static void read(String text, GraphData data) {
        new GmlReader(text, data).read();
    }

    private void read() {
        boolean hasGraph = false;
        for (cursor.skipSpaceAndComments(); !cursor.atEnd(); cursor.skipSpaceAndComments()) {
            String key = key();
            if (key.equalsIgnoreCase("graph") && cursor.skip("[")) {
                if (hasGraph) {
                    throw error("a second graph; a file may hold only one");
                }
                hasGraph = true;
                readGraph();
            } else {
                hasJavaEscapes |= value(key).startsWith("JGraphT");
            }
        }
        if (!hasGraph) {
            throw data.origin.error("there is no 'graph [ ... ]'");
        }
        graph.connect();
    }

    private void readGraph() {
        boolean isDirected = false;
        while (!endsList()) {
            int line = cursor.line();
            String key = key().toLowerCase(Locale.ROOT);
            if ((key.equals("node") || key.equals("edge")) && cursor.skip("[")) {
                readElement(key.equals("node"), line);
            } else {
                isDirected |= value(key).matches("(?i)1|true") && key.equals("directed");
            }
        }
        data.undirected.set(0, data.edges.size(), !isDirected);
    }

    private void readElement(boolean isNode, int line) {
        Set<String> references = isNode ? Set.of("id") : Set.of("source", "target");
        Map<String, String> ids = new HashMap<>();
        List<Entry> entries = new ArrayList<>();
        while (!endsList()) {
            String key = key();
            String lowerKey = key.toLowerCase(Locale.ROOT);
            if (references.contains(lowerKey) && !ids.containsKey(lowerKey)) {
                ids.put(lowerKey, value(key));
            } else if (isNode && key.equals("graphics") && cursor.skip("[")) {
                readPosition(entries);
            } else if (cursor.peek() == '[' && lowerKey.endsWith("graphics")) {
                value(key);
            } else {
                entries.add(new Entry(key, value(key), cursor.line(), false));
            }
        }
        NodeLinks.Item item =
                isNode
                        ? graph.node(ids.getOrDefault("id", ""), line)
                        : graph.edge(
                                ids.getOrDefault("source", ""),
                                ids.getOrDefault("target", ""),
                                line);
        for (Entry entry : entries) {
            if (entry.isDrawn) {
                item.offer(entry.key, entry.value, entry.line);
            } else {
                item.put(entry.key, entry.value, entry.line);
            }
        }
        item.close();
    }

    private void readPosition(List<Entry> entries) {
        while (!endsList()) {
            String key = key();
            String value = value(key);
            if (key.equals("x") || key.equals("y")) {
                data.hasScreenCoordinates = true;
                entries.add(new Entry(key, value, cursor.line(), true));
            }
        }
    }

    private boolean endsList() {
        cursor.skipSpaceAndComments();
        if (cursor.atEnd()) {
            throw error("the file ends before its last ']'");
        }
        return cursor.skip("]");
    }

    /** Reads a key, and moves to its value. */
    private String key() {
        String key = word();
        if (key.isEmpty() || !(Character.isLetter(key.charAt(0)) || key.charAt(0) == '_')) {
            throw error("expected a key, not " + Names.quote(key + cursor.takeWhile(c -> c > ' ')));
        }
        cursor.skipSpace();
        return key;
    }

    private String word() {
        return cursor.takeWhile(c -> !Names.isSpace((char) c) && c != '[' && c != ']' && c != '"');
    }

    /** Reads a number, a string, or a list as its text. */
    private String value(String key) {
        if (cursor.peek() == '"') {
            return unescape(string());
        }
        String value = cursor.peek() == '[' ? list() : word();
        if (value.isEmpty()) {
            throw error(Names.quote(key) + " has no value");
        }
        return value;
    }

    private String list() {
        int start = cursor.position();
        int depth = 0;
        do {
            if (endsList()) {
                depth--;
            } else if (cursor.skip("[")) {
                depth++;
                data.origin.checkNesting(depth, cursor.line());
            } else if (cursor.peek() == '"') {
                string();
            } else {
                word();
            }
        } while (depth > 0);
        return cursor.since(start);
    }

    private String string() {
        int line = cursor.line();
        cursor.next();
        int start = cursor.position();
        while (cursor.peek() != '"') {
            if (cursor.atEnd()) {
                throw data.origin.error(line, "a quote opens here and is never closed");
            }
            if (cursor.next() == '\\' && (hasJavaEscapes || isEscapedQuote())) {
                cursor.next();
            }
        }
        String content = cursor.since(start);
        cursor.next();
        return content;
    }

    /** GML has no escapes, but some writers use \". Then a second quote follows on the line. */
    private boolean isEscapedQuote() {
        int ahead = 1;
        while (cursor.peek(ahead) != Cursor.END && "\"\n".indexOf(cursor.peek(ahead)) < 0) {
            ahead++;
        }
        return cursor.peek() == '"' && cursor.peek(ahead) == '"';
    }

    private String unescape(String content) {
        UnaryOperator<String> rule =
                hasJavaEscapes
                        ? StringEscapeUtils::unescapeJava
                        : text -> StringEscapeUtils.unescapeHtml4(text.replace("\\\"", "\""));
        return data.origin.unescape(content, rule, cursor.line());
    }

    private ImportException error(String message) {
        return data.origin.error(cursor.line(), message);
    }
}
