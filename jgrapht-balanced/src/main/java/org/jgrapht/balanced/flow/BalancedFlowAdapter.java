package org.jgrapht.balanced.flow;

import java.util.stream.IntStream;
import org.jgrapht.balanced.Size;
import org.jgrapht.balanced.internal.access.RootAccess;
import org.jgrapht.balanced.internal.cost.Affine;
import org.jgrapht.balanced.internal.cost.Curve;
import org.jgrapht.balanced.internal.cost.Paired;
import org.jgrapht.balanced.internal.cost.Sum;
import org.jgrapht.balanced.internal.network.HubRule;
import org.jgrapht.balanced.internal.network.Network;
import org.jgrapht.balanced.internal.network.NetworkBuilder;

/**
 * Turns a balanced flow problem into the normal form, and the answer back. A mated pair of arcs is
 * one edge with both costs. An arc that is its own mate is a loop that carries half its flow. The
 * source is a vertex like any other, with one last edge that carries the value to the hub.
 */
final class BalancedFlowAdapter {
    /** The source of a circulation. */
    static final int NO_SOURCE = -1;

    private final Digraph<?, ?> digraph;
    private final Arcs arcs;
    private final Mates mates;
    private final int source;
    private final Size value;

    BalancedFlowAdapter(Digraph<?, ?> digraph, Arcs arcs, Mates mates, int source, Size value) {
        this.digraph = digraph;
        this.arcs = arcs;
        this.mates = mates;
        this.source = source;
        this.value = value;
    }

    /** Returns an arc that must be even and is fixed at an odd flow, or -1. */
    int oddArc() {
        return IntStream.range(0, digraph.arcCount())
                .filter(a -> lower(a) > upper(a))
                .findFirst()
                .orElse(-1);
    }

    /** Tells whether the rule allows only one value, which is odd. A balanced flow's is even. */
    boolean asksOddValue() {
        return minValue() == RootAccess.get().max(value) && minValue() % 2 == 1;
    }

    long minValue() {
        return RootAccess.get().min(value);
    }

    /** Returns the least flow that an arc can carry, given its parity. */
    long lower(int a) {
        return mates.isOwnMate(a) ? arcs.lower(a) + arcs.lower(a) % 2 : arcs.lower(a);
    }

    /** Returns the most flow that an arc can carry, given its parity, or OPEN. */
    long upper(int a) {
        long upper = arcs.upper(a);
        return mates.isOwnMate(a) && upper != NetworkBuilder.OPEN ? upper - upper % 2 : upper;
    }

    /**
     * Builds the network, if there is no {@link #oddArc()}. For an odd value it has no costs and
     * allows the two neighbours, because all that is left to find is the nearest value.
     */
    Network toNetwork() {
        NetworkBuilder builder =
                new NetworkBuilder(
                        mates.vertexCount(),
                        mates.edgeCount() + (source == NO_SOURCE ? 0 : 1),
                        this::edgeName);
        boolean costless = asksOddValue();
        for (int e = 0; e < mates.edgeCount(); e++) {
            int a = mates.firstArc(e);
            builder.addEdge(
                    mates.port(digraph.tail(a)),
                    mates.port(digraph.head(a)) ^ 1,
                    lower(a) / unit(a),
                    upper(a) == NetworkBuilder.OPEN ? upper(a) : upper(a) / unit(a),
                    0,
                    costless ? Affine.ZERO : curve(a));
        }
        if (source == NO_SOURCE) {
            return builder.build(HubRule.FREE);
        }
        int hub = Network.port(mates.vertexCount(), 1);
        builder.addEdge(mates.port(source) ^ 1, hub, 0, NetworkBuilder.OPEN, 0, Affine.ZERO);
        return builder.build(hubRule());
    }

    private int unit(int a) {
        return mates.isOwnMate(a) ? 2 : 1;
    }

    private Curve curve(int a) {
        Curve curve = arcs.curve(a);
        if (!mates.isOwnMate(a)) {
            return Sum.plus(curve, arcs.curve(mates.arcMate(a)));
        } else if (curve.domainEnd() < upper(a)) {
            // The builder would report the end of the table in pairs of units.
            throw new IllegalArgumentException(
                    "the cost of %s has a table that ends at x = %s, but its bounds allow more"
                            .formatted(digraph.arcName(a), curve.domainEnd()));
        }
        return curve.equals(Affine.ZERO) ? curve : new Paired(curve);
    }

    private String edgeName(int e) {
        int a = mates.firstArc(e);
        return digraph.arcName(a) + (mates.isOwnMate(a) ? "" : " or its mate");
    }

    /** The demands are 0, so the ends of the range must be even. */
    private HubRule hubRule() {
        if (value.equals(Size.maximum())) {
            return HubRule.LARGEST;
        } else if (value.equals(Size.minimum())) {
            return HubRule.SMALLEST;
        }
        long min = minValue();
        long max = RootAccess.get().max(value);
        if (asksOddValue()) {
            return new HubRule(min - 1, max + 1);
        }
        return new HubRule(
                min == 0 ? -HubRule.FAR : min + min % 2,
                max == Long.MAX_VALUE ? HubRule.FAR : max - max % 2);
    }

    /** Returns the flow by arc, given the flow by edge. */
    long[] arcFlows(long[] flow) {
        long[] byArc = new long[digraph.arcCount()];
        for (int e = 0; e < mates.edgeCount(); e++) {
            int a = mates.firstArc(e);
            byArc[a] = flow[e] * unit(a);
            byArc[mates.arcMate(a)] = byArc[a];
        }
        return byArc;
    }

    long valueOf(long[] flow) {
        return source == NO_SOURCE ? 0 : flow[mates.edgeCount()];
    }
}
