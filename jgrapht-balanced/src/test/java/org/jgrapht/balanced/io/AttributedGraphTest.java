package org.jgrapht.balanced.io;

import static org.jgrapht.balanced.io.Imported.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.StringReader;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.alg.matching.blossom.v5.ObjectiveSense;
import org.jgrapht.balanced.Bounds;
import org.jgrapht.balanced.MatchingProblem;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.WeightedPseudograph;
import org.jgrapht.nio.Attribute;
import org.jgrapht.nio.json.JSONImporter;
import org.jgrapht.util.SupplierUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AttributedGraphTest {
    private static final ProblemOptions DEFAULTS = ProblemOptions.defaults();

    private static Imported edgeWith(String names, String values) {
        return Imported.from("g.csv", "source,target," + names + "\na,b," + values);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "value,weight,km   | 2,3,4 | 3",
                "km,Value          | 4,2   | 2",
                "note              | hello | 1",
                "Id,match_id       | 7,8   | 1",
                "max-multiplicity  | 5     | 1"
            })
    void theWeightIsFoundInItsOrderOfPrecedence(String names, String values, String weight) {
        assertEquals("a-b " + weight, edgeWith(names, values).edges());
    }

    @Test
    void aNamedWeightAlwaysWins() {
        Imported file = edgeWith("weight,Road Km", "3,4");
        assertEquals("a-b 4", file.edges(DEFAULTS.withWeight("road_km")));
        assertEquals("a-b -2", file.edges(DEFAULTS.withWeight("-2")));
        assertRefused(() -> file.edges(DEFAULTS.withWeight("miles")), "'miles'", "'Road Km'");
    }

    @Test
    void otherNumbersAreOfferedAsTheWeightUnlessAnOptionUsesThem() {
        Imported file = edgeWith("cap,slope", "3,4");
        assertRefused(file::edges, "--weight", "'cap', 'slope'");
        assertEquals(
                "a-b 1", file.edges(DEFAULTS.withMultiplicity("0..cap").withEdgeCost("slope*x")));
    }

    @Test
    void aWeightThatLosesDigitsIsPointedOut() {
        Imported file = edgeWith("weight", "9007199254740993");
        assertEquals("a-b 9007199254740992", file.edges());
        file.assertWarned("line 2", "'9007199254740993'", "rounded");
    }

    @Test
    void infinityIsRefusedOnlyOnceTheSenseMakesItAGain() {
        Imported file = edgeWith("weight", "inf");
        assertEquals(
                Double.POSITIVE_INFINITY,
                file.input().problemBuilder().minimize().build().getWeight(0));
        assertRefused(
                () -> file.edges(DEFAULTS.withObjectiveSense(ObjectiveSense.MAXIMIZE)),
                "line 2",
                "'inf'",
                "-inf forbids");
    }

    @Test
    void twoSpellingsOfANameMustAgree() {
        assertRefused(edgeWith("weight,Weight", "1,2")::edges, "line 2", "conflicts");
    }

    @Test
    void attributesOverrideTheOptionsItemByItem() {
        Imported file =
                Imported.from(
                        "g.dot",
                        """
                graph { a [MAX_DEGREE=inf, degree=9]; b [minDegree=0, seats=4, degreeCost="seats*x"]
                  a -- b [maxMultiplicity=7, edgeCost="x^2"]; a -- b [maxMultiplicity=""] }
                """);
        MatchingProblem<ImportedVertex, Integer> problem =
                file.problem(
                        DEFAULTS.withDegree("1..seats")
                                .withMultiplicity("0..2")
                                .withEdgeCost("x")
                                .withDegreeCost("3"));
        ImportedVertex a = file.input().getVertex("a");
        ImportedVertex b = file.input().getVertex("b");
        assertEquals(Bounds.atLeast(1), problem.getDegreeBounds(a));
        assertEquals(Bounds.atMost(4), problem.getDegreeBounds(b));
        assertEquals(3, problem.getDegreeCost(a).valueAt(2));
        assertEquals(8, problem.getDegreeCost(b).valueAt(2));
        assertEquals(Bounds.atMost(7), problem.getMultiplicityBounds(0));
        assertEquals(Bounds.atMost(2), problem.getMultiplicityBounds(1));
        assertEquals(4, problem.getEdgeCost(0).valueAt(2));
        assertEquals(2, problem.getEdgeCost(1).valueAt(2));
    }

    @Test
    void unusableBoundsAndCostsNameTheirPlace() {
        assertRefused(edgeWith("maxMultiplicity", "1.5")::edges, "line 2", "'1.5'", "whole");
        assertRefused(edgeWith("maxMultiplicity", "1e13")::edges, "line 2", "2^40");
        assertRefused(edgeWith("minMultiplicity", "2")::edges, "line 2", "above maxMultiplicity 1");
        assertRefused(edgeWith("edgeCost", "x^0.5")::edges, "line 2", "'x^0.5'", "convex");
        assertRefused(
                () -> edgeWith("a", "-1").edges(DEFAULTS.withEdgeCost("a*x^2")),
                "line 2",
                "('a', 'b')",
                "convex");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "..3", "3..1", "1..2..3", "1-3", "-1", "0.5", "inf"})
    void aMalformedRangeIsRefused(String range) {
        assertThrows(IllegalArgumentException.class, () -> DEFAULTS.withDegree(range));
    }

    @Test
    void repeatedPairsStayUnlessTheGraphIsMadeSimple() {
        Imported file = Imported.from("g.csv", "a,b,2\nb,a,5\nc,c,9\na,b,1");
        assertEquals("b-a 5", file.edges(DEFAULTS.withSimple(true)));
        assertEquals(
                "a-b 1",
                file.edges(DEFAULTS.withSimple(true).withObjectiveSense(ObjectiveSense.MINIMIZE)));
        assertEquals(List.of(), file.warnings());
        assertEquals("a-b 2, b-a 5, c-c 9, a-b 1", file.edges());
        file.assertWarned("line 2", "both directions", "2 repeats", "--simple");
    }

    @Test
    void aLabelIsShownOnlyWhereTheIdIsAKey() {
        assertEquals(
                List.of("Al", "Bo", "Cy (n2)", "Cy (n3)"),
                Imported.from(
                                "g.dot",
                                "graph { 0 [label=Al]; Bo [label=B]; n2 [label=Cy]; n3 [label=Cy] }")
                        .names());
    }

    @Test
    void anImportedGraphAnswersAsJGraphTsOwnPseudographDoes() {
        Graph<ImportedVertex, Integer> graph =
                Imported.from("g.csv", "a,b,2\nb,a,5\nb,b,9\nb,c,1").input().getGraph();
        Graph<ImportedVertex, Integer> copy = new WeightedPseudograph<>(null, null);
        Graphs.addGraph(copy, graph);
        for (ImportedVertex u : graph.vertexSet()) {
            assertEquals(copy.edgesOf(u), graph.edgesOf(u));
            assertEquals(copy.degreeOf(u), graph.degreeOf(u));
            for (ImportedVertex v : graph.vertexSet()) {
                assertEquals(copy.getAllEdges(u, v), graph.getAllEdges(u, v));
                assertEquals(copy.containsEdge(u, v), graph.containsEdge(u, v));
            }
        }
        assertEquals(9, graph.getEdgeWeight(2));
        assertFalse(graph.containsVertex(edgeWith("weight", "1").input().getVertex("a")));
        assertThrows(UnsupportedOperationException.class, () -> graph.removeEdge(0));
    }

    @Test
    void theAttributeMapsOfJGraphTsImportersStateTheSameProblem() {
        Graph<Integer, DefaultWeightedEdge> graph =
                new WeightedPseudograph<>(
                        SupplierUtil.createIntegerSupplier(), DefaultWeightedEdge::new);
        Map<Integer, Map<String, Attribute>> vertices = new HashMap<>();
        JSONImporter<Integer, DefaultWeightedEdge> importer = new JSONImporter<>();
        importer.addVertexAttributeConsumer(
                (key, value) ->
                        vertices.computeIfAbsent(key.getFirst(), v -> new HashMap<>())
                                .put(key.getSecond(), value));
        importer.importGraph(
                graph,
                new StringReader(
                        """
                {"nodes": [{"id": "a", "max_degree": 3}, {"id": "b"}],
                 "edges": [{"source": "a", "target": "b", "weight": 2.5}]}
                """));
        AttributedGraph<Integer, DefaultWeightedEdge> input =
                AttributedGraph.of(graph, vertices::get, edge -> null);
        MatchingProblem<Integer, DefaultWeightedEdge> problem = input.problemBuilder().build();
        assertEquals(Bounds.atMost(3), problem.getDegreeBounds(input.getVertex("a")));
        assertEquals(2.5, problem.getWeight(graph.getEdge(0, 1)));
    }

    @Test
    void anInterruptEndsTheReading() {
        Thread.currentThread().interrupt();
        try {
            assertRefused("g.csv", "a,b,1", "interrupted");
        } finally {
            Thread.interrupted();
        }
    }
}
