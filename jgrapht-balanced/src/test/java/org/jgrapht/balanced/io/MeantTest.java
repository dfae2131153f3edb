package org.jgrapht.balanced.io;

import static org.jgrapht.balanced.io.Imported.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Formats and faults beside matrices, sides and workbooks. */
class MeantTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "*Network n\n*Vertices 3\n*Arcs\n1 2 5 c Blue\n*Edges\n2 3 4\n",
                "*Vertices 3\n*Matrix\n0 5 0\n5 0 4\n0 4 0\n",
                "# 1\n2 5\n# 2\n3 4\n",
                "\"from\" \"to\" \"weight\"\n\"1\" 1 2 5\n\"2\" 2 3 4\n",
                "[{\"source\": 1, \"target\": 2, \"weight\": 5}, {\"weight\": 4, \"target\": 3, \"source\": 2}]",
                "{\"source\": 1, \"target\": 2, \"weight\": 5}\n{\"source\": 2, \"target\": 3, \"weight\": 4}\n",
                "[{\"data\": {\"id\": 1}}, {\"data\": {\"id\": 2}}, {\"data\": {\"id\": 3}}, {\"data\": {\"source\": 1, \"target\": 2, \"weight\": 5}}, {\"data\": {\"source\": 2, \"target\": 3, \"weight\": 4}}]",
                "{\"nodes\": [{\"id\": 1}, {\"id\": 2}, {\"id\": 3}], \"adjacency\": [[{\"id\": 2, \"weight\": 5}], [{\"id\": 1, \"weight\": 5}, {\"id\": 3, \"weight\": 4}], [{\"id\": 2, \"weight\": 4}]]}",
                "{\"nodes\": [{\"id\": 1}, {\"id\": 2}, {\"id\": 3}], \"links\": [{\"source\": {\"id\": 1, \"x\": 7}, \"target\": {\"id\": 2}, \"value\": 5}, {\"source\": {\"id\": 2}, \"target\": {\"id\": 3}, \"value\": 4}]}",
                "graph { subgraph s { edge [weight=4] } 1 -- 2 [weight=5]; subgraph s { 2 -- 3 } }",
                "from,to,weight\n1,2,5 km\n2,3,4 km\n"
            })
    void theContentTellsTheFormatWithoutAGuess(String text) {
        Imported file = Imported.from("g", text);
        assertEquals("1-2 5, 2-3 4", file.edges());
        assertEquals(List.of(), file.warnings());
    }

    @Test
    void anAdjacencyListMayNameAnEdgeFromBothEnds() {
        assertEquals(
                "a-b 1, a-c 1, c-d 1", Imported.from("g.adjlist", "a b c\nb a\nc a d\n").edges());
    }

    @Test
    void figuresThatAreNotTheWeightAreAGuessOfTheProblem() {
        AttributedGraph<ImportedVertex, Integer> input =
                Imported.from("g.csv", "from,to,duration\na,b,1:30\nb,c,0:45\n").input();
        assertEquals(
                Optional.of("--weight"),
                input.getProblemGuesses(ProblemOptions.defaults()).get(0).getFlag());
        assertEquals(List.of(), input.getProblemGuesses(ProblemOptions.defaults().withWeight("1")));
    }

    @Test
    void anEmptyColumnOfScoresIsAGuessToo() {
        assertEquals(
                1,
                Imported.from("g.csv", "from,to,score\na,b,\n")
                        .input()
                        .getProblemGuesses(ProblemOptions.defaults())
                        .size());
    }

    @Test
    void messagesNameTheCause() {
        assertRefused("g.csv", "from,to,weight\na,b,12 km\nb,c,500 m\n", "'12 km'", "unit");
        assertRefused(
                "g.json",
                "{\"nodes\": [{\"id\": 1},\n], \"links\": []}",
                "line 1",
                "trailing comma");
        assertRefused(
                "g.gexf",
                """
        <gexf><graph><attributes class="edge"><attribute id="weight" title="Weight"/></attributes>
        <edges><edge source="a" target="b"><attvalues><attvalue for="weight" value="1" start="1"/>
        <attvalue for="weight" value="2" start="2"/></attvalues></edge></edges></graph></gexf>
        """,
                "dynamic");
    }

    @Test
    void aSizeThatTheFileDoesNotHoldIsRefusedBeforeItIsMade() {
        assertRefused(
                "g.tsp",
                Samples.tsplib(
                        9_000,
                        "EXPLICIT",
                        "EDGE_WEIGHT_FORMAT: FULL_MATRIX\nEDGE_WEIGHT_SECTION\n0 1"),
                "cut short");
        assertRefused("g.dimacs", "p edge 19000000 40000000\ne 1 2\n", "cut short");
        assertRefused(
                "g.mtx", "%%MatrixMarket matrix array real general\n7000 7000\n1\n", "cut short");
        String names =
                IntStream.range(0, 8_000)
                        .mapToObj(Integer::toString)
                        .collect(Collectors.joining(" ", "{", "}"));
        assertRefused("g.dot", "graph {" + names + " -- " + names + "}", "limit");
    }
}
