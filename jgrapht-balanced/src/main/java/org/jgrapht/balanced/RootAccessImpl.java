package org.jgrapht.balanced;

import java.util.List;
import java.util.OptionalLong;
import java.util.Set;
import org.jgrapht.balanced.internal.access.RootAccess;
import org.jgrapht.balanced.internal.cost.Curve;
import org.jgrapht.balanced.internal.network.Monitor;

/** Hands this package's hidden members to the flow package. */
final class RootAccessImpl extends RootAccess {
    @Override
    public Curve curve(ConvexCost cost) {
        return cost.curve();
    }

    @Override
    public long min(Size size) {
        return size.min();
    }

    @Override
    public long max(Size size) {
        return size.max();
    }

    @Override
    public Monitor start(SolveOptions options) {
        return options.start();
    }

    @Override
    public <V> InfeasibleProblemException infeasible(
            String message,
            Set<V> needy,
            Set<V> limiting,
            List<Set<V>> oddSets,
            OptionalLong nearestSize) {
        return new InfeasibleProblemException(
                message, new InfeasibilityWitness<>(needy, limiting, oddSets, nearestSize));
    }

    @Override
    public UnboundedProblemException unbounded(String message) {
        return new UnboundedProblemException(message);
    }
}
