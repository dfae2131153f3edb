package org.jgrapht.balanced.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jgrapht.balanced.BalancedMatching;
import org.jgrapht.balanced.BalancedScalingMatching;
import org.jgrapht.balanced.MatchingProblem;
import org.jgrapht.balanced.docs.Page;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Runs the Java and the command of every recipe, and compares them with the page. */
class RecipesTest {
    private static final String DATA = "examples/recipes/";

    private static Page page;

    @BeforeAll
    static void compile(@TempDir Path classes) throws IOException {
        page = new Page("recipes.md", classes, RecipesTest::findFiles);
        assertEquals(16, page.blocks("java").size());
        assertEquals(16, page.blocks("sh").size());
    }

    private static String findFiles(String text) {
        return text.replaceAll("\\w+\\.csv", DATA + "$0");
    }

    /** No quoted word on the page has a space in it. */
    private static Run run(Page.Block command, String moreFlags) {
        String line = findFiles(command.text()).replace("\\\n", "").replace("'", "") + moreFlags;
        return Run.of(line.strip().split("\\s+"));
    }

    @TestFactory
    Stream<DynamicTest> commandsPrintWhatThePageShows() {
        return page.blocks("sh").stream()
                .map(
                        command ->
                                dynamicTest(
                                        command.heading(),
                                        () ->
                                                assertEquals(
                                                        anyGap(
                                                                new Run(
                                                                        0,
                                                                        page.after(command).text(),
                                                                        "")),
                                                        anyGap(run(command, "")))));
    }

    /** The size of a rounding gap depends on which of many proofs the solver finds. */
    private static Run anyGap(Run run) {
        return new Run(
                run.exitCode(),
                run.out().replaceFirst("within \\S+e-1\\d ", "within rounding "),
                run.err());
    }

    @TestFactory
    Stream<DynamicTest> javaGivesTheSameResult() {
        return page.blocks("java").stream()
                .map(java -> dynamicTest(java.heading(), () -> check(java)));
    }

    private static void check(Page.Block java) throws IOException, ReflectiveOperationException {
        Page.Result result = page.run(java);
        if (result.problem() instanceof MatchingProblem<?, ?> problem) {
            compare(problem, run(page.after(java), "--json").json());
        } else {
            assertEquals(page.after(java).text(), result.printed());
        }
    }

    private static <V, E> void compare(MatchingProblem<V, E> problem, JsonObject command) {
        BalancedMatching<V, E> matching = new BalancedScalingMatching<>(problem).getMatching();
        Map<Object, Long> byJava = new HashMap<>();
        matching.getEdges().forEach(e -> byJava.put(e, matching.getMultiplicity(e)));
        Map<Object, Long> byCommand = new HashMap<>();
        for (JsonElement edge : command.getAsJsonArray("edges")) {
            JsonObject fields = edge.getAsJsonObject();
            byCommand.put(fields.get("index").getAsInt(), fields.get("multiplicity").getAsLong());
        }

        assertEquals(byCommand, byJava);
        assertEquals(command.get("objective").getAsDouble(), matching.getObjective());
        // Only one choice is best, so the page does not depend on how the solver breaks ties.
        assertEquals(List.of(matching.getEdges()), Subsets.best(problem));
    }

    @Test
    void theCommandsPotentialsAreTheLibrarys() {
        Page.Block java = page.blocks("java").get(13);
        JsonObject command = run(page.blocks("sh").get(13), "--json").json();
        Map<String, Double> potentials = new HashMap<>();
        for (JsonElement vertex : command.getAsJsonArray("vertices")) {
            JsonObject fields = vertex.getAsJsonObject();
            potentials.put(fields.get("id").getAsString(), fields.get("potential").getAsDouble());
        }

        for (String shop : List.of("Alder", "Birch", "Cedar")) {
            String line = shop + " " + (potentials.get("North") - potentials.get(shop));
            assertTrue(page.after(java).text().lines().anyMatch(line::equals), line);
        }
    }
}
