package org.jgrapht.balanced.cli;

import java.math.BigInteger;
import java.nio.charset.Charset;
import java.time.Duration;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jgrapht.balanced.Size;
import org.jgrapht.balanced.io.InputFormat;
import org.jgrapht.balanced.io.points.NamedMetric;
import org.jgrapht.balanced.io.text.Names;
import org.jgrapht.balanced.io.text.Numbers;

/** Reads the values of the flags that the library has no notation for. */
final class Values {
    static final String FORMATS =
            "csv, tsv, edge-list, graphml, gexf, gml, dot, json, dimacs, graph6, tsplib, matrix-market, matrix, points, pajek, lgl, adjacency-list";
    static final String METRICS =
            "euclidean, squared, manhattan, chebyshev, great-circle, mahalanobis";

    private static final Pattern SIZE_RANGE = Pattern.compile("(\\d{1,19})(\\.\\.(\\d{1,19})?)?");
    private static final Pattern TIME =
            Pattern.compile("(\\d{1,6}(?:\\.\\d{1,9})?|\\.\\d{1,9})\\s*(ms|s|m|min|h)?");

    private Values() {}

    /** Reads a flag's value, and names the flag if the value is refused. */
    static <S, T> T read(String flag, S value, Function<S, T> reader) {
        try {
            return reader.apply(value);
        } catch (IllegalArgumentException refusal) {
            throw new IllegalArgumentException(flag + ": " + refusal.getMessage(), refusal);
        }
    }

    static Size size(String text) {
        String rule = text.strip().toLowerCase(Locale.ROOT);
        Matcher range = SIZE_RANGE.matcher(rule);
        if (range.matches()) {
            long min = count(range.group(1));
            if (range.group(2) == null) {
                return Size.exactly(min);
            }
            return range.group(3) == null
                    ? Size.atLeast(min)
                    : Size.between(min, count(range.group(3)));
        }
        return switch (rule) {
            case "any" -> Size.any();
            case "max", "maximum" -> Size.maximum();
            case "min", "minimum" -> Size.minimum();
            default ->
                    throw new IllegalArgumentException(
                            "'"
                                    + text
                                    + "' is not any, max, min or a range such as 2, 1..3 or 1..");
        };
    }

    private static long count(String digits) {
        BigInteger count = new BigInteger(digits);
        if (count.bitLength() >= Long.SIZE) {
            throw new IllegalArgumentException("the size " + digits + " is too large");
        }
        return count.longValue();
    }

    static Duration time(String text) {
        Matcher time = TIME.matcher(text.strip().toLowerCase(Locale.ROOT));
        if (!time.matches()) {
            throw new IllegalArgumentException(
                    "'" + text + "' is not a time such as 30, 0.5, 200ms, 5m or 1h");
        }
        double nanosPerUnit =
                switch (Objects.requireNonNullElse(time.group(2), "s")) {
                    case "ms" -> 1e6;
                    case "s" -> 1e9;
                    case "h" -> 3_600e9;
                    default -> 60e9;
                };
        return Duration.ofNanos(Math.round(Double.parseDouble(time.group(1)) * nanosPerUnit));
    }

    static InputFormat format(String text) {
        String name = text.toLowerCase(Locale.ROOT).replaceAll("[-_ ]", "");
        for (InputFormat format : InputFormat.values()) {
            if (format.name().replace("_", "").equalsIgnoreCase(name)) {
                return format;
            }
        }
        return switch (name) {
            case "mtx" -> InputFormat.MATRIX_MARKET;
            case "snap", "edges" -> InputFormat.EDGE_LIST;
            case "adjlist" -> InputFormat.ADJACENCY_LIST;
            case "net" -> InputFormat.PAJEK;
            case "gv" -> InputFormat.DOT;
            case "tsp" -> InputFormat.TSPLIB;
            case "g6", "s6", "sparse6" -> InputFormat.GRAPH6;
            default -> throw new IllegalArgumentException("'" + text + "' is none of " + FORMATS);
        };
    }

    static NamedMetric metric(String text) {
        return switch (Names.key(text)) {
            case "euclidean" -> NamedMetric.EUCLIDEAN;
            case "squared", "sqeuclidean" -> NamedMetric.SQUARED;
            case "manhattan", "cityblock" -> NamedMetric.MANHATTAN;
            case "chebyshev" -> NamedMetric.CHEBYSHEV;
            case "greatcircle", "haversine" -> NamedMetric.GREAT_CIRCLE;
            case "mahalanobis" -> NamedMetric.MAHALANOBIS;
            default ->
                    throw new IllegalArgumentException(
                            Names.quote(text) + " is none of " + METRICS);
        };
    }

    static double distance(String text) {
        double distance = Numbers.parse(text.strip());
        if (!(distance >= 0)) {
            throw new IllegalArgumentException(
                    Names.quote(text) + " is not a number of 0 or more, such as 0.5, with no unit");
        }
        return distance;
    }

    static Charset charset(String name) {
        try {
            return Charset.forName(name);
        } catch (IllegalArgumentException unknown) {
            throw new IllegalArgumentException(
                    "'" + name + "' is not an encoding such as UTF-8, windows-1250 or Shift_JIS",
                    unknown);
        }
    }
}
