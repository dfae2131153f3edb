package org.jgrapht.balanced.benchmarks;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.jgrapht.balanced.benchmarks.contender.Contender;
import org.jgrapht.balanced.benchmarks.contender.Result;
import org.jgrapht.balanced.benchmarks.report.Page;
import org.jgrapht.balanced.benchmarks.report.Row;
import org.jgrapht.balanced.benchmarks.report.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReportTest {
    private static Row against(Result lemon) {
        return new Row(
                "w",
                1000,
                25_000,
                Map.of(Contender.BALANCED, new Result.Solved(0.25, "7"), Contender.LEMON, lemon));
    }

    private static String line(Row row) {
        return Table.of(List.of(row), List.of(Contender.LEMON)).toString().lines().toList().get(2);
    }

    @Test
    void aRowGivesOurTimeAsAMultipleOfThePeers() {
        Row row = against(new Result.Solved(1.25, "7"));
        assertEquals("| w | 1,000 | 25,000 | 250 ms | 1.25 s (0.20) | equal |", line(row));
        assertFalse(row.isFaulty());
    }

    @Test
    void differentObjectivesAreAFault() {
        Row row = against(new Result.Solved(1.25, "8"));
        assertTrue(line(row).endsWith("| **differ** |"));
        assertTrue(row.isFaulty());
    }

    @Test
    void aPeerThatWasStoppedConfirmsNothing() {
        Row row = against(new Result.TimedOut(Duration.ofSeconds(10)));
        assertEquals(
                "| w | 1,000 | 25,000 | 250 ms | over 10 s (under 0.025) | not compared |",
                line(row));
    }

    @Test
    void theMeanTakesTheBetterOfLemonsFlowSolvers() {
        Result stopped = new Result.TimedOut(Duration.ofSeconds(16));
        Row scaling = flows(new Result.Solved(3, "7"), new Result.Solved(1, "7"));
        Row simplex = flows(new Result.Solved(4, "7"), stopped);
        // The ratios are 1/4, 1/16 and less than 1/64.
        assertTrue(Table.meanAgainstLemon(List.of(scaling, simplex)).endsWith(" is 0.13.\n"));
        assertTrue(
                Table.meanAgainstLemon(List.of(scaling, flows(stopped, stopped)))
                        .endsWith(" is under 0.063.\n"));
        Result absent = Result.Absent.NOT_INSTALLED;
        assertEquals("", Table.meanAgainstLemon(List.of(scaling, flows(absent, absent))));
    }

    private static Row flows(Result simplex, Result scaling) {
        Map<Contender, Result> results =
                Map.of(
                        Contender.BALANCED,
                        new Result.Solved(0.25, "7"),
                        Contender.NETWORK_SIMPLEX,
                        simplex,
                        Contender.COST_SCALING,
                        scaling);
        return new Row("w", 1000, 25_000, results).withBetterLemon();
    }

    @Test
    void aSectionRewritesOnlyItsOwnLines(@TempDir Path directory) throws IOException {
        String other = "<!-- begin b -->\nkept\n<!-- end b -->\n";
        Path file = directory.resolve("page.md");
        Files.writeString(file, "top\n<!-- begin a -->\nold\n<!-- end a -->\n" + other);
        new Page(file).replace("a", "new\n");
        assertEquals(
                "top\n<!-- begin a -->\nnew\n<!-- end a -->\n" + other, Files.readString(file));
        assertThrows(IOException.class, () -> new Page(file).check("c"));
    }

    @ParameterizedTest
    @CsvSource({
        "--scale 0, --scale must be",
        "--time-limit 0, --time-limit must be",
        "--effort 0, --effort must be",
        "--heap lots, --heap must be",
        "matchings, matchings",
        "dimacs, --dimacs FILE",
        "dimacs --dimacs absent.min, absent.min cannot be read",
        "time star --edges 3, star takes 45 to"
    })
    void badArgumentsAreRefusedByName(String arguments, String expected) {
        StringWriter errors = new StringWriter();
        assertEquals(
                2, Main.command().setErr(new PrintWriter(errors)).execute(arguments.split(" ")));
        assertTrue(errors.toString().contains(expected), errors::toString);
    }
}
