package org.jgrapht.balanced.internal.blossom;

import static org.jgrapht.balanced.internal.blossom.Pieces.NONE;

import java.util.Arrays;
import org.jgrapht.balanced.internal.network.DueQueue;
import org.jgrapht.balanced.internal.network.Scale;

/**
 * What a slack needs, in constant time: the outermost node of each vertex, its label and the duals.
 *
 * <p>An outermost node, a lone vertex or a blossom, is a <em>group</em>, and is named after one of
 * its vertices. A group's label is the rate at which its dual changes. Duals are stored as they
 * would have been at time 0, so a tick of the clock touches nothing. A piece that leaves a group is
 * the base of every blossom around its vertex or of none, so only the sum of their duals matters.
 */
final class Groups {
    /** By vertex: its group, or NONE if it is in no blossom and so is its own. */
    final int[] groupOf;

    /** By vertex, scaled. It stands still inside a blossom. */
    final long[] price;

    /** By vertex in a blossom: with its group's lift, the sum of the duals around it. */
    final long[] inner;

    /** By group that is a blossom. */
    final long[] lift;

    /** By group that is a blossom: the end of its base piece in it, or NONE if it holds a root. */
    final int[] base;

    /** By group: the side whose pieces get tighter; 0 outside the forest and for other vertices. */
    final byte[] label;

    long clock;

    private final Pieces pieces;

    Groups(Pieces pieces, long[] price) {
        this.pieces = pieces;
        this.price = price;
        groupOf = new int[price.length];
        Arrays.fill(groupOf, NONE);
        inner = new long[price.length];
        lift = new long[price.length];
        base = new int[price.length];
        label = new byte[price.length];
    }

    int of(int vertex) {
        return groupOf[vertex] == NONE ? vertex : groupOf[vertex];
    }

    /** Returns the group at an end of a piece. */
    int at(int end) {
        return of(pieces.vertex(end));
    }

    boolean isBlossom(int group) {
        return groupOf[group] != NONE;
    }

    void setLabel(int group, int newLabel) {
        long change = (label[group] - newLabel) * clock;
        label[group] = (byte) newLabel;
        if (isBlossom(group)) {
            lift[group] += change;
        } else {
            price[group] += change;
            Scale.checked(price[group] + newLabel * clock);
        }
    }

    /** Returns the side of a group on which a piece lies, given its end there. */
    int side(int group, int end) {
        return !isBlossom(group) ? pieces.side(end) : base[group] == end ? -1 : 1;
    }

    /** Returns the rate at which the group at one end of a piece takes up its slack. */
    int pull(int end) {
        int group = at(end);
        return label[group] * side(group, end);
    }

    /** Returns when a piece becomes tight at the present rates, or NEVER. */
    long due(int piece) {
        int u = pieces.vertex(2 * piece);
        int v = pieces.vertex(2 * piece + 1);
        if (groupOf[u] != NONE && groupOf[u] == groupOf[v]) {
            return DueQueue.NEVER;
        }
        int nearSide = pieces.side(2 * piece);
        int farSide = pieces.side(2 * piece + 1);
        int rate = pull(u, nearSide, 2 * piece) + pull(v, farSide, 2 * piece + 1);
        if (rate <= 0) {
            return DueQueue.NEVER;
        }
        long paid = share(u, nearSide, 2 * piece) + share(v, farSide, 2 * piece + 1);
        return (pieces.cost(piece) - paid) >> (rate - 1);
    }

    /** As {@link #pull(int)}, for an end whose vertex and side are at hand. */
    int pull(int vertex, int side, int end) {
        int group = groupOf[vertex];
        if (group == NONE) {
            return label[vertex] * side;
        }
        return base[group] == end ? -label[group] : label[group];
    }

    /** Returns how much of a leaving piece's cost the duals at one end cover at time 0. */
    long share(int vertex, int side, int end) {
        int group = groupOf[vertex];
        if (group == NONE) {
            return side * price[vertex];
        }
        long around = inner[vertex] + lift[group];
        return side * price[vertex] + (base[group] == end ? -around : around);
    }
}
