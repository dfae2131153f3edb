package org.jgrapht.balanced.internal.network;

/**
 * What may flow into the hub. Every edge has two ends, so the inflow always has the parity of the
 * sum of the demands, and a finite end of the range must have it too.
 *
 * <p>The hub's price rewards inflow. It may be above 0 only at the minimum and below 0 only at the
 * maximum. The largest inflow is found by aiming at one that is beyond reach.
 */
public record HubRule(long min, long max) {
    /** More than any network can carry. */
    public static final long FAR = 1L << 62;

    public static final HubRule FREE = new HubRule(-FAR, FAR);
    public static final HubRule LARGEST = new HubRule(FAR, FAR);
    public static final HubRule SMALLEST = new HubRule(-FAR, -FAR);

    /** Returns the rule for twice the inflow. */
    HubRule doubled() {
        return new HubRule(twice(min), twice(max));
    }

    private static long twice(long end) {
        return Math.abs(end) == FAR ? end : 2 * Math.max(2 - FAR / 2, Math.min(FAR / 2 - 2, end));
    }

    /** Returns 1 if the inflow must be the largest possible, -1 if the smallest, otherwise 0. */
    public int extreme() {
        return min == FAR ? 1 : max == -FAR ? -1 : 0;
    }

    /** Returns how much more the hub must take in at its price; negative if it has too much. */
    public long missing(long price, long inflow) {
        long target = price > 0 ? min : price < 0 ? max : Math.max(min, Math.min(max, inflow));
        return target - inflow;
    }

    /** Returns how far the price can move in a direction before the target changes. */
    public long room(long price, int direction) {
        return min < max && direction * price < 0 ? Math.abs(price) : Long.MAX_VALUE;
    }
}
