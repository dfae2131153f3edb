package org.jgrapht.balanced.internal.pairs;

import java.util.Arrays;

/**
 * Who may pair with whom. The user's items become vertices, numbered so that each <em>side</em> is
 * a range. In one set a side is a group, and pairs with itself. In two sets each group has a left
 * side and then a right one, which pair with each other.
 */
public final class Sides {
    /** The count of left items that stands for one set. */
    public static final int ONE_SET = -1;

    private final boolean two;

    /** By side: its first vertex, and then the count of vertices. */
    private final int[] start;

    /** By vertex. */
    private final int[] side;

    /** By vertex: its item. Within a side the items ascend, until a tree reorders them. */
    final int[] item;

    /**
     * Numbers the items.
     *
     * @param group by item, numbered from 0
     * @param leftCount so many items come first and are the left set; or {@link #ONE_SET}
     */
    public Sides(int[] group, int leftCount) {
        two = leftCount != ONE_SET;
        int[] sideOfItem = new int[group.length];
        Arrays.setAll(sideOfItem, i -> two ? 2 * group[i] + (i < leftCount ? 0 : 1) : group[i]);
        int groups = Arrays.stream(group).max().orElse(-1) + 1;
        start = new int[(two ? 2 * groups : groups) + 1];
        for (int s : sideOfItem) {
            start[s + 1]++;
        }
        for (int s = 1; s < start.length; s++) {
            start[s] += start[s - 1];
        }
        int[] next = start.clone();
        side = new int[group.length];
        item = new int[group.length];
        for (int i = 0; i < group.length; i++) {
            int v = next[sideOfItem[i]]++;
            side[v] = sideOfItem[i];
            item[v] = i;
        }
    }

    public int vertexCount() {
        return item.length;
    }

    public int item(int vertex) {
        return item[vertex];
    }

    public boolean areTwoSets() {
        return two;
    }

    public int count() {
        return start.length - 1;
    }

    public int of(int vertex) {
        return side[vertex];
    }

    /** Returns the side with which a side pairs. */
    public int facing(int s) {
        return two ? s ^ 1 : s;
    }

    public int start(int s) {
        return start[s];
    }

    public int end(int s) {
        return start[s + 1];
    }

    public int size(int s) {
        return end(s) - start(s);
    }

    public int partnerCount(int vertex) {
        return size(facing(of(vertex))) - (two ? 0 : 1);
    }

    /** Returns where a vertex's partners with higher numbers start, which may be past their end. */
    public int laterPartners(int vertex) {
        return Math.max(vertex + 1, start(facing(of(vertex))));
    }

    public int partnersEnd(int vertex) {
        return end(facing(of(vertex)));
    }
}
