package org.jgrapht.balanced.io.write;

import java.util.function.IntToLongFunction;
import java.util.function.LongToIntFunction;

/**
 * The complete graph on some points, of which an answer lists only the pairs that it uses.
 *
 * @param count how many edges it has
 * @param index gives the place in it of one of the answer's edges
 * @param source gives the source of the edge at a place, as target gives its target
 * @param hasOwnUnits whether the metric measures each coordinate by its own spread
 */
public record Unlisted(
        long count,
        IntToLongFunction index,
        LongToIntFunction source,
        LongToIntFunction target,
        boolean hasOwnUnits) {}
