package org.jgrapht.balanced.cli;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** How the summaries of all commands print numbers, proofs and tables. */
final class Printing {
    /** One long name should not push all the other rows apart. */
    private static final int WIDEST_COLUMN = 32;

    /** Enough for any data, and too few to show that 0.1 is not a binary fraction. */
    private static final MathContext DIGITS = new MathContext(15);

    private Printing() {}

    static String proof(double gap) {
        return gap == 0
                ? "Proof    verified, exact\n"
                : String.format(
                        Locale.ROOT, "Proof    verified, within %.1e of the optimum\n", gap);
    }

    /** Writes a blank line and then rows of two names and some numbers, unless all is header. */
    static void table(List<List<String>> rows, Writer out) throws IOException {
        if (rows.size() == 1) {
            return;
        }
        int[] widths = new int[rows.get(0).size()];
        for (List<String> row : rows) {
            Arrays.setAll(
                    widths, i -> Math.max(widths[i], Math.min(WIDEST_COLUMN, row.get(i).length())));
        }
        out.write('\n');
        for (List<String> row : rows) {
            for (int i = 0; i < widths.length; i++) {
                String padding = " ".repeat(Math.max(0, widths[i] - row.get(i).length()));
                out.write(i < 2 ? row.get(i) + padding : padding + row.get(i));
                out.write(i < widths.length - 1 ? "  " : "\n");
            }
        }
    }

    /** Whole numbers are printed in full, unless they have more digits than anyone would read. */
    static String number(BigDecimal exact) {
        BigDecimal plain = exact.stripTrailingZeros();
        BigDecimal shown = plain.scale() <= 0 ? plain : plain.round(DIGITS).stripTrailingZeros();
        int wholeDigits = shown.precision() - shown.scale();
        return wholeDigits > -6 && wholeDigits <= 40
                ? shown.toPlainString()
                : shown.round(DIGITS).stripTrailingZeros().toString();
    }
}
