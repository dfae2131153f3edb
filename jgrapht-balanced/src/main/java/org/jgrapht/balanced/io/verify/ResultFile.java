package org.jgrapht.balanced.io.verify;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jgrapht.balanced.internal.check.Rejection;
import org.jgrapht.balanced.internal.check.Solution;
import org.jgrapht.balanced.internal.front.Inside;
import org.jgrapht.balanced.io.GraphFileImporter;
import org.jgrapht.balanced.io.InputFormat;
import org.jgrapht.balanced.io.data.Field;
import org.jgrapht.balanced.io.data.GraphData;
import org.jgrapht.balanced.io.read.FormatDetector;
import org.jgrapht.balanced.io.read.JsonValue;
import org.jgrapht.balanced.io.read.Source;
import org.jgrapht.balanced.io.table.Line;
import org.jgrapht.balanced.io.table.Separator;
import org.jgrapht.balanced.io.table.Table;
import org.jgrapht.balanced.io.text.Doubt;
import org.jgrapht.balanced.io.text.Names;
import org.jgrapht.balanced.io.text.Numbers;
import org.jgrapht.balanced.io.text.Origin;
import org.jspecify.annotations.Nullable;

/** Reads a result of any format as a solution of a problem. */
final class ResultFile {
    private static final Pattern PICTURE =
            Pattern.compile("\\s*+(?:<[?!][^>]*+>\\s*+){0,9}<svg\\b");

    final Subject subject;
    final Origin origin;

    private final Source source;
    private final Set<String> warned = new HashSet<>();

    /**
     * What a file holds.
     *
     * @param proof its proof, unread until the solution has passed; null if it has none
     */
    record Content(Solution solution, @Nullable StoredResult proof) {}

    ResultFile(Source source, Subject subject) {
        this.source = source;
        this.subject = subject;
        origin = source.origin;
    }

    Content read() {
        if (source.isWorkbook()) {
            return table(source.sheet(null, Doubt.Topic.SHEET, false), false);
        }
        String text = source.text(null);
        if (text.isBlank()) {
            throw origin.error("the file is empty");
        } else if (PICTURE.matcher(text).lookingAt()) {
            throw origin.error(
                    "a picture cannot be checked; give a result in JSON, CSV or GraphML");
        }
        InputFormat format = FormatDetector.detect(text, origin);
        if (format == InputFormat.JSON) {
            StoredResult stored = new StoredResult(this, JsonValue.parse(text, origin));
            return new Content(stored.solution(), stored.hasProof() ? stored : null);
        } else if (format != null) {
            return plain(graph(text, format));
        }
        boolean isCsv = Set.of("csv", "tsv").contains(FormatDetector.extension(origin));
        Separator separator = Separator.detect(text, isCsv, origin);
        return table(
                Table.of(text, separator, origin.name(), source.doubts),
                separator == Separator.SEMICOLON);
    }

    private Content table(Table table, boolean hasDecimalCommas) {
        return plain(new PlanTable(this, Line.all(table), hasDecimalCommas).read());
    }

    private Content plain(Map<Integer, Long> multiplicities) {
        return new Content(new Solution(subject.statement(), multiplicities), null);
    }

    /** Reads a graph whose edges have multiplicities, or else are all used once. */
    private Map<Integer, Long> graph(String text, InputFormat format) {
        GraphFileImporter importer = new GraphFileImporter();
        importer.setFormat(format);
        importer.setCharset(StandardCharsets.UTF_8);
        importer.setBipartite(false);
        importer.setWarningConsumer(source.doubts::warn);
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        GraphData graph =
                Inside.of(importer.importGraph(new ByteArrayInputStream(bytes), origin.name()));
        Field counts = graph.edges.field("multiplicity");
        Field weights = graph.edges.field(GraphData.WEIGHT);
        Roster ids = Roster.ofIds(subject.data());
        Plan plan = new Plan(this);
        for (int e = 0; e < graph.edges.size(); e++) {
            int line = graph.edges.line(e);
            String from = graph.id(graph.source(e));
            String to = graph.id(graph.target(e));
            long count =
                    counts.exists()
                            ? count(counts.number(e), String.valueOf(counts.text(e)), line)
                            : 1;
            plan.add(
                    line,
                    known(ids.find(from), from, line),
                    known(ids.find(to), to, line),
                    count,
                    weights.numberOrNaN(e));
        }
        return plan.multiplicities(counts.exists());
    }

    /** Returns the vertices that were found for a name, which must be some. */
    List<Integer> known(List<Integer> vertices, String name, int line) {
        if (vertices.isEmpty()) {
            throw new Rejection(
                    "not feasible: "
                            + origin.at(line, "the graph has no vertex " + Names.quote(name)));
        }
        return vertices;
    }

    /** Returns the multiplicity that was read from a text. */
    long count(double number, String text, int line) {
        if (!(number >= 0 && number < Numbers.EXACT_LIMIT && number == Math.rint(number))) {
            throw origin.error(
                    line,
                    "the multiplicity %s is not a whole number from 0 to 2^53"
                            .formatted(Names.quote(text)));
        }
        return (long) number;
    }

    void warnOnce(String topic, int line, String message) {
        if (warned.add(topic)) {
            source.doubts.warn(origin.at(line, message));
        }
    }
}
