package org.jgrapht.balanced.io.table;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jgrapht.balanced.io.text.Decoder;
import org.jgrapht.balanced.io.text.Doubt;
import org.jgrapht.balanced.io.text.Doubts;
import org.jgrapht.balanced.io.text.Limits;
import org.jgrapht.balanced.io.text.Names;
import org.jgrapht.balanced.io.text.Numbers;
import org.jgrapht.balanced.io.text.Origin;
import org.jgrapht.balanced.io.text.Words;
import org.jgrapht.nio.ImportException;
import org.jspecify.annotations.Nullable;

/** Gives a sheet of an Excel workbook as a table. Only this class needs the optional libraries. */
public final class Workbook {
    /** Below this size, a workbook may be packed as tightly as it likes. */
    private static final long SMALL = 16 << 20;

    private static final int MOST_COLUMNS = 1 << 14;
    private static final Pattern VERTEX_SHEET =
            Pattern.compile("(?i).*(?:vertex|vertices|nodes?)\\b.*");

    /** A number such as 1.234, which beside a typed "1,5" would pass for grouped thousands. */
    private static final Pattern LIKE_THOUSANDS = Pattern.compile("-?[1-9]\\d{0,2}\\.\\d{3}");

    private final Origin origin;
    private final Doubts doubts;

    /** It is in memory, so it need not be closed. */
    private final ReadableWorkbook book;

    public Workbook(byte[] bytes, Origin origin, Doubts doubts) {
        this.origin = origin;
        this.doubts = doubts;
        book =
                guarded(
                        () -> {
                            checkPackage(bytes);
                            return new ReadableWorkbook(new ByteArrayInputStream(bytes));
                        });
    }

    /** A call into the libraries. */
    private interface Step<T> {
        T run() throws IOException;
    }

    /** The reader meets a damaged part with whatever exception its code then runs into. */
    private <T> T guarded(Step<T> step) {
        try {
            return step.run();
        } catch (ImportException ours) {
            throw ours;
        } catch (IOException | RuntimeException failure) {
            throw new ImportException(
                    origin.at(
                            Origin.NO_LINE,
                            "this Excel workbook or zip archive is damaged or cut short: "
                                    + Names.oneLine(String.valueOf(failure.getMessage()))),
                    failure);
        }
    }

    /**
     * Unpacks every part once to count it, since the sizes that a zip file declares may be false.
     */
    private void checkPackage(byte[] bytes) throws IOException {
        try (ZipFile zip = ZipFile.builder().setByteArray(bytes).get()) {
            List<ZipArchiveEntry> parts = Collections.list(zip.getEntries());
            if (parts.stream()
                    .noneMatch(part -> part.getName().matches("(?i)xl/workbook\\d*\\.xml"))) {
                throw origin.error(
                        "this is a zip archive, but no .xlsx workbook; unzip it, or save it as .xlsx or CSV");
            }
            byte[] buffer = new byte[1 << 16];
            long total = 0;
            for (ZipArchiveEntry part : parts) {
                checkUnpacked(total + part.getSize(), bytes.length);
                try (InputStream content = zip.getInputStream(part)) {
                    for (int count = 0; count >= 0; count = content.read(buffer)) {
                        total += count;
                        checkUnpacked(total, bytes.length);
                    }
                }
            }
        }
    }

    private void checkUnpacked(long unpacked, long packed) {
        origin.checkInterrupt();
        Decoder.checkSize(unpacked, origin);
        if (unpacked > Math.max(SMALL, Limits.PACKING * packed)) {
            throw origin.error(
                    "this workbook unpacks to more than the limit of "
                            + Limits.PACKING
                            + " times its size; save the sheet as CSV");
        }
    }

    /**
     * Opens a sheet.
     *
     * @param wanted its name or its number from 1, or null for the likeliest one
     * @param topic {@code SHEET} or {@code VERTEX_SHEET}, for the flag that names it
     * @param holdsVertices whether it is for a table of vertices
     */
    public Table open(@Nullable String wanted, Doubt.Topic topic, boolean holdsVertices) {
        return table(wanted != null ? named(wanted) : likeliest(topic, holdsVertices));
    }

    private Sheet named(String wanted) {
        List<Sheet> sheets = book.getSheets().toList();
        return Stream.<Predicate<Sheet>>of(
                        sheet -> wanted.equals(sheet.getName()),
                        sheet -> Names.key(wanted).equals(Names.key(name(sheet))),
                        sheet -> Numbers.parseCount(wanted) == sheet.getIndex() + 1)
                .flatMap(test -> sheets.stream().filter(test))
                .findFirst()
                .orElseThrow(
                        () ->
                                origin.error(
                                        "there is no sheet "
                                                + Names.quote(wanted)
                                                + "; there are "
                                                + names(sheets)));
    }

    private Sheet likeliest(Doubt.Topic topic, boolean holdsVertices) {
        List<Sheet> filled =
                book.getSheets()
                        .filter(
                                sheet ->
                                        sheet.getVisibility() == SheetVisibility.VISIBLE
                                                && hasRow(sheet, 1))
                        .toList();
        if (filled.isEmpty()) {
            throw origin.error("the workbook has no visible sheet with values");
        }
        // A sheet of notes has one column.
        List<Sheet> tables = preferring(filled, sheet -> holdsVertices || hasRow(sheet, 2));
        List<Sheet> candidates =
                preferring(
                        tables,
                        sheet -> VERTEX_SHEET.matcher(name(sheet)).matches() == holdsVertices);
        if (candidates.size() > 1) {
            doubts.raise(
                    topic,
                    origin,
                    Origin.NO_LINE,
                    "of the sheets " + names(candidates) + ", the first is read",
                    topic.flag + " names another");
        }
        return candidates.get(0);
    }

    private static List<Sheet> preferring(List<Sheet> sheets, Predicate<Sheet> test) {
        List<Sheet> passing = sheets.stream().filter(test).toList();
        return passing.isEmpty() ? sheets : passing;
    }

    private boolean hasRow(Sheet sheet, int cells) {
        return guarded(
                () -> {
                    try (var rows = sheet.openStream()) {
                        return rows.anyMatch(
                                row -> row.stream().filter(Workbook::isFilled).count() >= cells);
                    }
                });
    }

    private static boolean isFilled(@Nullable Cell cell) {
        return cell != null && (cell.getFormula() != null || !cell.getText().isBlank());
    }

    private static String name(Sheet sheet) {
        return String.valueOf(sheet.getName());
    }

    private static String names(List<Sheet> sheets) {
        return Names.list(sheets.stream().map(Workbook::name).toList());
    }

    @SuppressWarnings("StreamResourceLeak") // The table reads on from memory.
    private Table table(Sheet sheet) {
        var rows = guarded(() -> sheet.openStream().iterator());
        return new Table(origin, () -> guarded(() -> nextRow(rows)).orElse(null));
    }

    private Optional<Row> nextRow(Iterator<org.dhatim.fastexcel.reader.Row> rows) {
        while (rows.hasNext()) {
            Row row = row(rows.next());
            if (row.width() > 1 || (row.width() == 1 && !row.cell(0).startsWith("# "))) {
                return Optional.of(row);
            }
        }
        return Optional.empty();
    }

    private Row row(org.dhatim.fastexcel.reader.Row given) {
        int line = given.getRowNum();
        origin.checkLimit(given.getCellCount(), MOST_COLUMNS, "columns", line);
        List<String> cells = new ArrayList<>(given.getCellCount());
        long texts = 0;
        for (Cell cell : given) {
            boolean isText =
                    cell != null
                            && cell.getValue() instanceof String text
                            && !Words.isMissing(text);
            texts |= isText ? Row.bit(cells.size()) : 0;
            cells.add(cell == null ? "" : text(cell, line));
        }
        Row row = Row.of(line, cells, Row.ENDLESS, texts);
        if (given.isHidden() && row.width() > 0) {
            doubts.raise(
                    Doubt.Topic.HIDDEN_ROWS,
                    origin,
                    line,
                    "rows that are hidden or filtered out are read too",
                    "delete them to leave them out");
        }
        return row;
    }

    private String text(Cell cell, int line) {
        Object value = cell.getValue();
        if (value == null
                && cell.getFormula() != null
                && !(cell.getRawValue() != null && cell.getFormula().contains("\"\""))) {
            throw origin.error(
                    line,
                    "the formula in "
                            + cell.getAddress()
                            + " has no stored value; open the workbook in a spreadsheet and save it");
        }
        if (!(value instanceof BigDecimal number)) {
            return value == null ? "" : value.toString();
        }
        String raw = cell.getRawValue();
        String text = Numbers.parseCount(raw) >= 0 ? raw : Numbers.format(number.doubleValue());
        return LIKE_THOUSANDS.matcher(text).matches() ? text + "0" : text;
    }
}
