package org.jgrapht.balanced.io.read;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Set;
import org.apache.commons.text.StringEscapeUtils;
import org.jgrapht.balanced.io.data.GraphData;
import org.jgrapht.balanced.io.text.Cursor;
import org.jgrapht.balanced.io.text.Names;
import org.jgrapht.balanced.io.text.Numbers;
import org.jgrapht.nio.ImportException;
import org.jgrapht.nio.json.JSONEventDrivenImporter;

/**
 * Reads node-link JSON through JGraphT, token by token with stand-ins for the values: that importer
 * rejects Python's numbers, passes over "links", and invents random ids for d3's nodes. It gets a
 * few hundred nodes or edges at a time, because its parse tree takes over a kilobyte for each.
 */
public final class JsonReader {
    private static final int BATCH = 1 << 12;

    /** The levels of the document, a list of nodes or edges, and one node or edge. */
    private static final int DOCUMENT = 1;

    private static final int LIST = 2;
    private static final int ELEMENT = 3;

    /** Objects whose members count as members of the object around them. */
    private static final Set<String> DOCUMENT_WRAPPERS = Set.of("graph", "elements");

    private static final Set<String> ELEMENT_WRAPPERS =
            Set.of("data", "attributes", "metadata", "properties", "position");

    private final GraphData data;
    private final Cursor cursor;
    private final StandIns standIns;
    private final NodeLinkSink sink;
    private final StringBuilder rewritten = new StringBuilder();

    /** For each bracket that is open, whether it is a wrapper's, and left out. */
    private final Deque<Boolean> brackets = new ArrayDeque<>();

    private final Set<String> listsSeen = new HashSet<>();
    private int level;
    private int firstLine = 1;
    private int rewrittenLine = 1;

    /** "nodes" or "edges". */
    private String list = "";

    private JsonReader(String text, GraphData data) {
        this.data = data;
        cursor = new Cursor(text);
        standIns = new StandIns(data.origin);
        sink = new NodeLinkSink(data, standIns, true);
    }

    public static void read(String text, GraphData data) {
        try {
            new JsonReader(text, data).read();
        } catch (StandIns.SyntaxError error) {
            throw error.explain(text, "JSON", data.origin);
        }
    }

    private void read() {
        data.hasScreenCoordinates = true;
        if (peek() != '{') {
            throw error("expected {\"nodes\": [...], \"links\": [...]}, not " + quoteRest());
        }
        do {
            rewriteToken();
        } while (level > 0);
        importBatch();
        if (peek() != Cursor.END) {
            throw error("there is more after the graph: " + quoteRest());
        }
        if (!listsSeen.contains("edges")) {
            throw data.origin.error("there is no list \"links\" or \"edges\"");
        }
        sink.finish();
    }

    private void rewriteToken() {
        char next = peek();
        while (rewrittenLine < cursor.line()) {
            rewritten.append('\n');
            rewrittenLine++;
        }
        if (next == '}' || next == ']') {
            cursor.next();
            if (!brackets.pop()) {
                rewritten.append(next);
                level--;
            }
        } else if (cursor.skip(",")) {
            if (level == LIST && standIns.size() > BATCH && peek() == '{') {
                rewritten.append("]}");
                importBatch();
                rewritten.append("{\"").append(list).append("\":[");
            } else {
                rewritten.append(',');
            }
        } else if (level == DOCUMENT || level == ELEMENT) {
            rewriteMember();
        } else if (next == '{') {
            open(false);
            // What a node or edge does not overrule of these is missing.
            int none = standIns.add("", cursor.line());
            rewritten.append("\"id\":").append(none).append(",\"source\":").append(none);
            rewritten.append(",\"target\":").append(none).append(peek() == '}' ? "" : ",");
        } else if (list.equals("nodes")) {
            rewritten.append("{\"id\":").append(valueStandIn()).append('}');
        } else {
            throw error("expected {\"source\": ..., \"target\": ...}, not " + quoteRest());
        }
    }

    private void open(boolean isWrapper) {
        char bracket = cursor.next();
        brackets.push(isWrapper);
        data.origin.checkNesting(brackets.size(), cursor.line());
        if (!isWrapper) {
            rewritten.append(bracket);
            level++;
        } else if (peek() == '}') {
            rewritten.append("\"empty\":0");
        }
    }

    private void rewriteMember() {
        if (peek() != '"') {
            throw error("expected a name in double quotes, not " + quoteRest());
        }
        String name = string();
        if (peek() != ':') {
            throw error("expected ':' after " + Names.quote(name) + ", not " + quoteRest());
        }
        cursor.next();
        String key = Names.key(name);
        char next = peek();
        if (next == '{'
                && (level == DOCUMENT ? DOCUMENT_WRAPPERS : ELEMENT_WRAPPERS).contains(key)) {
            open(true);
        } else if (level == ELEMENT) {
            rewritten.append('"').append(importerKey(key, name)).append("\":");
            rewritten.append(valueStandIn());
        } else if ((next == '[' || next == '{') && key.matches("nodes|vertices|links|edges")) {
            list = key.equals("nodes") || key.equals("vertices") ? "nodes" : "edges";
            if (next == '{' || !listsSeen.add(list)) {
                throw error("expected one list [...] of " + list + ", not " + quoteRest());
            }
            rewritten.append('"').append(list).append("\":");
            open(false);
        } else {
            rewritten.append("\"other\":").append(valueStandIn());
        }
    }

    private String importerKey(String key, String name) {
        if (list.equals("nodes")) {
            return name.equals("id") ? name : standIns.key(name);
        }
        return switch (key) {
            case "source", "from" -> "source";
            case "target", "to" -> "target";
            default -> standIns.key(name);
        };
    }

    private void importBatch() {
        standIns.run(new JSONEventDrivenImporter(), rewritten.toString(), firstLine, sink);
        rewritten.setLength(0);
        standIns.clear();
        firstLine = rewrittenLine;
    }

    /** Reads a value. A list or object becomes its text, which lets NetworkX's tuples be ids. */
    private int valueStandIn() {
        int line = cursor.line();
        if (peek() == '"') {
            return standIns.add(string(), line);
        }
        if (peek() == '[' || peek() == '{') {
            return standIns.add(nested(), line);
        }
        String word = cursor.takeWhile(c -> Character.isLetterOrDigit(c) || "+-.".indexOf(c) >= 0);
        if (!Numbers.isNumeric(word) && !Set.of("true", "false", "null").contains(word)) {
            throw error(
                    "expected a value, not " + (word.isEmpty() ? quoteRest() : Names.quote(word)));
        }
        return standIns.add(word.equals("null") ? "" : word, line);
    }

    private String nested() {
        StringBuilder text = new StringBuilder();
        int depth = 0;
        do {
            char next = peek();
            if (next == Cursor.END) {
                throw error("the file ends within a list or object");
            } else if (next == '"') {
                text.append('"').append(rawString()).append('"');
            } else {
                text.append(cursor.next());
                depth += next == '[' || next == '{' ? 1 : next == ']' || next == '}' ? -1 : 0;
                data.origin.checkNesting(brackets.size() + depth, cursor.line());
            }
        } while (depth > 0);
        return text.toString();
    }

    private String string() {
        return data.origin.unescape(rawString(), StringEscapeUtils::unescapeJson, cursor.line());
    }

    private String rawString() {
        cursor.next();
        int start = cursor.position();
        while (cursor.peek() != '"') {
            if (cursor.atEnd() || cursor.peek() == '\n') {
                throw error("a quote opens here and is not closed on its line");
            }
            if (cursor.next() == '\\') {
                cursor.next();
            }
        }
        String raw = cursor.since(start);
        cursor.next();
        return raw;
    }

    private char peek() {
        cursor.skipSpaceAndComments();
        return cursor.peek();
    }

    private String quoteRest() {
        return cursor.atEnd() ? "the file's end" : Names.quote(cursor.takeWhile(c -> c != '\n'));
    }

    private ImportException error(String message) {
        return data.origin.error(cursor.line(), message);
    }
}
