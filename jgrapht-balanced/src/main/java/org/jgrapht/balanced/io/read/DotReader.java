package org.jgrapht.balanced.io.read;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.text.StringEscapeUtils;
import org.jgrapht.balanced.io.data.AttributeTable;
import org.jgrapht.balanced.io.data.GraphData;
import org.jgrapht.balanced.io.text.Names;
import org.jgrapht.nio.ImportException;

/**
 * Reads DOT as Graphviz does. JGraphT's importer rejects exponents, ignores {@code strict}, loses b
 * in {@code a -- {b c}} if b came before, and forgets a subgraph once it is closed.
 */
public final class DotReader {
    private static final Pattern LABEL_ESCAPE = Pattern.compile("(?s)\\\\(.)");

    /** The graph or a subgraph. One with a name keeps all this when it is opened again. */
    private static final class Scope {
        final Set<Integer> members = new LinkedHashSet<>();
        final Map<String, Scope> subgraphs = new HashMap<>();
        final Map<String, DotLexer.Token> nodeDefaults = new LinkedHashMap<>();
        final Map<String, DotLexer.Token> edgeDefaults = new LinkedHashMap<>();

        /** The ends so far of the statement that is being read in it, and that statement's line. */
        final List<Set<Integer>> chain = new ArrayList<>();

        int line;
    }

    private final String text;
    private final GraphData data;
    private final DotLexer lexer;

    /** The open scopes, outermost first. */
    private final Deque<Scope> scopes = new ArrayDeque<>();

    /** The edges of a strict graph, which has one for each pair. */
    private final Map<List<Integer>, Integer> edgeByEnds = new HashMap<>();

    private boolean isStrict;
    private boolean isDirected;

    private DotReader(String text, GraphData data) {
        this.text = text;
        this.data = data;
        lexer = new DotLexer(text, data.origin);
    }

    public static void read(String text, GraphData data) {
        new DotReader(text, data).read();
        data.defaultWeightsToOne();
    }

    private void read() {
        isStrict = lexer.skip("strict");
        isDirected = lexer.skip("digraph");
        if (!isDirected) {
            expect("graph");
        }
        if (lexer.peek().isName()) {
            lexer.next();
        }
        open(new Scope());
        while (!scopes.isEmpty()) {
            step(scopes.getLast());
        }
        data.undirected.set(0, data.edges.size(), !isDirected);
        lexer.skip(";");
        if (!lexer.peek().is("")) {
            throw data.origin.error(
                    lexer.peek().line(), "there is more after the graph's closing '}'");
        }
    }

    /** Reads a statement, or the next end of one. */
    private void step(Scope scope) {
        DotLexer.Token token = lexer.peek();
        if (scope.chain.isEmpty()) {
            scope.line = token.line();
        }
        if (lexer.skip("subgraph") || token.is("{")) {
            open(
                    lexer.peek().isName()
                            ? scope.subgraphs.computeIfAbsent(
                                    lexer.next().text(), name -> new Scope())
                            : new Scope());
        } else if (token.isName()) {
            lexer.next();
            if (scope.chain.isEmpty() && lexer.skip("=")) {
                name();
            } else {
                addEnd(scope, nodes(token), true);
            }
        } else if (!scope.chain.isEmpty()) {
            throw unexpected(token);
        } else if (lexer.skip("}")) {
            scopes.removeLast();
            if (!scopes.isEmpty()) {
                scopes.getLast().members.addAll(scope.members);
                addEnd(scopes.getLast(), scope.members, false);
            }
        } else if (lexer.skip("node") || lexer.skip("edge")) {
            (token.is("node") ? scope.nodeDefaults : scope.edgeDefaults).putAll(attributes());
        } else if (lexer.skip("graph")) {
            attributes();
        } else {
            expect(";");
        }
    }

    private void open(Scope scope) {
        int line = lexer.peek().line();
        expect("{");
        scopes.addLast(scope);
        data.origin.checkNesting(scopes.size(), line);
    }

    /** Reads {@code a, b:port, c}. Defaults reach only the nodes that are new. */
    private Set<Integer> nodes(DotLexer.Token first) {
        Set<Integer> nodes = new LinkedHashSet<>();
        for (DotLexer.Token name = first; name != null; name = lexer.skip(",") ? name() : null) {
            String id = name.text().replace("\\\\", "\\");
            int vertex = data.find(id);
            if (vertex < 0) {
                vertex = data.declareVertex(id, name.line());
                for (Scope scope : scopes) {
                    store(scope.nodeDefaults, data.vertices, vertex, id);
                }
            }
            nodes.add(vertex);
            while (lexer.skip(":")) {
                name();
            }
        }
        if (scopes.size() > 1) {
            scopes.getLast().members.addAll(nodes);
        }
        return nodes;
    }

    private void addEnd(Scope scope, Set<Integer> end, boolean isNodeList) {
        scope.chain.add(end);
        if (lexer.skip("--") || lexer.skip("->")) {
            return;
        }
        Map<String, DotLexer.Token> attributes = attributes();
        if (scope.chain.size() == 1 && isNodeList) {
            end.forEach(vertex -> store(attributes, data.vertices, vertex, data.id(vertex)));
        }
        long pairs = 0;
        for (int i = 1; i < scope.chain.size(); i++) {
            pairs += (long) scope.chain.get(i - 1).size() * scope.chain.get(i).size();
        }
        if (pairs >= scope.chain.size()) {
            data.checkRoom(0, data.edges.size() + pairs, scope.line);
        }
        for (int i = 1; i < scope.chain.size(); i++) {
            for (int source : scope.chain.get(i - 1)) {
                for (int target : scope.chain.get(i)) {
                    store(attributes, data.edges, edge(source, target, scope.line), "");
                }
            }
        }
        scope.chain.clear();
    }

    private int edge(int u, int v, int line) {
        Integer twin =
                isStrict
                        ? edgeByEnds.putIfAbsent(
                                isDirected || u < v ? List.of(u, v) : List.of(v, u),
                                data.edges.size())
                        : null;
        if (twin != null) {
            return twin;
        }
        int edge = data.addEdge(u, v, line);
        scopes.forEach(scope -> store(scope.edgeDefaults, data.edges, edge, ""));
        return edge;
    }

    private Map<String, DotLexer.Token> attributes() {
        Map<String, DotLexer.Token> attributes = new LinkedHashMap<>();
        while (lexer.skip("[")) {
            while (!lexer.skip("]")) {
                if (!lexer.skip(",") && !lexer.skip(";")) {
                    String key = name().text();
                    if (lexer.skip("=")) {
                        attributes.put(key, name());
                    }
                }
            }
        }
        return attributes;
    }

    private void store(
            Map<String, DotLexer.Token> attributes, AttributeTable table, int row, String id) {
        attributes.forEach(
                (name, token) -> {
                    String value =
                            name.equals("label")
                                    ? label(token.text(), id, token.line())
                                    : token.text().replace("\\\\", "\\");
                    table.column(name).set(row, value.strip(), token.line());
                });
    }

    /** Returns the text that Graphviz would draw for a label. */
    private String label(String written, String id, int line) {
        String drawn =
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
        return data.origin.unescape(drawn, StringEscapeUtils::unescapeHtml4, line);
    }

    private DotLexer.Token name() {
        if (!lexer.peek().isName()) {
            throw unexpected(lexer.peek());
        }
        return lexer.next();
    }

    private void expect(String symbol) {
        if (!lexer.skip(symbol)) {
            throw unexpected(lexer.peek());
        }
    }

    private ImportException unexpected(DotLexer.Token token) {
        if (token.is("")) {
            return data.origin.error(token.line(), "the file ends before the graph's closing '}'");
        }
        String line = text.lines().skip(token.line() - 1L).findFirst().orElse("").strip();
        return data.origin.error(
                token.line(),
                "not valid DOT: %s is out of place in %s"
                        .formatted(Names.quote(token.text()), Names.quote(line)));
    }
}
