package org.jgrapht.balanced.io.read;

import java.io.StringReader;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jgrapht.balanced.io.data.GraphData;
import org.jgrapht.balanced.io.text.Cursor;
import org.jgrapht.balanced.io.text.Limits;
import org.jgrapht.balanced.io.text.Names;
import org.jgrapht.nio.ImportException;
import org.jgrapht.nio.graph6.Graph6Sparse6EventDrivenImporter;

/** Reads graph6 and sparse6 through JGraphT, which would ignore every graph after the first. */
public final class Graph6Reader {
    private static final Pattern ENCODING =
            Pattern.compile("(?:>>(?:graph|sparse)6<<)?+(:?+)([?-~]++)");

    /** The characters from '?' on stand for six bits each. */
    private static final int ZERO = '?';

    private Graph6Reader() {}

    public static void read(String text, GraphData data) {
        Cursor cursor = new Cursor(text);
        String word = cursor.word();
        int line = cursor.line();
        Matcher encoding = ENCODING.matcher(word);
        if (!encoding.matches()) {
            throw data.origin.error(line, Names.quote(word) + " is neither graph6 nor sparse6");
        }
        if (!cursor.word().isEmpty()) {
            throw data.origin.error(cursor.line(), "a second graph; a file may hold only one");
        }
        long vertices = vertexCount(encoding.group(2));
        data.checkRoom(vertices, 0, line);
        if (vertices < 0 || (encoding.group(1).isEmpty() && !hasGraph6Length(encoding.group(2)))) {
            throw data.origin.error(line, "the text's length does not fit its number of vertices");
        }
        Graph6Sparse6EventDrivenImporter importer = new Graph6Sparse6EventDrivenImporter();
        importer.addVertexConsumer(vertex -> data.declareVertex(vertex.toString(), line));
        importer.addEdgeConsumer(edge -> data.addEdge(edge.getFirst(), edge.getSecond(), line));
        // The importer misses a long count that nothing follows, and cannot read a graph of none.
        if (vertices == 0 || encoding.group(2).length() == countLength(encoding.group(2))) {
            for (int vertex = 0; vertex < vertices; vertex++) {
                data.declareVertex(Integer.toString(vertex), line);
            }
            return;
        }
        try {
            importer.importInput(new StringReader(encoding.group(1) + encoding.group(2)));
        } catch (ImportException failure) {
            String message = String.valueOf(failure.getMessage());
            throw message.startsWith(data.origin.name())
                    ? failure
                    : data.origin.error(line, message);
        }
    }

    public static boolean hasGraph6Length(String code) {
        long vertices = vertexCount(code);
        return vertices >= 0
                && vertices <= Limits.VERTICES
                && code.length() == countLength(code) + (vertices * (vertices - 1) / 2 + 5) / 6;
    }

    private static int countLength(String code) {
        return code.startsWith("~~") ? 8 : code.startsWith("~") ? 4 : 1;
    }

    /** Returns -1 if the code ends within the count. */
    private static long vertexCount(String code) {
        int length = countLength(code);
        if (code.length() < length) {
            return -1;
        }
        long count = 0;
        for (int i = length / 4; i < length; i++) {
            count = (count << 6) + code.charAt(i) - ZERO;
        }
        return count;
    }
}
