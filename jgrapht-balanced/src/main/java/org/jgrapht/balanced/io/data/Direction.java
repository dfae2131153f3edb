package org.jgrapht.balanced.io.data;

/**
 * What the direction of a file's edges means. All but the first read them as the arcs of a flow.
 */
public enum Direction {
    IGNORED,

    /** An edge runs from its source to its target, unless the file calls it undirected. */
    AS_STATED,

    ONE_WAY,
    TWO_WAY;

    public boolean isFlow() {
        return this != IGNORED;
    }

    /** Tells whether a to b and b to a, in a matrix or a list of neighbours, are two edges. */
    public boolean keepsMirrors() {
        return this == AS_STATED || this == ONE_WAY;
    }
}
