package org.jgrapht.balanced.io.data;

import java.util.concurrent.ThreadLocalRandom;

/**
 * Numbers ids in the order of their arrival. Looking ids up is most of the work of reading a long
 * list of edges, and these few arrays stay in the processor's cache where a HashMap's objects do
 * not.
 */
public final class IdTable {
    /** Random, so that no file can make its ids collide. The numbering does not depend on it. */
    private final long multiplier = ThreadLocalRandom.current().nextLong() | 1;

    /** All ids end to end. Id i runs from starts[i] to starts[i + 1]. */
    private final StringBuilder text = new StringBuilder();

    private final Ints starts = new Ints();

    /**
     * An id's hash in the upper half and its number plus one in the lower, or 0. At most half full.
     */
    private long[] slots = new long[16];

    public IdTable() {
        starts.add(0);
    }

    public int size() {
        return starts.size() - 1;
    }

    public String get(int number) {
        return text.substring(starts.get(number), starts.get(number + 1));
    }

    /** Returns an id's number, or -1. */
    int find(String id) {
        int hash = hash(id);
        int mask = slots.length - 1;
        for (int at = hash & mask; slots[at] != 0; at = (at + 1) & mask) {
            int number = (int) slots[at] - 1;
            if ((int) (slots[at] >>> Integer.SIZE) == hash && holds(number, id)) {
                return number;
            }
        }
        return -1;
    }

    private boolean holds(int number, String id) {
        int start = starts.get(number);
        boolean isSame = starts.get(number + 1) - start == id.length();
        for (int i = 0; isSame && i < id.length(); i++) {
            isSame = text.charAt(start + i) == id.charAt(i);
        }
        return isSame;
    }

    /** Returns an id's number, and gives it the next one if it is new. */
    public int number(String id) {
        int known = find(id);
        if (known >= 0) {
            return known;
        }
        add(id);
        return size() - 1;
    }

    /** Adds an id that is not there yet. */
    void add(String id) {
        starts.add(text.append(id).length());
        if (2 * size() > slots.length) {
            long[] old = slots;
            slots = new long[2 * old.length];
            for (long entry : old) {
                if (entry != 0) {
                    place(entry);
                }
            }
        }
        place(((long) hash(id) << Integer.SIZE) | size());
    }

    private void place(long entry) {
        int mask = slots.length - 1;
        int at = (int) (entry >>> Integer.SIZE) & mask;
        while (slots[at] != 0) {
            at = (at + 1) & mask;
        }
        slots[at] = entry;
    }

    private int hash(String id) {
        long hash = id.length();
        for (int i = 0; i < id.length(); i++) {
            hash = (hash + id.charAt(i)) * multiplier;
            hash ^= hash >>> Integer.SIZE;
        }
        return (int) ((hash * multiplier) >>> Integer.SIZE);
    }
}
