package org.jgrapht.balanced.io.table;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.CsvRecordHandler;
import de.siegmar.fastcsv.reader.FieldModifier;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jgrapht.balanced.io.text.Cursor;
import org.jgrapht.balanced.io.text.Doubt;
import org.jgrapht.balanced.io.text.Doubts;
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
    private final Doubts doubts;
    private final Cursor cursor;
    private final @Nullable Iterator<CsvRecord> records;

    /** The last comment before the first row, where some programs put the header. */
    private @Nullable Row leadingComment;

    private String firstComment = "";
    private boolean hasBegun;
    private int lastLine;

    /** The quoted cells of the row that is being split, as in {@link Row#quotes}. */
    private long quotes;

    private int lastWidth;

    Rows(String text, Separator separator, Origin origin, Doubts doubts) {
        this.doubts = doubts;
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
                                .build(
                                        CsvRecordHandler.of(
                                                handler ->
                                                        handler.fieldModifier(new QuoteWatcher())),
                                        new StringReader(
                                                mendQuotes(text, separator) + "\n" + END_MARK))
                                .iterator();
    }

    /** Notes which cells are in quotes: "NA" and "# 1" are then names. */
    private final class QuoteWatcher implements FieldModifier {
        @Override
        public String modify(long line, int index, boolean isQuoted, String cell) {
            boolean isMarked = isQuoted || cell.stripLeading().startsWith("\"");
            quotes = (index == 0 ? 0 : quotes) | (isMarked ? Row.bit(index) : 0);
            return cell;
        }
    }

    /** Puts quotes around a cell that only begins with a quotation, such as "Big" Ann. */
    private static String mendQuotes(String text, Separator separator) {
        String cell =
                "\"(?<![^%1$s\\n]\")[^\"%1$s\\n]++\" *+[^\"%1$s\\s][^%1$s\\n]*+"
                        .formatted(separator.character);
        return text.indexOf('"') < 0
                ? text
                : Pattern.compile(cell)
                        .matcher(text)
                        .replaceAll(
                                found ->
                                        Matcher.quoteReplacement(
                                                '"' + found.group().replace("\"", "\"\"") + '"'));
    }

    /** Returns the first rows, up to any that this separator cannot split. */
    static List<Row> sample(String text, Separator separator, Origin origin) {
        List<Row> sample = new ArrayList<>();
        try {
            new Rows(text, separator, origin, new Doubts(unheard -> {})).readSample(sample);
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

    String firstComment() {
        return firstComment;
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
                    firstComment = firstComment.isEmpty() ? String.join(" ", cells) : firstComment;
                    cells.set(0, cells.get(0).replaceFirst("^[#%]++\\s*+", ""));
                    boolean isMarkAlone = separator == Separator.SPACE && cells.get(0).isEmpty();
                    leadingComment =
                            Row.of(row.line(), cells.subList(isMarkAlone ? 1 : 0, cells.size()));
                } else if (separator != Separator.SPACE
                        && row.width() > 1
                        && row.width() == lastWidth) {
                    doubts.raise(
                            Doubt.Topic.COMMENTS,
                            origin,
                            row.line(),
                            row.quote() + " is skipped as a comment",
                            "if it starts with a name, put that in quotes");
                }
            } else if (row.width() > 0
                    && !isRule(row)
                    && (hasBegun || !row.cell(0).matches("(?i)sep=.?"))) {
                hasBegun = true;
                lastWidth = row.width();
                return row;
            }
        }
        return null;
    }

    /** Markdown draws a line under a table's header. */
    private boolean isRule(Row row) {
        return separator == Separator.BAR
                && row.cells().stream()
                        .allMatch(
                                cell ->
                                        cell.isEmpty()
                                                || (cell.contains("--")
                                                        && cell.matches(":?-++:?")));
    }

    /** In a delimited table, "#java,#python" is a pair of hashtags and "#,from,to" a header. */
    private boolean isComment(Row row) {
        String first = row.cell(0);
        if (!first.startsWith("#") && !first.startsWith("%")) {
            return false;
        }
        if (row.isQuoted(0) && row.width() > 1) {
            return false;
        }
        return separator == Separator.SPACE
                || row.width() < 2
                || (first.length() > 1 && Names.isSpace(first.charAt(1)));
    }

    private @Nullable Row nextLine() {
        if (records == null) {
            return cursor.atEnd() ? null : words(cursor.line(), cursor.restOfLine());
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
            if (quotes != 0) {
                doubtStrayQuotes(record.getFields());
            }
            return last.equals(END_MARK)
                    ? null
                    : Row.of(lastLine, record.getFields(), record.getFieldCount(), quotes);
        } catch (CsvParseException failure) {
            throw explain(failure);
        }
    }

    /**
     * Two stray quotes make one cell of the rows between them, whose lines are still whole rows.
     */
    private void doubtStrayQuotes(List<String> cells) {
        for (String cell : cells) {
            if (cell.indexOf('\n') >= 0
                    && cell.indexOf(separator.character) >= 0
                    && String.join(String.valueOf(separator.character), cells)
                                    .lines()
                                    .filter(line -> !line.isBlank())
                                    .map(
                                            line ->
                                                    line.chars()
                                                            .filter(c -> c == separator.character)
                                                            .count())
                                    .distinct()
                                    .count()
                            == 1) {
                doubts.raise(
                        Doubt.Topic.QUOTES,
                        origin,
                        lastLine,
                        "a quote opens here and closes on line %s, so those lines are read as one row"
                                .formatted(lastLine + cell.lines().count() - 1),
                        "if they are several, remove the quotes");
            }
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
    private static Row words(int number, String line) {
        long quoted = 0;
        List<String> words = new ArrayList<>(4);
        Cursor rest = new Cursor(line);
        for (rest.skipSpace(); !rest.atEnd(); rest.skipSpace()) {
            if (rest.peek() == '"' && line.indexOf('"', rest.position() + 1) > 0) {
                quoted |= Row.bit(words.size());
                words.add(quotedWord(rest));
            } else if (rest.peek() == '{' && words.size() == 2) {
                words.add(rest.restOfLine());
            } else if (rest.peek() == '#' && words.size() >= 2) {
                break;
            } else {
                words.add(rest.word());
            }
        }
        return Row.of(number, words, words.size(), quoted);
    }

    /** R writes a quote within a name as \", and Python as "". */
    private static String quotedWord(Cursor rest) {
        StringBuilder word = new StringBuilder();
        rest.next();
        while (!rest.atEnd()) {
            boolean isEscape =
                    rest.peek(1) == '"'
                            && (rest.peek() == '"'
                                    || (rest.peek() == '\\' && rest.peek(2) != Cursor.END));
            char c = rest.next();
            if (c == '"' && !isEscape) {
                break;
            }
            word.append(isEscape ? rest.next() : c);
        }
        return word.toString();
    }
}
