package org.jgrapht.balanced.internal.access;

import java.util.List;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.Set;
import org.jgrapht.balanced.ConvexCost;
import org.jgrapht.balanced.InfeasibleProblemException;
import org.jgrapht.balanced.Size;
import org.jgrapht.balanced.SolveOptions;
import org.jgrapht.balanced.UnboundedProblemException;
import org.jgrapht.balanced.internal.cost.Curve;
import org.jgrapht.balanced.internal.network.Monitor;
import org.jspecify.annotations.Nullable;

/**
 * The package-private members of the root package that the flow package needs. Java has no
 * visibility between "package" and "everyone", and this is the one internal type that knows the
 * API.
 */
public abstract class RootAccess {
    private static volatile @Nullable RootAccess instance;

    /** Returns the root package's implementation. */
    public static RootAccess get() {
        if (instance == null) {
            // Initializing ConvexCost installs it.
            Objects.requireNonNull(ConvexCost.zero());
        }
        return Objects.requireNonNull(instance);
    }

    public static void install(RootAccess access) {
        instance = access;
    }

    public abstract Curve curve(ConvexCost cost);

    public abstract long min(Size size);

    /** Returns {@link Long#MAX_VALUE} if the rule has no upper end. */
    public abstract long max(Size size);

    /** Starts the clock of one solve. */
    public abstract Monitor start(SolveOptions options);

    /** Takes over the sets, which must be unmodifiable. */
    public abstract <V> InfeasibleProblemException infeasible(
            String message,
            Set<V> needy,
            Set<V> limiting,
            List<Set<V>> oddSets,
            OptionalLong nearestSize);

    public abstract UnboundedProblemException unbounded(String message);
}
