package org.jgrapht.balanced.benchmarks;

import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryType;
import java.lang.ref.Reference;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.OptionalInt;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.jgrapht.balanced.benchmarks.contender.Contender;
import org.jgrapht.balanced.benchmarks.contender.JvmSolvers;
import org.jgrapht.balanced.benchmarks.contender.Scratch;
import org.jgrapht.balanced.benchmarks.workload.Workload;

/** Measures the heap that a solve holds beyond the graph, by full collections while it runs. */
public final class MemoryProbe {
    private static final int SAMPLES = 16;

    /** Bytes. The true peak is at least the one sampled, and at most all that was allocated. */
    record Usage(long peak, long allocated) {}

    private MemoryProbe() {}

    /** Starts a JVM whose collector leaves no dead object behind, and measures in it. */
    static Usage measure(Trial trial, String heap, Scratch scratch)
            throws IOException, InterruptedException {
        List<String> command =
                List.of(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xms" + heap,
                        "-Xmx" + heap,
                        "-XX:+UseSerialGC",
                        "-XX:MarkSweepAlwaysCompactCount=1",
                        "-cp",
                        System.getProperty("java.class.path"),
                        MemoryProbe.class.getName(),
                        trial.workload().name(),
                        Integer.toString(trial.edges()),
                        Long.toString(trial.seed()));
        if (!scratch.run(Duration.ofMinutes(30), command).equals(OptionalInt.of(0))) {
            throw new IOException(
                    "Measuring the memory of " + trial + " failed:\n" + scratch.output());
        }
        String[] words = scratch.output().split("\\s+", -1);
        // The JVM may print notices first.
        return new Usage(
                Long.parseLong(words[words.length - 2]), Long.parseLong(words[words.length - 1]));
    }

    public static void main(String[] args) throws InterruptedException, ExecutionException {
        Workload workload = Workload.valueOf(args[0]);
        long seed = Long.parseLong(args[2]);
        // Loading the classes takes heap too, and is no cost of an edge.
        sample(JvmSolvers.prepare(Contender.BALANCED, workload.generate(1000, seed)));
        Usage usage =
                sample(
                        JvmSolvers.prepare(
                                Contender.BALANCED,
                                workload.generate(Integer.parseInt(args[1]), seed)));
        System.out.println(usage.peak() + " " + usage.allocated());
    }

    static Usage sample(Supplier<String> call) throws InterruptedException, ExecutionException {
        long before = liveBytes();
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        long allocatedBefore = threads.getCurrentThreadAllocatedBytes();
        long start = System.nanoTime();
        String first = call.get();
        long pause = (System.nanoTime() - start) / SAMPLES;
        long allocated = threads.getCurrentThreadAllocatedBytes() - allocatedBefore;

        FutureTask<String> solve = new FutureTask<>(call::get);
        new Thread(solve).start();
        long peak = before;
        try {
            while (!solve.isDone()) {
                TimeUnit.NANOSECONDS.sleep(pause);
                peak = Math.max(peak, liveBytes());
            }
        } finally {
            // The graph is part of the baseline, so it must outlive the last sample.
            Reference.reachabilityFence(call);
        }
        if (!solve.get().equals(first)) {
            throw new IllegalStateException("Two solves gave " + first + " and " + solve.get());
        }
        return new Usage(peak - before, allocated);
    }

    private static long liveBytes() {
        System.gc();
        return ManagementFactory.getMemoryPoolMXBeans().stream()
                .filter(pool -> pool.getType() == MemoryType.HEAP)
                .map(MemoryPoolMXBean::getCollectionUsage)
                .mapToLong(usage -> usage.getUsed())
                .sum();
    }
}
