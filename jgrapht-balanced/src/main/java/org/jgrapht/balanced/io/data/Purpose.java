package org.jgrapht.balanced.io.data;

import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * What a command reads a file for. The library's callers always read a graph.
 *
 * @param direction what the direction of an edge means
 * @param points how to read the file as points, or null if it is not said to hold any
 * @param listsCities tells from a count of TSPLIB's cities whether each pair must become an edge
 */
public record Purpose(Direction direction, @Nullable PointHints points, IntPredicate listsCities) {
    public static final Purpose GRAPH = of(Direction.IGNORED);

    public static Purpose of(Direction direction) {
        return new Purpose(direction, null, cities -> true);
    }
}
