package org.jgrapht.balanced.internal.blossom;

import static org.jgrapht.balanced.internal.blossom.Pieces.NONE;

import java.util.Arrays;
import org.jgrapht.balanced.internal.network.RadixHeap;
import org.jgrapht.balanced.internal.network.Scale;

/**
 * What a slack needs, in constant time: the outermost node of each vertex, its label and the duals.
 *
 * <p>An outermost node, a lone vertex or a blossom, is a <em>top</em>, and is named after one of
 * its vertices. A top's label is the rate at which its dual changes. Duals are stored as they would
 * have been at time 0, so a tick of the clock touches nothing. A piece that leaves a top is the
 * base of every blossom around its vertex or of none, so only the sum of their duals matters.
 */
final class TopLevel {
    /** By vertex: its top, or NONE if it is in no blossom and so is its own. */
    final int[] topOf;

    /** By vertex, scaled. It stands still inside a blossom. */
    final long[] price;

    /** By vertex in a blossom: with its top's lift, the sum of the duals around it. */
    final long[] inner;

    /** By top that is a blossom. */
    final long[] lift;

    /** By top that is a blossom: the end of its base piece in it, or NONE if it holds a root. */
    final int[] base;

    /** By top: the side whose pieces get tighter; 0 outside the forest and for other vertices. */
    final byte[] label;

    long clock;

    private final Pieces pieces;

    TopLevel(Pieces pieces, long[] price) {
        this.pieces = pieces;
        this.price = price;
        topOf = new int[price.length];
        Arrays.fill(topOf, NONE);
        inner = new long[price.length];
        lift = new long[price.length];
        base = new int[price.length];
        label = new byte[price.length];
    }

    int of(int vertex) {
        return topOf[vertex] == NONE ? vertex : topOf[vertex];
    }

    /** Returns the top at an end of a piece. */
    int at(int end) {
        return of(pieces.vertex(end));
    }

    boolean isBlossom(int top) {
        return topOf[top] != NONE;
    }

    void setLabel(int top, int newLabel) {
        long change = (label[top] - newLabel) * clock;
        label[top] = (byte) newLabel;
        if (isBlossom(top)) {
            lift[top] += change;
        } else {
            price[top] += change;
            Scale.checked(price[top] + newLabel * clock);
        }
    }

    /** Returns the side of a top on which a piece lies, given its end there. */
    int side(int top, int end) {
        return !isBlossom(top) ? pieces.side(end) : base[top] == end ? -1 : 1;
    }

    /** Returns the rate at which the top at one end of a piece takes up its slack. */
    int pull(int end) {
        int top = at(end);
        return label[top] * side(top, end);
    }

    /** Returns when a piece becomes tight at the present rates, or NEVER. */
    long due(int piece) {
        int u = pieces.vertex(2 * piece);
        int v = pieces.vertex(2 * piece + 1);
        if ((topOf[u] != NONE && topOf[u] == topOf[v]) || pieces.isGone(piece)) {
            return RadixHeap.NEVER;
        }
        int nearSide = pieces.side(2 * piece);
        int farSide = pieces.side(2 * piece + 1);
        int rate = pull(u, nearSide, 2 * piece) + pull(v, farSide, 2 * piece + 1);
        if (rate <= 0) {
            return RadixHeap.NEVER;
        }
        long paid = share(u, nearSide, 2 * piece) + share(v, farSide, 2 * piece + 1);
        return (pieces.cost(piece) - paid) >> (rate - 1);
    }

    /** As {@link #pull(int)}, for an end whose vertex and side are at hand. */
    int pull(int vertex, int side, int end) {
        int top = topOf[vertex];
        if (top == NONE) {
            return label[vertex] * side;
        }
        return base[top] == end ? -label[top] : label[top];
    }

    /** Returns how much of a leaving piece's cost the duals at one end cover at time 0. */
    long share(int vertex, int side, int end) {
        int top = topOf[vertex];
        if (top == NONE) {
            return side * price[vertex];
        }
        long around = inner[vertex] + lift[top];
        return side * price[vertex] + (base[top] == end ? -around : around);
    }
}
