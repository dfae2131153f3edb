package org.jgrapht.balanced.benchmarks.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import java.util.OptionalDouble;
import org.jgrapht.balanced.benchmarks.contender.Result;

/** Figures as the tables and the chart print them. */
public final class Cells {
    private Cells() {}

    public static String count(long count) {
        return String.format(Locale.ROOT, "%,d", count);
    }

    public static String seconds(double seconds) {
        if (seconds >= 0.9995) {
            return digits(seconds, 3) + " s";
        }
        return seconds >= 0.9995e-3
                ? digits(seconds * 1e3, 3) + " ms"
                : digits(seconds * 1e6, 3) + " µs";
    }

    public static String time(Result result) {
        if (result instanceof Result.Solved solved) {
            return seconds(solved.seconds());
        }
        if (result instanceof Result.TimedOut stopped) {
            return "over " + stopped.limit().toSeconds() + " s";
        }
        return ((Result.Absent) result).reason();
    }

    /** A peer's time and, in brackets, the library's as a multiple of it. */
    public static String against(Result ours, Result peer) {
        if (ours instanceof Result.Solved solved && peer instanceof Result.TimedOut stopped) {
            return time(peer) + " (under " + digits(solved.seconds() / stopped.seconds(), 2) + ")";
        }
        OptionalDouble ratio = Row.ratio(ours, peer);
        return time(peer) + (ratio.isPresent() ? " (" + ratio(ratio) + ")" : "");
    }

    public static String ratio(OptionalDouble ratio) {
        return ratio.isPresent() ? digits(ratio.getAsDouble(), 2) : "n/a";
    }

    public static String digits(double value, int significant) {
        BigDecimal rounded = new BigDecimal(value).round(new MathContext(significant));
        // An exact value such as 2 has fewer digits than were asked for.
        return rounded.setScale(rounded.scale() + significant - rounded.precision())
                .toPlainString();
    }
}
