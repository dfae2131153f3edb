package org.jgrapht.balanced.io.write;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jgrapht.balanced.io.data.GraphData;
import org.jgrapht.balanced.io.text.Names;
import org.jgrapht.nio.AttributeType;
import org.jspecify.annotations.Nullable;

/** Writes the chosen edges as CSV. */
public final class EdgeTableWriter {
    private static final Set<String> END_KEYS = Set.of("source", "target", "sourceid", "targetid");

    private EdgeTableWriter() {}

    public static void write(Answer answer, Writer writer) throws IOException {
        GraphData data = answer.data;
        List<OutputColumn> columns = new ArrayList<>();
        columns.add(text("source", edge -> answer.names.get(data.source(edge))));
        columns.add(text("target", edge -> answer.names.get(data.target(edge))));
        columns.addAll(OutputColumn.ofEdges(answer, name -> END_KEYS.contains(Names.key(name))));
        if (IntStream.range(0, answer.names.size()).anyMatch(answer::hasLabel)) {
            columns.add(text("source_id", edge -> data.id(data.source(edge))));
            columns.add(text("target_id", edge -> data.id(data.target(edge))));
        }
        try {
            CsvWriter csv = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(writer);
            csv.writeRecord(columns.stream().map(column -> defuse(column.name())).toList());
            for (int edge : answer.chosenEdges()) {
                csv.writeRecord(columns.stream().map(column -> cell(column, edge)).toList());
            }
            csv.flush();
        } catch (UncheckedIOException failure) {
            throw failure.getCause();
        }
    }

    private static OutputColumn text(String name, IntFunction<@Nullable String> values) {
        return new OutputColumn(name, AttributeType.STRING, values);
    }

    private static String cell(OutputColumn column, int edge) {
        String value = Objects.requireNonNullElse(column.value(edge), "");
        return column.type() == AttributeType.STRING ? defuse(value) : value;
    }

    /** A leading apostrophe keeps a spreadsheet from running the cell as a formula. */
    private static String defuse(String text) {
        String start = text.stripLeading();
        return !start.isEmpty() && "=+-@".indexOf(start.charAt(0)) >= 0 ? "'" + text : text;
    }
}
