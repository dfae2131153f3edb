package org.jgrapht.balanced.io.read;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.text.StringEscapeUtils;
import org.jgrapht.balanced.io.data.AttributeTable;
import org.jgrapht.balanced.io.data.GraphData;
import org.jgrapht.balanced.io.text.Names;
import org.jgrapht.nio.dot.DOTEventDrivenImporter;

/**
 * Reads DOT through JGraphT, which parses the statements and applies the defaults.
 *
 * <p>Every mention of a node gets a stand-in of its own. That gives each edge a line, and mends the
 * importer's loss of b in {@code a -- {b c}} when b has been mentioned before. Since stand-ins rise
 * in file order, a value whose stand-in is below the mention's is a default.
 */
public final class DotReader implements StandIns.Sink {
    /** Joins the names of {@code a, b, c}, a list that the importer does not know. */
    private static final String AND = "\0";

    private static final Pattern LABEL_ESCAPE = Pattern.compile("(?s)\\\\(.)");

    /** A pair of braces. */
    private static final class Scope {
        final Set<String> names = new HashSet<>();
        final int firstStandIn;
        int endStandIn = Integer.MAX_VALUE;

        Scope(int firstStandIn) {
            this.firstStandIn = firstStandIn;
        }
    }

    private final GraphData data;
    private final DotLexer lexer;
    private final StandIns standIns;
    private final StringBuilder rewritten = new StringBuilder();
    private final Deque<Scope> scopes = new ArrayDeque<>();

    /** One key for each attribute, so that a later value replaces a default. */
    private final Map<String, String> keys = new HashMap<>();

    /** The mentions that repeat a name within a subgraph, with that subgraph. */
    private final Map<Integer, Scope> repeats = new HashMap<>();

    /** The edges of a strict graph, which has one for each pair. */
    private final Map<List<Integer>, Integer> edgeByEnds = new HashMap<>();

    private boolean isStrict;
    private boolean isDirected;

    private DotReader(String text, GraphData data) {
        this.data = data;
        lexer = new DotLexer(text, data.origin);
        standIns = new StandIns(data.origin);
    }

    public static void read(String text, GraphData data) {
        DotReader reader = new DotReader(text, data);
        reader.rewrite();
        try {
            reader.standIns.run(
                    new DOTEventDrivenImporter(),
                    Function.identity(),
                    reader.rewritten.toString(),
                    1,
                    reader);
        } catch (StandIns.SyntaxError error) {
            throw error.explain(text, "DOT", data.origin);
        }
        data.defaultWeightsToOne();
    }

    private void rewrite() {
        int line = 1;
        boolean isInList = false;
        boolean isClosed = false;
        DotLexer.Token previous = lexer.peek();
        for (DotLexer.Token token = lexer.next(); !token.is(""); token = lexer.next()) {
            for (; line < token.line(); line++) {
                rewritten.append('\n');
            }
            if (token.is(";") || (isInList && token.is(","))) {
                continue;
            }
            if (isClosed) {
                throw data.origin.error(line, "there is more after the graph's closing '}'");
            }
            if (!token.isName()) {
                isInList = token.is("[") || (isInList && !token.is("]"));
                rewriteSymbol(token);
                isClosed = token.is("}") && scopes.isEmpty();
            } else if (previous.is("=") || previous.is("subgraph") || scopes.isEmpty()) {
                rewritten.append(standIns.add(token.text(), line));
            } else if (isInList || (lexer.peek().is("=") && !previous.isEdgeSign())) {
                rewritten.append(keys.computeIfAbsent(token.text(), standIns::key));
            } else {
                rewritten.append(mention(token));
            }
            rewritten.append(' ');
            previous = token;
        }
        if (!isClosed) {
            throw data.origin.error(line, "the file ends before the graph's closing '}'");
        }
    }

    private void rewriteSymbol(DotLexer.Token token) {
        isStrict |= token.is("strict");
        isDirected |= token.is("digraph");
        if (token.is("{")) {
            scopes.push(new Scope(standIns.size()));
            data.origin.checkNesting(scopes.size(), token.line());
        } else if (token.is("}") && !scopes.isEmpty()) {
            scopes.pop().endStandIn = standIns.size();
        }
        rewritten.append(token.text());
    }

    private int mention(DotLexer.Token first) {
        StringBuilder names = new StringBuilder(first.text());
        while (lexer.peek().is(":") || lexer.peek().is(",")) {
            boolean isPort = lexer.next().is(":");
            DotLexer.Token name = lexer.next();
            if (!name.isName()) {
                throw data.origin.error(
                        name.line(), "expected a name, not " + Names.quote(name.text()));
            }
            names.append(isPort ? "" : AND + name.text());
        }
        int mention = standIns.add(names.toString().replace("\\\\", "\\"), first.line());
        if (scopes.size() > 1 && !scopes.element().names.add(standIns.text(mention))) {
            repeats.put(mention, scopes.element());
        }
        return mention;
    }

    private String[] names(int mention) {
        return standIns.text(mention).split(AND, -1);
    }

    @Override
    public void vertex(int mention, List<StandIns.Entry> attributes) {
        for (String id : names(mention)) {
            boolean isNew = data.find(id) < 0;
            int vertex = data.vertex(id, standIns.line(mention));
            store(attributes, isNew ? 0 : mention, data.vertices, vertex, id);
        }
    }

    @Override
    public void edge(int source, int target, List<StandIns.Entry> attributes) {
        if (isRepeatSeenFrom(source, target) || isRepeatSeenFrom(target, source)) {
            return;
        }
        for (String sourceId : names(source)) {
            for (String targetId : names(target)) {
                int u = data.find(sourceId);
                int v = data.find(targetId);
                List<Integer> ends = isDirected || u < v ? List.of(u, v) : List.of(v, u);
                Integer twin = isStrict ? edgeByEnds.putIfAbsent(ends, data.edges.size()) : null;
                int edge = twin != null ? twin : data.addEdge(u, v, standIns.line(source));
                store(attributes, twin == null ? 0 : target, data.edges, edge, "");
            }
        }
    }

    /** Seen from outside, a subgraph is a set: {@code a -- {b -- c -- b}} joins a to b once. */
    private boolean isRepeatSeenFrom(int mention, int otherEnd) {
        Scope scope = repeats.get(mention);
        return scope != null && (otherEnd < scope.firstStandIn || otherEnd >= scope.endStandIn);
    }

    /** Stores the values from a stand-in on, which leaves out the defaults for what exists. */
    private void store(
            List<StandIns.Entry> attributes, int from, AttributeTable table, int row, String id) {
        for (StandIns.Entry entry : attributes) {
            if (entry.value() >= from) {
                String name = standIns.text(entry.key());
                String value = standIns.text(entry.value());
                int line = standIns.line(entry.value());
                value = name.equals("label") ? label(value, id, line) : value.replace("\\\\", "\\");
                table.column(name).set(row, value.strip(), line);
            }
        }
    }

    /** Returns the text that Graphviz would draw for a label. */
    private String label(String written, String id, int line) {
        String text =
                LABEL_ESCAPE
                        .matcher(written)
                        .replaceAll(
                                escape ->
                                        Matcher.quoteReplacement(
                                                switch (escape.group(1)) {
                                                    case "N" -> id;
                                                    case "n", "l", "r" -> "\n";
                                                    default -> escape.group(1);
                                                }));
        return data.origin.unescape(text, StringEscapeUtils::unescapeHtml4, line);
    }
}
