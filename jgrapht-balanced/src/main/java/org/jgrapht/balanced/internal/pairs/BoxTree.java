package org.jgrapht.balanced.internal.pairs;

import org.jgrapht.balanced.internal.network.Monitor;

/**
 * A k-d tree over each side. A <em>box</em> is a range of vertices, and its halves are boxes with
 * higher numbers. The corners are measured after the points have been sorted, so a bound holds
 * however well that went.
 */
public final class BoxTree {
    /** A walk that stacks both halves of each box it opens holds no more than this. */
    public static final int STACK_SIZE = 64;

    /** Against 8 and 32 on 100,000 points in the plane. */
    private static final int LEAF_SIZE = 16;

    /** By axis and vertex. */
    final double[][] axes;

    final Distance distance;
    final CostRule rule;

    /** By box: its range of vertices. Box s is the whole of side s. */
    private final int[] from;

    private final int[] to;

    /** By box: its lower half, which the upper half follows; 0 for a leaf. */
    private final int[] lowerHalf;

    /** At 2 (box * axes + axis): the least coordinate in the box, and then the greatest. */
    private final double[] corners;

    private int count;

    /** Reorders the axes, and the items of the sides with them. */
    BoxTree(Sides sides, double[][] axes, Distance distance, CostRule rule, Monitor monitor) {
        this.axes = axes;
        this.distance = distance;
        this.rule = rule;
        int most = sides.count() + 4 * (sides.vertexCount() / LEAF_SIZE + 1);
        from = new int[most];
        to = new int[most];
        lowerHalf = new int[most];
        for (int s = 0; s < sides.count(); s++) {
            add(sides.start(s), sides.end(s));
        }
        for (int box = 0; box < count; box++) {
            monitor.work(to[box] - from[box]);
            if (to[box] - from[box] > LEAF_SIZE) {
                int middle = (from[box] + to[box]) >>> 1;
                select(widestAxis(box), from[box], to[box] - 1, middle, sides.item);
                lowerHalf[box] = add(from[box], middle);
                add(middle, to[box]);
            }
        }
        corners = new double[Math.multiplyExact(2 * count, axes.length)];
        for (int box = count - 1; box >= 0; box--) {
            monitor.work(axes.length);
            measure(box);
        }
    }

    private int add(int start, int end) {
        from[count] = start;
        to[count] = end;
        return count++;
    }

    private double[] widestAxis(int box) {
        // A sample of some 64 points tells the widest well enough.
        int step = 1 + ((to[box] - from[box]) >> 6);
        double[] widest = axes[0];
        double most = 0;
        for (double[] axis : axes) {
            double least = axis[from[box]];
            double greatest = least;
            for (int v = from[box]; v < to[box]; v += step) {
                least = Math.min(least, axis[v]);
                greatest = Math.max(greatest, axis[v]);
            }
            if (greatest - least > most) {
                most = greatest - least;
                widest = axis;
            }
        }
        return widest;
    }

    /** Hoare's selection, with scrambled pivots so that no natural order is slow. */
    private void select(double[] key, int first, int last, int wanted, int[] item) {
        int low = first;
        int high = last;
        while (low < high) {
            double pivot = key[low + Scramble.of(low, high) % (high - low + 1)];
            int i = low;
            int j = high;
            while (i <= j) {
                while (key[i] < pivot) {
                    i++;
                }
                while (key[j] > pivot) {
                    j--;
                }
                if (i <= j) {
                    swap(i++, j--, item);
                }
            }
            low = wanted > j ? i : low;
            high = wanted < i ? j : high;
        }
    }

    private void swap(int u, int v, int[] item) {
        for (double[] axis : axes) {
            double coordinate = axis[u];
            axis[u] = axis[v];
            axis[v] = coordinate;
        }
        int number = item[u];
        item[u] = item[v];
        item[v] = number;
    }

    private void measure(int box) {
        for (int a = 0; a < axes.length; a++) {
            double least = Double.POSITIVE_INFINITY;
            double greatest = Double.NEGATIVE_INFINITY;
            if (isLeaf(box)) {
                for (int v = from[box]; v < to[box]; v++) {
                    least = Math.min(least, axes[a][v]);
                    greatest = Math.max(greatest, axes[a][v]);
                }
            } else {
                int lower = 2 * (lowerHalf[box] * axes.length + a);
                int upper = lower + 2 * axes.length;
                least = Math.min(corners[lower], corners[upper]);
                greatest = Math.max(corners[lower + 1], corners[upper + 1]);
            }
            corners[2 * (box * axes.length + a)] = least;
            corners[2 * (box * axes.length + a) + 1] = greatest;
        }
    }

    /** Tells whether near points cost less than far ones. */
    public boolean favoursNear() {
        return rule.sign() > 0;
    }

    /** Tells whether no pair is forbidden by its weight. */
    public boolean allowsAll() {
        return rule.maxWeight() == Double.POSITIVE_INFINITY;
    }

    public int count() {
        return count;
    }

    public int from(int box) {
        return from[box];
    }

    public int to(int box) {
        return to[box];
    }

    public boolean holds(int box, int vertex) {
        return from[box] <= vertex && vertex < to[box];
    }

    public boolean isLeaf(int box) {
        return lowerHalf[box] == 0;
    }

    /** Returns the first half of a box. The next number is the second. */
    public int lowerHalf(int box) {
        return lowerHalf[box];
    }

    /** Returns a cost that no pair of a vertex with one in a box is below. */
    public double leastCost(int vertex, int box) {
        if (rule.sign() > 0) {
            return rule.cost(nearest(vertex, box));
        }
        boolean beyond =
                rule.maxWeight() < Double.POSITIVE_INFINITY
                        && nearest(vertex, box) > rule.maxWeight();
        return beyond
                ? Double.POSITIVE_INFINITY
                : -Math.min(rule.maxWeight(), farthest(vertex, box));
    }

    /** Returns the leaf that holds a vertex of a box. */
    public int leafOf(int vertex, int around) {
        int box = around;
        while (!isLeaf(box)) {
            box = lowerHalf[box] + (vertex < to[lowerHalf[box]] ? 0 : 1);
        }
        return box;
    }

    /** Returns the least spread between the points of two boxes. */
    double spreadBetween(int box, int other) {
        double spread = 0;
        for (int a = 0; a < axes.length; a++) {
            int at = 2 * (box * axes.length + a);
            int otherAt = 2 * (other * axes.length + a);
            spread =
                    distance.gather(
                            spread,
                            gap(
                                    corners[at] - corners[otherAt + 1],
                                    corners[otherAt] - corners[at + 1]));
        }
        return spread;
    }

    /** At most one is positive. This is its value, or 0, with no branch to mispredict. */
    private static double gap(double below, double above) {
        return ((below + Math.abs(below)) + (above + Math.abs(above))) * 0.5;
    }

    private double nearest(int vertex, int box) {
        double spread = 0;
        int at = 2 * box * axes.length;
        for (double[] axis : axes) {
            double below = corners[at++] - axis[vertex];
            double above = axis[vertex] - corners[at++];
            spread = distance.gather(spread, gap(below, above));
        }
        return distance.bound(spread, -1);
    }

    private double farthest(int vertex, int box) {
        double spread = 0;
        int at = 2 * box * axes.length;
        for (double[] axis : axes) {
            double gap = Math.max(axis[vertex] - corners[at], corners[at + 1] - axis[vertex]);
            spread = distance.gather(spread, gap);
            at += 2;
        }
        return distance.bound(spread, 1);
    }
}
