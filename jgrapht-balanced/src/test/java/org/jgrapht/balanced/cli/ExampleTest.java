package org.jgrapht.balanced.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jgrapht.balanced.BalancedMatching;
import org.jgrapht.balanced.BalancedScalingMatching;
import org.jgrapht.balanced.MatchingProblem;
import org.jgrapht.balanced.io.AttributedGraph;
import org.jgrapht.balanced.io.GraphFileImporter;
import org.jgrapht.balanced.io.ImportedVertex;
import org.jgrapht.balanced.io.MatchingExporter;
import org.jgrapht.balanced.io.ProblemOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The manual's example. HiGHS gives 124 as its optimum, and 122 for the next best answer. */
class ExampleTest {
    private static String block(String page, String language) throws IOException {
        String text = Files.readString(Path.of("../docs", page));
        int start = text.indexOf('\n', text.indexOf("```" + language)) + 1;
        return text.substring(start, text.indexOf("```", start));
    }

    @Test
    void theCommandPrintsWhatTheManualShows() throws IOException {
        String command = block("command.md", "sh").replace("jgrapht-balanced/", "");

        Run run = Run.of(command.substring(command.indexOf("solve")).split("[\\s\\\\\"]+"));
        assertEquals(new Run(0, block("command.md", "text"), ""), run);
    }

    @Test
    void theManualsJavaSolvesAndDrawsIt(@TempDir Path scratch) throws IOException {
        Path folder = Path.of("examples");
        Path picture = scratch.resolve("example.svg");

        GraphFileImporter importer = new GraphFileImporter();
        importer.setVertexTable(folder.resolve("people.csv"));
        AttributedGraph<ImportedVertex, Integer> input =
                importer.importGraph(folder.resolve("pairs.csv"));
        ProblemOptions options =
                ProblemOptions.defaults()
                        .withDegree("1..slots")
                        .withMultiplicity("0..3")
                        .withEdgeCost("x^2");
        MatchingProblem<ImportedVertex, Integer> problem = input.problemBuilder(options).build();
        BalancedMatching<ImportedVertex, Integer> matching =
                new BalancedScalingMatching<>(problem).getMatching();
        new MatchingExporter<>(input).exportMatching(matching, picture);

        assertEquals(124, matching.getObjective());
        assertTrue(Files.readString(picture).contains("Maximum 124"));
        String source =
                Files.readString(
                        Path.of("src/test/java/org/jgrapht/balanced/cli/ExampleTest.java"));
        assertTrue(
                source.replaceAll("\\s", "")
                        .contains(block("files.md", "java").replaceAll("\\s", "")),
                "the manual shows the lines above");
    }
}
