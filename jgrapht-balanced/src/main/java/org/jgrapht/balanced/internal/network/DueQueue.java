package org.jgrapht.balanced.internal.network;

import java.util.Arrays;

/**
 * Hands out items in the order of their due times, which never lie before the last one handed out.
 * Items due now skip the heap and leave first in, first out, so a plateau is searched by breadth.
 */
public final class DueQueue {
    /** The time of what never happens. */
    public static final long NEVER = Long.MAX_VALUE;

    private static final int ARITY = 4;

    /** A heap: the children of place i are at ARITY * i + 1 and on, and are due no sooner. */
    private long[] times = new long[32];

    private int[] items = new int[32];
    private int size;

    /** The items due now are ready[readyStart] to ready[readyEnd - 1]. */
    private int[] ready = new int[32];

    private int readyStart;
    private int readyEnd;
    private long now;

    /** Empties the queue and sets its time. */
    public void reset(long time) {
        size = 0;
        readyStart = 0;
        readyEnd = 0;
        now = time;
    }

    /** Returns the due time of the item last handed out. */
    public long now() {
        return now;
    }

    /** Returns the due time of the next item, or NEVER. */
    public long next() {
        return readyStart < readyEnd ? now : size > 0 ? times[0] : NEVER;
    }

    public void add(long due, int item) {
        if (due <= now) {
            if (readyEnd == ready.length) {
                makeRoomForReady();
            }
            ready[readyEnd++] = item;
            return;
        }
        if (size == times.length) {
            times = Arrays.copyOf(times, size + size / 2);
            items = Arrays.copyOf(items, times.length);
        }
        int at = size++;
        while (at > 0 && times[(at - 1) / ARITY] > due) {
            int parent = (at - 1) / ARITY;
            times[at] = times[parent];
            items[at] = items[parent];
            at = parent;
        }
        times[at] = due;
        items[at] = item;
    }

    /** Removes and returns the next item. There must be one. */
    public int poll() {
        if (readyStart < readyEnd) {
            return ready[readyStart++];
        }
        now = times[0];
        int first = items[0];
        long due = times[--size];
        int at = 0;
        for (int child = 1; child < size; child = ARITY * at + 1) {
            int best = child;
            long soonest = times[child];
            for (int i = child + 1, end = Math.min(size, child + ARITY); i < end; i++) {
                long time = times[i];
                best = time < soonest ? i : best;
                soonest = Math.min(soonest, time);
            }
            if (soonest >= due) {
                break;
            }
            times[at] = soonest;
            items[at] = items[best];
            at = best;
        }
        times[at] = due;
        items[at] = items[size];
        return first;
    }

    private void makeRoomForReady() {
        int count = readyEnd - readyStart;
        int[] target = 2 * count > ready.length ? new int[2 * ready.length] : ready;
        System.arraycopy(ready, readyStart, target, 0, count);
        ready = target;
        readyStart = 0;
        readyEnd = count;
    }
}
