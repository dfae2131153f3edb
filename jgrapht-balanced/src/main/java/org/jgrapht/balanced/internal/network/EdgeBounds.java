package org.jgrapht.balanced.internal.network;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The bounds of all edges. They take no memory while they are 0..1, as in ordinary matching. */
final class EdgeBounds {
    private final int edgeCount;
    private long @Nullable [] lowers;
    private long @Nullable [] uppers;

    EdgeBounds(int edgeCount) {
        this.edgeCount = edgeCount;
    }

    long lower(int edge) {
        return lowers == null ? 0 : lowers[edge];
    }

    long upper(int edge) {
        return uppers == null ? 1 : uppers[edge];
    }

    boolean allUnit() {
        return lowers == null && uppers == null;
    }

    void set(int edge, long lower, long upper) {
        if (lowers == null && lower != 0) {
            lowers = new long[edgeCount];
        }
        if (uppers == null && upper != 1) {
            uppers = new long[edgeCount];
            Arrays.fill(uppers, 1);
        }
        if (lowers != null) {
            lowers[edge] = lower;
        }
        if (uppers != null) {
            uppers[edge] = upper;
        }
    }

    EdgeBounds copy() {
        EdgeBounds copy = new EdgeBounds(edgeCount);
        copy.lowers = lowers == null ? null : lowers.clone();
        copy.uppers = uppers == null ? null : uppers.clone();
        return copy;
    }
}
