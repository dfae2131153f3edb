package org.jgrapht.balanced.io.table;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jgrapht.balanced.io.text.Cursor;
import org.jgrapht.balanced.io.text.Numbers;
import org.jgrapht.balanced.io.text.Origin;

/** What stands between a table's cells, in order of preference where two fit equally well. */
public enum Separator {
    TAB('\t'),
    SEMICOLON(';'),
    BAR('|'),
    COMMA(','),
    SPACE(' ');

    /** Excel's way to name the separator on a first line. */
    private static final Pattern HINT = Pattern.compile("(?i)\"?sep=([\\t;|,])");

    /** NetworkX's default edge list: {@code a b {'weight': 2}}. */
    private static final Pattern PYTHON_ROW = Pattern.compile("(?m)^\\S++ \\S++ \\{.*\\}\\s*?$");

    private static final int SAMPLE = 1 << 16;

    final char character;

    Separator(char character) {
        this.character = character;
    }

    /** Finds the separator. Unless the text is known to be CSV, white space is a candidate. */
    public static Separator detect(String text, boolean isCsv, Origin origin) {
        int cut = text.length() <= SAMPLE ? -1 : text.indexOf('\n', SAMPLE);
        String sample = cut < 0 ? text : text.substring(0, cut);
        Matcher hint = HINT.matcher(sample);
        if (!isCsv && PYTHON_ROW.matcher(sample).find()) {
            return SPACE;
        }
        Separator best = COMMA;
        double bestFit = 0;
        for (Separator candidate : values()) {
            if (hint.lookingAt() && hint.group(1).charAt(0) == candidate.character) {
                return candidate;
            }
            List<Row> rows = Rows.sample(sample, candidate, origin);
            double fit = candidate.fit(rows, isCsv);
            if (fit > bestFit) {
                best = candidate;
                bestFit = fit;
            }
        }
        return best;
    }

    /** Scores a separator: first by finding a header, then by the share of rows that it splits. */
    private double fit(List<Row> rows, boolean isCsv) {
        long split = rows.stream().filter(row -> row.width() >= 2).count();
        if (split == 0) {
            return 0;
        }
        double share = split / (double) rows.size();
        if (this == COMMA && !isCsv && rows.stream().allMatch(Separator::endsInDecimalComma)) {
            return share / 4;
        }
        boolean hasHeader = rows.stream().anyMatch(EdgeHeader::isNamed);
        if (this == SPACE) {
            // Names and titles hold spaces, so any other separator that splits most rows wins.
            return share * (isCsv ? 0.1 : 0.5) + (hasHeader && share == 1 ? 0.01 : 0);
        }
        return share + (hasHeader ? 1 : 0);
    }

    /** Tells whether a row was "a b 1,5" or "a b 2", which a comma must not split. */
    private static boolean endsInDecimalComma(Row row) {
        List<String> words = Cursor.words(row.cell(0));
        return row.width() <= 2
                && words.size() >= 3
                && (row.width() == 1 || Numbers.isNumeric(words.get(2) + "," + row.cell(1)));
    }
}
