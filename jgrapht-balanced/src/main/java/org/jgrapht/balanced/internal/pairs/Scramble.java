package org.jgrapht.balanced.internal.pairs;

/** Stands in for chance where results must be the same on every run. */
public final class Scramble {
    private static final long GOLDEN = 0x9E3779B97F4A7C15L;

    private Scramble() {}

    /** Returns a number from 0 up that shows no pattern in its arguments. */
    public static int of(int first, int second) {
        long mixed = (((long) first << 32) + second + 1) * GOLDEN;
        mixed = (mixed ^ (mixed >>> 32)) * GOLDEN;
        return (int) (((mixed ^ (mixed >>> 29)) * GOLDEN) >>> 33);
    }
}
