package org.jgrapht.balanced.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jgrapht.balanced.cli.SuitesTest.Case;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Whatever solve writes for a case of the suites, verify accepts. */
class RoundTripTest {
    private static final List<String> FORMATS = List.of("csv", "graphml", "gexf", "dot");

    static List<Case> cases() throws IOException {
        return SuitesTest.cases().stream()
                .filter(
                        known ->
                                known.command() == null
                                        && known.exit() == 0
                                        && known.orSays() == null)
                .toList();
    }

    @ParameterizedTest
    @MethodSource("cases")
    void aTrueResultIsAccepted(Case known, @TempDir Path folder) throws IOException {
        List<String> args = known.writeFiles(folder);
        String format = FORMATS.get(Math.floorMod(known.name().hashCode(), FORMATS.size()));
        String file = folder.resolve("stored." + format).toString();
        Run solved = run("solve", args, "--json", "--proof", "--output", file);
        boolean isExact = solved.json().get("gap").getAsDouble() == 0;

        Run proved = Run.withInput(solved.out(), line("verify", args, "-"));
        assertEquals(0, proved.exitCode(), known + ": " + proved.err());
        assertTrue(!isExact || proved.out().endsWith("optimal, by its proof\n"), proved.out());
        Run compared = run("verify", args, file);
        assertEquals(0, compared.exitCode(), known + ": " + compared.err());
    }

    private static Run run(String command, List<String> args, String... more) {
        return Run.of(line(command, args, more));
    }

    private static String[] line(String command, List<String> args, String... more) {
        List<String> line = new ArrayList<>(List.of(command));
        line.addAll(args);
        line.addAll(List.of(more));
        return line.toArray(String[]::new);
    }
}
