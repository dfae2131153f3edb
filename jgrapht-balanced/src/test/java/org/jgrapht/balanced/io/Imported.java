package org.jgrapht.balanced.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jgrapht.Graph;
import org.jgrapht.balanced.MatchingProblem;
import org.jgrapht.nio.ImportException;
import org.junit.jupiter.api.function.Executable;

/** A file that a test has read, and the warnings so far. */
record Imported(AttributedGraph<ImportedVertex, Integer> input, List<String> warnings) {
    static Imported from(String name, String text) {
        return from(name, text.getBytes(UTF_8), new GraphFileImporter());
    }

    static Imported from(String name, String text, Consumer<GraphFileImporter> settings) {
        GraphFileImporter importer = new GraphFileImporter();
        settings.accept(importer);
        return from(name, text.getBytes(UTF_8), importer);
    }

    static Imported from(String name, byte[] bytes, GraphFileImporter importer) {
        List<String> warnings = new ArrayList<>();
        importer.setWarningConsumer(warnings::add);
        return new Imported(importer.importGraph(new ByteArrayInputStream(bytes), name), warnings);
    }

    MatchingProblem<ImportedVertex, Integer> problem(ProblemOptions options) {
        return input.problemBuilder(options.withWarningConsumer(warnings::add)).build();
    }

    String edges() {
        return edges(ProblemOptions.defaults());
    }

    /** Lists the problem's edges by their ends' ids and their weights: "a-b 2, b-c 0.5". */
    String edges(ProblemOptions options) {
        MatchingProblem<ImportedVertex, Integer> problem = problem(options);
        Graph<ImportedVertex, Integer> graph = problem.getGraph();
        return graph.edgeSet().stream()
                .map(
                        edge ->
                                "%s-%s %s"
                                        .formatted(
                                                graph.getEdgeSource(edge).getId(),
                                                graph.getEdgeTarget(edge).getId(),
                                                plain(problem.getWeight(edge))))
                .collect(Collectors.joining(", "));
    }

    private static String plain(double number) {
        return Double.isFinite(number)
                ? BigDecimal.valueOf(number).stripTrailingZeros().toPlainString()
                : Double.toString(number);
    }

    /** Lists the vertices as a person sees them. */
    List<String> names() {
        return input.getGraph().vertexSet().stream().map(String::valueOf).toList();
    }

    String attribute(String id, String name) {
        return input.getVertexAttributes(input.getVertex(id)).get(name).getValue();
    }

    /** Lists the flags of the guesses that reading took; "" stands for a guess without one. */
    List<String> guessedFlags() {
        return input.getGuesses().stream().map(guess -> guess.getFlag().orElse("")).toList();
    }

    void assertWarned(String... words) {
        assertHolds(String.join("\n", warnings), words);
    }

    static void assertRefused(String name, String text, String... words) {
        assertRefused(() -> from(name, text).edges(), words);
    }

    static void assertRefused(Executable reading, String... words) {
        assertHolds(assertThrows(ImportException.class, reading).getMessage(), words);
    }

    static void assertHolds(String message, String... words) {
        for (String word : words) {
            assertTrue(message.contains(word), () -> "'" + word + "' is not in: " + message);
        }
    }
}
