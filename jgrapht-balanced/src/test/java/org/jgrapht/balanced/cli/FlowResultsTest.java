package org.jgrapht.balanced.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.alg.flow.PushRelabelMFImpl;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.DirectedWeightedPseudograph;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the flow command prints and writes. */
class FlowResultsTest {
    /**
     * All 5 units that can leave a go on to t, of which 3 against the way that "t,<b>" is written.
     */
    private static final String NETWORK =
            """
            from,to,capacity,cost,twoWay,weight
            =a,<b>,3,1,no,1
            =a,t,2,4,no,4
            t,<b>,7,2,yes,2
            t,=a,inf,1,no,1
            """;

    @TempDir Path folder;

    private String write(String extension) throws IOException {
        Path file = folder.resolve("flow." + extension);
        Run run =
                Run.withInput(
                        NETWORK,
                        "flow",
                        "-",
                        "--source",
                        "=a",
                        "--sink",
                        "t",
                        "-o",
                        file.toString());
        assertEquals(0, run.exitCode(), run.err());
        return Files.readString(file);
    }

    @Test
    void theSummarySaysWhatLimitsTheFlowAndWhoIsShort() throws IOException {
        Path nodes = Files.writeString(folder.resolve("nodes.csv"), "id,demand\n=a,-9\nt,6\n");
        assertEquals(
                """
                Cost     17
                Shipped  5, the most possible, on 3 of 4 arcs
                Limit    =a -> <b> and =a -> t
                Unmet    1 at t
                Left     4 at =a
                Proof    verified, exact

                source  target  flow  capacity  cost
                =a      <b>        3         3     1
                =a      t          2         2     4
                <b>     t          3         7     2
                """,
                Run.withInput(NETWORK, "flow", "-", "--size", "max", "--vertices", nodes.toString())
                        .out());
    }

    @Test
    void theTableRunsTheWayOfTheFlowAndHoldsNoFormula() throws IOException {
        assertEquals(
                """
                source,target,flow,cost,capacity,undirected,twoWay,weight
                '=a,<b>,3,1,3,false,no,1
                '=a,t,2,4,2,false,no,4
                <b>,t,3,2,7,true,yes,2
                """,
                write("csv"));
    }

    /** The flow from t to a needs the two-way edge, and all capacities and costs. */
    @ParameterizedTest
    @ValueSource(strings = {"graphml", "gexf", "dot"})
    void aGraphFileIsTheSameNetwork(String extension) throws IOException {
        String saved = write(extension);
        for (List<String> ends : List.of(List.of("=a", "t"), List.of("t", "<b>"))) {
            String[] args = {"flow", "-", "--json", "--source", ends.get(0), "--sink", ends.get(1)};
            JsonObject before = Run.withInput(NETWORK, args).json();
            JsonObject after = Run.withInput(saved, args).json();
            assertEquals(before.get("objective"), after.get("objective"));
            assertEquals(before.get("size"), after.get("size"));
        }
        assertTrue(saved.contains("potential") && saved.contains("flow"), saved);
    }

    @Test
    void thePictureShowsLoadsAndEachArrowPointsAtItsTarget() throws IOException {
        String svg = write("svg");
        assertFalse(svg.contains("<b>"));
        assertTrue(
                svg.contains(">3/7</text>")
                        && svg.contains("5 units shipped at the least cost of 17"));
        Map<String, double[]> places = new HashMap<>();
        Pattern.compile("cx=\"(\\S+)\" cy=\"(\\S+)\"[^>]*><title>(\\S+): sent")
                .matcher(svg)
                .results()
                .forEach(
                        n ->
                                places.put(
                                        n.group(3),
                                        new double[] {
                                            Double.parseDouble(n.group(1)),
                                            Double.parseDouble(n.group(2))
                                        }));
        Matcher arrow =
                Pattern.compile("<title>(\\S+) to (\\S+): flow.*\\n.*rotate\\((\\S+)\\)")
                        .matcher(svg);
        for (int i = 0; i < 3; i++) {
            assertTrue(arrow.find());
            double[] from = places.get(arrow.group(1));
            double[] to = places.get(arrow.group(2));
            double angle = Math.toRadians(Double.parseDouble(arrow.group(3)));
            assertEquals(1, Math.cos(angle - Math.atan2(to[1] - from[1], to[0] - from[0])), 1e-3);
        }
    }

    private record Road(int from, int to, long capacity, long rate, boolean twoWay) {
        /** Returns the cost of a flow, which is negative against the written direction. */
        long cost(long x) {
            return rate * Math.abs(x) + x * x + 1;
        }
    }

    /** The amount is JGraphT's, and the rest is checked from the JSON and the file alone. */
    @Test
    void theJsonProvesItself() {
        for (int seed = 0; seed < 60; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            int n = random.nextInt(2, 9);
            List<Road> roads = new ArrayList<>();
            StringBuilder file = new StringBuilder("from,to,capacity,cost,undirected\n");
            Graph<Integer, DefaultWeightedEdge> arcs =
                    new DirectedWeightedPseudograph<>(DefaultWeightedEdge.class);
            for (int e = 0; e < 4 * n; e++) {
                boolean twoWay = random.nextInt(3) == 0;
                int from = e % n;
                Road road =
                        new Road(
                                from,
                                (from + random.nextInt(1, n)) % n,
                                random.nextInt(9),
                                random.nextInt(twoWay ? 0 : -4, 9),
                                twoWay);
                roads.add(road);
                file.append(
                        "%s,%s,%s,%s,%s\n"
                                .formatted(road.from, road.to, road.capacity, road.rate, twoWay));
                widen(arcs, road.from, road.to, road.capacity);
                widen(arcs, road.to, road.from, twoWay ? road.capacity : 0);
            }
            JsonObject answer =
                    Run.withInput(
                                    file.toString(),
                                    "flow",
                                    "-",
                                    "--json",
                                    "--source",
                                    "0",
                                    "--sink",
                                    "1",
                                    "--edge-cost",
                                    "x^2+1")
                            .json();
            assertEquals(
                    new PushRelabelMFImpl<>(arcs).getMaximumFlowValue(0, 1),
                    answer.get("size").getAsDouble());
            check(roads, n, answer);
        }
    }

    /** JGraphT's solver is wrong on parallel arcs, so they are merged for it. */
    private static void widen(Graph<Integer, DefaultWeightedEdge> arcs, int from, int to, long by) {
        if (!arcs.containsEdge(from, to)) {
            Graphs.addEdgeWithVertices(arcs, from, to, 0);
        }
        DefaultWeightedEdge arc = arcs.getEdge(from, to);
        arcs.setEdgeWeight(arc, arcs.getEdgeWeight(arc) + (double) by);
    }

    private static void check(List<Road> roads, int n, JsonObject answer) {
        long[] flow = new long[roads.size()];
        for (JsonElement used : answer.getAsJsonArray("edges")) {
            JsonObject edge = used.getAsJsonObject();
            int e = edge.get("index").getAsInt();
            flow[e] =
                    (edge.get("source").getAsInt() == roads.get(e).from ? 1 : -1)
                            * edge.get("flow").getAsLong();
        }
        JsonObject[] nodes = new JsonObject[n];
        answer.getAsJsonArray("vertices")
                .forEach(
                        v -> nodes[v.getAsJsonObject().get("id").getAsInt()] = v.getAsJsonObject());
        long[] sent = new long[n];
        long cost = 0;
        for (int e = 0; e < flow.length; e++) {
            Road road = roads.get(e);
            long least = road.twoWay ? -road.capacity : 0;
            assertTrue(least <= flow[e] && flow[e] <= road.capacity);
            double drop =
                    nodes[road.from].get("potential").getAsDouble()
                            - nodes[road.to].get("potential").getAsDouble();
            for (long x = least; x <= road.capacity; x++) {
                assertTrue(
                        (double) (road.cost(x) - road.cost(flow[e]))
                                >= (double) (x - flow[e]) * drop);
            }
            sent[road.from] += flow[e];
            sent[road.to] -= flow[e];
            cost += road.cost(flow[e]);
        }
        long[] expected = new long[n];
        expected[0] = answer.get("size").getAsLong();
        expected[1] = -expected[0];
        assertArrayEquals(expected, sent);
        assertEquals(cost, answer.get("objective").getAsLong());
        JsonArray cut = answer.getAsJsonArray("cutEdges");
        assertEquals(
                expected[0],
                cut.asList().stream().mapToLong(e -> roads.get(e.getAsInt()).capacity).sum());
        assertTrue(nodes[0].get("inCut").getAsBoolean() && !nodes[1].get("inCut").getAsBoolean());
    }
}
