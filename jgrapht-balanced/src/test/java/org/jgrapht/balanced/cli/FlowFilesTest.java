package org.jgrapht.balanced.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the flow command takes a file to mean. In the files, a slash ends a line. */
class FlowFilesTest {
    private static final String ONE_TO_THREE = " --source 1 --sink 3";

    @TempDir Path folder;

    private Run flow(String name, String text, String flags) throws IOException {
        Path file = Files.writeString(folder.resolve(name), text.replace(" / ", "\n") + "\n");
        return Run.of(
                Stream.concat(
                                Stream.of("flow", file.toString(), "--json"),
                                Stream.of(flags.split(" ", -1)))
                        .filter(word -> !word.isEmpty())
                        .toArray(String[]::new));
    }

    private Run withNodes(String arcs, String nodes, String flags) throws IOException {
        Path table =
                Files.writeString(folder.resolve("nodes.csv"), nodes.replace(" / ", "\n") + "\n");
        return flow("arcs.csv", arcs, flags + " --vertices " + table);
    }

    /** The warning holds the words, or if they are empty there is none. */
    private static void assertShips(long size, long cost, String warning, Run run) {
        JsonObject answer = run.json();
        assertEquals(
                List.of(size, cost),
                List.of(answer.get("size").getAsLong(), answer.get("objective").getAsLong()));
        assertTrue(warning.isEmpty() ? run.err().isEmpty() : run.err().contains(warning), run::err);
    }

    /**
     * The edges are 1 to 2 of weight 4, 2 to 3 of weight 9, 3 to 1 of 5, and 2 to 1 of 2. One way,
     * only 4 pass from 1 to 2. Both ways, 6 pass there and 5 go straight to 3. The edges stand at
     * the # of the frame, and the word for their direction at each @.
     */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            textBlock =
                    """
                    g.csv     | Source,Target,Type,Weight / # | $1,$2,@,$3 | Directed | Undirected
                    g.graphml | <graphml><key id='w' attr.name='weight'/><graph edgedefault='@'>#</graph></graphml> | <edge source='$1' target='$2'><data key='w'>$3</data></edge> | directed | undirected
                    g.graphml | <graphml><graph edgedefault='undirected'>#</graph></graphml> | <edge source='$1' target='$2' weight='$3' @/> | directed='true' | ``
                    g.gexf    | <gexf><graph @><edges>#</edges></graph></gexf> | <edge source='$1' target='$2' weight='$3'/> | defaultedgetype='directed' | ``
                    g.gexf    | <gexf><graph defaultedgetype='directed'><edges>#</edges></graph></gexf> | <edge source='$1' target='$2' weight='$3' @/> | `` | type='mutual'
                    g.gml     | graph [ # @ ]       | edge [ source $1 target $2 weight $3 ] | directed 1 | ``
                    g.dot     | @ { # }             | $1 -> $2 [weight=$3]   | digraph | graph
                    g.dot     | digraph { # }       | $1 -> $2 [weight=$3 @] | ``      | dir=both
                    g.json    | {"links": [#] @}    | {"source": $1, "target": $2, "weight": $3} | `` | , "directed": false
                    g.net     | *Vertices 3 / @ / # | $0                     | *Arcs   | *Edges
                    g.gr      | p sp 3 4 / #        | @ $0                   | a       | e
                    """)
    void everyFormatKeepsItsDirection(
            String name, String frame, String edge, String oneWay, String twoWay)
            throws IOException {
        String edges = "1 2 4 / 2 3 9 / 3 1 5 / 2 1 2".replaceAll("(\\d) (\\d) (\\d)", edge);
        String text = frame.replace("#", name.endsWith("json") ? edges.replace(" / ", ",") : edges);
        String flags = "--capacity weight --cost 1" + ONE_TO_THREE;
        assertShips(4, 8, "", flow(name, text.replace("@", oneWay), flags));
        assertShips(11, 17, "is undirected", flow(name, text.replace("@", twoWay), flags));
        assertShips(4, 8, "", flow(name, text.replace("@", twoWay), flags + " --directed"));
        assertShips(
                11,
                17,
                "in both directions",
                flow(name, text.replace("@", oneWay), flags + " --undirected"));
    }

    /** The same edges, in the formats that have no word for direction. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
                    g.txt  | 1 2 4 / 2 3 9 / 3 1 5 / 2 1 2  | --format edge-list
                    g.mtx  | %%MatrixMarket matrix coordinate integer general / 3 3 4 / 1 2 4 / 2 3 9 / 3 1 5 / 2 1 2 | --no-bipartite
                    m.csv  | ,1,2,3 / 1,,4, / 2,2,,9 / 3,5,, | ''
                    m.txt  | 0 4 0 / 2 0 9 / 5 0 0           | --format matrix --no-bipartite --no-edge 0
                    m.net  | *Vertices 3 / *Matrix / 0 4 0 / 2 0 9 / 5 0 0 | ''
                    m.atsp | TYPE: ATSP / DIMENSION: 3 / EDGE_WEIGHT_TYPE: EXPLICIT / EDGE_WEIGHT_FORMAT: FULL_MATRIX / EDGE_WEIGHT_SECTION / 0 4 0 / 2 0 9 / 5 0 0 | --no-edge 0
                    """)
    void aRowSendsToItsColumns(String name, String text, String flags) throws IOException {
        assertShips(
                4, 8, "", flow(name, text, flags + " --capacity weight --cost 1" + ONE_TO_THREE));
    }

    /** Each holds the path 1, 2, 3 from its far end, or as half of a symmetric matrix. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
                    g.mtx   | %%MatrixMarket matrix coordinate pattern symmetric / 3 3 2 / 2 1 / 3 2 | | ''
                    a.mtx   | %%MatrixMarket matrix array real symmetric / 3 3 / 0 / 7 / 0 / 0 / 7 / 0 | --no-edge 0 | ''
                    m.csv   | ,1,2,3 / 1,,7, / 2,7,,7 / 3,,7,             |              | ''
                    m.csv   | ,1,2,3 / 1,,7, / 2,7,,7 / 3,,7,             | --undirected | ''
                    m.csv   | ,1,2,3 / 1,,, / 2,7,, / 3,,7,               | --undirected | ''
                    m.csv   | ,1,2,3 / 1,,7, / 2,,,7 / 3,,,               |              | half of the matrix
                    g.adjlist | 3 2 / 2 1 3 / 1 2                         |              | ''
                    g.adjlist | 3 2 / 2 1 3 / 1 2                         | --undirected | ''
                    g.tsp   | DIMENSION: 3 / EDGE_WEIGHT_TYPE: EXPLICIT / EDGE_WEIGHT_FORMAT: LOWER_ROW / EDGE_WEIGHT_SECTION / 7 0 7 | --no-edge 0 | is undirected
                    g.lgl   | # 3 / 2 / # 2 / 1                           |              | is undirected
                    g.json  | {"nodes": [{"id": 3}, {"id": 2}, {"id": 1}], "adjacency": [[{"id": 2}], [{"id": 3}, {"id": 1}], [{"id": 2}]]} | | ''
                    """)
    void aMirrorImageIsUsedOnce(String name, String text, String flags, String warning)
            throws IOException {
        String more = (flags == null ? "" : flags) + " --capacity 5 --cost 1" + ONE_TO_THREE;
        assertShips(5, 10, warning, flow(name, text, more));
    }

    /** Read rightly, 2 units pass at a cost of 3 + 4 each. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
                    To;From;Capacity (t);Unit Cost / 2;1;2;3,0 / 3;2;5;4,0     |                       | ''
                    from,to,cap,Cost [EUR] / 1,2,2 t,$3 / 2,3,5 t,$4           |                       | ''
                    from,to,lower,upper,cost / 1,2,0,2,3 / 2,3,1,inf,4         |                       | ''
                    from,to,capacity,cost / 1,2,2,3 / 2,3,,4                   |                       | has no capacity
                    from,to,capacity,cost / 1,2,2,3 / 2,3,5,4 / 1,3,9,inf      |                       | ''
                    from,to,capacity,cost / 1,2,2,3 / 2,3,5,4 / 1,3,9,-1       | --no-edge -1          | ''
                    from,to,capacity,cost,weight / 1,2,2,3,1 / 2,3,5,4,1       |                       | 'weight'' is not used'
                    from,to,capacity,cost,weight / 1,2,2,3,3 / 2,3,5,4,4       |                       | ''
                    from,to,capacity,cost,at_least / 1,2,2,3,1 / 2,3,5,4,0     |                       | --min-flow
                    from,to,lanes,cost / 1,2,2,3 / 2,3,5,4                     | --size 2              | --capacity
                    from,to,lanes,km / 1,2,2,3 / 2,3,5,4                       | --capacity lanes --cost km | ''
                    from,to,capacity,edgeCost / 1,2,2,3*x / 2,3,5,             | --edge-cost 2*x^2     | ''
                    from,to,capacity,cost / 1,2,1,3 / 1,2,1,3 / 2,3,5,4        |                       | listed twice
                    head,tail,capacity,cost / 1,2,2,3 / 2,3,5,4                |                       | runs from 'head'
                    head,tail,capacity,cost / 2,1,2,3 / 3,2,5,4                | --ends tail,head      | ''
                    1 2 2 3 / 2 3 5 4                  | --ends 1,2 --capacity column3 --cost column4  | ''
                    """)
    void tablesAreReadAsMeantOrWithAWarning(String text, String flags, String warning)
            throws IOException {
        assertShips(
                2, 14, warning, flow("g.csv", text, (flags == null ? "" : flags) + ONE_TO_THREE));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
                    from,to,capacity,km / 1,3,2,3            |              | --cost 0
                    1 2 2 3 / 2 3 5 4                        | --ends 1,2   | column3
                    from,to,capacity / 1,3,2.5               |              | whole units
                    from,to,capacity / 1,3,-2                |              | line 2: the capacity '-2'
                    from,to,capacity / 1,3,1e13              |              | write inf
                    from,to,capacity,cost / 1,3,2,           |              | has no cost
                    from,to,capacity,cost / 1,3,2,-inf       |              | infinite gain
                    from,to,minFlow,capacity / 1,3,4,2       |              | minFlow 4 above capacity 2
                    from,to,minFlow,cost / 1,3,4,inf         |              | closes it
                    from,to,capacity,cost / 1,3,2,-1         | --undirected | cannot have a negative cost
                    from,to,capacity / 1,3,2 | --undirected --edge-cost (x-1)^2 | cannot have a negative cost
                    from,to,capacity,minFlow / 1,3,2,1       | --undirected | cannot have a minFlow
                    from,to,capacity,twoWay / 1,3,2,perhaps  |              | neither true nor false
                    digraph { 1 -> 3 [capacity=1 dir=back] } |              | against its direction
                    from,to,capacity / 1,2,2                 |              | --sink: no node is named '3'
                    from,to,capacity / 1,3,2      | --directed --undirected | exclude each other
                    from,to,capacity / 1,3,2                 | --capacity c | --capacity names 'c'
                    from,to,capacity / 1,3,2                 | --cost inf   | not finite
                    p min 3 1 / a 1 3 2 5                    |              | minFlow, capacity, cost
                    p min 3 1 / n 1 2 / n 3 -2 / a 1 3 0 2 5 |              | does not go with a source
                    p max 3 1 / n 1 s / n 2 s / a 1 3 2      |              | line 3: expected one line
                    """)
    void refusalsNameTheCause(String text, String flags, String words) throws IOException {
        flow("g.txt", text, (flags == null ? "" : flags) + ONE_TO_THREE).assertRefused(2, words);
    }

    @Test
    void dimacsProblemsNeedNoFlags() throws IOException {
        String cheapest = "p min 3 3 / n 1 4 / n 3 -4 / a 1 2 0 -1 1 / a 2 3 0 2 1 / a 1 3 3 9 5";
        assertShips(4, 17, "", flow("g.min", cheapest, ""));
        assertShips(2, 0, "", flow("g.max", "p max 3 2 / n 1 t / n 3 s / a 3 2 2 / a 2 1 7", ""));
        assertShips(
                2, 5, "", flow("g.asn", "p asn 4 3 / n 1 / n 2 / a 1 3 1 / a 1 4 2 / a 2 3 3", ""));
        Run.withInput(cheapest.replace(" / ", "\n"), "solve", "-").assertRefused(2, "'flow'");
    }

    /** A sends 5 to Rome for 5, and 1 to Oslo for 4. B sends 3 to Oslo for 6. */
    @Test
    void aTransportTableHoldsItsSuppliesAndDemands() throws IOException {
        assertShips(
                9,
                15,
                "",
                flow("t.csv", ",Rome,Oslo,Supply / A,1,4,6 / B,3,2,3 / Demand,5,4,9", ""));
        assertShips(
                9,
                15,
                "",
                flow(
                        "t.csv",
                        "Plant,Rome,Oslo,Capacity / A,1,4,8 / B,3,2,3 / Demand,5,4",
                        "--size max"));
        assertShips(
                9,
                15,
                "",
                withNodes(
                        ",Rome,Oslo / A,1,4 / B,3,2",
                        "id,supply,demand / A,6, / B,3, / Rome,,5 / Oslo,0,4",
                        ""));
    }

    /** One unit goes straight, for 5, and the other round the corner, for 3 + 4. */
    @Test
    void citiesAreJoinedBothWays() throws IOException {
        String cities =
                "DIMENSION: 3 / EDGE_WEIGHT_TYPE: EUC_2D / NODE_COORD_SECTION / 1 0 0 / 2 3 0 / 3 3 4";
        assertShips(
                2, 12, "", flow("g.tsp", cities, "--undirected --capacity 1 --source 3 --sink 1"));
    }

    @Test
    void twoSidesLeaveTheArcsAsTheyPoint() throws IOException {
        String network =
                "digraph { a [side=left supply=-2]; x [side=right supply=2]; x -> a [cost=3] }";
        assertShips(2, 6, "", flow("g.dot", network, "--bipartite"));
    }

    @Test
    void nodesThatMakeNoSenseAreNamed() throws IOException {
        String arc = "from,to,cost / a,b,1";
        withNodes(arc, "id,supply,demand / a,2,-2 / b,-2,2", "")
                .assertRefused(2, "line 2", "could mean either");
        assertShips(
                0,
                0,
                "no node has a demand",
                withNodes(arc, "id,supply / a,2 / b,2", "--size max"));
        assertShips(
                2,
                2,
                "no known supply",
                withNodes(arc + " / c,b,0", "id,supply / a,2 / b,-3 / c,NA", "--size max"));
        withNodes(arc, "id,stock / a,2 / b,-2", "").assertRefused(2, "nothing to ship", "'stock'");
        withNodes(arc, "id,supply / a,3 / b,-2", "")
                .assertRefused(2, "add up to 3", "demands to 2");
        flow("g.csv", arc, "--source a").assertRefused(2, "--source needs --sink");
        assertShips(
                2,
                2,
                "'capacity' is not used",
                withNodes(arc, "id,supply,capacity / a,2,1 / b,-2,1", ""));
    }

    @Test
    void withNoSuppliesAFlowCirculates() throws IOException {
        assertShips(
                0,
                -4,
                "only circulates",
                flow("g.csv", "from,to,capacity,cost / a,b,2,-3 / b,a,5,1", ""));
    }

    /** NetworkX leaves out a cost of 0, and Gephi a weight of 1. */
    @Test
    void aMissingCostIsTheFormatsOwn() throws IOException {
        String flags = "--size 2" + ONE_TO_THREE;
        assertShips(
                2,
                6,
                "get 0",
                flow(
                        "g.gml",
                        "graph [ directed 1 node [ id 1 ] node [ id 2 ] node [ id 3 ] edge [ source 1 target 2 weight 3 ] edge [ source 2 target 3 ] ]",
                        flags));
        assertShips(2, 8, "get 1", flow("g.dot", "digraph { 1 -> 2 [weight=3]; 2 -> 3 }", flags));
    }

    @Test
    void theSourceMayBeGivenByItsLabel() throws IOException {
        String network =
                "digraph { n0 [label=Well]; n1 [label=Town]; n2 [label=Town]; n0 -> n1 [capacity=3] }";
        assertShips(3, 0, "", flow("g.dot", network, "--source Well --sink n1"));
        flow("g.dot", network, "--source Well --sink Town")
                .assertRefused(2, "several", "'n1', 'n2'");
    }

    @Test
    void whatHasNoAnswerEndsAsInSolve() throws IOException {
        flow("g.csv", "from,to,weight / 1,3,7", ONE_TO_THREE)
                .assertRefused(3, "unbounded", "--capacity weight");
        flow("g.csv", "from,to,capacity / 1,3,7", "--size 8" + ONE_TO_THREE)
                .assertRefused(3, "the largest is 7");
        flow("g.csv", "from,to,capacity / 1,3,7", "--time-limit 0" + ONE_TO_THREE)
                .assertRefused(4, "time limit");
    }
}
