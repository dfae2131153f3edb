package org.jgrapht.balanced.io;

import static org.jgrapht.balanced.io.Imported.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jgrapht.balanced.BalancedMatching;
import org.jgrapht.balanced.BalancedScalingMatching;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SidesTest {
    private static final String LIST = "worker,job,weight\n1,1,5\n1,2,3\n2,1,4\n";

    private static Imported twoSided(String text) {
        return Imported.from("g.csv", text, importer -> importer.setBipartite(true));
    }

    private static BalancedMatching<ImportedVertex, Integer> solve(
            Imported file, ProblemOptions options) {
        return new BalancedScalingMatching<>(file.problem(options)).getMatching();
    }

    private static String export(Imported file, OutputFormat format) {
        StringWriter out = new StringWriter();
        new MatchingExporter<>(file.input())
                .exportMatching(solve(file, ProblemOptions.defaults()), format, out);
        return out.toString();
    }

    @Test
    void aListThatLooksTwoSidedIsAGuessThatEitherFlagSettles() {
        Guess guess = Imported.from("g.csv", LIST).input().getGuesses().get(0);
        assertEquals(
                List.of("g.csv", 2, Optional.of("--bipartite")),
                List.of(guess.getFile(), guess.getLine(), guess.getFlag()));
        assertEquals(List.of(), twoSided(LIST).guessedFlags());
        assertEquals(
                List.of(),
                Imported.from("g.csv", LIST, importer -> importer.setBipartite(false))
                        .guessedFlags());
        assertEquals(
                List.of("--bipartite"),
                Imported.from("g.txt", "1 1 5\n1 2 4\n2 1 4\n2 2 1\n").guessedFlags());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "player1,player2,weight\n1,2,5\n2,3,4\n",
                "worker,job,weight\nAnn,wash,5\nBob,wash,4\n",
                "from,to\n1,2\n2,3\n"
            })
    void otherListsAreQuiet(String text) {
        assertEquals(List.of(), Imported.from("g.csv", text).warnings());
    }

    @Test
    void sharedIdsAreTwoVertices() {
        Imported file = twoSided(LIST);
        assertEquals(
                List.of("1 (left)", "1 (right)", "2 (left)", "2 (right)"),
                file.names().stream().sorted().toList());
        assertEquals(
                Optional.of(Side.RIGHT),
                file.input().getSide(file.input().getVertex(Side.RIGHT, "1")));
        assertThrows(IllegalArgumentException.class, () -> file.input().getVertex("1"));
        assertEquals(3 + 4, solve(file, ProblemOptions.defaults()).getObjective());
        assertEquals(4, Imported.from("out.g", "% bip unweighted\n1 1\n2 2\n").names().size());
    }

    @Test
    void eachSideHasItsOwnDegreesAndCosts() {
        ProblemOptions busyWorkers = ProblemOptions.defaults().withSideDegree(Side.LEFT, "0..2");
        assertEquals(5 + 3, solve(twoSided(LIST), busyWorkers).getObjective());
        assertEquals(
                5 + 4,
                solve(twoSided(LIST), ProblemOptions.defaults().withSideDegree(Side.RIGHT, "0..2"))
                        .getObjective());
        assertEquals(
                3 + 4 - 2,
                solve(twoSided(LIST), busyWorkers.withSideDegreeCost(Side.LEFT, "x^2"))
                        .getObjective());
        assertRefused(
                () -> Imported.from("g.csv", LIST).edges(busyWorkers),
                "--left-degree",
                "--bipartite");
    }

    @Test
    void aVertexTableMustSayWhichSideItMeans(@TempDir Path folder) throws IOException {
        Path table = folder.resolve("v.csv");
        Consumer<GraphFileImporter> settings =
                importer -> {
                    importer.setBipartite(true);
                    importer.setVertexTable(table);
                };
        for (String text : List.of("id,side,maxDegree\n1,right,2\n", "job,maxDegree\n1,2\n")) {
            Files.writeString(table, text);
            assertEquals(
                    5 + 4,
                    solve(Imported.from("g.csv", LIST, settings), ProblemOptions.defaults())
                            .getObjective());
        }
        Files.writeString(table, "id,maxDegree\n1,2\n");
        assertRefused(() -> Imported.from("g.csv", LIST, settings), "line 2", "both sides");
    }

    @Test
    void everyResultKeepsTheSidesApart() {
        Imported file = twoSided(LIST);
        for (OutputFormat format :
                List.of(
                        OutputFormat.CSV,
                        OutputFormat.GRAPHML,
                        OutputFormat.GEXF,
                        OutputFormat.DOT)) {
            Imported again = Imported.from("g", export(file, format));
            assertEquals(4, again.names().size(), format.name());
            assertEquals(7, solve(again, ProblemOptions.defaults()).getObjective(), format.name());
        }
        Imported.assertHolds(
                export(file, OutputFormat.JSON), "\"side\": \"left\"", "\"side\": \"right\"");
        Imported.assertHolds(export(file, OutputFormat.SVG), "1 (left)", "1 (right)");
    }

    @Test
    void namesThatASpreadsheetOrWeCouldMisreadAreQuoted() {
        String csv =
                export(
                        Imported.from("g.csv", "from,to\n\"x;=1+1\",a\n\"# b\",c\n"),
                        OutputFormat.CSV);
        Imported.assertHolds(csv, "\"x;=1+1\"");
        assertEquals("x;=1+1-a 1, # b-c 1", Imported.from("g.csv", csv).edges());
    }
}
