package org.jgrapht.balanced.io.read;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jgrapht.balanced.io.data.GraphData;
import org.jgrapht.balanced.io.text.Cursor;
import org.jgrapht.balanced.io.text.Names;
import org.jgrapht.balanced.io.text.Numbers;

/**
 * Reads LGL: a line "# name" for a vertex, then a line for each neighbour, perhaps with a weight.
 */
public final class LglReader {
    private LglReader() {}

    /** Tells LGL from an edge list with comments, in which "# name" would be no vertex. */
    public static boolean fits(String head) {
        List<List<String>> lines =
                head.lines()
                        .map(Cursor::words)
                        .filter(words -> !words.isEmpty())
                        .limit(100)
                        .toList();
        List<List<String>> heads =
                lines.stream().filter(words -> words.get(0).equals("#")).toList();
        List<List<String>> rest =
                lines.stream().filter(words -> !words.get(0).equals("#")).toList();
        if (rest.isEmpty()
                || !lines.get(0).get(0).equals("#")
                || heads.stream().anyMatch(words -> words.size() != 2)
                || rest.stream()
                        .anyMatch(
                                words ->
                                        words.size() > 2
                                                || words.get(0).matches(".*[,;|].*")
                                                || (words.size() == 2
                                                        && !Numbers.isNumeric(words.get(1))))) {
            return false;
        }
        Set<String> neighbours =
                rest.stream().map(words -> words.get(0)).collect(Collectors.toSet());
        boolean isInterleaved = !lines.subList(0, heads.size()).equals(heads);
        return rest.stream().allMatch(words -> words.size() == 1)
                || (isInterleaved
                        && heads.stream().anyMatch(words -> neighbours.contains(words.get(1))))
                || (isInterleaved
                        && heads.stream()
                                .allMatch(
                                        words ->
                                                Numbers.isNumeric(words.get(1))
                                                        == Numbers.isNumeric(rest.get(0).get(0))));
    }

    public static void read(String text, GraphData data) {
        data.listsVertices = false;
        int source = -1;
        for (Cursor cursor = new Cursor(text); !cursor.atEnd(); ) {
            int line = cursor.line();
            String content = Names.tidy(cursor.restOfLine());
            boolean isHead = content.startsWith("#");
            List<String> words = Cursor.words(isHead ? content.substring(1) : content);
            if (isHead && words.size() == 1) {
                source = data.vertex(words.get(0), line);
            } else if (isHead || words.size() > 2 || (source < 0 && !words.isEmpty())) {
                throw data.origin.error(
                        line,
                        "expected '# NAME', or after it 'NAME [WEIGHT]', not "
                                + Names.quote(content));
            } else if (!words.isEmpty()) {
                int edge = data.addEdge(source, data.vertex(words.get(0), line), line);
                if (words.size() == 2) {
                    data.edges.column(GraphData.WEIGHT).set(edge, words.get(1), line);
                }
            }
        }
    }
}
