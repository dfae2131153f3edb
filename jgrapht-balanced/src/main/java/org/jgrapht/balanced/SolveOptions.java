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
    private static final SolveOptions DEFAULTS = new SolveOptions(null, null, 1);

    final int threads;

    private final @Nullable Duration timeLimit;
    private final @Nullable ProgressListener listener;

    private SolveOptions(
            @Nullable Duration timeLimit, @Nullable ProgressListener listener, int threads) {
        // Each solve gets a watch of its own, whose clock starts then.
        super(() -> new SolveWatch(timeLimit, listener));
        this.timeLimit = timeLimit;
        this.listener = listener;
        this.threads = threads;
    }

    /** {@return the options with no time limit, no listener and one thread} */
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
        return new SolveOptions(limit, listener, threads);
    }

    /**
     * Sets the listener.
     *
     * @param listener hears how the solve is going
     * @return a copy of these options with that listener
     */
    public SolveOptions withProgressListener(ProgressListener listener) {
        return new SolveOptions(timeLimit, Objects.requireNonNull(listener, "listener"), threads);
    }

    /**
     * Lets the solve of a {@link PairingProblem} look at its pairs on several threads, which then
     * call the problem's functions of two items at the same time. Other problems use one thread.
     *
     * @param threads the most threads to use, the calling one included; at least 1
     * @return a copy of these options with that count
     * @throws IllegalArgumentException if the count is below 1
     */
    public SolveOptions withThreads(int threads) {
        if (threads < 1) {
            throw new IllegalArgumentException("the count of threads " + threads + " is below 1");
        }
        return new SolveOptions(timeLimit, listener, threads);
    }

    /** {@return whether another has the same time limit, listener and count of threads} */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof SolveOptions that
                && Objects.equals(timeLimit, that.timeLimit)
                && Objects.equals(listener, that.listener)
                && threads == that.threads;
    }

    @Override
    public int hashCode() {
        return Objects.hash(timeLimit, listener, threads);
    }

    @Override
    public String toString() {
        return "SolveOptions [timeLimit=%s, listener=%s%s]"
                .formatted(timeLimit, listener, threads == 1 ? "" : ", threads=" + threads);
    }
}
