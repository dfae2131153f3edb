package org.jgrapht.balanced.internal.network;

import java.util.Arrays;

/**
 * The bounds of all edges. A leading run of edges with the bounds 0..1 takes no memory, and in most
 * matchings that is every edge but the hub's.
 */
final class EdgeBounds {
    private static final long[] NONE = new long[0];

    private final int edgeCount;

    /** The first edge whose bounds are stored; the edge count if there is none. */
    private int firstStored;

    /** By edge less firstStored. The lower bounds are empty while all are 0. */
    private long[] lowers = NONE;

    private long[] uppers = NONE;

    EdgeBounds(int edgeCount) {
        this.edgeCount = edgeCount;
        firstStored = edgeCount;
    }

    long lower(int edge) {
        return lowers.length == 0 || edge < firstStored ? 0 : lowers[edge - firstStored];
    }

    long upper(int edge) {
        return edge < firstStored ? 1 : uppers[edge - firstStored];
    }

    /** Returns how many edges at the start are known to have the bounds 0..1. */
    int unitCount() {
        return firstStored;
    }

    boolean allUnit() {
        return firstStored == edgeCount;
    }

    void set(int edge, long lower, long upper) {
        if (edge < firstStored) {
            if (lower == 0 && upper == 1) {
                return;
            }
            storeFrom(allUnit() ? edge : 0);
        }
        if (lowers.length == 0 && lower != 0) {
            lowers = new long[uppers.length];
        }
        if (lowers.length > 0) {
            lowers[edge - firstStored] = lower;
        }
        uppers[edge - firstStored] = upper;
    }

    private void storeFrom(int first) {
        int added = firstStored - first;
        uppers = withRoomInFront(uppers, added);
        Arrays.fill(uppers, 0, added, 1);
        lowers = lowers.length == 0 ? NONE : withRoomInFront(lowers, added);
        firstStored = first;
    }

    private static long[] withRoomInFront(long[] values, int room) {
        long[] longer = new long[room + values.length];
        System.arraycopy(values, 0, longer, room, values.length);
        return longer;
    }

    EdgeBounds copy() {
        EdgeBounds copy = new EdgeBounds(edgeCount);
        copy.firstStored = firstStored;
        copy.lowers = lowers.clone();
        copy.uppers = uppers.clone();
        return copy;
    }
}
