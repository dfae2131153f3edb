package org.jgrapht.balanced.internal.pricing;

import java.util.Arrays;
import org.jgrapht.balanced.internal.pairs.Scramble;

/**
 * For each of some owners, the few partners of least slack below a limit. Ties are settled by
 * scrambled numbers, so that tied owners choose different partners, and so that a list does not
 * depend on the order in which its candidates came.
 */
final class Shortlists {
    /** By list: the highest slack that can still enter it. */
    final long[] bar;

    /** By list: where its heap starts, the worst entry first. */
    private final int[] start;

    private final int[] size;
    private final long[] slacks;
    private final int[] partners;

    /** Takes each list's length. */
    Shortlists(int[] lengths, long limit) {
        start = new int[lengths.length + 1];
        bar = new long[lengths.length];
        for (int list = 0; list < lengths.length; list++) {
            PairList.requireRoom((long) start[list] + lengths[list]);
            start[list + 1] = start[list] + lengths[list];
        }
        Arrays.setAll(bar, list -> lengths[list] == 0 ? Long.MIN_VALUE : limit - 1);
        size = new int[lengths.length];
        slacks = new long[start[lengths.length]];
        partners = new int[slacks.length];
    }

    /** Returns the slack that a candidate must be below to do more than tie. */
    long limit(int list) {
        return start[list] + size[list] == start[list + 1] ? bar[list] : bar[list] + 1;
    }

    /** Takes a candidate that is not on the list and whose slack is at most the bar. */
    void offer(int list, int partner, long slack) {
        int base = start[list];
        int length = start[list + 1] - base;
        int at = 0;
        if (size[list] < length) {
            at = size[list]++;
            while (at > 0 && !beats(list, partner, slack, base + (at - 1) / 2)) {
                move(base + (at - 1) / 2, base + at);
                at = (at - 1) / 2;
            }
        } else if (beats(list, partner, slack, base)) {
            for (int child = 1; child < length; at = child, child = 2 * at + 1) {
                int left = base + child;
                child +=
                        child + 1 < length && beats(list, partners[left], slacks[left], left + 1)
                                ? 1
                                : 0;
                if (!beats(list, partner, slack, base + child)) {
                    break;
                }
                move(base + child, base + at);
            }
        } else {
            return;
        }
        slacks[base + at] = slack;
        partners[base + at] = partner;
        bar[list] = size[list] == length ? slacks[base] : bar[list];
    }

    private boolean beats(int list, int partner, long slack, int entry) {
        if (slack != slacks[entry]) {
            return slack < slacks[entry];
        }
        int order = Integer.compare(Scramble.of(list, partner), Scramble.of(list, partners[entry]));
        return order == 0 ? partner < partners[entry] : order < 0;
    }

    private void move(int from, int to) {
        slacks[to] = slacks[from];
        partners[to] = partners[from];
    }

    int size(int list) {
        return size[list];
    }

    /** Returns one of the partners; at place 0, the worst. */
    int partner(int list, int place) {
        return partners[start[list] + place];
    }

    /** Returns one empty list, which is this one if that has the same length. */
    Shortlists emptied(int length, long limit) {
        if (size.length != 1 || slacks.length != length) {
            return new Shortlists(new int[] {length}, limit);
        }
        size[0] = 0;
        bar[0] = length == 0 ? Long.MIN_VALUE : limit - 1;
        return this;
    }

    /** Adds the pairs of a list's partners with its owner. */
    void copyTo(PairList pairs, int list, int owner) {
        for (int place = 0; place < size[list]; place++) {
            pairs.add(owner, partner(list, place));
        }
    }

    /** Takes in the candidates of lists with the same owners, which saw other pairs. */
    void merge(Shortlists other) {
        for (int list = 0; list < size.length; list++) {
            for (int at = start[list]; at < start[list] + other.size[list]; at++) {
                if (other.slacks[at] <= bar[list]) {
                    offer(list, other.partners[at], other.slacks[at]);
                }
            }
        }
    }
}
