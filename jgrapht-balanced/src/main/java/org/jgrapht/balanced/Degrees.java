package org.jgrapht.balanced;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import org.jgrapht.balanced.internal.cost.Curve;
import org.jgrapht.balanced.internal.front.Inside;
import org.jgrapht.balanced.internal.front.Items;
import org.jgrapht.balanced.internal.front.PerItem;
import org.jgrapht.balanced.internal.network.Network;
import org.jgrapht.balanced.internal.network.NetworkBuilder;

/**
 * The vertices' side of a matching problem, which is the same wherever the edges come from.
 *
 * <p>In the normal form a fixed degree is a demand. Any other degree flows to the hub along an edge
 * of its own, so the hub takes in twice the size, less the fixed degrees.
 */
final class Degrees {
    final PerItem<Bounds> bounds;
    final PerItem<ConvexCost> costs;

    private final int vertexCount;
    private final IntFunction<String> vertexName;

    /** The vertices that have an edge to the hub, in order. */
    private final int[] free;

    private final long fixedTotal;

    Degrees(Items<?> vertices, PerItem<Bounds> bounds, PerItem<ConvexCost> costs) {
        this(vertices.size(), vertices::name, bounds, costs);
    }

    private Degrees(
            int vertexCount,
            IntFunction<String> vertexName,
            PerItem<Bounds> bounds,
            PerItem<ConvexCost> costs) {
        this.vertexCount = vertexCount;
        this.vertexName = vertexName;
        this.bounds = bounds;
        this.costs = costs;
        int[] found = new int[vertexCount];
        int count = 0;
        long total = 0;
        for (int v = 0; v < found.length; v++) {
            if (isFixed(v)) {
                total += bounds.get(v).getMin();
            } else {
                found[count++] = v;
            }
        }
        free = Arrays.copyOf(found, count);
        fixedTotal = total;
    }

    /** Returns the same under other numbers, given the present number for each new one. */
    Degrees reordered(IntUnaryOperator former) {
        return new Degrees(
                vertexCount,
                v -> vertexName.apply(former.applyAsInt(v)),
                bounds.reordered(former),
                costs.reordered(former));
    }

    /** A fixed degree with a cost gets an edge all the same, so that its cost is checked. */
    private boolean isFixed(int v) {
        return bounds.get(v).getMin() == bounds.get(v).getMax() && costs.get(v).isZero();
    }

    int hubEdgeCount() {
        return free.length;
    }

    /** Returns the place of a vertex's edge among the hub's. */
    int hubEdgeOf(int vertex) {
        return Arrays.binarySearch(free, vertex);
    }

    String hubEdgeName(int number) {
        return vertexName.apply(free[number]);
    }

    /** Completes a network that holds the problem's edges and has room for the hub's. */
    Network complete(NetworkBuilder builder, Size size) {
        int hub = Network.port(vertexCount, 1);
        for (int v = 0; v < vertexCount; v++) {
            Bounds degree = bounds.get(v);
            if (isFixed(v)) {
                builder.setDemand(v, degree.getMin());
            } else {
                Curve curve = Inside.of(costs.get(v));
                builder.addEdge(
                        Network.port(v, -1), hub, degree.getMin(), degree.getMax(), 0, curve);
            }
        }
        return builder.build(Inside.of(size).toHubRule(fixedTotal));
    }

    /** Returns the size at which the hub takes in so much. */
    long sizeAt(long inflow) {
        return (inflow + fixedTotal) / 2;
    }
}
