package org.jgrapht.balanced.flow;

import org.jgrapht.balanced.internal.network.Network;

/** Shows the normal form of a flow problem to the tests of other packages. */
public final class Networks {
    private Networks() {}

    public static Network of(ConvexFlowProblem<?, ?> problem) {
        return problem.network;
    }

    public static Network of(BalancedFlowProblem<?, ?> problem) {
        return problem.network;
    }
}
