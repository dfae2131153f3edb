package org.jgrapht.balanced.io.read;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jgrapht.balanced.io.data.GraphData;
import org.jgrapht.balanced.io.data.Points;
import org.jgrapht.balanced.io.text.Cursor;
import org.jgrapht.balanced.io.text.Limits;
import org.jgrapht.balanced.io.text.Names;
import org.jgrapht.balanced.io.text.Numbers;
import org.jgrapht.balanced.io.text.Origin;
import org.jgrapht.nio.ImportException;
import org.jspecify.annotations.Nullable;

/**
 * Reads TSPLIB as the complete graph on its cities. JGraphT's importer cannot serve even behind a
 * guard: it returns an empty graph for the files that list their distances or edges, rounds GEO's
 * degrees where the published optima cut them off, and holds distances in an int.
 */
public final class TsplibReader {
    /** Up to this many missing numbers, reading on costs nothing and finds the very line. */
    private static final int SHORT_FILE = 1_000;

    private final GraphData data;
    private final Cursor cursor;
    private final Map<String, String> specification = new HashMap<>();
    private final int length;
    private int cities = -1;
    private boolean hasEdges;

    /** The coordinates, if a list says which pairs of them are edges. */
    private double @Nullable [][] listed;

    private TsplibReader(String text, GraphData data) {
        this.data = data;
        cursor = new Cursor(text);
        length = text.length();
    }

    public static void read(String text, GraphData data) {
        new TsplibReader(text, data).read();
    }

    private void read() {
        for (cursor.skipSpace(); !cursor.atEnd(); cursor.skipSpace()) {
            int line = cursor.line();
            String key = cursor.takeWhile(c -> c != ':' && c > ' ').toUpperCase(Locale.ROOT);
            cursor.takeWhile(c -> c != '\n' && (c == ':' || c <= ' '));
            if (key.equals("EOF")) {
                break;
            } else if (key.endsWith("_SECTION")) {
                readSection(key, line);
            } else if (key.isEmpty() || !Character.isLetter(key.charAt(0))) {
                throw data.origin.error(
                        line, "expected a keyword, not " + Names.quote(key) + "; check DIMENSION");
            } else {
                List<String> value = Cursor.words(cursor.restOfLine().toUpperCase(Locale.ROOT));
                specification.put(key, value.isEmpty() ? "" : value.get(0));
            }
        }
        if (!hasEdges && listed != null && !specified("EDGE_WEIGHT_TYPE").equals("EXPLICIT")) {
            joinAll(listed, Origin.NO_LINE);
        } else if (!hasEdges) {
            throw data.origin.error("no section gives coordinates, distances or edges");
        } else if (listed != null && !specified("EDGE_WEIGHT_TYPE").matches("EXPLICIT|")) {
            measureEdges(listed, Origin.NO_LINE);
        }
        if (!specified("EDGE_WEIGHT_FORMAT").equals("FULL_MATRIX")) {
            data.undirected.set(0, data.edges.size());
        }
    }

    private String specified(String key) {
        return specification.getOrDefault(key, "");
    }

    private void readSection(String section, int line) {
        boolean isExplicit = specified("EDGE_WEIGHT_TYPE").equals("EXPLICIT");
        switch (section) {
            case "NODE_COORD_SECTION" -> {
                if (isExplicit || !specified("EDGE_DATA_FORMAT").isEmpty()) {
                    listed =
                            readPoints(
                                    specified("NODE_COORD_TYPE").startsWith("THREED")
                                                    || specified("EDGE_WEIGHT_TYPE").endsWith("3D")
                                            ? 3
                                            : 2,
                                    line);
                } else {
                    readCompleteGraph(line);
                }
            }
            case "DISPLAY_DATA_SECTION" -> readPoints(2, line);
            case "EDGE_WEIGHT_SECTION" -> readMatrix(line);
            case "EDGE_DATA_SECTION" -> readEdgeData(line);
            default -> {
                data.warn(line, Names.quote(section) + " is ignored");
                cursor.takeWhile(c -> !Character.isLetter(c));
            }
        }
    }

    private void declareCities(int line) {
        if (cities < 0) {
            long dimension = Numbers.parseCount(specified("DIMENSION"));
            if (dimension < 0) {
                throw data.origin.error(line, "a whole number as DIMENSION must come first");
            }
            data.declareNumberedVertices("", dimension, line);
            cities = (int) dimension;
        }
    }

    /** Checks the size before anything of that size is made. */
    private void beginEdges(long perPair, int line) {
        if (hasEdges) {
            throw data.origin.error(line, "a second section that gives edges");
        }
        hasEdges = true;
        boolean isExplicit = specified("EDGE_WEIGHT_TYPE").equals("EXPLICIT");
        long count = Math.min(Numbers.parseCount(specified("DIMENSION")), Integer.MAX_VALUE);
        long edges =
                isExplicit || data.hints.purpose().listsCities().test((int) count)
                        ? count * (count - 1) / 2 * perPair
                        : 0;
        data.origin.checkLimit(
                edges,
                Limits.EDGES,
                "edges: the complete graph on " + specified("DIMENSION") + " cities is too large",
                line);
        if (perPair * (isExplicit ? count * (count - 1) / 2 : count)
                > Math.max(length, SHORT_FILE)) {
            throw data.origin.error(
                    line,
                    "the file is too short for a DIMENSION of " + count + "; is it cut short?");
        }
        data.checkRoom(0, edges, line);
        declareCities(line);
    }

    private void readCompleteGraph(int line) {
        int dimensions = distance(line).dimensions();
        beginEdges(1, line);
        joinAll(readPoints(dimensions, line), line);
    }

    private void joinAll(double[][] places, int line) {
        requireOneSet(line);
        if (!data.hints.purpose().listsCities().test(cities)) {
            keepAsPoints(places, distance(line));
            return;
        }
        data.checkRoom(0, cities * (cities - 1L) / 2, line);
        for (int u = 0; u < cities; u++) {
            for (int v = u + 1; v < cities; v++) {
                data.addEdge(u, v, line);
            }
        }
        measureEdges(places, line);
    }

    private void keepAsPoints(double[][] places, TsplibDistance distance) {
        double[][] axes = new double[distance.dimensions()][cities];
        for (int city = 0; city < cities; city++) {
            for (int axis = 0; axis < axes.length; axis++) {
                axes[axis][city] = places[city][axis];
            }
        }
        data.points =
                new Points(
                        List.of("x", "y", "z").subList(0, axes.length),
                        axes,
                        false,
                        distance.name());
    }

    private TsplibDistance distance(int line) {
        return Arrays.stream(TsplibDistance.values())
                .filter(known -> known.name().equals(specified("EDGE_WEIGHT_TYPE")))
                .findFirst()
                .orElseThrow(() -> unknown("EDGE_WEIGHT_TYPE", line));
    }

    private void measureEdges(double[][] places, int line) {
        TsplibDistance distance = distance(line);
        double[] weights = new double[data.edges.size()];
        for (int edge = 0; edge < weights.length; edge++) {
            weights[edge] = distance.between(places[data.source(edge)], places[data.target(edge)]);
            if (!Double.isFinite(weights[edge])) {
                throw data.origin.error(line, "the coordinates are too large to measure");
            }
        }
        data.edges.column(GraphData.WEIGHT).setComputed(weights);
    }

    private ImportException unknown(String key, int line) {
        return data.origin.error(line, "unknown " + key + " " + Names.quote(specified(key)));
    }

    private double[][] readPoints(int dimensions, int line) {
        declareCities(line);
        boolean isGeographic = specified("EDGE_WEIGHT_TYPE").equals("GEO");
        List<String> axes = isGeographic ? List.of("y", "x", "z") : List.of("x", "y", "z");
        double[][] points = new double[cities][];
        for (int i = 0; i < cities; i++) {
            cursor.skipSpace();
            int at = cursor.line();
            List<String> words = Cursor.words(cursor.restOfLine());
            if (words.size() != dimensions + 1) {
                throw data.origin.error(
                        at,
                        "expected city %s of %s with %s coordinates, not %s"
                                .formatted(
                                        i + 1,
                                        cities,
                                        dimensions,
                                        Names.quote(String.join(" ", words))));
            }
            int city = data.origin.index(words.get(0), cities, "city", at);
            if (points[city] != null) {
                throw data.origin.error(at, "city " + words.get(0) + " is listed twice");
            }
            points[city] = new double[3];
            for (int axis = 0; axis < dimensions; axis++) {
                points[city][axis] = number(words.get(axis + 1), "coordinate", at);
                data.vertices.column(axes.get(axis)).set(city, words.get(axis + 1), at);
            }
        }
        return points;
    }

    private double number(String word, String role, int line) {
        double number = Numbers.parse(word);
        if (!Double.isFinite(number)) {
            throw data.origin.error(line, "expected a " + role + ", not " + Names.quote(word));
        }
        return number;
    }

    private void readMatrix(int line) {
        String format = specified("EDGE_WEIGHT_FORMAT");
        if (format.equals("FULL_MATRIX")) {
            readFullMatrix(line);
            return;
        }
        if (!format.matches("(UPPER|LOWER)_(DIAG_)?(ROW|COL)")) {
            throw unknown("EDGE_WEIGHT_FORMAT", line);
        }
        requireOneSet(line);
        beginEdges(1, line);
        // By symmetry, the upper triangle by columns is the lower one by rows.
        boolean isUpper = format.startsWith("UPPER") == format.endsWith("ROW");
        double[] weights = new double[cities * (cities - 1) / 2];
        for (int u = 0; u < cities; u++) {
            for (int v = isUpper ? u : 0; v < (isUpper ? cities : u + 1); v++) {
                if (u != v) {
                    double weight = nextDistance();
                    weights[data.addEdge(u, v, cursor.line())] = weight;
                } else if (format.contains("DIAG")) {
                    nextDistance();
                }
            }
        }
        data.edges.column(GraphData.WEIGHT).setComputed(weights);
    }

    /** A pair whose two directions differ, as in an ATSP file, gets an edge for each. */
    private void readFullMatrix(int line) {
        beginEdges(1, line);
        double[][] above = new double[cities][];
        double[] weights = new double[cities * cities];
        for (int u = 0; u < cities; u++) {
            above[u] = new double[cities];
            for (int v = 0; v < cities; v++) {
                above[u][v] = nextDistance();
                if (data.hints.saysTwoSets()
                        || u < v
                        || (u > v
                                && (above[u][v] != above[v][u]
                                        || data.hints.direction().keepsMirrors()))) {
                    weights[data.addEdge(u, v, cursor.line())] = above[u][v];
                }
            }
        }
        data.edges.column(GraphData.WEIGHT).setComputed(weights);
    }

    /** Half a matrix, or none, cannot be read as rows against columns. */
    private void requireOneSet(int line) {
        if (data.hints.saysTwoSets()) {
            throw data.origin.error(
                    line,
                    "these cities are one set; --bipartite needs a FULL_MATRIX or a list of edges");
        }
    }

    private double nextDistance() {
        return number(cursor.word(), "distance", cursor.line());
    }

    /** Reads pairs, or lists of a city and its neighbours. Each list, and the whole, ends in -1. */
    private void readEdgeData(int line) {
        String format = specified("EDGE_DATA_FORMAT");
        if (!format.equals("EDGE_LIST") && !format.equals("ADJ_LIST")) {
            throw unknown("EDGE_DATA_FORMAT", line);
        }
        beginEdges(0, line);
        for (int u = nextCity(); u >= 0; u = nextCity()) {
            if (format.equals("EDGE_LIST")) {
                int v = data.origin.index(cursor.word(), cities, "city", cursor.line());
                data.addEdge(u, v, cursor.line());
            } else {
                for (int v = nextCity(); v >= 0; v = nextCity()) {
                    data.addEdge(u, v, cursor.line());
                }
            }
        }
    }

    private int nextCity() {
        String word = cursor.word();
        return word.equals("-1") ? -1 : data.origin.index(word, cities, "city", cursor.line());
    }
}
