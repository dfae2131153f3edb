package org.jgrapht.balanced;

import org.jgrapht.balanced.internal.cost.Curve;
import org.jgrapht.balanced.internal.network.HubRule;
import org.jgrapht.balanced.internal.network.Network;
import org.jgrapht.balanced.internal.network.NetworkBuilder;

/**
 * Turns a matching problem into the normal form. The graph's edges keep their numbers. A fixed
 * degree is a demand. Any other degree flows to the hub along an edge of its own, so the hub takes
 * in twice the size, less the fixed degrees.
 */
final class MatchingAdapter {
    private final MatchingProblem<?, ?> problem;

    MatchingAdapter(MatchingProblem<?, ?> problem) {
        this.problem = problem;
    }

    Network toNetwork() {
        int vertexCount = problem.vertices.size();
        int edgeCount = problem.edges.size();
        int[] free = new int[vertexCount];
        int freeCount = 0;
        for (int v = 0; v < vertexCount; v++) {
            if (!isFixed(v)) {
                free[freeCount++] = v;
            }
        }
        NetworkBuilder builder =
                new NetworkBuilder(
                        vertexCount,
                        edgeCount + freeCount,
                        e ->
                                e < edgeCount
                                        ? problem.edgeName(e)
                                        : problem.vertexName(free[e - edgeCount]));
        for (int e = 0; e < edgeCount; e++) {
            addEdge(builder, e);
        }
        for (int v = 0; v < vertexCount; v++) {
            addDegree(builder, v);
        }
        return builder.build(hubRule());
    }

    /** Returns the size at which the hub takes in so much. */
    long sizeAt(long inflow) {
        return (inflow + fixedDegrees()) / 2;
    }

    private void addEdge(NetworkBuilder builder, int e) {
        Bounds bounds = problem.multiplicities.get(e);
        double weight = problem.sign() * problem.weights[e];
        boolean forbidden = !Double.isFinite(weight);
        if (forbidden) {
            requireForbiddable(e, weight);
        }
        builder.addEdge(
                Network.port(problem.ends[2 * e], 1),
                Network.port(problem.ends[2 * e + 1], 1),
                bounds.getMin(),
                forbidden ? 0 : bounds.getMax(),
                forbidden ? 0 : weight,
                problem.edgeCosts.get(e).curve());
    }

    private void requireForbiddable(int e, double cost) {
        String subject = "the weight of " + problem.edgeName(e) + " is " + problem.weights[e];
        if (Double.isNaN(cost)) {
            throw new IllegalArgumentException(subject);
        } else if (cost < 0) {
            throw new IllegalArgumentException(
                    "%s, an infinite gain; only %s forbids an edge when %s"
                            .formatted(
                                    subject,
                                    -problem.weights[e],
                                    problem.sign() > 0 ? "minimizing" : "maximizing"));
        } else if (problem.multiplicities.get(e).getMin() > 0) {
            throw new IllegalArgumentException(
                    "%s, which forbids it, but its multiplicity must be %s"
                            .formatted(subject, problem.multiplicities.get(e)));
        }
    }

    private void addDegree(NetworkBuilder builder, int v) {
        Bounds bounds = problem.degrees.get(v);
        if (isFixed(v)) {
            builder.setDemand(v, bounds.getMin());
        } else {
            Curve curve = problem.degreeCosts.get(v).curve();
            int hub = Network.port(problem.vertices.size(), 1);
            builder.addEdge(Network.port(v, -1), hub, bounds.getMin(), bounds.getMax(), 0, curve);
        }
    }

    /** A fixed degree with a cost gets an edge all the same, so that its cost is checked. */
    private boolean isFixed(int v) {
        Bounds bounds = problem.degrees.get(v);
        return bounds.getMin() == bounds.getMax() && problem.degreeCosts.get(v).isZero();
    }

    private HubRule hubRule() {
        Size size = problem.getSize();
        if (size.extreme() != 0) {
            return size.extreme() > 0 ? HubRule.LARGEST : HubRule.SMALLEST;
        }
        long fixed = fixedDegrees();
        return new HubRule(
                size.min() == 0 ? -HubRule.FAR : 2 * size.min() - fixed,
                size.max() == Long.MAX_VALUE ? HubRule.FAR : 2 * size.max() - fixed);
    }

    private long fixedDegrees() {
        long total = 0;
        for (int v = 0; v < problem.vertices.size(); v++) {
            total += isFixed(v) ? problem.degrees.get(v).getMin() : 0;
        }
        return total;
    }
}
