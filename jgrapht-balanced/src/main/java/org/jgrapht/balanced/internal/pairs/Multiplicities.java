package org.jgrapht.balanced.internal.pairs;

/** How often each pair of vertices may be used. Several threads may ask at once. */
public interface Multiplicities {
    long lower(int u, int v);

    /** Returns {@link Long#MAX_VALUE} for no bound. */
    long upper(int u, int v);

    /** Tells whether all pairs have the same bounds, so that any two numbers may be asked about. */
    boolean areShared();

    /** Returns the most units that so many pairs may carry; open if only a scan could tell. */
    default long mostFor(int pairCount) {
        long each = areShared() ? upper(0, 0) : Long.MAX_VALUE;
        return pairCount > 0 && each > Long.MAX_VALUE / pairCount
                ? Long.MAX_VALUE
                : each * pairCount;
    }

    /** Tells whether some pair may have a lower bound above 0. */
    default boolean mayForce() {
        return !areShared() || lower(0, 0) > 0;
    }
}
