package org.jgrapht.balanced.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import org.jgrapht.balanced.ProgressListener;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CommandTest {
    private static final String PATH = "a,b,1\nb,c,9\nc,d,1\n";

    @TempDir Path folder;

    private static Run solve(String graph, String flags) {
        return Run.withInput(graph, ("solve - " + flags).split(" +"));
    }

    @Test
    void theSummaryShowsTheTotalsAndTheChosenEdges() {
        assertEquals(
                new Run(
                        0,
                        """
            Maximum  7 = weight 9 - cost 2
            Size     1, on 1 of 3 edges
            Matched  2 of 4 vertices; not a, d
            Proof    verified, exact

            source  target  multiplicity  weight
            b       c                  1       9
            """,
                        ""),
                solve(PATH, "--degree-cost x^2"));
    }

    @ParameterizedTest
    @CsvSource({
        "--size any, 9",
        "--size max, 2",
        "--size min, 0",
        "--size 2.., 2",
        "--size 1..2 --minimize, 1",
        "--weight -3 --minimize, -6",
        "--degree 0..2 --time-limit 1h, 11",
        "--format csv --encoding latin1, 9"
    })
    void flagsStateTheProblem(String flags, String objective) {
        assertEquals(
                objective, solve(PATH, flags + " --json").json().get("objective").getAsString());
    }

    @ParameterizedTest
    @CsvSource({
        "--degree 3..1, --degree",
        "--multiplicity 0.5, --multiplicity",
        "--size lots, --size",
        "--edge-cost 2x, --edge-cost",
        "--minimize --maximize, exclude",
        "--time-limit soon, --time-limit",
        "--format xls, --format",
        "--encoding klingon, --encoding",
        "--output out.png, .svg",
        "--output nowhere/out.csv, no folder",
        "--minimise, --minimize"
    })
    void aBadFlagIsNamed(String flags, String word) {
        solve(PATH, flags).assertRefused(Main.BAD_INPUT, word);
    }

    @Test
    void anInfiniteWeightForbidsItsEdgeOnlyOnTheBadSide() {
        String graph = "a,b,1\nb,c,-inf\nc,d,1\n";
        assertEquals(
                2, solve(graph, "--degree 0..2 --size max --json").json().get("size").getAsInt());
        solve(graph, "--minimize").assertRefused(Main.BAD_INPUT, "line 2", "-inf");
    }

    @Test
    void warningsGoToStandardErrorAndLeaveTheJsonWhole() {
        Run run = solve("a,b,1\nb,a,2\n", "--json");
        assertEquals(2, run.json().get("objective").getAsInt());
        assertTrue(run.err().startsWith("warning: standard input, line 2"), run.err());
        assertEquals("", solve("a,b,1\nb,a,2\n", "--simple").err());
    }

    @Test
    void onlyASolvedRunReplacesTheOutputFile() throws IOException {
        Path output = Files.writeString(folder.resolve("out.csv"), "old");
        Run.withInput(PATH, "solve", "-", "--degree", "3", "-o", output.toString())
                .assertRefused(Main.NO_SOLUTION);
        assertEquals("old", Files.readString(output));
        assertEquals(0, Run.withInput(PATH, "solve", "-", "-o", output.toString()).exitCode());
        assertEquals("source,target,multiplicity,weight\nb,c,1,9\n", Files.readString(output));
    }

    @Test
    void anInputIsNeverOverwritten() throws IOException {
        String graph = Files.writeString(folder.resolve("g.csv"), PATH).toString();
        Run.of("solve", graph, "--output", graph).assertRefused(Main.BAD_INPUT, "is an input");
    }

    @Test
    void theTimeLimitHoldsWhileTheInputNeverComes() throws IOException {
        try (PipedOutputStream silent = new PipedOutputStream()) {
            Run.withInput(new PipedInputStream(silent), "solve", "-", "--time-limit", "20ms")
                    .assertRefused(Main.STOPPED, "time limit of 0.02 s");
        }
    }

    @Test
    void helpHasExamples() {
        Run run = Run.of("solve", "--help");
        assertEquals(0, run.exitCode());
        assertTrue(run.out().contains("Examples:"), run.out());
        Run.of().assertRefused(Main.BAD_INPUT, "solve --help");
    }

    @Test
    void onlyOurOwnFaultsShowATrace() {
        StringWriter err = new StringWriter();
        assertEquals(Main.OUR_FAULT, Main.report(new OutOfMemoryError(), new PrintWriter(err)));
        new Run(1, "", err.toString()).assertRefused(1, "-Xmx");
        assertEquals(
                Main.OUR_FAULT, Main.report(new IllegalStateException(), new PrintWriter(err)));
        assertTrue(err.toString().contains("\tat "));
    }

    private static String progress(boolean isTerminal, Duration elapsed) {
        StringWriter err = new StringWriter();
        try (StatusLine status = new StatusLine(new PrintWriter(err), isTerminal)) {
            status.setStage(ProgressListener.Stage.SCALING, 0.5);
            status.draw(elapsed);
        }
        return err.toString();
    }

    @Test
    void progressShowsOnATerminalAfterASecondAndIsRubbedOut() {
        String line = "Solving: scaling 50% (2 s)";
        assertEquals(
                "\r" + line + "\r" + " ".repeat(line.length()) + "\r",
                progress(true, Duration.ofSeconds(2)));
        assertEquals("", progress(true, Duration.ofMillis(900)));
        assertEquals("", progress(false, Duration.ofSeconds(2)));
    }
}
