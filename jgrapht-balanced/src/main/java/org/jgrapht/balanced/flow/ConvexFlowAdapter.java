package org.jgrapht.balanced.flow;

import java.util.function.IntFunction;
import org.jgrapht.balanced.internal.cost.Affine;
import org.jgrapht.balanced.internal.cost.Curve;
import org.jgrapht.balanced.internal.cost.Defined;
import org.jgrapht.balanced.internal.front.NumberedGraph;
import org.jgrapht.balanced.internal.network.Network;
import org.jgrapht.balanced.internal.network.NetworkBuilder;

/**
 * Turns an ordinary flow problem into the normal form, and the answer back. Nodes and arcs keep
 * their numbers. The normal form has no negative flows, so an arc that may have one is shifted.
 */
final class ConvexFlowAdapter {
    private ConvexFlowAdapter() {}

    @SuppressWarnings("ReferenceEquality") // a shared function stays shared
    static Network toNetwork(
            NumberedGraph<?, ?> graph, Arcs arcs, Supplies supplies, IntFunction<Curve> curves) {
        NetworkBuilder builder = graph.startNetwork(supplies::hubEdgeName);
        long[] demands = new long[graph.vertices.size()];
        Curve given = Affine.ZERO;
        Curve curve = given;
        for (int a = 0; a < graph.edges.size(); a++) {
            if (curves.apply(a) != given) {
                given = curves.apply(a);
                curve = given.isOpaque() ? new Defined(given) : given;
            }
            long shift = Math.min(0, arcs.lower(a));
            long upper = arcs.upper(a);
            if (shift != 0) {
                demands[graph.source(a)] -= shift;
                demands[graph.target(a)] += shift;
                upper = upper == NetworkBuilder.OPEN ? upper : upper - shift;
            }
            builder.addFilledEdge(arcs.lower(a) - shift, upper, curve);
        }
        for (int v = 0; v < demands.length; v++) {
            builder.setDemand(v, demands[v] + supplies.required(v));
        }
        return supplies.complete(builder);
    }

    /**
     * Returns an array that starts with the flow by arc: the same one, unless an arc is shifted.
     */
    static long[] arcFlows(ConvexFlowProblem<?, ?> problem, long[] flow) {
        long[] byArc = flow;
        for (int a = 0; a < problem.graph.edges.size(); a++) {
            if (problem.arcs.lower(a) < 0) {
                byArc = byArc == flow ? flow.clone() : byArc;
                byArc[a] += problem.arcs.lower(a);
            }
        }
        return byArc;
    }
}
