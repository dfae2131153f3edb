package org.jgrapht.balanced.internal.front;

import java.io.Serializable;
import java.util.AbstractSet;
import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * An immutable set that numbers its distinct items from 0, in order. Its table is built on the
 * first look-up, since most results are never asked about most edges, and it holds no boxed number.
 */
public class Index<T> extends AbstractSet<T> implements Serializable {
    private static final long serialVersionUID = 1L;

    /** Integers below this many times their count take less room in an array than when hashed. */
    private static final int DIRECT_SPREAD = 4;

    private final transient Object[] items;

    /** By value, if all items are small Integers: the item's number + 1, or 0. */
    private transient volatile int @Nullable [] direct;

    /**
     * Otherwise open addressing: a slot is 0, or a hash in the high half and a number + 1 below.
     */
    private transient volatile long @Nullable [] hashed;

    /** Takes over an array of distinct items. */
    public Index(Object[] items) {
        this.items = items;
    }

    /** Returns the set of the items with the given distinct numbers, in this set's order. */
    public final Set<T> select(IntStream numbers) {
        return new Index<>(numbers.sorted().mapToObj(number -> items[number]).toArray());
    }

    @SuppressWarnings("unchecked") // only items of type T go in
    public final T get(int number) {
        return (T) items[number];
    }

    /** Returns the number of an item, or -1. */
    public final int find(@Nullable Object item) {
        int[] byValue = direct;
        if (byValue != null) {
            return item instanceof Integer i && i >= 0 && i < byValue.length ? byValue[i] - 1 : -1;
        }
        long[] slots = hashed;
        if (slots == null) {
            buildTable();
            return find(item);
        }
        int hash = Objects.hashCode(item);
        for (int at = home(hash, slots); slots[at] != 0; at = (at + 1) & (slots.length - 1)) {
            int number = (int) slots[at] - 1;
            if ((int) (slots[at] >> 32) == hash && Objects.equals(item, items[number])) {
                return number;
            }
        }
        return -1;
    }

    private void buildTable() {
        long end = 0;
        for (Object item : items) {
            end = Math.max(end, item instanceof Integer i && i >= 0 ? i + 1L : Long.MAX_VALUE);
        }
        if (end <= (long) DIRECT_SPREAD * items.length) {
            int[] byValue = new int[(int) end];
            for (int number = 0; number < items.length; number++) {
                byValue[(Integer) items[number]] = number + 1;
            }
            direct = byValue;
            return;
        }
        long[] slots = new long[Integer.highestOneBit(items.length + items.length / 4 + 1) * 2];
        for (int number = 0; number < items.length; number++) {
            int hash = Objects.hashCode(items[number]);
            int at = home(hash, slots);
            while (slots[at] != 0) {
                at = (at + 1) & (slots.length - 1);
            }
            slots[at] = ((long) hash << 32) | (number + 1);
        }
        hashed = slots;
    }

    /** Fibonacci hashing spreads runs of numbers and of similar names. */
    private static int home(int hash, long[] slots) {
        return (hash * 0x9E3779B9) >>> Integer.numberOfLeadingZeros(slots.length - 1);
    }

    @Override
    public final boolean contains(@Nullable Object item) {
        return find(item) >= 0;
    }

    @Override
    @SuppressWarnings("unchecked") // only items of type T go in
    public final Iterator<T> iterator() {
        return (Iterator<T>) Arrays.asList(items).iterator();
    }

    @Override
    public final int size() {
        return items.length;
    }

    /** A stream holds a plain set, and so nothing that a later release must keep. */
    final Object writeReplace() {
        return Collections.unmodifiableSet(new LinkedHashSet<>(this));
    }
}
