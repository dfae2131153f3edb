package org.jgrapht.balanced.internal.pairs;

import org.jspecify.annotations.Nullable;

/**
 * An edge for each two vertices on facing sides, whose cost is worked out when it is asked for.
 * Costs are to be minimized, and positive infinity forbids a pair. Several threads may ask at once.
 */
public abstract class Pairs {
    /** A function may take milliseconds a call, and the time limit must hold all the same. */
    public static final int CALLS_BETWEEN_CHECKS = 32;

    /** So many costs and their vertices' state stay in the first-level cache. */
    public static final int STRETCH = 1024;

    public final Sides sides;

    protected Pairs(Sides sides) {
        this.sides = sides;
    }

    /** Returns the cost of one unit of a pair, whose vertices may come in either order. */
    public abstract double cost(int u, int v);

    /** Puts the cost of u with each v of a range, which does not hold u, at costs[v]. */
    public void costs(int u, int from, int to, double[] costs) {
        for (int v = from; v < to; v++) {
            costs[v] = cost(u, v);
        }
    }

    /** Returns how many costs to work out between two looks at the clock: a power of two. */
    public int stretch() {
        return STRETCH;
    }

    /** Returns bounds on the costs of whole ranges, if there are any. */
    public @Nullable BoxTree boxes() {
        return null;
    }
}
