package org.jgrapht.balanced.internal.scaling;

import java.util.SplittableRandom;

/**
 * The order in which a phase serves the vertices.
 *
 * <p>In the input's own order, rising weights along a path make each search undo the last. A random
 * order cures that but misses the cache at every root. So a vertex comes right after the two runs
 * that it separates, like a node of a balanced tree after its subtrees. If the searches still grow
 * long, as around a star whose leaves are sorted by weight, the rest is shuffled.
 */
final class ServingOrder {
    private final int[] vertices;
    private boolean shuffled;

    ServingOrder(int count) {
        vertices = new int[count];
        int filled = 0;
        // Counted from 1, the leaves are the odd places, and place - span closes a run at place.
        for (int place = 2; filled < count; place += 2) {
            for (int span = 1; (place & (2 * span - 1)) == 0; span *= 2) {
                if (place - span <= count) {
                    vertices[filled++] = place - span - 1;
                }
            }
        }
    }

    int size() {
        return vertices.length;
    }

    int get(int place) {
        return vertices[place];
    }

    /** Shuffles the vertices from a place on, once. The seed is fixed, so runs repeat. */
    void shuffleFrom(int first) {
        if (shuffled) {
            return;
        }
        shuffled = true;
        SplittableRandom random = new SplittableRandom(vertices.length);
        for (int i = vertices.length - 1; i > first; i--) {
            int j = first + random.nextInt(i - first + 1);
            int kept = vertices[i];
            vertices[i] = vertices[j];
            vertices[j] = kept;
        }
    }
}
