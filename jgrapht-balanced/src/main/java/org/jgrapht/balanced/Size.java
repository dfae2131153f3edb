package org.jgrapht.balanced;

import org.jgrapht.balanced.internal.front.Facade;
import org.jgrapht.balanced.internal.front.Inside;
import org.jgrapht.balanced.internal.front.SizeRule;
import org.jspecify.annotations.Nullable;

/**
 * An immutable rule for the size of a matching, which is the sum of all multiplicities. The rule
 * comes first: the objective is optimized among the matchings that obey it.
 */
public final class Size extends Facade<SizeRule> {
    private static final Size ANY = new Size(0, Long.MAX_VALUE, 0);
    private static final Size MAXIMUM = new Size(0, Long.MAX_VALUE, 1);
    private static final Size MINIMUM = new Size(0, Long.MAX_VALUE, -1);

    /** The largest size that a rule may name. It leaves room for a million edges at their limit. */
    private static final long LIMIT = 1L << 60;

    private Size(long min, long max, int extreme) {
        super(new SizeRule(min, max, extreme));
    }

    /** {@return the rule that allows every size} */
    public static Size any() {
        return ANY;
    }

    /** {@return the rule that allows only the largest size within the bounds} */
    public static Size maximum() {
        return MAXIMUM;
    }

    /** {@return the rule that allows only the smallest size within the bounds} */
    public static Size minimum() {
        return MINIMUM;
    }

    /**
     * Allows one size.
     *
     * @param size the size, from 0 to 2<sup>60</sup>
     * @return the rule
     * @throws IllegalArgumentException if the size is out of that range
     */
    public static Size exactly(long size) {
        return between(size, size);
    }

    /**
     * Allows every size from a minimum on.
     *
     * @param min the smallest size, from 0 to 2<sup>60</sup>
     * @return the rule
     * @throws IllegalArgumentException if the size is out of that range
     */
    public static Size atLeast(long min) {
        return between(min, Long.MAX_VALUE);
    }

    /**
     * Allows the sizes from 0 up to a maximum.
     *
     * @param max the largest size, from 0 to 2<sup>60</sup>, or {@link Long#MAX_VALUE} for no limit
     * @return the rule
     * @throws IllegalArgumentException if the size is out of that range
     */
    public static Size atMost(long max) {
        return between(0, max);
    }

    /**
     * Allows a range of sizes, both ends included.
     *
     * @param min the smallest size, from 0 to 2<sup>60</sup>
     * @param max the largest size, from {@code min} to 2<sup>60</sup>, or {@link Long#MAX_VALUE}
     *     for no limit
     * @return the rule
     * @throws IllegalArgumentException if an end is out of its range
     */
    public static Size between(long min, long max) {
        if (min < 0 || max < 0) {
            throw new IllegalArgumentException("the size " + Math.min(min, max) + " is negative");
        }
        if (min > max) {
            throw new IllegalArgumentException(
                    "the smallest size " + min + " is above the largest size " + max);
        }
        long largest = max == Long.MAX_VALUE ? min : max;
        if (largest > LIMIT) {
            throw new IllegalArgumentException(
                    "the size " + largest + " is above the limit of 2^60");
        }
        return new Size(min, max, 0);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Size that && Inside.of(this).equals(Inside.of(that));
    }

    @Override
    public int hashCode() {
        return Inside.of(this).hashCode();
    }

    /** {@return the rule as the command takes it: any, max, min, {@code 2}, {@code 1..3}} */
    @Override
    public String toString() {
        return Inside.of(this).toString();
    }
}
