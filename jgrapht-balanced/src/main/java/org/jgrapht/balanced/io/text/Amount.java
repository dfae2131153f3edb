package org.jgrapht.balanced.io.text;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A number with a currency or a unit: "$90", "12 km", "14%".
 *
 * @param digits the number, with its sign
 * @param unit the rest, or "" for a text that is no such amount
 */
public record Amount(String digits, String unit) {
    private static final String GAP = "[ \u00a0\u202f]";
    private static final String NUMBER = "([.,]?\\d(?:[\\d.,' \u00a0\u202f]{0,40}\\d)?)";
    private static final String CURRENCY = "[A-Z]{0,2}\\p{Sc}|USD|EUR|GBP|CHF|JPY|INR|CAD|AUD|CNY";

    private static final Pattern UNIT_FIRST =
            Pattern.compile("([-+\u2212]?)(" + CURRENCY + ")" + GAP + "?([-+\u2212]?)" + NUMBER);

    /** Without a gap only a known unit counts, since 4b and 2nd are no amounts. */
    private static final Pattern UNIT_LAST =
            Pattern.compile(
                    "([-+\u2212]?)"
                            + NUMBER
                            + "("
                            + GAP
                            + "?(?:%|"
                            + CURRENCY
                            + "|[kcm]?m|mi|ft|[km]g|lbs?|ms|sec|min|h|hrs?|pts?)|"
                            + GAP
                            + "\\p{L}[\\p{L}/]{0,11}\\.?)");

    public static Amount of(String text) {
        Matcher first = UNIT_FIRST.matcher(text);
        if (first.matches()) {
            return new Amount(first.group(1) + first.group(3) + first.group(4), first.group(2));
        }
        Matcher last = UNIT_LAST.matcher(text);
        if (!last.matches()) {
            return new Amount(text, "");
        }
        // "1 hour" and "2 hours" have one unit, but "1 m" and "2 ms" do not.
        String unit = last.group(3).replaceAll(GAP, "");
        boolean isPlural = unit.length() > 2 && unit.endsWith("s");
        return new Amount(
                last.group(1) + last.group(2),
                isPlural ? unit.substring(0, unit.length() - 1) : unit);
    }

    /** Tells whether a text is a number, with or without a unit. */
    public static boolean isNumeric(String text) {
        return Numbers.isNumeric(text) || Numbers.isNumeric(of(text).digits);
    }
}
