package org.jgrapht.balanced.flow;

import java.util.stream.IntStream;
import org.jgrapht.balanced.Size;
import org.jgrapht.balanced.internal.cost.Affine;
import org.jgrapht.balanced.internal.cost.Curve;
import org.jgrapht.balanced.internal.cost.Doubles;
import org.jgrapht.balanced.internal.cost.Paired;
import org.jgrapht.balanced.internal.cost.Sum;
import org.jgrapht.balanced.internal.front.Inside;
import org.jgrapht.balanced.internal.front.NumberedGraph;
import org.jgrapht.balanced.internal.front.SizeRule;
import org.jgrapht.balanced.internal.network.HubRule;
import org.jgrapht.balanced.internal.network.Network;
import org.jgrapht.balanced.internal.network.NetworkBuilder;

/**
 * Turns a balanced flow problem into the normal form, and the answer back. A mated pair of arcs is
 * one edge with both costs. An arc that is its own mate is a loop that carries half its flow. The
 * source is a vertex like any other, with one last edge that carries the value to the hub.
 */
final class BalancedFlowAdapter {
    private final NumberedGraph<?, ?> graph;
    private final Arcs arcs;
    private final Mates mates;
    private final int source;
    private final SizeRule value;

    BalancedFlowAdapter(NumberedGraph<?, ?> graph, Arcs arcs, Mates mates, int source, Size value) {
        this.graph = graph;
        this.arcs = arcs;
        this.mates = mates;
        this.source = source;
        this.value = Inside.of(value);
    }

    /** Returns an arc that must be even and is fixed at an odd flow, or -1. */
    int oddArc() {
        return IntStream.range(0, graph.edges.size())
                .filter(a -> lower(a) > upper(a))
                .findFirst()
                .orElse(-1);
    }

    /** Tells whether the rule allows only one value, which is odd. A balanced flow's is even. */
    boolean asksOddValue() {
        return value.min() == value.max() && value.min() % 2 == 1;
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
                        mates.edgeCount() + (source == Supplies.NONE ? 0 : 1),
                        this::edgeName);
        boolean costless = asksOddValue();
        for (int e = 0; e < mates.edgeCount(); e++) {
            int a = mates.firstArc(e);
            boolean plain = costless || isPlain(a);
            builder.addEdge(
                    mates.port(graph.source(a)),
                    mates.port(graph.target(a)) ^ 1,
                    lower(a) / unit(a),
                    upper(a) == NetworkBuilder.OPEN ? upper(a) : upper(a) / unit(a),
                    plain && !costless ? pairWeight(a) : 0,
                    plain ? Affine.ZERO : curve(a));
        }
        if (source == Supplies.NONE) {
            return builder.build(HubRule.FREE);
        }
        int hub = Network.port(mates.vertexCount(), 1);
        builder.addEdge(mates.port(source) ^ 1, hub, 0, NetworkBuilder.OPEN, 0, Affine.ZERO);
        return builder.build(hubRule());
    }

    private int unit(int a) {
        return mates.isOwnMate(a) ? 2 : 1;
    }

    /** Tells whether the cost of an arc and its mate is one weight, with no rounding. */
    private boolean isPlain(int a) {
        int mate = mates.arcMate(a);
        return arcs.curve(a).equals(Affine.ZERO)
                && arcs.curve(mate).equals(Affine.ZERO)
                && Double.isFinite(pairWeight(a))
                && Doubles.sumError(graph.unitCost(a), graph.unitCost(mate)) == 0;
    }

    private double pairWeight(int a) {
        return graph.unitCost(a) + graph.unitCost(mates.arcMate(a));
    }

    private Curve curve(int a) {
        Curve curve = Inside.of(arcs.cost(a));
        if (!mates.isOwnMate(a)) {
            return Sum.plus(curve, Inside.of(arcs.cost(mates.arcMate(a))));
        } else if (curve.domainEnd() < upper(a)) {
            // The builder would report the end of the table in pairs of units.
            throw new IllegalArgumentException(
                    "the cost of %s has a table that ends at x = %s, but its bounds allow more"
                            .formatted(graph.edges.name(a), curve.domainEnd()));
        }
        return new Paired(curve);
    }

    private String edgeName(int e) {
        int a = mates.firstArc(e);
        return graph.edges.name(a) + (mates.isOwnMate(a) ? "" : " or its mate");
    }

    /** The rule counts pairs of units. An odd value becomes the range of its two neighbours. */
    private HubRule hubRule() {
        long widen = asksOddValue() ? 1 : 0;
        long max = value.max() == Long.MAX_VALUE ? value.max() : (value.max() + widen) / 2;
        return new SizeRule((value.min() + 1 - widen) / 2, max, value.extreme()).toHubRule(0);
    }

    /** Returns the flow by arc, given the flow by edge. */
    long[] arcFlows(long[] flow) {
        long[] byArc = new long[graph.edges.size()];
        for (int e = 0; e < mates.edgeCount(); e++) {
            int a = mates.firstArc(e);
            byArc[a] = flow[e] * unit(a);
            byArc[mates.arcMate(a)] = byArc[a];
        }
        return byArc;
    }

    long valueOf(long[] flow) {
        return source == Supplies.NONE ? 0 : flow[mates.edgeCount()];
    }
}
