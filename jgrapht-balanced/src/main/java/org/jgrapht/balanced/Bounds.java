package org.jgrapht.balanced;

import org.jspecify.annotations.Nullable;

/**
 * An immutable range of counts, both ends included: the degrees that a vertex may have, or how
 * often an edge may be used. The upper end may be open.
 */
public final class Bounds {
    /** The largest finite bound, 2<sup>40</sup>. */
    public static final long LIMIT = 1L << 40;

    private static final long OPEN = Long.MAX_VALUE;

    private final long min;
    private final long max;

    private Bounds(long min, long max) {
        if (min < 0 || max < 0) {
            throw new IllegalArgumentException("the bound " + Math.min(min, max) + " is negative");
        }
        if (min > max) {
            throw new IllegalArgumentException(
                    "the lower bound " + min + " is above the upper bound " + max);
        }
        long largest = max == OPEN ? min : max;
        if (largest > LIMIT) {
            throw new IllegalArgumentException(
                    "the bound %s is above the limit of 2^40 (%s); for no bound, leave it open"
                            .formatted(largest, LIMIT));
        }
        this.min = min;
        this.max = max;
    }

    /**
     * Allows one count.
     *
     * @param count the count, from 0 to {@link #LIMIT}
     * @return the bounds
     * @throws IllegalArgumentException if the count is out of that range
     */
    public static Bounds exactly(long count) {
        return new Bounds(count, count);
    }

    /**
     * Allows a range of counts.
     *
     * @param min the smallest count, from 0 to {@link #LIMIT}
     * @param max the largest count, from {@code min} to {@link #LIMIT}, or {@link Long#MAX_VALUE}
     *     for no upper bound
     * @return the bounds
     * @throws IllegalArgumentException if an end is out of its range
     */
    public static Bounds between(long min, long max) {
        return new Bounds(min, max);
    }

    /**
     * Allows the counts from 0 up to a maximum.
     *
     * @param max the largest count, from 0 to {@link #LIMIT}, or {@link Long#MAX_VALUE} for no
     *     upper bound
     * @return the bounds
     * @throws IllegalArgumentException if the count is out of that range
     */
    public static Bounds atMost(long max) {
        return new Bounds(0, max);
    }

    /**
     * Allows every count from a minimum on.
     *
     * @param min the smallest count, from 0 to {@link #LIMIT}
     * @return the bounds, with an open upper end
     * @throws IllegalArgumentException if the count is out of that range
     */
    public static Bounds atLeast(long min) {
        return new Bounds(min, OPEN);
    }

    /** {@return the smallest count} */
    public long getMin() {
        return min;
    }

    /** {@return the largest count, or {@link Long#MAX_VALUE} if the upper end is open} */
    public long getMax() {
        return max;
    }

    /** {@return whether there is no upper bound} */
    public boolean isOpen() {
        return max == OPEN;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Bounds that && min == that.min && max == that.max;
    }

    @Override
    public int hashCode() {
        return 31 * Long.hashCode(min) + Long.hashCode(max);
    }

    /** {@return the range as the command takes it: {@code 2}, {@code 1..3} or {@code 1..}} */
    @Override
    public String toString() {
        return min == max ? Long.toString(min) : min + ".." + (isOpen() ? "" : max);
    }
}
