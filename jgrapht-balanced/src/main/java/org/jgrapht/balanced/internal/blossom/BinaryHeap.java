package org.jgrapht.balanced.internal.blossom;

import java.util.Arrays;

/** Items by their keys, the least first. Unlike a radix heap, it takes keys in any order. */
final class BinaryHeap {
    /** By place. No key is below that at (place - 1) / 2. */
    private long[] keys = new long[0];

    private int[] items = new int[0];
    private int size;

    int size() {
        return size;
    }

    long leastKey() {
        return keys[0];
    }

    int leastItem() {
        return items[0];
    }

    void add(long key, int item) {
        if (size == keys.length) {
            keys = Arrays.copyOf(keys, 16 + 2 * size);
            items = Arrays.copyOf(items, keys.length);
        }
        siftUp(size++, key, item);
    }

    void removeLeast() {
        size--;
        int hole = 0;
        for (int child = 1; child < size; child = 2 * hole + 1) {
            child += child + 1 < size && keys[child + 1] < keys[child] ? 1 : 0;
            keys[hole] = keys[child];
            items[hole] = items[child];
            hole = child;
        }
        siftUp(hole, keys[size], items[size]);
    }

    private void siftUp(int from, long key, int item) {
        int hole = from;
        for (; hole > 0 && keys[(hole - 1) / 2] > key; hole = (hole - 1) / 2) {
            keys[hole] = keys[(hole - 1) / 2];
            items[hole] = items[(hole - 1) / 2];
        }
        keys[hole] = key;
        items[hole] = item;
    }
}
