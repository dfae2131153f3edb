package org.jgrapht.balanced.io.verify;

import java.util.List;
import java.util.Map;
import org.jgrapht.balanced.internal.check.Statement;
import org.jgrapht.balanced.io.data.GraphData;

/** A problem from a file, with its vertices and edges numbered as its results number them. */
public interface Subject {
    GraphData data();

    Statement statement();

    /** Returns the multiplicities of a fresh solve. */
    Best solve();

    /** Returns the best multiplicities of some parallel edges that add up to a total. */
    Map<Integer, Long> share(List<Integer> parallel, long total);

    /** Multiplicities by edge, which no others beat by more than the gap. */
    record Best(Map<Integer, Long> multiplicities, double gap) {}
}
