package org.jgrapht.balanced.io.write;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import de.siegmar.fastcsv.writer.QuoteStrategy;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jgrapht.balanced.io.data.GraphData;
import org.jgrapht.balanced.io.text.Names;
import org.jgrapht.balanced.io.text.Words;
import org.jgrapht.nio.AttributeType;
import org.jspecify.annotations.Nullable;

/** Writes the chosen edges as CSV. */
public final class EdgeTableWriter {
    private static final Set<String> END_KEYS =
            Set.of("source", "target", "sourceid", "targetid", "sourceside", "targetside");

    /** Where a spreadsheet that is set to another separator would begin a cell with a formula. */
    private static final Pattern INNER_FORMULA = Pattern.compile("[;\\t|\\n](?=[\\s\"]*+[=+\\-@])");

    /**
     * Quotes what any spreadsheet could split, and names that would read as a comment or as no
     * value.
     */
    private static final QuoteStrategy QUOTES =
            new QuoteStrategy() {
                @Override
                public boolean quoteValue(int line, int index, String value) {
                    return value.chars().anyMatch(c -> c == ';' || c == '\t' || c == '|')
                            || (index == 0 && (value.startsWith("#") || value.startsWith("%")))
                            || (index < 2 && Words.isMissing(value));
                }
            };

    private EdgeTableWriter() {}

    public static void write(Answer answer, Writer writer) throws IOException {
        GraphData data = answer.data;
        List<OutputColumn> columns = new ArrayList<>();
        columns.add(text("source", edge -> answer.names.get(answer.source(edge))));
        columns.add(text("target", edge -> answer.names.get(answer.target(edge))));
        columns.addAll(OutputColumn.ofEdges(answer, name -> END_KEYS.contains(Names.key(name))));
        if (IntStream.range(0, answer.names.size()).anyMatch(answer::hasLabel)) {
            columns.add(text("source_id", edge -> data.id(answer.source(edge))));
            columns.add(text("target_id", edge -> data.id(answer.target(edge))));
        }
        if (!answer.sidedNames.equals(answer.names)) {
            columns.add(text("source_side", edge -> data.side(answer.source(edge))));
            columns.add(text("target_side", edge -> data.side(answer.target(edge))));
        }
        try {
            CsvWriter csv =
                    CsvWriter.builder()
                            .quoteStrategy(QUOTES)
                            .lineDelimiter(LineDelimiter.LF)
                            .build(writer);
            csv.writeRecord(columns.stream().map(column -> defuse(column.name(), false)).toList());
            for (int edge : answer.chosenEdges()) {
                csv.writeRecord(
                        columns.stream()
                                .map(column -> cell(column, edge, column.equals(columns.get(0))))
                                .toList());
            }
            csv.flush();
        } catch (UncheckedIOException failure) {
            throw failure.getCause();
        }
    }

    private static OutputColumn text(String name, IntFunction<@Nullable String> values) {
        return new OutputColumn(name, AttributeType.STRING, values);
    }

    private static String cell(OutputColumn column, int edge, boolean isFirst) {
        String value = Objects.requireNonNullElse(column.value(edge), "");
        return column.type() == AttributeType.STRING ? defuse(value, isFirst) : value;
    }

    /**
     * A leading apostrophe keeps a spreadsheet from running the cell as a formula. One that is set
     * to semicolons honours quotes only at the start of a line, so later cells need it inside as
     * well.
     */
    private static String defuse(String cell, boolean isFirst) {
        String text = isFirst ? cell : INNER_FORMULA.matcher(cell).replaceAll("$0'");
        String start = text.stripLeading();
        return !start.isEmpty() && "=+-@".indexOf(start.charAt(0)) >= 0 ? "'" + text : text;
    }
}
