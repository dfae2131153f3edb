package org.jgrapht.balanced.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The command verify on results in JSON, true and false, and on those of release 0.1.0. */
class VerifyTest {
    private static final String OLD = "src/test/resources/release-0.1.0/";

    /** Two triangles and a bridge. A perfect matching must cross it, and so costs 2 + 10 + 2. */
    private static final String BRIDGE = "a,b,2\nb,c,2\na,c,2\nc,d,10\nd,e,2\ne,f,2\nd,f,2\n";

    /** Worked out by hand: the corners have the price 1, and each triangle the dual 4. */
    private static final String BRIDGE_RESULT =
            """
            {
              "formatVersion": 1, "objective": 14, "weight": 14, "cost": 0, "size": 3, "gap": 0,
              "edges": [
                {"index": 0, "source": "a", "target": "b", "multiplicity": 1},
                {"index": 3, "source": "c", "target": "d", "multiplicity": 1},
                {"index": 5, "source": "e", "target": "f", "multiplicity": 1}
              ],
              "vertices": [{"id": "a", "degree": 1, "price": 1}],
              "proof": {
                "sizePrice": "0",
                "prices": [
                  {"id": "a", "price": "1"}, {"id": "b", "price": "1"}, {"id": "c", "price": "1"},
                  {"id": "d", "price": "1"}, {"id": "e", "price": "1"}, {"id": "f", "price": "1"}
                ],
                "oddSets": [
                  {"dual": "4", "vertices": [{"id": "a"}, {"id": "b"}, {"id": "c"}],
                   "baseEdge": {"index": 3, "source": "c", "target": "d"}, "direction": -1},
                  {"dual": "4.0", "vertices": [{"id": "d"}, {"id": "e"}, {"id": "f"}],
                   "direction": -1, "baseEdge": {"source": "c", "target": "d", "index": 3}}
                ]
              }
            }
            """;

    @TempDir Path folder;

    private Run verify(String graph, String result, String flags) throws IOException {
        Path file = Files.writeString(folder.resolve("graph.csv"), graph);
        return Run.withInput(result, command(flags, "verify", file.toString(), "-"));
    }

    private static String solve(String graph, String flags) {
        Run run = Run.withInput(graph, command(flags, "solve", "-", "--json", "--proof"));
        assertEquals(0, run.exitCode(), run.err());
        return run.out();
    }

    private static String[] command(String flags, String... first) {
        List<String> args = new ArrayList<>(List.of(first));
        args.addAll(flags.isEmpty() ? List.of() : List.of(flags.split(" ")));
        return args.toArray(String[]::new);
    }

    private static String changed(String text, String from, String to) {
        assertTrue(text.contains(from), from);
        return text.replace(from, to);
    }

    @Test
    void aProofMadeByHandIsAccepted() throws IOException {
        assertEquals(
                new Run(0, "Minimum  14\nSize     3\nVerdict  optimal, by its proof\n", ""),
                verify(BRIDGE, BRIDGE_RESULT, "--minimize --degree 1"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            textBlock =
"""
"b", "multiplicity": 1    | "b", "multiplicity": 0    | 5 | vertex a has the degree 0
"d", "multiplicity": 1    | "d", "multiplicity": 2    | 5 | edge (c, d) has the multiplicity 2
"index": 0                | "index": 1                | 5 | it is that of edge (b, c)
"index": 0                | "index": 7                | 5 | it is that of no edge
"source": "a"             | "source": "z"             | 5 | line 4: the graph has no vertex 'z'
"objective": 14           | "objective": 13           | 5 | the objective is given as 13, but is 14
"weight": 14              | "weight": 14.000000000000000001 | 5 | the weight is given as
"cost": 0                 | "cost": 1e-300            | 5 | the cost is given as
"size": 3                 | "size": 4                 | 5 | the size is given as 4
"degree": 1               | "degree": 2               | 5 | the degree of vertex a
"price": 1}               | "price": 2}               | 5 | the price of vertex a
"e", "price": "1"         | "e", "price": "1.5"       | 5 | edge (d, e) from 0 to 1 gains 0.5
"e", "price": "1"         | "e", "price": "0.99999999999999999999" | 5 | edge (e, f) from 1 to 0
"sizePrice": "0"          | "sizePrice": "1"          | 5 | false proof
"dual": "4",              | "dual": "3",              | 5 | edge (c, d) from 1 to 0 gains 1
"dual": "4",              | "dual": "-4",             | 5 | odd set 0 has a negative dual
"dual": "4",              | "dual": "4", "parent": 1, | 5 | odd set 0 does not come after
{"id": "a"}, {"id": "b"}, | {"id": "a"},              | 5 | false proof
{"id": "b"}, {"id": "c"}] | {"id": "b"}]              | 5 | odd set 0 is not left by its base
[{"id": "d"},             | [{"id": "a"},             | 5 | odd set 1 lists vertex a a second time
"direction": -1},         | "direction": 1},          | 5 | edge (c, d) from 1 to 0
"direction": -1},         | "direction": 0},          | 5 | odd set 0 has a direction
"baseEdge": {"source": "c", | "baseVertex": {"id": "c", | 5 | does not hold its base, vertex c
"formatVersion": 1        | "formatVersion": 2        | 2 | only version 1
"gap": 0                  | "problem": "flow"         | 2 | only results of solve
"gap": 0                  | "size": 3                 | 2 | line 2: 'size' is given twice
"dual": "4",              | "dual": "1e999999999",    | 2 | line 16: 'dual' must be a number
"dual": "4",              | ``                        | 2 | has no member 'dual'
"b", "multiplicity": 1    | "b", "multiplicity": 0.5  | 2 | line 4: the multiplicity '0.5'
"edges"                   | "links"                   | 2 | has no member 'edges'
""")
    void aChangedResultIsRejectedByName(String from, String to, int exit, String says)
            throws IOException {
        verify(BRIDGE, changed(BRIDGE_RESULT, from, to), "--minimize --degree 1")
                .assertRefused(exit, says);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
                    c,d,10 | c,d,11         | the weight is given as 14, but is 15
                    a,b,2  | a,x,2          | it is that of edge (a, x)
                    d,f,2  | d,f,2;a,f,1    | edge (a, f) from 0 to 1 gains 9
                    d,f,2  | d,f,2;g,h,1    | vertex g has the degree 0
                    """)
    void aChangedGraphIsRejectedByName(String from, String to, String says) throws IOException {
        verify(changed(BRIDGE, from, to.replace(';', '\n')), BRIDGE_RESULT, "--minimize --degree 1")
                .assertRefused(5, says);
    }

    @ParameterizedTest
    @CsvSource({
        "--maximize --degree 1..2, false proof",
        "--minimize, the degree of vertex",
        "--minimize --degree 1 --size 2, the size is 3, but it must be 2",
        "--minimize --degree 1 --size max, the size is the largest",
        "--minimize --degree 1 --degree-cost x, the cost is given as 0, but is 6"
    })
    void aChangedProblemIsRejected(String flags, String says) throws IOException {
        verify(BRIDGE, BRIDGE_RESULT, flags).assertRefused(5, says);
    }

    /** The price of b is short of the second edge by less than a double can tell. */
    @Test
    void noGainIsLostToRounding() throws IOException {
        String result =
                """
                {"edges": [{"index": 0, "source": "a", "target": "b", "multiplicity": 1}],
                 "proof": {"prices": [{"id": "a", "price": "1e-30"},
                                      {"id": "b", "price": "0.999999999999999999999999999999"}]}}
                """;
        verify("a,b,1\nb,c,1\n", result, "")
                .assertRefused(5, "edge (b, c) from 0 to 1 gains 1E-30");
    }

    @Test
    void aProofOnlyAddsAMember() {
        JsonObject with = JsonParser.parseString(solve(BRIDGE, "--size max")).getAsJsonObject();
        assertTrue(with.remove("proof").getAsJsonObject().has("size"));
        assertEquals(Run.withInput(BRIDGE, "solve", "-", "--json", "--size", "max").json(), with);
        Run.withInput(BRIDGE, "solve", "-", "--proof").assertRefused(2, "--json");
    }

    /** The middle edge alone is the heaviest, and its proof of that says nothing of the size. */
    @Test
    void aSmallerAnswerCannotBorrowAProofOfTheSize() throws IOException {
        String path = "a,b,1\nb,c,9\nc,d,1\n";
        JsonObject heaviest = JsonParser.parseString(solve(path, "")).getAsJsonObject();
        JsonObject largest = JsonParser.parseString(solve(path, "--size max")).getAsJsonObject();
        JsonObject lemma = largest.getAsJsonObject("proof").getAsJsonObject("size");
        heaviest.getAsJsonObject("proof").add("size", lemma);
        verify(path, heaviest.toString(), "--size max")
                .assertRefused(5, "false proof that the size is the largest");
        lemma.add("edges", largest.get("edges"));
        verify(path, heaviest.toString(), "--size max")
                .assertRefused(5, "the size is 1, but it can be 2");
    }

    /** The diagonal (a, c) would leave b and d without a partner, until they get an edge. */
    @Test
    void anUnusableGainIsCheckedAndNotBelieved() throws IOException {
        String graph = "a,b,3\nc,d,3\nb,c,2\na,d,5\na,c,1e300\n";
        String result = solve(graph, "--degree 1");
        assertTrue(result.contains("\"unusable\""), result);
        assertTrue(verify(graph, result, "--degree 1").out().contains("optimal, by its proof"));
        verify(graph + "b,d,-9\n", result, "--degree 1")
                .assertRefused(5, "false proof that some edges are unusable");
    }

    /** With prices of 0 the proof is true for so wide a gap, whatever the answer. */
    @Test
    void aWideStatedGapProvesNothing() throws IOException {
        String result =
                """
                {"gap": 1e30, "proof": {},
                 "edges": [{"index": 0, "source": "a", "target": "b", "multiplicity": 1}]}
                """;
        verify("a,b,500000000000000\nb,c,500000000000001\n", result, "")
                .assertRefused(5, "is worth 500000000000000; the best is worth 500000000000001");
    }

    /** The solver takes 0.7 + 0.3 for 1, so its price gains a last digit on every unit. */
    @Test
    void aRoundedPriceOnAnOpenEdgeStillProves() throws IOException {
        String flags = "--minimize --degree 1.. --multiplicity 0.. --edge-cost 0.3*x";
        String graph = "a,b,0.7\nb,c,0.7\n";
        String out = verify(graph, solve(graph, flags), flags).out();
        assertTrue(out.matches("(?s)Minimum  2\n.*to within .*e-1\\d, by its proof\n"), out);
    }

    /** Each optimum is the best of the few counts near the real one. */
    @ParameterizedTest
    @CsvSource({
        "3, x^1.5, 4", // 12 - 8
        "-1, -4*x^0.5, 4", // -4 + 8
        "-1, 16*(x+1)^-1, -7", // -3 - 4
        "1, 'table(0,0.1,0.2,0.3,9,99)', 2.7"
    })
    void everyFormOfCostIsWorkedOutAgain(String weight, String cost, String optimum)
            throws IOException {
        String graph = "a,b," + weight + "\n";
        String flags = "--degree 0..5 --multiplicity 0.. --edge-cost=" + cost;
        String out = verify(graph, solve(graph, flags), flags).out();
        assertTrue(out.startsWith("Maximum  " + optimum + "\n"), out);
        assertTrue(out.endsWith("by its proof\n"), out);
    }

    /** The optima are from enumeration: 31, and 0.1 + 0.2 + 0.3, and 1 + 1. */
    @ParameterizedTest
    @ValueSource(strings = {"json", "csv", "graphml", "gexf", "dot"})
    void resultsOfTheFirstReleaseOpen(String format) {
        String crews = "--degree 0..3 --multiplicity 0..2 --edge-cost x^2";
        assertOptimal("Maximum  31", old("crews.csv", format, crews));
        assertOptimal("Minimum  0.6", old("odd.gml", format, "--minimize --size max"));
        assertOptimal("Minimum  2", old("names.csv", format, "--minimize --degree 1"));
        old("odd.gml", format, "--size max").assertRefused(5, "worth 0.6; the best is worth 1.5");
        old("crews.csv", format, crews.replace("3", "2")).assertRefused(5, "has the degree 3");
    }

    @Test
    void itsPrintedAnswerOpensButNotItsPicture() {
        String crews = "--degree 0..3 --multiplicity 0..2 --edge-cost x^2";
        assertOptimal("Maximum  31", old("crews.csv", "txt", crews));
        old("crews.csv", "svg", crews).assertRefused(2, "a picture cannot be checked");
    }

    private static Run old(String graph, String format, String flags) {
        String result = graph.replaceFirst("\\.\\w+", "-result." + format);
        return Run.of(command(flags, "verify", OLD + graph, OLD + result));
    }

    private static void assertOptimal(String firstLine, Run run) {
        assertEquals(0, run.exitCode(), run.err());
        assertFalse(run.err().contains("-result"), run.err());
        assertTrue(run.out().startsWith(firstLine + "\n"), run.out());
        assertTrue(run.out().endsWith("by a fresh solve\n"), run.out());
    }
}
