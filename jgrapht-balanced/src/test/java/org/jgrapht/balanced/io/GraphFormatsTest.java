package org.jgrapht.balanced.io;

import static org.jgrapht.balanced.io.Imported.assertRefused;
import static org.jgrapht.balanced.io.Samples.tsplib;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What each format can say beyond the {@link Samples}, and what is refused in it. */
class GraphFormatsTest {
    private static String edges(String name, String text) {
        return Imported.from(name, text).edges();
    }

    private static String graphML(String content) {
        return "<graphml><key id='w' attr.name='weight'/><graph>" + content + "</graph></graphml>";
    }

    @Test
    void graphMLKeepsIdenticalParallelEdgesApart() {
        String edge = "<edge id='0' source='a b' target='c'><data key='w'>%s</data></edge>";
        assertEquals(
                "a b-c 2, a b-c 2, a b-c 3",
                edges(
                        "g.xml",
                        graphML(
                                "<node id='a b'/><node id='c'/>"
                                        + edge.formatted(2).repeat(2)
                                        + edge.formatted(3))));
    }

    @Test
    void graphMLGivesTheLabelsAndPositionsOfYEd() {
        Imported file =
                Imported.from(
                        "g.graphml",
                        graphML(
                                """
                <node id='n0'><data key='d6'><y:ShapeNode><y:Geometry x='3' y='4'/>
                <y:NodeLabel>Al<y:LabelModel/></y:NodeLabel></y:ShapeNode></data></node>
                """));
        assertEquals(List.of("Al"), file.names());
        assertEquals("4", file.attribute("n0", "y"));
    }

    @Test
    void graphMLFaultsNameTheirLine() {
        assertRefused(
                "g.graphml",
                graphML("<node id='a'/>\n<edge source='a' target='z'/>"),
                "line 2",
                "'z'");
        assertRefused("g.graphml", graphML("<node id='a'/>\n<node id='a'/>"), "line 2", "twice");
        assertRefused("g.graphml", graphML("\n<hyperedge/>"), "line 2", "hyperedge");
        assertRefused("g.graphml", graphML("</graph>\n<graph>"), "line 2", "second graph");
        assertRefused("g.graphml", "<graphml>\n<graph><node id=", "line 2", "not valid XML");
    }

    @ParameterizedTest
    @CsvSource({"graphml", "gexf"})
    void noXmlFileMakesUsReadAnother(String root, @TempDir Path folder) throws IOException {
        Path other = Files.writeString(folder.resolve("other.dtd"), "<!ENTITY e 'read'>");
        String body = "<%s><graph><node id='&e;'/></graph></%s>".formatted(root, root);
        String inner =
                "<!DOCTYPE %s [<!ENTITY %% p SYSTEM '%s'> %%p;]>".formatted(root, other.toUri());
        assertRefused("g.xml", inner + body, "DOCTYPE", "entities");
        String outer = "<!DOCTYPE %s SYSTEM '%s'>".formatted(root, other.toUri());
        assertRefused("g.xml", outer + body, "not valid XML");
        assertEquals(
                List.of("a"), Imported.from("g.xml", outer + body.replace("&e;", "a")).names());
    }

    @Test
    void gexfAppliesItsDefaults() {
        String text = Samples.BY_NAME.get("g.gexf");
        Imported file = Imported.from("g.gexf", text.replace("weight=\"-1.5\"", ""));
        assertEquals("1-2 1, 2-3 0.0000001, 1-3 3000000000", file.edges());
        assertEquals("red", file.attribute("1", "team"));
        assertEquals("blue", file.attribute("2", "team"));
        assertRefused("g.gexf", text.replace("-1.5", "heavy"), "line 8", "'heavy'");
    }

    @Test
    void gmlTakesLongIdsEntitiesAndInfinity() {
        Imported file =
                Imported.from(
                        "g.gml",
                        """
                graph [ edge [ source 1 target 3000000000 weight -INF ]
                  node [ id 1 label "Zo&#235;" ] node [ id 3000000000 ] ]
                """);
        assertEquals("1-3000000000 -Infinity", file.edges());
        assertEquals(List.of("Zo\u00eb", "3000000000"), file.names());
    }

    @Test
    void gmlFaultsNameTheirLine() {
        assertRefused(
                "g.gml", "graph [ node [ id 1 ]\nedge [ source 1 target 9 ] ]", "line 2", "'9'");
        assertRefused("g.gml", "graph [ node [ id 1 ]\nedge [ source 1 ] ]", "line 2", "no target");
        assertRefused(
                "g.gml",
                "graph [ node [ id 1 ]\nedge [ source 1 target 1 ]",
                "line 2",
                "ends before");
        assertRefused(
                "g.gml",
                "graph [ edge [ source 1 target 2 weight 3 ]\nedge [ source 1 target 3 ] ]",
                "line 2",
                "no weight");
    }

    @Test
    void longGmlAndJsonFilesLoseNothingBetweenBatches() {
        int count = 5_000;
        String expected = join(count, "%d-%d %1$d", ", ");
        assertEquals(
                expected,
                edges(
                        "g.gml",
                        "graph ["
                                + join(count, "edge [ source %d target %d weight %1$d ]", "\n")
                                + "]"));
        String json =
                "{\"links\": ["
                        + join(count, "{\"source\": %d, \"target\": %d, \"value\": %1$d}", ",\n")
                        + "]}";
        assertEquals(expected, edges("g.json", json));
        assertRefused(
                "g.json", json.replace("\"value\": 4000", "\"value\": 4000 \"a\": 1"), "line 4001");
    }

    private static String join(int count, String template, String separator) {
        return IntStream.range(0, count)
                .mapToObj(i -> template.formatted(i, i + 1))
                .collect(Collectors.joining(separator));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "graph { a -- b -- c [weight=2]; c -- a }      | a-b 2, b-c 2, c-a 1",
                "graph { b; a -- {b c} }                       | a-b 1, a-c 1",
                "graph { a -- b, c }                           | a-b 1, a-c 1",
                "graph { {edge [weight=5]; a -- b} b -- c }    | a-b 5, b-c 1",
                "graph { a -- b; a -- b }                      | a-b 1, a-b 1",
                "strict graph { a -- b; b -- a [weight=4] }    | a-b 4",
                "graph { \u674e -- \"x \\\"y\\\"\" /* c */ }   | \u674e-x \"y\" 1"
            })
    void dotMeansWhatItMeansToGraphviz(String dot, String expected) {
        assertEquals(expected, edges("g.dot", dot));
    }

    @Test
    void dotDefaultsReachOnlyLaterNodes() {
        Imported file = Imported.from("g.dot", "graph { a [n=1]; node [n=2]; a -- b }");
        assertEquals("1", file.attribute("a", "n"));
        assertEquals("2", file.attribute("b", "n"));
    }

    @Test
    void dotFaultsNameTheirLine() {
        assertRefused("g.dot", "graph {\na -- [weight=1]\n}", "line 2", "a -- [weight=1]");
        assertRefused("g.dot", "graph {\na -- b=1\n}", "line 2", "a -- b=1");
        assertRefused("g.dot", "graph { a -- b }\ngraph { c }", "line 2", "more after");
        assertRefused("g.dot", "graph {\na -- b", "line 2", "ends before");
    }

    @Test
    void jsonLinksMayGoByPositionOrName() {
        String nodes = "{\"nodes\": [{\"name\": \"Al\"}, {\"name\": \"Bo\"}], \"links\": [%s]}";
        Imported file = Imported.from("g.json", nodes.formatted("{\"source\": 1, \"target\": 0}"));
        assertEquals("1-0 1", file.edges());
        assertEquals(List.of("Al", "Bo"), file.names());
        assertEquals(
                "1-0 1",
                edges("g.json", nodes.formatted("{\"source\": \"Bo\", \"target\": \"Al\"}")));
        assertEquals(
                "Bo-Al 1",
                edges(
                        "g.json",
                        nodes.replace("name", "id").formatted("{\"source\": 1, \"target\": 0}")));
        assertRefused(
                "g.json", nodes.formatted("\n{\"source\": 2, \"target\": 0}"), "line 2", "'2'");
    }

    @Test
    void jsonTakesCytoscapesWrappersAndPythonsInfinity() {
        assertEquals(
                "a-b -Infinity",
                edges(
                        "g.json",
                        """
                {"elements": {"nodes": [{"data": {"id": "a"}}, {"data": {"id": "b"}}],
                 "edges": [{"data": {"source": "a", "target": "b", "weight": -Infinity}}]}}
                """));
    }

    @Test
    void jsonWithoutEdgesIsNotAnEmptyGraph() {
        assertRefused("g.json", "{\"nodes\": [{\"id\": 1}], \"pairs\": [[]]}", "\"links\"");
    }

    @Test
    void dimacsKeepsLoneVerticesAndChecksItsCounts() {
        assertEquals(List.of("1", "2", "3"), Imported.from("g", "p edge 3 1\ne 3 1").names());
        assertRefused("g", "p edge 3 3\ne 1 2", "line 1", "cut short");
        assertRefused("g", "p edge 3 1\ne 1 4", "line 2", "'4'");
        assertRefused("g", "p edge 3 1\ne 1 2 heavy", "line 2", "'heavy'");
        assertRefused("g", "p min 2 1\na 1 2 0 4 7", "minimum-cost flow");
    }

    /** The two examples of the formats' description by Brendan McKay. */
    @Test
    void graph6AndSparse6AreRead() {
        assertEquals("2-0 1, 3-1 1, 4-0 1, 4-3 1", edges("g.g6", "DQc\n"));
        assertEquals("0-1 1, 0-2 1, 1-2 1, 5-6 1", edges("g", ":Fa@x^\n"));
        assertRefused("g.g6", "DQc\nDQc\n", "line 2", "second graph");
        assertRefused("g.g6", "DQ", "length");
    }

    @ParameterizedTest
    @CsvSource({"EUC_2D, 32", "CEIL_2D, 33", "MAN_2D, 42", "MAX_2D, 30", "ATT, 11"})
    void tsplibMeasuresAsItsTypeSays(String type, int distance) {
        assertEquals(
                "1-2 " + distance,
                edges("g", tsplib(2, type, "NODE_COORD_SECTION\n1 0 0\n2 30 1.2e1")));
    }

    /** 1 degree and 50 minutes along the equator are 204.09 km, and TSPLIB adds one. */
    @Test
    void tsplibReadsGeographicAnglesAsDegreesAndMinutes() {
        assertEquals(
                "1-2 205", edges("g", tsplib(2, "GEO", "NODE_COORD_SECTION\n1 0 0\n2 0 1.50")));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "UPPER_ROW      | 5 6 7             | 1-2 5, 1-3 6, 2-3 7",
                "LOWER_DIAG_ROW | 0 5 0 6 7 0       | 2-1 5, 3-1 6, 3-2 7",
                "FULL_MATRIX    | 0 5 6 5 0 7 6 8 0 | 1-2 5, 1-3 6, 2-3 7, 3-2 8"
            })
    void tsplibReadsListedDistances(String format, String numbers, String expected) {
        assertEquals(
                expected,
                edges(
                        "g",
                        tsplib(
                                3,
                                "EXPLICIT",
                                "EDGE_WEIGHT_FORMAT: "
                                        + format
                                        + "\nEDGE_WEIGHT_SECTION\n"
                                        + numbers)));
    }

    @Test
    void tsplibMustHaveAsManyCitiesAsItSays() {
        assertRefused(
                "g", tsplib(2, "EUC_2D", "NODE_COORD_SECTION\n1 0 0"), "line 6", "city 2 of 2");
        assertRefused(
                "g",
                tsplib(1, "EUC_2D", "NODE_COORD_SECTION\n1 0 0\n2 0 0"),
                "line 6",
                "DIMENSION");
    }

    @Test
    void matrixMarketReadsPatternsRectanglesAndArrays() {
        String banner = "%%MatrixMarket matrix ";
        assertEquals("2-1 1", edges("g", banner + "coordinate pattern symmetric\n2 2 1\n2 1"));
        assertEquals(
                "row1-column1 4", edges("g", banner + "coordinate integer general\n1 2 1\n1 1 4"));
        assertEquals("2-1 4", edges("g", banner + "array real symmetric\n2 2\n0\n4\n0"));
        assertRefused("g", banner + "coordinate pattern general\n2 2 2\n2 1\n", "the file's end");
        assertRefused("g", banner + "coordinate complex general\n1 1 0", "complex");
    }

    @Test
    void deepNestingIsRefused() {
        int depth = 100_000;
        String limit = "limit of 100 levels";
        assertRefused("g.json", "{\"a\": " + "[".repeat(depth), limit);
        assertRefused("g.gml", "graph [ " + "a [ ".repeat(depth), limit);
        assertRefused("g.dot", "graph " + "{".repeat(depth), limit);
        assertRefused("g.graphml", "<graphml>" + "<a>".repeat(depth), limit);
    }

    @Test
    void aDeclaredSizePastTheLimitsIsRefusedAtOnce() {
        assertRefused("g", "p edge 2000000000 0", "limit of 20,000,000 vertices");
        assertRefused("g.s6", ":~~~~~~~~", "limit of 20,000,000 vertices");
        assertRefused(
                "g",
                "%%MatrixMarket matrix coordinate real general\n9 9 99999999999",
                "limit of 50,000,000 edges");
        assertRefused("g", tsplib(20_000, "EUC_2D", "NODE_COORD_SECTION"), "20000 cities");
    }
}
