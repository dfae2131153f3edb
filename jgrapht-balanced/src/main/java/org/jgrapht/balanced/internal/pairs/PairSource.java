package org.jgrapht.balanced.internal.pairs;

import org.jgrapht.balanced.internal.network.Monitor;

/** The checked weights of a problem, from which each solve makes pairs of its own. */
public interface PairSource {
    /** Takes over the sides, and may reorder the vertices within each. */
    Pairs open(Sides sides, Monitor monitor);
}
