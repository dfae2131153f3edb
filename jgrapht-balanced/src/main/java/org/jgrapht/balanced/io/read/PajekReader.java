package org.jgrapht.balanced.io.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jgrapht.balanced.io.data.GraphData;
import org.jgrapht.balanced.io.data.Ints;
import org.jgrapht.balanced.io.text.Cursor;
import org.jgrapht.balanced.io.text.Names;
import org.jgrapht.balanced.io.text.Numbers;

/** Reads a Pajek network: its edges, arcs, lists and matrices. Two modes are two sides. */
public final class PajekReader {
    private final GraphData data;
    private String section = "";
    private int vertices = -1;

    /** The number of vertices in the first mode, or 0 if there is only one. */
    private int firstMode;

    /** The cells of the open matrix, row by row, and the line of each. */
    private final List<String> cells = new ArrayList<>();

    private final Ints cellLines = new Ints();
    private int line;

    private PajekReader(GraphData data) {
        this.data = data;
    }

    /** Returns whether the file says that it has two sides. */
    public static boolean read(String text, GraphData data) {
        PajekReader reader = new PajekReader(data);
        for (Cursor cursor = new Cursor(text); !cursor.atEnd(); ) {
            reader.line = cursor.line();
            List<String> words = new ArrayList<>();
            Cursor rest = new Cursor(cursor.restOfLine());
            for (rest.skipSpace(); !rest.atEnd(); rest.skipSpace()) {
                words.add(rest.wordOrQuoted());
            }
            if (!words.isEmpty()
                    && !words.get(0).startsWith("%")
                    && !words.get(0).startsWith("#")) {
                reader.readLine(words);
            }
        }
        reader.closeMatrix();
        if (reader.vertices < 0) {
            throw data.origin.error("there is no line '*Vertices N'");
        }
        data.defaultWeightsToOne();
        return reader.firstMode > 0;
    }

    private void readLine(List<String> words) {
        if (words.get(0).startsWith("*")) {
            open(words);
            return;
        }
        int before = data.edges.size();
        switch (section) {
            case "*vertices" -> readVertex(words);
            case "*edges", "*arcs" -> {
                int edge =
                        data.addEdge(
                                vertex(words.get(0)),
                                vertex(words.size() > 1 ? words.get(1) : ""),
                                line);
                // Pairs such as "c Blue" may follow, with or without a weight before them.
                if (words.size() > 2
                        && (words.size() % 2 == 1 || Numbers.isNumeric(words.get(2)))) {
                    data.edges.column(GraphData.WEIGHT).set(edge, words.get(2), line);
                }
            }
            case "*edgeslist", "*arcslist" ->
                    words.stream()
                            .skip(1)
                            .forEach(end -> data.addEdge(vertex(words.get(0)), vertex(end), line));
            case "*matrix" -> {
                cells.addAll(words);
                words.forEach(cell -> cellLines.add(line));
            }
            default ->
                    throw data.origin.error(
                            line,
                            "expected '*Vertices N', not " + Names.quote(String.join(" ", words)));
        }
        data.undirected.set(before, data.edges.size(), section.startsWith("*edges"));
    }

    private void open(List<String> words) {
        closeMatrix();
        section = words.get(0).toLowerCase(Locale.ROOT);
        if (vertices >= 0 && !section.matches("\\*(?:(?:edges|arcs)(?:list)?|matrix)")) {
            throw data.origin.error(
                    line,
                    Names.quote(words.get(0))
                            + " is not read; a file may hold one network and nothing else");
        }
        if (vertices < 0 && !section.equals("*network")) {
            long count =
                    words.size() > 1 && section.equals("*vertices")
                            ? Numbers.parseCount(words.get(1))
                            : -1;
            if (count < 0) {
                throw data.origin.error(
                        line,
                        "expected '*Vertices N', not " + Names.quote(String.join(" ", words)));
            }
            data.declareNumberedVertices("", count, line);
            vertices = (int) count;
            firstMode =
                    words.size() > 2 && Numbers.parseCount(words.get(2)) > 0
                            ? vertex(words.get(2)) + 1
                            : 0;
            for (int vertex = 0; firstMode > 0 && vertex < vertices; vertex++) {
                data.vertices
                        .column("side")
                        .set(vertex, vertex < firstMode ? "left" : "right", line);
            }
        }
    }

    private void readVertex(List<String> words) {
        int vertex = vertex(words.get(0));
        data.vertices.setLine(vertex, line);
        if (words.size() > 1) {
            data.vertices.column("label").add(vertex, words.get(1), line);
        }
        if (words.size() > 3
                && Numbers.isNumeric(words.get(2))
                && Numbers.isNumeric(words.get(3))) {
            data.hasScreenCoordinates = true;
            data.vertices.column("x").set(vertex, words.get(2), line);
            data.vertices.column("y").set(vertex, words.get(3), line);
        }
    }

    /** Pajek defines 0 as no edge. A cell that equals its mirror image is the same edge. */
    private void closeMatrix() {
        if (!section.equals("*matrix")) {
            return;
        }
        int columns = vertices - firstMode;
        long expected = (long) (firstMode > 0 ? firstMode : vertices) * columns;
        if (cells.size() != expected) {
            throw data.origin.error(
                    line, "the matrix has %s cells, not %s".formatted(cells.size(), expected));
        }
        int firstLine = cellLines.size() - cells.size();
        boolean hasMirror =
                firstMode == 0
                        && !data.hints.saysTwoSets()
                        && !data.hints.direction().keepsMirrors();
        for (int i = 0; i < cells.size(); i++) {
            int row = i / columns;
            int column = i % columns;
            double value = Numbers.parse(cells.get(i));
            if (value != 0
                    && !(hasMirror
                            && row > column
                            && value == Numbers.parse(cells.get(column * columns + row)))) {
                int at = cellLines.get(firstLine + i);
                data.edges
                        .column(GraphData.WEIGHT)
                        .set(data.addEdge(row, firstMode + column, at), cells.get(i), at);
            }
        }
        cells.clear();
    }

    private int vertex(String number) {
        return data.origin.index(number, vertices, "vertex", line);
    }
}
