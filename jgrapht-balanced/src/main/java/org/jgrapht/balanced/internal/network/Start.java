package org.jgrapht.balanced.internal.network;

/**
 * Where the stages begin. Any start leads to an optimum, and a good one leaves little to do.
 *
 * @param price by vertex, scaled and even, the hub last
 * @param flow by edge; it may miss demands, break bounds and disagree with the prices
 * @param kind what the method that made it found
 */
@SuppressWarnings("ArrayRecordComponent") // handed over once, and never compared
public record Start(long[] price, long[] flow, Kind kind) {
    /** Only the time of a solve depends on whether this is true. */
    public enum Kind {
        /** Nothing. */
        GUESS,
        /** The flow comes as near to the hub's rule as any. */
        SOLVED,
        /** No flow meets the demands and the rule. */
        STUCK
    }

    /** Makes a guess. */
    public Start(long[] price, long[] flow) {
        this(price, flow, Kind.GUESS);
    }

    /** Moves each edge's flow to the nearest one from which no unit more or less would pay. */
    public void fitFlowToPrices(Network network, Scale scale, Monitor monitor) {
        for (int e = 0; e < flow.length; e++) {
            monitor.work(2);
            long offer = network.offer(e, price);
            long lower = network.lower(e);
            long upper = network.upper(e);
            long x = Math.max(lower, Math.min(upper, flow[e]));
            if (x < upper && scale.apply(network.marginal(e, x)) < offer) {
                x = scale.firstLevelCosting(offer, network, e, x + 1, upper);
            } else if (x > lower && scale.apply(network.marginal(e, x - 1)) > offer) {
                x = scale.firstLevelCosting(offer + 1, network, e, lower, x - 1);
            }
            flow[e] = x;
        }
    }
}
