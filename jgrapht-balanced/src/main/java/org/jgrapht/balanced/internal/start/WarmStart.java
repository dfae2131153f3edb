package org.jgrapht.balanced.internal.start;

import org.jgrapht.balanced.internal.network.Scale;
import org.jgrapht.balanced.internal.network.Start;
import org.jspecify.annotations.Nullable;

/**
 * Carries the optimum of one solve's relaxation to the next solve, of a network with the same
 * vertices and mostly the same edges.
 */
public final class WarmStart {
    /** By vertex, 2^exponent times the true price. Empty until a solve has left some. */
    private long[] price = new long[0];

    private int exponent;
    private long[] flow = new long[0];

    /** Keeps a copy of the prices and the flow as stage two left them. */
    public void keep(Start relaxation, Scale scale) {
        price = relaxation.price().clone();
        flow = relaxation.flow().clone();
        exponent = scale.dualExponent();
    }

    /** Moves the flow to the edges of the next network, given each one's former number or -1. */
    public void renumber(int[] formerEdge) {
        long[] former = flow;
        flow = new long[formerEdge.length];
        for (int e = 0; e < flow.length; e++) {
            flow[e] =
                    formerEdge[e] >= 0 && formerEdge[e] < former.length ? former[formerEdge[e]] : 0;
        }
    }

    /** Returns what was kept, at a scale; null if nothing was, or if it does not fit that scale. */
    @Nullable Start at(Scale scale) {
        int shift = scale.dualExponent() - exponent;
        long[] scaled = new long[price.length];
        for (int v = 0; v < price.length; v++) {
            if (!Scale.fits(Math.scalb(4.0 * price[v], shift))) {
                return null;
            }
            scaled[v] = (shift >= 0 ? price[v] << shift : price[v] >> Math.min(63, -shift)) & -2;
        }
        return price.length == 0 ? null : new Start(scaled, flow.clone());
    }
}
