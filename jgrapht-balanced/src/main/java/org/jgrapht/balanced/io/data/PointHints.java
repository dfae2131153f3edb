package org.jgrapht.balanced.io.data;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the user has settled about a table of points.
 *
 * @param flag the flag that makes it one, for messages
 * @param columns the names or numbers of the coordinates, or none to find them
 * @param onEarth whether they are a latitude and a longitude, or null to tell it from their names
 * @param sideColumn the column that parts the rows into two sides, or null for one set
 * @param leftValue its value on the left side
 */
public record PointHints(
        String flag,
        List<String> columns,
        @Nullable Boolean onEarth,
        @Nullable String sideColumn,
        String leftValue) {
    /** The flag that says no more than that the file holds points. */
    public static final String FORMAT = "--format points";
}
