package org.jgrapht.balanced.io.text;

import java.util.List;
import java.util.regex.Pattern;

/** The usual names of coordinates, alone or among other words: "X (m)", "pickup_lat". */
public enum AxisNames {
    X("x|xcoord|xcoordinate|xpos"),
    Y("y|ycoord|ycoordinate|ypos"),
    Z("z|zcoord|zcoordinate|zpos"),
    LATITUDE("lat|latitude"),
    LONGITUDE("lon|lng|long|longitude");

    private static final Pattern BETWEEN_WORDS =
            Pattern.compile("[^\\p{L}\\d]++|(?<=\\p{Ll})(?=\\p{Lu})");

    private static final Pattern BARE =
            Pattern.compile(
                    "(?i)(?:(?:point|pos|position|coord)[ _.]?)?[xyz][ _.]?(?:coord\\w*+|pos\\w*+|[(\\[].*)?");

    private final Pattern word;

    AxisNames(String words) {
        word = Pattern.compile(words, Pattern.CASE_INSENSITIVE);
    }

    /** Tells whether a column's name is this and no more. */
    public boolean isAllOf(String name) {
        return word.matcher(Names.key(name)).matches();
    }

    /** Tells whether a column's name has this among its words. */
    public boolean isIn(String name) {
        return BETWEEN_WORDS.splitAsStream(name).anyMatch(word.asMatchPredicate());
    }

    /** Tells whether a name is x, y or z with no other word than a unit or "coordinate". */
    public static boolean isBare(String name) {
        return BARE.matcher(name).matches();
    }

    /** Tells whether a header shows points beyond the doubt that id_x and id_y leave. */
    public static boolean arePlainlyIn(List<String> names) {
        return areIn(names.stream().filter(AxisNames::isBare).toList(), X, Y)
                || areIn(names, LATITUDE, LONGITUDE);
    }

    /** Tells whether two different columns are named as x and y, or as latitude and longitude. */
    public static boolean areIn(List<String> names) {
        return areIn(names, X, Y) || areIn(names, LATITUDE, LONGITUDE);
    }

    private static boolean areIn(List<String> names, AxisNames one, AxisNames other) {
        return names.stream().anyMatch(name -> one.isIn(name) && !other.isIn(name))
                && names.stream().anyMatch(name -> other.isIn(name) && !one.isIn(name));
    }
}
