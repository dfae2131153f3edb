package org.jgrapht.balanced.io.read;

import java.io.StringReader;
import java.util.List;
import java.util.Set;
import org.jgrapht.balanced.io.data.GraphData;
import org.jgrapht.balanced.io.text.Cursor;
import org.jgrapht.balanced.io.text.Names;
import org.jgrapht.balanced.io.text.Numbers;
import org.jgrapht.nio.dimacs.DIMACSEventDrivenImporter;

/**
 * Reads DIMACS through JGraphT, whose importer drops a weight that it cannot read, skips unknown
 * lines and extra columns, and ignores the declared counts. So every line is checked first, and the
 * importer gets each edge with its number in place of its weight.
 */
public final class DimacsReader {
    private final GraphData data;
    private final StringBuilder rewritten = new StringBuilder();
    private long declaredEdges = -1;
    private int problemLine;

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
        DIMACSEventDrivenImporter importer =
                new DIMACSEventDrivenImporter().renumberVertices(false);
        importer.addEdgeConsumer(
                edge ->
                        data.setEnds(
                                edge.getThird().intValue(), edge.getFirst(), edge.getSecond()));
        importer.importInput(new StringReader(reader.rewritten.toString()));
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
                data.vertices.column("value").add(vertex, words.get(2), line);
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
        data.checkSize(0, declaredEdges, line);
        data.declareNumberedVertices("", Numbers.parseCount(words.get(2)), line);
        rewritten.append("p edge ").append(data.vertices.size()).append('\n');
    }

    private void readEdge(List<String> words, int line) {
        if (words.size() < 2 || words.size() > 3) {
            throw data.origin.error(
                    line, "expected two vertices and at most a weight, not " + quote(words));
        }
        int edge = data.addEdge(-1, -1, line);
        rewritten.append("e ").append(vertex(words.get(0), line) + 1).append(' ');
        rewritten.append(vertex(words.get(1), line) + 1).append(' ').append(edge).append('\n');
        if (words.size() == 3) {
            data.edges.column(GraphData.WEIGHT).set(edge, words.get(2), line);
        }
    }

    private int vertex(String number, int line) {
        return data.origin.index(number, data.vertices.size(), "vertex", line);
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
