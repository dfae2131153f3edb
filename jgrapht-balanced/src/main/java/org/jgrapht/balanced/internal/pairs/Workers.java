package org.jgrapht.balanced.internal.pairs;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import org.jgrapht.balanced.internal.network.Monitor;
import org.jspecify.annotations.Nullable;

/**
 * Visits all vertices on several threads, and ends as one thread would that took them in order. The
 * solving thread works too, and is the only one that speaks to the monitor.
 */
public final class Workers {
    /** A thread takes so many vertices at a time. */
    private static final int BATCH = 32;

    /** Fewer pairs than this are scanned in the time it takes to start a thread. */
    private static final long PAIRS_PER_THREAD = 1 << 16;

    private static final long NANOS_BETWEEN_CHECKS = 5_000_000;

    private final int threads;
    private final int vertexCount;
    private final Monitor monitor;

    /** Prepares to use at most so many threads, the caller's included. */
    public Workers(int threads, int vertexCount, Monitor monitor) {
        long useful =
                Math.min(vertexCount / BATCH, (long) vertexCount * vertexCount / PAIRS_PER_THREAD);
        this.threads = (int) Math.max(1, Math.min(threads, useful));
        this.vertexCount = vertexCount;
        this.monitor = monitor;
    }

    /**
     * Tests each vertex until one fails or throws, and tells whether all passed.
     *
     * @param tests is called on this thread, and makes the test for one thread. It is given a check
     *     to run often, which throws when the work must end.
     */
    public boolean all(Function<Runnable, IntPredicate> tests) {
        return new Pass().run(tests);
    }

    /** Visits each vertex, in the same way. */
    public void each(Function<Runnable, IntConsumer> visitors) {
        all(
                check -> {
                    IntConsumer visitor = visitors.apply(check);
                    return v -> {
                        visitor.accept(v);
                        return true;
                    };
                });
    }

    private final class Pass {
        private final AtomicInteger next = new AtomicInteger();
        private final AtomicInteger helping = new AtomicInteger();
        private final Thread solving = Thread.currentThread();

        /** The lowest vertex that failed so far, and what it threw; -1 if the monitor threw. */
        private volatile int failed = Integer.MAX_VALUE;

        private @Nullable Throwable thrown;

        boolean run(Function<Runnable, IntPredicate> tests) {
            List<Thread> helpers = new ArrayList<>();
            try {
                for (int t = 1; t < threads; t++) {
                    helpers.add(startHelper(tests.apply(this::checkStopped)));
                }
                work(tests.apply(this::checkMonitor));
                while (helping.get() > 0 && failed >= 0) {
                    LockSupport.parkNanos(NANOS_BETWEEN_CHECKS);
                    checkMonitor();
                }
            } catch (RuntimeException | Error stop) {
                fail(-1, stop);
            }
            helpers.forEach(Workers::awaitEnd);
            if (thrown instanceof RuntimeException exception) {
                throw exception;
            } else if (thrown instanceof Error error) {
                throw error;
            }
            return failed == Integer.MAX_VALUE;
        }

        private Thread startHelper(IntPredicate test) {
            Runnable help =
                    () -> {
                        try {
                            work(test);
                        } finally {
                            helping.decrementAndGet();
                            LockSupport.unpark(solving);
                        }
                    };
            Thread helper = new Thread(help, "jgrapht-balanced pairs");
            helper.setDaemon(true);
            helping.incrementAndGet();
            helper.start();
            return helper;
        }

        private void work(IntPredicate test) {
            int v = 0;
            try {
                for (v = next.getAndAdd(BATCH); v < Math.min(vertexCount, failed); ) {
                    if (!test.test(v)) {
                        fail(v, null);
                    }
                    v = (v + 1) % BATCH == 0 ? next.getAndAdd(BATCH) : v + 1;
                }
            } catch (RuntimeException | Error failure) {
                fail(v, failure);
            }
        }

        private void checkMonitor() {
            try {
                monitor.progress((double) next.get() / vertexCount);
                monitor.checkNow();
            } catch (RuntimeException stop) {
                fail(-1, stop);
                throw stop;
            }
        }

        private void checkStopped() {
            if (failed < 0) {
                throw new CancellationException();
            }
        }

        private synchronized void fail(int vertex, @Nullable Throwable failure) {
            if (vertex < failed) {
                thrown = failure;
                failed = vertex;
            }
        }
    }

    /** No user's function may still be running when a solve has ended. */
    private static void awaitEnd(Thread helper) {
        boolean interrupted = false;
        while (helper.isAlive()) {
            try {
                helper.join();
            } catch (InterruptedException e) {
                interrupted = true;
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
