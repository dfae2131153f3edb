package org.jgrapht.balanced.io.table;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jgrapht.balanced.io.text.Cursor;
import org.jgrapht.balanced.io.text.Names;
import org.jgrapht.balanced.io.text.Origin;
import org.jgrapht.nio.ImportException;
import org.jspecify.annotations.Nullable;

/** Splits a table into rows, leaving out blank ones and comments. */
final class Rows {
    /** How far down a header may stand, and how many rows the guesses about a table rest on. */
    static final int SAMPLE_SIZE = 100;

    /**
     * FastCSV takes a quote that is never closed to run to the end of the file. This last row then
     * goes missing, which shows it. No decoded text holds the character.
     */
    private static final String END_MARK = "\0";

    private final Origin origin;
    private final Separator separator;
    private final Cursor cursor;
    private final @Nullable Iterator<CsvRecord> records;

    /** The last comment before the first row, where some programs put the header. */
    private @Nullable Row leadingComment;

    private boolean hasBegun;
    private int lastLine;

    Rows(String text, Separator separator, Origin origin) {
        this.origin = origin;
        this.separator = separator;
        cursor = new Cursor(text);
        records =
                separator == Separator.SPACE
                        ? null
                        : CsvReader.builder()
                                .fieldSeparator(separator.character)
                                .trimWhitespacesAroundQuotes(separator != Separator.TAB)
                                .allowExtraFields(true)
                                .allowMissingFields(true)
                                .ofCsvRecord(new StringReader(text + "\n" + END_MARK))
                                .iterator();
    }

    /** Returns the first rows, up to any that this separator cannot split. */
    static List<Row> sample(String text, Separator separator, Origin origin) {
        List<Row> sample = new ArrayList<>();
        try {
            new Rows(text, separator, origin).readSample(sample);
            return sample;
        } catch (ImportException wrongSeparatorOrBadRow) {
            return sample;
        }
    }

    void readSample(List<Row> sample) {
        Row row;
        while (sample.size() < SAMPLE_SIZE && (row = next()) != null) {
            sample.add(row);
        }
    }

    @Nullable Row leadingComment() {
        return leadingComment;
    }

    /** Returns the next row, or null at the end. */
    @Nullable Row next() {
        for (Row row = nextLine(); row != null; row = nextLine()) {
            if (isComment(row)) {
                if (!hasBegun) {
                    List<String> cells = new ArrayList<>(row.cells());
                    cells.set(0, cells.get(0).replaceFirst("^[#%]++\\s*+", ""));
                    boolean isMarkAlone = separator == Separator.SPACE && cells.get(0).isEmpty();
                    leadingComment =
                            Row.of(row.line(), cells.subList(isMarkAlone ? 1 : 0, cells.size()));
                }
            } else if (row.width() > 0 && (hasBegun || !row.cell(0).matches("(?i)sep=.?"))) {
                hasBegun = true;
                return row;
            }
        }
        return null;
    }

    /** In a delimited table, "#java,#python" is a pair of hashtags and "#,from,to" a header. */
    private boolean isComment(Row row) {
        String first = row.cell(0);
        if (!first.startsWith("#") && !first.startsWith("%")) {
            return false;
        }
        return separator == Separator.SPACE
                || row.width() < 2
                || (first.length() > 1 && Names.isSpace(first.charAt(1)));
    }

    private @Nullable Row nextLine() {
        if (records == null) {
            return cursor.atEnd() ? null : Row.of(cursor.line(), words(cursor.restOfLine()));
        }
        try {
            if (!records.hasNext()) {
                return null;
            }
            CsvRecord record = records.next();
            lastLine = (int) record.getStartingLineNumber();
            String last = record.getField(record.getFieldCount() - 1);
            if (last.endsWith(END_MARK) && !last.equals(END_MARK)) {
                throw origin.error(lastLine, "a quote opens in this row and is never closed");
            }
            return last.equals(END_MARK) ? null : Row.of(lastLine, record.getFields());
        } catch (CsvParseException failure) {
            throw explain(failure);
        }
    }

    private ImportException explain(CsvParseException failure) {
        Throwable cause = Objects.requireNonNullElse(failure.getCause(), failure);
        if (cause instanceof Error error) {
            throw error;
        }
        Matcher line = Pattern.compile("line (\\d+)").matcher(String.valueOf(failure.getMessage()));
        return origin.error(
                line.find() ? Integer.parseInt(line.group(1)) : lastLine + 1,
                "this row cannot be split: " + Names.oneLine(String.valueOf(cause.getMessage())));
    }

    /** Splits at white space. Quotes and braces hold a cell together, and " # " ends the row. */
    private static List<String> words(String line) {
        List<String> words = new ArrayList<>(4);
        Cursor rest = new Cursor(line);
        for (rest.skipSpace(); !rest.atEnd(); rest.skipSpace()) {
            if (rest.peek() == '"' && line.indexOf('"', rest.position() + 1) > 0) {
                rest.next();
                words.add(rest.takeWhile(c -> c != '"'));
                rest.next();
            } else if (rest.peek() == '{' && words.size() == 2) {
                words.add(rest.restOfLine());
            } else if (rest.peek() == '#' && words.size() >= 2) {
                break;
            } else {
                words.add(rest.word());
            }
        }
        return words;
    }
}
