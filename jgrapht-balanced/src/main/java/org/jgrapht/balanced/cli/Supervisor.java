package org.jgrapht.balanced.cli;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Runs work on a second thread while this one keeps the time. So progress is drawn, and the time
 * limit holds, even while the work waits for input or is inside a parser that never looks up.
 */
final class Supervisor {
    private static final long TICK_NANOS = 100_000_000;

    private final StatusLine status;
    private final long start = System.nanoTime();

    Supervisor(StatusLine status) {
        this.status = status;
    }

    /**
     * Returns the work's result, or throws what it threw.
     *
     * @param limit the time allowed since this supervisor was made, or null for any
     * @throws TimeoutException at the limit, once the work has been interrupted
     */
    <T> T run(Supplier<T> work, @Nullable Duration limit)
            throws TimeoutException, InterruptedException {
        FutureTask<T> task = new FutureTask<>(work::get);
        Thread worker = new Thread(task, "jgrapht-balanced");
        worker.setDaemon(true);
        worker.start();
        try {
            while (worker.isAlive()) {
                long elapsed = System.nanoTime() - start;
                if (limit != null && elapsed >= limit.toNanos()) {
                    throw new TimeoutException(
                            "no proven answer within the time limit of " + seconds(limit) + " s");
                }
                status.draw(Duration.ofNanos(elapsed));
                long left = limit == null ? TICK_NANOS : limit.toNanos() - elapsed;
                TimeUnit.NANOSECONDS.timedJoin(worker, Math.min(TICK_NANOS, left));
            }
            return task.get();
        } catch (ExecutionException failure) {
            if (failure.getCause() instanceof Error error) {
                throw error;
            }
            throw failure.getCause() instanceof RuntimeException cause
                    ? cause
                    : new IllegalStateException(failure);
        } finally {
            worker.interrupt();
        }
    }

    private static String seconds(Duration limit) {
        return BigDecimal.valueOf(limit.toNanos(), 9).stripTrailingZeros().toPlainString();
    }
}
