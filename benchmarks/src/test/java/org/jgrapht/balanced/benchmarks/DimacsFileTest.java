package org.jgrapht.balanced.benchmarks;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.zip.GZIPOutputStream;
import org.jgrapht.balanced.benchmarks.contender.Contender;
import org.jgrapht.balanced.benchmarks.contender.Result;
import org.jgrapht.balanced.benchmarks.contender.Scratch;
import org.jgrapht.balanced.benchmarks.workload.DimacsFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DimacsFileTest {
    /** Three units go round by node 2 at 1 + 2 each, and two take the direct arc at 10: 29. */
    private static final String DETOUR =
            """
            c made up
            p min 3 3
            n 1 5
            n 3 -5
            a 1 2 0 3 1
            a 2 3 0 9 2
            a 1 3 0 9 10
            """;

    @Test
    void aForkRacesAFile(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("detour.min.gz");
        try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(file))) {
            out.write(DETOUR.getBytes(StandardCharsets.UTF_8));
        }
        Trial trial = new Trial(new DimacsFile(file), 0, 1, 1);
        try (Scratch scratch = new Scratch()) {
            Result result =
                    new Jmh(scratch, "256m", Duration.ofMinutes(2), 1)
                            .time(Contender.BALANCED, trial);
            assertEquals("29", assertInstanceOf(Result.Solved.class, result).objective());
        }
        assertEquals("detour", trial.workload().toString());
    }

    @ParameterizedTest
    @CsvSource({
        "p min, p max, line 2",
        "a 1 2 0, a 1 4 0, line 5: there is no node 4",
        "a 2 3 0, a 2 3 1, line 6: only arcs with a lower bound of 0",
        "9 10, 9 1.5, line 7",
        "n 1 5, n 1 6, do not add up",
        "3 3, 3 4, has 3 arcs"
    })
    void aBadFileIsRefusedByLine(String good, String bad, String expected, @TempDir Path folder)
            throws IOException {
        Path file = Files.writeString(folder.resolve("bad.min"), DETOUR.replace(good, bad));
        String message =
                assertThrows(
                                IllegalArgumentException.class,
                                () -> new DimacsFile(file).generate(0, 1))
                        .getMessage();
        assertTrue(message.contains(expected), message);
    }
}
