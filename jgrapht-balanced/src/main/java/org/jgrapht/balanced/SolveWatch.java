package org.jgrapht.balanced;

import java.time.Duration;
import org.jgrapht.balanced.internal.network.Monitor;
import org.jspecify.annotations.Nullable;

/** Watches one solve: ends it on interruption or at its time limit, and tells the listener. */
final class SolveWatch extends Monitor {
    private static final long NANOS_BETWEEN_REPORTS = 100_000_000;

    private final @Nullable Duration timeLimit;
    private final @Nullable ProgressListener listener;
    private final long start = System.nanoTime();
    private long lastReport;
    private @Nullable Stage lastStage;

    SolveWatch(@Nullable Duration timeLimit, @Nullable ProgressListener listener) {
        this.timeLimit = timeLimit;
        this.listener = listener;
    }

    @Override
    public void beginRound(int round, long pairs) {
        if (listener != null) {
            listener.onRound(round, pairs);
        }
    }

    @Override
    protected void check(Stage stage, double fraction) {
        if (Thread.currentThread().isInterrupted()) {
            throw new SolveStoppedException("the solve was interrupted", true);
        }
        if (timeLimit == null && listener == null) {
            return;
        }
        long elapsed = System.nanoTime() - start;
        if (timeLimit != null && Duration.ofNanos(elapsed).compareTo(timeLimit) >= 0) {
            throw new SolveStoppedException(
                    "no proven answer within the time limit of " + timeLimit.toMillis() + " ms",
                    false);
        }
        if (listener != null
                && (stage != lastStage || elapsed - lastReport >= NANOS_BETWEEN_REPORTS)) {
            lastStage = stage;
            lastReport = elapsed;
            listener.onProgress(ProgressListener.Stage.valueOf(stage.name()), fraction);
        }
    }
}
