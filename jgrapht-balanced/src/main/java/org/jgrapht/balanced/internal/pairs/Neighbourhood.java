package org.jgrapht.balanced.internal.pairs;

import java.util.Arrays;

/**
 * The points around one leaf of a tree, copied side by side. Among them each point of the leaf
 * finds about so many nearest neighbours with no heap, no root and hardly a branch, in a third of
 * the time of a walk on 100,000 points in the plane. It promises nothing, and declines where points
 * are crowded or tie. Each thread needs its own.
 */
public final class Neighbourhood {
    /** In the plane the leaves around a leaf hold some 200 points. */
    private static final int CAPACITY = 768;

    /**
     * The spread of one point's farthest neighbour, times this, nearly always does for its leaf.
     */
    private static final double WIDENING = 1.5;

    private static final int MAX_NARROWINGS = 6;

    private final BoxTree tree;
    private final int[] stack = new int[BoxTree.STACK_SIZE];

    /**
     * By place: a vertex, its coordinates by axis, and its spread from the point last asked for.
     */
    private final int[] vertices = new int[CAPACITY];

    private final double[][] coordinates;
    private final double[] spreads = new double[CAPACITY];
    private int size;

    /** All points within this spread of the leaf are held. */
    private double radius;

    /** The places of the neighbours last found. */
    private final int[] found = new int[CAPACITY + 1];

    public Neighbourhood(BoxTree tree) {
        this.tree = tree;
        coordinates = new double[tree.axes.length][CAPACITY];
    }

    /**
     * Moves to a leaf, and returns false if it declines.
     *
     * @param root the box that holds the leaf's partners
     * @param far the farthest neighbour that the leaf's first point wants
     */
    public boolean surround(int leaf, int root, int far) {
        radius = WIDENING * tree.distance.spread(tree.axes, tree.from(leaf), far);
        if (!tree.favoursNear()
                || radius == 0
                || tree.distance.bound(radius, 1) > tree.rule.maxWeight()) {
            return false;
        }
        size = 0;
        stack[0] = root;
        for (int height = 1; height > 0; ) {
            int box = stack[--height];
            int count = tree.to(box) - tree.from(box);
            if (tree.spreadBetween(leaf, box) > radius) {
                continue;
            }
            if (!tree.isLeaf(box)) {
                stack[height++] = tree.lowerHalf(box) + 1;
                stack[height++] = tree.lowerHalf(box);
            } else if (size + count > CAPACITY) {
                return false;
            } else {
                copy(tree.from(box), count);
            }
        }
        return true;
    }

    private void copy(int from, int count) {
        for (int a = 0; a < coordinates.length; a++) {
            System.arraycopy(tree.axes[a], from, coordinates[a], size, count);
        }
        for (int v = from; v < from + count; v++) {
            vertices[size++] = v;
        }
    }

    /**
     * Finds about so many points nearest to one of the leaf, and returns their count or else -1.
     */
    public int findNear(int u, int wanted) {
        Arrays.fill(spreads, 0, size, 0);
        for (int a = 0; a < coordinates.length; a++) {
            tree.distance.gather(coordinates[a], tree.axes[a][u], 0, size, spreads);
        }
        int count = 0;
        for (int place = 0; place < size; place++) {
            found[count] = place;
            count += isAtMost(spreads[place], radius);
        }
        int tolerance = wanted / 8;
        double low = 0;
        double high = radius;
        for (int tries = 0; count > wanted + tolerance && tries < MAX_NARROWINGS; tries++) {
            // In the plane the count grows in proportion to the spread.
            double guess = low + (high - low) * (low == 0 ? (double) wanted / count : 0.5);
            if (countWithin(guess, count) < wanted - tolerance) {
                low = guess;
            } else {
                high = guess;
                count = keepWithin(guess, count);
            }
        }
        return wanted - tolerance <= count && count <= wanted + 2 * tolerance ? count : -1;
    }

    /** Returns one of the points last found. */
    public int neighbour(int number) {
        return vertices[found[number]];
    }

    private int countWithin(double limit, int count) {
        int within = 0;
        for (int i = 0; i < count; i++) {
            within += isAtMost(spreads[found[i]], limit);
        }
        return within;
    }

    private int keepWithin(double limit, int count) {
        int kept = 0;
        for (int i = 0; i < count; i++) {
            found[kept] = found[i];
            kept += isAtMost(spreads[found[i]], limit);
        }
        return kept;
    }

    /** Returns 1 or 0, from the sign of a difference. */
    private static int isAtMost(double spread, double limit) {
        return (int) (~Double.doubleToRawLongBits(limit - spread) >>> 63);
    }
}
