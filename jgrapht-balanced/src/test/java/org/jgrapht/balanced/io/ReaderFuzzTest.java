package org.jgrapht.balanced.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import org.jgrapht.balanced.BalancedMatching;
import org.jgrapht.balanced.BalancedScalingMatching;
import org.jgrapht.balanced.MatchingProblem;
import org.jgrapht.balanced.NoSolutionException;
import org.jgrapht.nio.ImportException;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Damages a file of each format at random. The result must be refused in one line that names the
 * file, or else be solved and written. For a longer run, set {@code -Dfuzz.runs} and {@code
 * -Dfuzz.seed}.
 */
class ReaderFuzzTest {
    private static final int RUNS = Integer.getInteger("fuzz.runs", 150);
    private static final long SEED = Long.getLong("fuzz.seed", 1);
    private static final String VERTEX_TABLE = "v.csv";

    /** Above this, a damaged count has made a graph that would only slow the run down. */
    private static final int MOST_VERTICES_SOLVED = 100;

    private static final List<String> PIECES =
            List.of(
                    "\"",
                    "'",
                    ",",
                    ";",
                    "\t",
                    "\n",
                    " ",
                    "#",
                    "%",
                    "\\",
                    "\\u12",
                    "&",
                    "&#0;",
                    "&#x110000;",
                    "<",
                    ">",
                    "</",
                    "/>",
                    "[",
                    "]",
                    "{",
                    "}",
                    "--",
                    "->",
                    ":",
                    "=",
                    "-",
                    "-1",
                    "0",
                    ".",
                    "e",
                    "1e999",
                    "99999999999999999999",
                    "inf",
                    "NaN",
                    "null",
                    "id",
                    "node",
                    "edge",
                    "graph",
                    "source",
                    "weight",
                    "label",
                    "maxDegree",
                    "edgeCost",
                    "subgraph",
                    "<node id='1'>",
                    "<edge>",
                    "<data key='w'>",
                    "<key>",
                    "<default>",
                    "\0",
                    "\1",
                    "\377");

    private static final Map<String, String> FILES = new TreeMap<>(Samples.BY_NAME);

    static {
        FILES.put(
                "g.net",
                "*Vertices 3\n1 \"Al Bo\" 0.1 0.2\n*Edges\n1 2 5\n*Matrix\n0 1 2\n1 0 3\n2 3 0\n");
        FILES.put("g.lgl", "# a\nb 2\nc 3\n# b\nc 4\n");
        FILES.put("g.adjlist", "a b c\nb d\nc\n");
        FILES.put("matrix.csv", ",wash,mend,shop\nAnn,9,$2,NA\nBob,3,,8\nTotal,12,2,8\n");
        FILES.put("triangle.txt", "4\n0\n5 0\n9 4 0\n3 8 7 0\n");
        FILES.put("dense.mtx", "%%MatrixMarket matrix array real general\n2 3\n1\n0\n3\n4\n5\n6\n");
        FILES.put(
                "records.json",
                "[{\"worker\": 1, \"job\": 1, \"weight\": 3}, {\"worker\": 1, \"job\": 2, \"weight\": 4}]");
        FILES.put("g.g6", ">>graph6<<DQc\n");
        FILES.put("g.s6", ":Fa@x^\n");
        FILES.put(
                "points.tsp",
                Samples.tsplib(3, "GEO", "NODE_COORD_SECTION\n1 0 0\n2 3.1 4\n3 -1 8"));
        FILES.put(
                "matrix.tsp",
                Samples.tsplib(
                        3,
                        "EXPLICIT",
                        "EDGE_WEIGHT_FORMAT: FULL_MATRIX\nEDGE_WEIGHT_SECTION\n0 5 6\n5 0 7\n6 8 0"));
        FILES.put(
                "costs.csv",
                "Title\nfrom;to;weight;maxMultiplicity;edgeCost\na;b;1,5;3;0,5*x^2\nb;c;2;;abs(x-1)\n");
        FILES.put(
                VERTEX_TABLE,
                "id,label,minDegree,maxDegree,degreeCost\n1,Al,0,2,\"table(0,1,3)\"\n2,Bo,,inf,(x-1)^2\n");
    }

    @TempDir Path folder;

    static Set<String> files() {
        return FILES.keySet();
    }

    @ParameterizedTest
    @MethodSource("files")
    void aDamagedFileEndsInAnAnswerOrAClearRefusal(String name) {
        Random random = new Random(SEED);
        int refused = 0;
        for (int run = 0; run < RUNS; run++) {
            String bytes = damage(new String(FILES.get(name).getBytes(UTF_8), ISO_8859_1), random);
            try {
                refused += isRefused(name, bytes.getBytes(ISO_8859_1), random) ? 1 : 0;
            } catch (IOException | RuntimeException | AssertionError fault) {
                throw new AssertionError("run " + run + " of " + name + ":\n" + bytes, fault);
            }
        }
        assertTrue(0 < refused && refused < RUNS, "both outcomes must occur: " + refused);
        if (Integer.getInteger("fuzz.runs") != null) {
            System.out.println(name + ": " + refused + " of " + RUNS + " refused");
        }
    }

    private static String damage(String original, Random random) {
        StringBuilder text = new StringBuilder(original);
        for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
            int from = random.nextInt(text.length() + 1);
            int to = Math.min(text.length(), from + random.nextInt(random.nextBoolean() ? 3 : 40));
            String piece = PIECES.get(random.nextInt(PIECES.size()));
            switch (random.nextInt(9)) {
                case 0 -> text.setLength(from);
                case 1, 2 -> text.delete(from, to);
                case 3, 4 ->
                        text.insert(random.nextInt(text.length() + 1), text.substring(from, to));
                case 5 -> text.insert(from, (char) random.nextInt(256));
                case 6 -> text.replace(from, to, piece);
                default -> text.insert(from, piece);
            }
        }
        return text.toString();
    }

    private boolean isRefused(String name, byte[] bytes, Random random) throws IOException {
        GraphFileImporter importer = new GraphFileImporter();
        boolean isTable = name.equals(VERTEX_TABLE);
        if (isTable) {
            importer.setVertexTable(Files.write(folder.resolve(name), bytes));
        }
        Imported file;
        MatchingProblem<ImportedVertex, Integer> problem;
        try {
            file = Imported.from(name, isTable ? "1,2,5\n2,3,6".getBytes(UTF_8) : bytes, importer);
            problem = file.problem(ProblemOptions.defaults());
        } catch (ImportException refusal) {
            Imported.assertHolds(refusal.getMessage(), name);
            assertEquals(1, refusal.getMessage().lines().count(), refusal.getMessage());
            return true;
        } catch (IllegalArgumentException refusal) {
            // The problem's own checks, such as that of an infinite gain, name no file.
            assertTrue(
                    refusal.getMessage().matches("(?s).*(edge \\(|vertex ).*"), refusal::toString);
            return true;
        }
        if (file.names().size() <= MOST_VERTICES_SOLVED) {
            try {
                write(file, new BalancedScalingMatching<>(problem).getMatching(), random);
            } catch (NoSolutionException refusal) {
                return true;
            }
        }
        return false;
    }

    /** Whatever names the damage has made, a graph file that we write reads back whole. */
    private static void write(
            Imported file, BalancedMatching<ImportedVertex, Integer> matching, Random random) {
        List<OutputFormat> formats = List.of(OutputFormat.values());
        OutputFormat format = formats.get(random.nextInt(formats.size()));
        StringWriter text = new StringWriter();
        new MatchingExporter<>(file.input()).exportMatching(matching, format, text);
        if (Set.of(OutputFormat.GRAPHML, OutputFormat.GEXF, OutputFormat.DOT).contains(format)) {
            Imported again = Imported.from("written", text.toString());
            assertEquals(file.names().size(), again.names().size());
            assertEquals(matching.getGraph().edgeSet(), again.input().getGraph().edgeSet());
        }
    }
}
