package org.jgrapht.balanced.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.annotations.SerializedName;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs the cases of src/test/resources/suites, which its README describes. */
class SuitesTest {
    record Case(
            String name,
            String command,
            List<String> args,
            Map<String, String> files,
            String encoding,
            String objective,
            String size,
            boolean audit,
            int exit,
            List<String> says,
            @SerializedName("or_says") List<String> orSays,
            List<List<String>> pairs,
            boolean quiet) {
        /** Writes the files, and returns the arguments with their paths. */
        List<String> writeFiles(Path folder) throws IOException {
            Map<String, String> texts = Objects.requireNonNullElse(files, Map.of());
            String form = Objects.requireNonNullElse(encoding, "UTF-8");
            for (Map.Entry<String, String> file : texts.entrySet()) {
                Files.write(
                        folder.resolve(file.getKey()),
                        form.equals("base64")
                                ? Base64.getDecoder().decode(file.getValue())
                                : file.getValue().getBytes(Charset.forName(form)));
            }
            return args.stream()
                    .map(arg -> texts.containsKey(arg) ? folder.resolve(arg).toString() : arg)
                    .toList();
        }

        @Override
        public String toString() {
            return name;
        }
    }

    static List<Case> cases() throws IOException {
        List<Case> cases = new ArrayList<>();
        for (String suite :
                List.of("general", "numbers", "solver", "refusals", "files", "meant", "flows")) {
            for (String line :
                    Files.readAllLines(Path.of("src/test/resources/suites", suite + ".jsonl"))) {
                cases.add(new Gson().fromJson(line, Case.class));
            }
        }
        return cases;
    }

    @ParameterizedTest
    @MethodSource("cases")
    void theCommandGivesTheKnownResult(Case known, @TempDir Path folder) throws IOException {
        List<String> args =
                new ArrayList<>(
                        List.of(Objects.requireNonNullElse(known.command, "solve"), "--json"));
        args.addAll(known.writeFiles(folder));
        Run run = Run.of(args.toArray(String[]::new));
        // The folder's random name must not supply a word that the message lacks.
        String message = run.err().replace(folder.toString(), "");
        if (known.exit != 0) {
            List<String> words = Objects.requireNonNullElse(known.says, List.of());
            new Run(run.exitCode(), run.out(), message)
                    .assertRefused(known.exit, words.toArray(String[]::new));
            return;
        }
        if (known.orSays != null && holdsAll(message, known.orSays)) {
            assertTrue(run.exitCode() == 0 || run.exitCode() == 2, message);
            return;
        }
        assertNotNull(known.objective, "no message with " + known.orSays + ": " + message);
        assertTrue(!known.quiet || message.isEmpty(), message);
        JsonObject answer = run.json();
        assertSame(known.objective, answer.get("objective"));
        if (known.size != null) {
            assertSame(known.size, answer.get("size"));
        }
        if (known.pairs != null) {
            assertEquals(
                    known.pairs.stream().map(Set::copyOf).collect(Collectors.toSet()),
                    pairs(answer));
        }
        if (known.audit) {
            assertWithinBounds(known.files, answer);
        }
    }

    private static boolean holdsAll(String message, List<String> words) {
        String lower = message.toLowerCase(Locale.ROOT);
        return words.stream()
                .allMatch(
                        word ->
                                Stream.of(word.toLowerCase(Locale.ROOT).split("\\|"))
                                        .anyMatch(lower::contains));
    }

    private static Set<Set<String>> pairs(JsonObject answer) {
        return answer.getAsJsonArray("edges").asList().stream()
                .map(JsonElement::getAsJsonObject)
                .map(
                        edge ->
                                Stream.of("source", "target")
                                        .map(
                                                end ->
                                                        edge.get(
                                                                        edge.has(end + "Label")
                                                                                ? end + "Label"
                                                                                : end)
                                                                .getAsString())
                                        .collect(Collectors.toSet()))
                .collect(Collectors.toSet());
    }

    private static void assertSame(String expected, JsonElement found) {
        BigDecimal value = new BigDecimal(expected);
        BigDecimal tolerance =
                expected.matches("-?\\d+") ? BigDecimal.ZERO : value.abs().movePointLeft(9);
        assertTrue(
                found.getAsBigDecimal().subtract(value).abs().compareTo(tolerance) <= 0,
                "expected " + expected + ", found " + found);
    }

    /** Recomputes the bounds, the size and the weight from the edges that were printed. */
    private static void assertWithinBounds(Map<String, String> files, JsonObject answer) {
        List<String[]> edges = rows(files.get("g.csv"));
        long[] multiplicities = new long[edges.size()];
        for (JsonElement edge : answer.getAsJsonArray("edges")) {
            multiplicities[edge.getAsJsonObject().get("index").getAsInt()] =
                    edge.getAsJsonObject().get("multiplicity").getAsLong();
        }
        Map<String, Long> degrees = new HashMap<>();
        long size = 0;
        double weight = 0;
        for (int e = 0; e < multiplicities.length; e++) {
            String[] edge = edges.get(e);
            assertBetween(edge[3], edge[4], multiplicities[e]);
            degrees.merge(edge[0], multiplicities[e], Long::sum);
            degrees.merge(edge[1], multiplicities[e], Long::sum);
            size += multiplicities[e];
            weight += Double.parseDouble(edge[2]) * multiplicities[e];
        }
        for (String[] vertex : rows(files.get("v.csv"))) {
            assertBetween(vertex[1], vertex[2], degrees.getOrDefault(vertex[0], 0L));
        }
        assertEquals(size, answer.get("size").getAsLong());
        assertEquals(weight, answer.get("weight").getAsDouble(), 1e-9 * (1 + Math.abs(weight)));
    }

    /** Only a row's last cell, the cost, may hold commas. */
    private static List<String[]> rows(String csv) {
        return csv.lines().skip(1).map(line -> line.split(",", -1)).toList();
    }

    private static void assertBetween(String min, String max, long count) {
        assertTrue(
                Long.parseLong(min) <= count && count <= Long.parseLong(max),
                count + " is not in " + min + ".." + max);
    }
}
