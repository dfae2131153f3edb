package org.jgrapht.balanced;

import java.util.AbstractSet;
import java.util.Arrays;
import java.util.Collection;
import java.util.Iterator;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * An immutable set that numbers its distinct items from 0, in order. The hash table is built on the
 * first look-up, since most results are never asked about most edges, and it holds no boxed number.
 */
final class Index<T> extends AbstractSet<T> {
    private final Object[] items;

    /**
     * Open addressing. A slot is 0, or an item's hash in the high half and its number + 1 below.
     */
    private volatile long @Nullable [] table;

    /** Set before the table is. An Integer is its own hash, which saves two cache misses. */
    private boolean allIntegers;

    private Index(Object[] items) {
        this.items = items;
    }

    /** Copies a collection of distinct items. */
    static <T> Index<T> of(Collection<T> items) {
        return new Index<>(items.toArray());
    }

    /** Takes over an array of distinct items. */
    static <T> Index<T> wrap(Object[] items) {
        return new Index<>(items);
    }

    /** Returns the set of the items with the given distinct numbers. */
    Index<T> select(IntStream numbers) {
        return new Index<>(numbers.mapToObj(number -> items[number]).toArray());
    }

    @SuppressWarnings("unchecked") // only items of type T go in
    T get(int number) {
        return (T) items[number];
    }

    /** Returns the number of an item, or -1. */
    int find(@Nullable Object item) {
        long[] slots = table;
        if (slots == null) {
            slots = buildTable();
            table = slots;
        }
        int hash = Objects.hashCode(item);
        boolean hashDecides = allIntegers && item instanceof Integer;
        for (int at = home(hash, slots); slots[at] != 0; at = (at + 1) & (slots.length - 1)) {
            int number = (int) slots[at] - 1;
            if ((int) (slots[at] >> 32) == hash
                    && (hashDecides || Objects.equals(item, items[number]))) {
                return number;
            }
        }
        return -1;
    }

    /** Returns the number of an item that must be present; kind is "vertex" or "edge". */
    int require(@Nullable Object item, String kind) {
        int number = find(item);
        if (number < 0) {
            throw new IllegalArgumentException("no such " + kind + " in the problem: " + item);
        }
        return number;
    }

    private long[] buildTable() {
        long[] slots = new long[Integer.highestOneBit(items.length + items.length / 4 + 1) * 2];
        boolean integers = true;
        for (int number = 0; number < items.length; number++) {
            integers &= items[number] instanceof Integer;
            int hash = Objects.hashCode(items[number]);
            int at = home(hash, slots);
            while (slots[at] != 0) {
                at = (at + 1) & (slots.length - 1);
            }
            slots[at] = ((long) hash << 32) | (number + 1);
        }
        allIntegers = integers;
        return slots;
    }

    /** Fibonacci hashing spreads runs of numbers and of similar names. */
    private static int home(int hash, long[] slots) {
        return (hash * 0x9E3779B9) >>> Integer.numberOfLeadingZeros(slots.length - 1);
    }

    @Override
    public boolean contains(@Nullable Object item) {
        return find(item) >= 0;
    }

    @Override
    @SuppressWarnings("unchecked") // only items of type T go in
    public Iterator<T> iterator() {
        return (Iterator<T>) Arrays.asList(items).iterator();
    }

    @Override
    public int size() {
        return items.length;
    }
}
