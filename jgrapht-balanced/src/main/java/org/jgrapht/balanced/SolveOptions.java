package org.jgrapht.balanced;

import java.time.Duration;
import java.util.Objects;
import java.util.function.Supplier;
import org.jgrapht.balanced.internal.front.Facade;
import org.jgrapht.balanced.internal.network.Monitor;
import org.jspecify.annotations.Nullable;

/**
 * Immutable settings that control a solve and never change its answer. Whatever the options, a
 * solve also stops when its thread is interrupted.
 */
public final class SolveOptions extends Facade<Supplier<Monitor>> {
    private static final SolveOptions DEFAULTS = new SolveOptions(null, null);

    private final @Nullable Duration timeLimit;
    private final @Nullable ProgressListener listener;

    private SolveOptions(@Nullable Duration timeLimit, @Nullable ProgressListener listener) {
        // Each solve gets a watch of its own, whose clock starts then.
        super(() -> new SolveWatch(timeLimit, listener));
        this.timeLimit = timeLimit;
        this.listener = listener;
    }

    /** {@return the options with no time limit and no listener} */
    public static SolveOptions defaults() {
        return DEFAULTS;
    }

    /**
     * Sets a time limit. A solve that passes it throws {@link SolveStoppedException}.
     *
     * @param limit the wall-clock time allowed from the start of the solve, not negative
     * @return a copy of these options with that limit
     * @throws IllegalArgumentException if the limit is negative
     */
    public SolveOptions withTimeLimit(Duration limit) {
        if (limit.isNegative()) {
            throw new IllegalArgumentException("the time limit " + limit + " is negative");
        }
        return new SolveOptions(limit, listener);
    }

    /**
     * Sets the listener.
     *
     * @param listener hears how the solve is going
     * @return a copy of these options with that listener
     */
    public SolveOptions withProgressListener(ProgressListener listener) {
        return new SolveOptions(timeLimit, Objects.requireNonNull(listener, "listener"));
    }

    /** {@return whether another has the same time limit and listener} */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof SolveOptions that
                && Objects.equals(timeLimit, that.timeLimit)
                && Objects.equals(listener, that.listener);
    }

    @Override
    public int hashCode() {
        return Objects.hash(timeLimit, listener);
    }

    @Override
    public String toString() {
        return "SolveOptions [timeLimit=" + timeLimit + ", listener=" + listener + "]";
    }
}
