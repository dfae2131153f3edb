package org.jgrapht.balanced.benchmarks;

import java.nio.file.Path;
import java.time.Duration;
import org.jgrapht.balanced.benchmarks.contender.NativeSolvers;
import org.jgrapht.balanced.benchmarks.contender.Scratch;
import picocli.CommandLine.Option;

/** The options that both commands take. */
final class Settings {
    @Option(names = "--seed", description = "Seeds the generators (default: 1).")
    long seed = 1;

    @Option(names = "--scale", description = "Multiplies the usual numbers of edges (default: 1).")
    double scale = 1;

    @Option(
            names = "--time-limit",
            paramLabel = "SECONDS",
            description = "Stops a peer's call that takes longer (default: 6).")
    int limitSeconds = 6;

    @Option(names = "--heap", description = "The heap of each JVM that is started (default: 3g).")
    String heap = "3g";

    void check() {
        if (!(scale > 0 && scale <= 40)) {
            throw new IllegalArgumentException(
                    "--scale must be above 0 and at most 40, not " + scale);
        }
        if (limitSeconds < 1) {
            throw new IllegalArgumentException(
                    "--time-limit must be at least 1, not " + limitSeconds);
        }
        if (!heap.matches("[1-9][0-9]*[mMgG]")) {
            throw new IllegalArgumentException(
                    "--heap must be a size like 3g or 500m, not " + heap);
        }
    }

    Duration limit() {
        return Duration.ofSeconds(limitSeconds);
    }

    Race race(Race.Stopwatch stopwatch, Scratch scratch) {
        return new Race(
                stopwatch, new NativeSolvers(scratch, Path.of("benchmarks", "target")), limit());
    }
}
