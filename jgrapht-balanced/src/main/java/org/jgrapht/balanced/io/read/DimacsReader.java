package org.jgrapht.balanced.io.read;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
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
        BitSet left = reader.left;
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
            readEdge(words.subList(1, words.size()), line);
        } else if (Numbers.parseCount(kind) >= 0) {
            readEdge(words, line); // The PACE challenges leave the letter out.
        } else if (kind.equals("n") && (words.size() == 2 || words.size() == 3)) {
            int vertex = vertex(words.get(1), line);
            if (words.size() == 3) {
                laterValues.add(
                        () -> data.vertices.column("value").add(vertex, words.get(2), line));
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
        if (words.get(1).equals("min") || words.get(1).equals("cnf")) {
            throw data.origin.error(
                    line, quote(words) + " states a minimum-cost flow or a formula, not a graph");
        }
        problemLine = line;
        declaredEdges = Numbers.parseCount(words.get(3));
        data.checkSize(Numbers.parseCount(words.get(2)), declaredEdges, line);
        declaredVertices = (int) Numbers.parseCount(words.get(2));
        left = words.get(1).equals("asn") ? new BitSet() : null;
    }

    private void readEdge(List<String> words, int line) {
        if (words.size() < 2 || words.size() > 3) {
            throw data.origin.error(
                    line, "expected two vertices and at most a weight, not " + quote(words));
        }
        int edge = data.addEdge(vertex(words.get(0), line), vertex(words.get(1), line), line);
        if (words.size() == 3) {
            data.edges.column(GraphData.WEIGHT).set(edge, words.get(2), line);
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
