package org.jgrapht.balanced.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jgrapht.balanced.BalancedScalingPairing;
import org.jgrapht.balanced.Metric;
import org.jgrapht.balanced.PairingProblem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PointsCommandTest {
    /** Ann and Cy are 5 apart, and so are Bob and Dee. Every other pair is above 17. */
    private static final String FOUR = "name,x,y\nAnn,0,0\nBob,20.5,0\nCy,3,4\nDee,20.5,5\n";

    private static final String STUDY =
            "id,treated,sex,age,wants\nt1,1,f,30,2\nt2,1,m,40,1\nc1,0,m,31,1\nc2,0,f,34,1\nc3,0,m,47,1\n";

    @TempDir Path folder;

    private static Run solve(String input, String flags) {
        return Run.withInput(input, ("solve - " + flags).strip().split(" "));
    }

    private static double objective(String input, String flags) {
        return solve(input, flags + " --json").json().get("objective").getAsDouble();
    }

    private static String pairs(String input, String flags) {
        return solve(input, flags + " --json").json().getAsJsonArray("edges").asList().stream()
                .map(JsonElement::getAsJsonObject)
                .map(
                        edge ->
                                edge.get("source").getAsString()
                                        + "-"
                                        + edge.get("target").getAsString())
                .collect(Collectors.joining(" "));
    }

    private static void assertWarned(Run run, String words) {
        assertEquals(0, run.exitCode(), run.err());
        assertTrue(run.err().contains(words), run.err());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                FOUR,
                "Stops in March\n\nName;X (m);Y (m)\nAnn;0;0\nBob;20,5;0\nCy;3;4\nDee;20,5;5\n",
                "\"x\" \"y\"\n\"Ann\" 0 0\n\"Bob\" 20.5 0\n\"Cy\" 3 4\n\"Dee\" 20.5 5\n",
                ",y,x,note\nAnn,0,0,\nBob,0,20.5,late\nCy,4,3,\nDee,5,20.5,\n",
                "Ann\t0\t0\nBob\t20.5\t0\nCy\t3\t4\nDee\t20.5\t5\n",
                "stop,x,y,z\nAnn,0,0,0\nBob,20.5,0,0\nCy,3,0,4\nDee,20.5,4,3\n",
                "[{\"id\": \"Ann\", \"x\": 0, \"y\": 0}, {\"id\": \"Bob\", \"x\": 20.5, \"y\": 0}, {\"id\": \"Cy\", \"x\": 3, \"y\": 4}, {\"id\": \"Dee\", \"x\": 20.5, \"y\": 5}]"
            })
    void eachSpellingGivesTheSamePairsWithoutAWarning(String table) {
        assertEquals(
                new Run(
                        0,
                        """
        Minimum  10
        Size     2, on 2 of 6 edges
        Matched  4 of 4 vertices
        Proof    verified, exact

        source  target  multiplicity  weight
        Ann     Cy                 1       5
        Bob     Dee                1       5
        """,
                        ""),
                withoutGap(solve(table, "--format points")));
    }

    /** The pairs that are not used have distances that are not whole. */
    private static Run withoutGap(Run run) {
        return new Run(run.exitCode(), run.out().replaceFirst("within .*", "exact"), run.err());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "0 0\n20.5 0\n3 4\n20.5 5\n",
                "# x,y\n0,0\n20.5,0\n3,4\n20.5,5\n",
                "[[0, 0], [20.5, 0], [3, 4], [20.5, 5]]",
                "V1,V2\n0,0\n20.5,0\n3,4\n20.5,5\n"
            })
    void rowsWithoutNamesAreNumberedFromOne(String table) {
        assertEquals("1-3 2-4", pairs(table, "--format points"));
        assertEquals("", solve(table, "--format points").err());
    }

    @ParameterizedTest
    @CsvSource({
        "euclidean,6.5",
        "squared,42.25",
        "manhattan,8.5",
        "chebyshev,6",
        "euclidean --round,7"
    })
    void eachMetricMeasuresAsItsNameSays(String metric, double distance) {
        assertEquals(distance, objective("x,y\n0,0\n2.5,6\n", "--metric " + metric));
    }

    /** At 60 degrees north, opposite meridians are a sixth of a great circle apart. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "lon,lat|--format points",
                "Longitude (deg),pickup_lat|--format points",
                "lng,lat|--columns lng,lat",
                "e,n|--columns n,e --metric great-circle",
                "x,y|--metric great-circle"
            })
    void latitudeAndLongitudeAreFoundInEitherOrder(String header, String flags) {
        assertEquals(
                6371.0088 * Math.PI / 3, objective(header + "\n-80,60\n100,60\n", flags), 1e-8);
    }

    /** The values 0, 2 and 10 have the sample variance 28. */
    @Test
    void mahalanobisUsesTheSampleCovariance() {
        assertEquals(
                2 / Math.sqrt(28),
                objective("a\n0\n2\n10\n", "--columns a --metric mahalanobis"),
                1e-12);
    }

    @Test
    void sidesGroupsCalipersAndAttributesShapeTheProblem() {
        String sides = "--columns age --side treated=1";
        assertEquals("t1-c1 t2-c2", pairs(STUDY, sides));
        assertEquals("t1-c2 t2-c3", pairs(STUDY, sides + " --within sex"));
        assertEquals("t1-c2", pairs(STUDY, sides + " --within sex --max-distance 4"));
        assertEquals("t1-c1 t1-c2 t2-c3", pairs(STUDY, sides + " --left-degree wants"));
        assertEquals("t1-c3 t2-c1", pairs(STUDY, sides + " --maximize"));
        assertEquals("t1-c1", pairs(STUDY, sides + " --size 1"));
        assertEquals(2, objective(STUDY, sides + " --degree 0..2 --multiplicity 0..2 --size 2"));
        solve(STUDY, sides + " --left-degree 2").assertRefused(3, "4 partners", "only 3");
    }

    @Test
    void theSummarySaysWhoWasLeftOver() {
        assertTrue(
                solve(STUDY, "--columns age --side treated=1 --within sex --max-distance 4")
                        .out()
                        .contains("Left     1 of 2; not t2\nRight    1 of 3; not c1, c3\n"));
        String apart =
                IntStream.range(0, 13)
                        .mapToObj(i -> i + "0,0\n")
                        .collect(Collectors.joining("", "x,y\n", ""));
        assertTrue(
                solve(apart, "--max-distance 1")
                        .out()
                        .contains(
                                "0 of 13 vertices; not 1, 2, 3, 4, 5, 6, 7, 8, 9, 10 and 3 more\n"));
    }

    @Test
    void theSidesMayShareIds() {
        assertTrue(
                solve("id,g,x,y\n1,a,0,0\n1,b,0,1\n", "--side g=a")
                        .out()
                        .contains("1 (left)  1 (right)"));
    }

    @Test
    void whatCouldBeMeantOtherwiseIsSaid() {
        assertWarned(solve("id,x,y\n1,0,0\n2,3,4\n", "--weight 1"), "--format points");
        assertWarned(solve("x,y,lat,lon\n0,0,1,1\n3,4,2,2\n", "--format points"), "--columns");
        assertWarned(solve("1 0 0\n2 3 4\n", "--format points"), "'column2', 'column3'");
        assertWarned(solve("1 2\n1 3\n", "--max-distance 4"), "not as an edge");
        assertWarned(solve("0,1\n0.5,0.5\n3,4\n", "--format points"), "--header");
        assertWarned(solve("id,x,y\n7,0,0\n7,3,4\n", "--format points"), "the id '7'");
        assertWarned(solve(FOUR + "Total,44,9\n", "--format points"), "line 6");
        assertWarned(
                solve("side,x,y\nleft,0,0\nright,3,4\n", "--format points"), "--side side=left");
        assertWarned(
                solve(STUDY + "c4,NA,f,50,1\n", "--columns age --side treated=1"),
                "'NA' is put on the right");
        assertWarned(
                solve("g,x\nin,0\nout,1\nin (late),2\n", "--columns x --side g=in"), "'in (late)'");
        assertWarned(solve("1,5.5\n2,7\n3,4\n", "--format points"), "--columns");
        assertWarned(solve(STUDY + "c4,0,F,50,1\n", "--columns age --within sex"), "'f' and 'F'");
    }

    @Test
    void mergedColumnsAreNoCoordinates() {
        assertFalse(solve("id_x,id_y,weight\n1,2,3\n", "").err().contains("table of points"));
    }

    @Test
    void faultsAreRefusedByName() {
        solve("name,x,y\nAnn,0,0\nBob,3,\n", "--format points")
                .assertRefused(2, "line 3", "'Bob' has no y");
        solve("x,y\n0,0\nNA,1\n", "--format points").assertRefused(2, "line 3", "'NA'");
        solve("x,y\n0,0\ninf,1\n", "--format points").assertRefused(2, "line 3", "not finite");
        solve("lat,lon\n122.4,37.8\n", "--format points")
                .assertRefused(2, "line 2", "'122.4'", "latitude");
        solve("a,same\n1,7\n2,7\n4,7\n", "--columns a,same --metric mahalanobis")
                .assertRefused(2, "'same' is constant");
        solve(STUDY, "--format points").assertRefused(2, "--columns", "'age'");
        solve(STUDY, "--columns age,height").assertRefused(2, "'height'", "'wants'");
        solve(STUDY, "--columns age --side treated=yes").assertRefused(2, "'yes'", "'1', '0'");
        solve(STUDY, "--columns age --within town").assertRefused(2, "--within", "'town'");
        solve(STUDY, "--columns age --left-degree 2").assertRefused(2, "--left-degree", "--side");
        solve(STUDY, "--columns age --edge-cost x^2").assertRefused(2, "--edge-cost");
        solve(STUDY, "--columns age --max-distance 5km")
                .assertRefused(2, "--max-distance", "'5km'");
        solve("graph { a -- b }", "--round").assertRefused(2, "--round", "edges");
    }

    @Test
    void thePictureHasThePointsWhereTheyAre() throws IOException {
        List<String> corners = List.of("100 230", "460 230", "100 50", "460 50");
        assertEquals(corners, dots("a,b\n0,0\n4,0\n0,2\n4,2\n", "a,b"));
        assertEquals(corners, dots("lat,lon\n-1,178\n-1,-178\n1,178\n1,-178\n", "lat,lon"));
    }

    private List<String> dots(String table, String columns) throws IOException {
        Path picture = folder.resolve("p.svg");
        assertEquals(
                0,
                Run.withInput(table, "solve", "-", "--columns", columns, "-o", picture.toString())
                        .exitCode());
        return Pattern.compile("<circle cx=\"(\\d+)\" cy=\"(\\d+)\".*<title>")
                .matcher(Files.readString(picture))
                .results()
                .map(found -> found.group(1) + " " + found.group(2))
                .toList();
    }

    private static String cities(int count, String type) {
        Random random = new Random(count);
        return IntStream.rangeClosed(1, count)
                .mapToObj(
                        i ->
                                i
                                        + " "
                                        + random.nextInt(8_000) / 100.0
                                        + " "
                                        + random.nextInt(8_000) / 100.0
                                        + "\n")
                .collect(
                        Collectors.joining(
                                "",
                                "NAME: g\nDIMENSION: "
                                        + count
                                        + "\nEDGE_WEIGHT_TYPE: "
                                        + type
                                        + "\nNODE_COORD_SECTION\n",
                                "EOF\n"));
    }

    /** An edge cost, even of 0, makes the command list the complete graph. */
    @ParameterizedTest
    @ValueSource(strings = {"EUC_2D", "CEIL_2D", "ATT", "GEO", "MAN_2D"})
    void tsplibGivesWhatItsCompleteGraphGives(String type) {
        String file = cities(41, type);
        for (String flags :
                List.of(
                        "--size any",
                        "--minimize",
                        "--minimize --degree 2",
                        "--minimize --size max")) {
            assertEquals(
                    solve(file, flags + " --edge-cost 0").out().lines().limit(2).toList(),
                    solve(file, flags).out().lines().limit(2).toList());
        }
        List<String> all =
                IntStream.rangeClosed(1, 41)
                        .boxed()
                        .flatMap(u -> IntStream.rangeClosed(u + 1, 41).mapToObj(v -> u + " " + v))
                        .toList();
        for (JsonElement edge : solve(file, "--json").json().getAsJsonArray("edges")) {
            JsonObject pair = edge.getAsJsonObject();
            assertEquals(
                    all.get(pair.get("index").getAsInt()),
                    pair.get("source").getAsString() + " " + pair.get("target").getAsString());
        }
    }

    @Test
    void tsplibHasNoLimitOfCitiesAndItsGraphFilesStayWhole() throws IOException {
        assertTrue(
                solve(cities(10_002, "EUC_2D"), "--minimize --size 1")
                        .out()
                        .contains("on 1 of 50015001 edges"));
        Path graph = folder.resolve("g.graphml");
        Run.withInput(cities(5, "EUC_2D"), "solve", "-", "-o", graph.toString());
        assertEquals(10, Files.readString(graph).split("<edge ", -1).length - 1);
    }

    @Test
    void theTimeLimitHoldsAndProgressNamesTheRound() {
        solve(FOUR, "--format points --time-limit 0").assertRefused(4, "time limit");
        StringWriter err = new StringWriter();
        try (StatusLine status = new StatusLine(new PrintWriter(err), true)) {
            new BalancedScalingPairing<>(
                            PairingProblem.ofPoints(new double[][] {{0}, {1}}, Metric.euclidean())
                                    .build(),
                            status.watching())
                    .getMatching();
            status.draw(Duration.ofSeconds(2));
        }
        assertTrue(err.toString().contains("round 1"), err.toString());
    }
}
