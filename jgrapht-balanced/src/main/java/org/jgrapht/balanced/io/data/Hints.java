package org.jgrapht.balanced.io.data;

import java.util.List;
import org.jgrapht.balanced.io.text.Amount;
import org.jgrapht.balanced.io.text.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * What the user has settled about a file. Null, or no ends, leaves a decision to the reader.
 *
 * @param bipartite whether the two ends name different sets
 * @param header whether a table's first row names its columns
 * @param rowNames whether a matrix's first column names its rows
 * @param ends the names or numbers of the two columns that hold the ends
 * @param noEdge the value that stands for no edge
 * @param purpose what the file is read for
 */
public record Hints(
        @Nullable Boolean bipartite,
        @Nullable Boolean header,
        @Nullable Boolean rowNames,
        List<String> ends,
        @Nullable String noEdge,
        Purpose purpose) {
    public static final Hints NONE = new Hints(null, null, null, List.of(), null, Purpose.GRAPH);

    public Direction direction() {
        return purpose.direction();
    }

    public boolean saysTwoSets() {
        return Boolean.TRUE.equals(bipartite);
    }

    /** Returns the number that stands for no edge, or NaN, which equals no number. */
    public double noEdgeNumber() {
        return noEdge == null
                ? Double.NaN
                : Numbers.parse(Amount.of(noEdge).digits().replace(',', '.'));
    }
}
