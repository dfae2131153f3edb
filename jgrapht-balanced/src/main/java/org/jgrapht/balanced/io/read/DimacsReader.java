package org.jgrapht.balanced.io.read;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jgrapht.balanced.io.data.GraphData;
import org.jgrapht.balanced.io.text.Cursor;
import org.jgrapht.balanced.io.text.Names;
import org.jgrapht.balanced.io.text.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * Reads DIMACS. JGraphT's importer drops a weight that it cannot read, skips unknown lines and
 * extra columns, and ignores the declared counts.
 */
public final class DimacsReader {
    private final GraphData data;
    private int declaredVertices;

    /** The vertices that an assignment problem names as its left side; null in other problems. */
    private @Nullable BitSet left;

    /** What an edge's line holds after its ends, and what a vertex's holds after its number. */
    private List<String> edgeValues = List.of(GraphData.WEIGHT);

    private String vertexValue = "value";

    /** By "s" and "t", the source and the sink of a maximum flow; null in other problems. */
    private @Nullable Map<String, String> terminals;

    private long declaredEdges = -1;
    private int problemLine;
    private final List<Runnable> laterValues = new ArrayList<>();

    private DimacsReader(GraphData data) {
        this.data = data;
    }

    public static boolean isComment(String line) {
        return line.isEmpty() || "c#%".indexOf(line.charAt(0)) >= 0;
    }

    public static void read(String text, GraphData data) {
        DimacsReader reader = new DimacsReader(data);
        for (Cursor cursor = new Cursor(text); !cursor.atEnd(); ) {
            int line = cursor.line();
            List<String> words = Cursor.words(cursor.restOfLine());
            if (!words.isEmpty() && !isComment(words.get(0))) {
                reader.readLine(words, line);
            }
        }
        reader.checkEdgeCount();
        // Only now, so that a file that is cut short costs no more memory than its length.
        data.declareNumberedVertices("", reader.declaredVertices, reader.problemLine);
        reader.laterValues.forEach(Runnable::run);
        if (reader.terminals != null && reader.terminals.size() == 2) {
            data.terminals = List.copyOf(reader.terminals.values());
        }
        BitSet left = reader.left;
        if (left != null && !left.isEmpty() && data.hints.direction().isFlow()) {
            for (int vertex = 0; vertex < reader.declaredVertices; vertex++) {
                data.vertices
                        .column("supply")
                        .set(vertex, left.get(vertex) ? "1" : "-1", reader.problemLine);
            }
        }
        if (left != null && !left.isEmpty() && data.hints.saysTwoSets()) {
            for (int vertex = 0; vertex < reader.declaredVertices; vertex++) {
                data.vertices
                        .column("side")
                        .set(vertex, left.get(vertex) ? "left" : "right", reader.problemLine);
            }
        }
    }

    private void readLine(List<String> words, int line) {
        String kind = words.get(0);
        if (declaredEdges < 0) {
            readProblem(words, line);
        } else if (kind.equals("e") || kind.equals("a")) {
            readEdge(words.subList(1, words.size()), kind.equals("a"), line);
        } else if (Numbers.parseCount(kind) >= 0) {
            readEdge(words, false, line); // The PACE challenges leave the letter out.
        } else if (kind.equals("n") && (words.size() == 2 || words.size() == 3)) {
            int vertex = vertex(words.get(1), line);
            if (terminals != null) {
                readTerminal(terminals, words, line);
            } else if (words.size() == 3) {
                laterValues.add(
                        () -> data.vertices.column(vertexValue).add(vertex, words.get(2), line));
            } else if (left != null) {
                left.set(vertex);
            }
        } else if (!Set.of("d", "v", "x").contains(kind)) {
            // Those three only record how a geometric graph was generated.
            throw data.origin.error(line, "expected 'e U V [WEIGHT]', not " + quote(words));
        }
    }

    private void readProblem(List<String> words, int line) {
        if (words.size() < 4
                || !words.get(0).equals("p")
                || Numbers.parseCount(words.get(2)) < 0
                || Numbers.parseCount(words.get(3)) < 0) {
            throw data.origin.error(line, "expected 'p edge VERTICES EDGES', not " + quote(words));
        }
        if (data.hints.direction().isFlow() && words.get(1).equals("min")) {
            edgeValues = List.of("minFlow", "capacity", "cost");
            vertexValue = "supply";
            laterValues.add(() -> data.vertices.column(vertexValue));
        } else if (data.hints.direction().isFlow() && words.get(1).equals("max")) {
            edgeValues = List.of("capacity");
            terminals = new TreeMap<>();
        } else if (words.get(1).equals("min") || words.get(1).equals("cnf")) {
            throw data.origin.error(
                    line,
                    quote(words)
                            + " states a minimum-cost flow or a formula, not a graph"
                            + (words.get(1).equals("min") ? "; the command 'flow' solves it" : ""));
        }
        problemLine = line;
        declaredEdges = Numbers.parseCount(words.get(3));
        data.checkSize(Numbers.parseCount(words.get(2)), declaredEdges, line);
        declaredVertices = (int) Numbers.parseCount(words.get(2));
        left = words.get(1).equals("asn") ? new BitSet() : null;
    }

    private void readTerminal(Map<String, String> found, List<String> words, int line) {
        String role = words.get(words.size() - 1).toLowerCase(Locale.ROOT);
        String id = Integer.toString(vertex(words.get(1), line) + 1);
        if (!role.matches("[st]") || found.put(role, id) != null) {
            throw data.origin.error(
                    line, "expected one line 'n NODE s' and one 'n NODE t', not " + quote(words));
        }
    }

    private void readEdge(List<String> words, boolean isArc, int line) {
        boolean isWeighted = edgeValues.contains(GraphData.WEIGHT);
        if (words.size() != 2 + edgeValues.size() && !(isWeighted && words.size() == 2)) {
            String values =
                    isWeighted ? "at most a weight" : "then " + String.join(", ", edgeValues);
            throw data.origin.error(
                    line, "expected two vertices and " + values + ", not " + quote(words));
        }
        int edge = data.addEdge(vertex(words.get(0), line), vertex(words.get(1), line), line);
        data.undirected.set(edge, !isArc);
        for (int i = 2; i < words.size(); i++) {
            String name = edgeValues.get(i - 2);
            // LEMON and others write a capacity of -1 for none.
            boolean isOpen = name.equals("capacity") && words.get(i).equals("-1");
            data.edges.column(name).set(edge, isOpen ? "inf" : words.get(i), line);
        }
    }

    private int vertex(String number, int line) {
        return data.origin.index(number, declaredVertices, "vertex", line);
    }

    private void checkEdgeCount() {
        if (declaredEdges < 0) {
            throw data.origin.error("there is no line 'p edge VERTICES EDGES'");
        }
        int found = data.edges.size();
        String mismatch = declaredEdges + " edges are declared, but the file has " + found;
        // Several of the colouring benchmarks count each edge from both ends.
        if (found < declaredEdges && 2L * found != declaredEdges) {
            throw data.origin.error(problemLine, mismatch + "; is it cut short?");
        }
        if (found != declaredEdges) {
            data.warn(problemLine, mismatch);
        }
    }

    private static String quote(List<String> words) {
        return Names.quote(String.join(" ", words));
    }
}
