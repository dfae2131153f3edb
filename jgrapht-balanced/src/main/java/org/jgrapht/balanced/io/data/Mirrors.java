package org.jgrapht.balanced.io.data;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Finds the second mention of each edge in lists of neighbours, which may name it from both ends.
 */
public final class Mirrors {
    /** How many edges from one vertex to another have not been named from the other yet. */
    private final Map<List<Integer>, Integer> open = new HashMap<>();

    /** Takes a mention, and tells whether it is of an edge that has not been seen. */
    public boolean isNew(int from, int to) {
        if (from != to && open.getOrDefault(List.of(to, from), 0) > 0) {
            open.merge(List.of(to, from), -1, Integer::sum);
            return false;
        }
        open.merge(List.of(from, to), 1, Integer::sum);
        return true;
    }
}
