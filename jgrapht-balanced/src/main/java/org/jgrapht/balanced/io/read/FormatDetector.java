package org.jgrapht.balanced.io.read;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jgrapht.balanced.io.InputFormat;
import org.jgrapht.balanced.io.text.Cursor;
import org.jgrapht.balanced.io.text.Names;
import org.jgrapht.balanced.io.text.Origin;
import org.jspecify.annotations.Nullable;

/** Tells a file's format from how it begins and, failing that, from its name. */
public final class FormatDetector {
    private static final int HEAD = 1 << 16;

    /** How each format begins, once the comments are gone. The first match counts. */
    private static final List<Map.Entry<Pattern, InputFormat>> OPENINGS =
            List.of(
                    opening("(?s)<(?:.*?<)??(?:\\w++:)?graphml[\\s>/]", InputFormat.GRAPHML),
                    opening("(?s)<(?:.*?<)??(?:\\w++:)?gexf[\\s>/]", InputFormat.GEXF),
                    opening("\\{\\s*+[\"}]|\\[\\s*+[{\\[]", InputFormat.JSON),
                    opening(
                            "(?i)(?:strict\\s++)?(?:di)?graph\\b\\s*+(?:\"[^\"]*+\"|[^\\s{\\[]*+)\\s*+\\{",
                            InputFormat.DOT),
                    opening(
                            "(?i)(?:\\w++\\s++(?:\"[^\"]*+\"|[\\w.]++)\\s++){0,9}graph\\s*+\\[",
                            InputFormat.GML),
                    opening(
                            "(?s)(?:NAME|TYPE|COMMENT|DIMENSION)\\s*+:.*?_SECTION",
                            InputFormat.TSPLIB),
                    opening(
                            "(?i)(?:%[^\\n]*+\\s*+){0,99}\\*(?:vertices|network)\\b",
                            InputFormat.PAJEK),
                    opening(">>(?:graph|sparse)6<<|:[?-~]++\\s*+\\z", InputFormat.GRAPH6));

    private static final Pattern MATRIX_MARKET = Pattern.compile("(?i)\\s*+%%?MatrixMarket");
    private static final Pattern DIMACS_PROBLEM =
            Pattern.compile("p\\s++[A-Za-z]++\\s++\\d++\\s++\\d++");

    /** Problems that no edge list would begin with; "p q 1 2" may well be an edge. */
    private static final Pattern DIMACS_KNOWN_PROBLEM =
            Pattern.compile("p\\s++(?:edges?|col|mat|sp|asn|max|min|tw|td|ds|cnf)\\s");

    private static final Pattern LONE_GRAPH6 = Pattern.compile("[?-~]++\\s*+");

    private FormatDetector() {}

    private static Map.Entry<Pattern, InputFormat> opening(String regex, InputFormat format) {
        return Map.entry(Pattern.compile(regex), format);
    }

    /** Returns null for a table, whose separator {@link Separator} finds. */
    public static @Nullable InputFormat detect(String text, Origin origin) {
        String head = text.substring(0, Math.min(text.length(), HEAD));
        if (MATRIX_MARKET.matcher(head).lookingAt()) {
            return InputFormat.MATRIX_MARKET;
        }
        Cursor cursor = new Cursor(head);
        cursor.skipSpaceAndComments();
        String content = head.substring(cursor.position());
        for (Map.Entry<Pattern, InputFormat> opening : OPENINGS) {
            if (opening.getKey().matcher(content).lookingAt()) {
                return opening.getValue();
            }
        }
        if (isDimacs(cursor)) {
            return InputFormat.DIMACS;
        }
        refuseLookalikes(content.toLowerCase(Locale.ROOT), origin);
        InputFormat named = fromExtension(extension(origin));
        if (named == null && LglReader.fits(head)) {
            return InputFormat.LGL;
        }
        boolean isOneWord = LONE_GRAPH6.matcher(text).matches();
        return named == null && isOneWord && Graph6Reader.hasGraph6Length(text.strip())
                ? InputFormat.GRAPH6
                : named;
    }

    /** Returns the extension that tells the format: that of g.csv.gz is csv. */
    public static String extension(Origin origin) {
        return Names.extension(origin.name().replaceFirst("(?i)\\.gz$", ""));
    }

    private static boolean isDimacs(Cursor cursor) {
        String line = "";
        while (!cursor.atEnd() && DimacsReader.isComment(line)) {
            line = cursor.restOfLine().strip();
        }
        cursor.skipSpace();
        return DIMACS_PROBLEM.matcher(line).lookingAt()
                && (DIMACS_KNOWN_PROBLEM.matcher(line).lookingAt()
                        || Set.of("e", "a", "n", "c").contains(cursor.word()));
    }

    /** These would otherwise be read as edge lists, with nonsense for vertices. */
    private static void refuseLookalikes(String content, Origin origin) {
        if (Stream.of("<?xml", "<!doctype", "<html").anyMatch(content::startsWith)) {
            throw origin.error("this is XML or HTML, but neither GraphML nor GEXF");
        }
        if (Stream.of("nodedef>", "leda.graph", "@nodes", "dl n").anyMatch(content::startsWith)) {
            throw origin.error(
                    "GDF, LEDA, LEMON and UCINET files are not read; save the graph as"
                            + " GraphML or CSV");
        }
        if (content.startsWith("version https://git-lfs")) {
            throw origin.error("this is a Git LFS pointer, not the file itself");
        }
    }

    private static @Nullable InputFormat fromExtension(String extension) {
        return switch (extension) {
            case "graphml" -> InputFormat.GRAPHML;
            case "gexf" -> InputFormat.GEXF;
            case "gml" -> InputFormat.GML;
            case "dot", "gv" -> InputFormat.DOT;
            case "json" -> InputFormat.JSON;
            case "dimacs", "dmx", "col", "clq" -> InputFormat.DIMACS;
            case "g6", "s6", "graph6", "sparse6" -> InputFormat.GRAPH6;
            case "tsp", "atsp" -> InputFormat.TSPLIB;
            case "mtx" -> InputFormat.MATRIX_MARKET;
            case "lgl" -> InputFormat.LGL;
            case "adjlist" -> InputFormat.ADJACENCY_LIST;
            default -> null;
        };
    }
}
