package org.jgrapht.balanced.internal.blossom;

import static org.jgrapht.balanced.internal.blossom.Pieces.NONE;

import java.util.Arrays;

/** Which tree each labelled group is in, and how it was entered. A tree is named by a vertex. */
final class Forest {
    /** By labelled group: its end of the piece from its parent, or NONE at a root. */
    final int[] entry;

    /** By labelled group. */
    final int[] tree;

    /** By tree: one of its groups, or NONE. */
    private final int[] first;

    /** By labelled group: its neighbours in its tree's list, or NONE. */
    private final int[] next;

    private final int[] previous;
    private final Groups groups;

    Forest(Groups groups) {
        this.groups = groups;
        int count = groups.price.length;
        entry = new int[count];
        tree = new int[count];
        next = new int[count];
        previous = new int[count];
        first = new int[count];
        Arrays.fill(first, NONE);
    }

    void add(int group, int toTree, int byEntry, int label) {
        entry[group] = byEntry;
        tree[group] = toTree;
        previous[group] = NONE;
        next[group] = first[toTree];
        if (next[group] != NONE) {
            previous[next[group]] = group;
        }
        first[toTree] = group;
        groups.setLabel(group, label);
    }

    void remove(int group) {
        if (previous[group] == NONE) {
            first[tree[group]] = next[group];
        } else {
            next[previous[group]] = next[group];
        }
        if (next[group] != NONE) {
            previous[next[group]] = previous[group];
        }
        groups.setLabel(group, 0);
    }

    /** Returns any group of a tree, or NONE. */
    int anyIn(int ofTree) {
        return first[ofTree];
    }

    /** Returns the group that a group was entered from, or NONE at the top of its tree. */
    int parent(int group) {
        if (entry[group] == NONE) {
            return NONE;
        }
        int parent = groups.at(entry[group] ^ 1);
        return parent == tree.length - 1 ? NONE : parent;
    }
}
