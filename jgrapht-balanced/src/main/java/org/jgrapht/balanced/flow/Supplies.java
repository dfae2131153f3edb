package org.jgrapht.balanced.flow;

import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.jgrapht.balanced.Bounds;
import org.jgrapht.balanced.Size;
import org.jgrapht.balanced.internal.cost.Affine;
import org.jgrapht.balanced.internal.front.Inside;
import org.jgrapht.balanced.internal.front.Items;
import org.jgrapht.balanced.internal.network.HubRule;
import org.jgrapht.balanced.internal.network.Network;
import org.jgrapht.balanced.internal.network.NetworkBuilder;
import org.jspecify.annotations.Nullable;

/**
 * What the nodes of an ordinary flow problem send and receive. Immutable.
 *
 * <p>Without a rule for the amount, each supply is a demand of the normal form. With one, a supply
 * is only a limit: what a node ships, in or out, flows to the hub along an edge of its own, so the
 * hub takes in twice the amount.
 */
final class Supplies {
    /** The source or the sink of a problem that has none. */
    static final int NONE = -1;

    final int source;
    final int sink;
    final @Nullable Size amount;

    private final Items<?> nodes;

    /** By node: the supply, which is 0 everywhere if there is a source. */
    private final long[] given;

    /** The nodes that have an edge to the hub, in order. */
    private final int[] terminals;

    Supplies(
            Items<?> nodes, IntToLongFunction supply, int source, int sink, @Nullable Size amount) {
        this.nodes = nodes;
        this.source = source;
        this.sink = sink;
        this.amount = amount;
        given = new long[nodes.size()];
        long total = 0;
        for (int v = 0; v < given.length; v++) {
            given[v] = requireValid(v, supply.applyAsLong(v));
            total += given[v];
        }
        if (amount == null && total != 0) {
            throw new IllegalArgumentException(
                    "the supplies add up to %s, not 0; add a node that %s the difference"
                            .formatted(total, total > 0 ? "takes" : "gives"));
        }
        terminals =
                amount == null
                        ? new int[0]
                        : IntStream.range(0, given.length).filter(v -> limit(v) != 0).toArray();
    }

    /** Returns the number of a source or a sink, or NONE for null. */
    static int find(Items<?> nodes, @Nullable Object node, String role) {
        if (node != null && !nodes.contains(node)) {
            throw new IllegalArgumentException("the " + role + " " + node + " is not in the graph");
        }
        return node == null ? NONE : nodes.find(node);
    }

    private long requireValid(int v, long supply) {
        if (supply < -Bounds.LIMIT || supply > Bounds.LIMIT) {
            throw new IllegalArgumentException(
                    "the supply %s of %s is beyond the limit of 2^40 (%s)"
                            .formatted(supply, nodes.name(v), Bounds.LIMIT));
        } else if (supply != 0 && source != NONE) {
            throw new IllegalArgumentException(
                    "%s has the supply %s, but there is a source; give supplies, or a source and a sink"
                            .formatted(nodes.name(v), supply));
        }
        return supply;
    }

    long given(int v) {
        return given[v];
    }

    /** Returns the most that a node may send, or minus the most that it may receive. */
    long limit(int v) {
        return v == source ? NetworkBuilder.OPEN : v == sink ? -NetworkBuilder.OPEN : given[v];
    }

    /** Returns the part of a node's supply that must be shipped. */
    long required(int v) {
        return amount == null ? given[v] : 0;
    }

    int hubEdgeCount() {
        return terminals.length;
    }

    String hubEdgeName(int number) {
        return nodes.name(terminals[number]);
    }

    /** Completes a network that holds the arcs and has room for the hub's edges. */
    Network complete(NetworkBuilder builder) {
        int hub = Network.port(given.length, 1);
        for (int v : terminals) {
            int port = Network.port(v, limit(v) > 0 ? -1 : 1);
            builder.addEdge(port, hub, 0, Math.abs(limit(v)), 0, Affine.ZERO);
        }
        return builder.build(amount == null ? HubRule.FREE : Inside.of(amount).toHubRule(0));
    }

    /** Returns by node what leaves it less what enters it, given the flow by edge. Read-only. */
    long[] sent(long[] flow) {
        if (amount == null) {
            return given;
        }
        long[] sent = new long[given.length];
        int e = flow.length - terminals.length;
        for (int v : terminals) {
            sent[v] = Long.signum(limit(v)) * flow[e++];
        }
        return sent;
    }
}
