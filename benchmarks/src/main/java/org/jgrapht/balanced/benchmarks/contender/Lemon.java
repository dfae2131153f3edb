package org.jgrapht.balanced.benchmarks.contender;

import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jgrapht.balanced.benchmarks.workload.Edge;
import org.jgrapht.balanced.benchmarks.workload.FlowInstance;
import org.jgrapht.balanced.benchmarks.workload.Instance;
import org.jgrapht.balanced.benchmarks.workload.JobInstance;
import org.jgrapht.balanced.benchmarks.workload.MatchingInstance;

/** LEMON's solvers, through lemon_driver.cpp, which is compiled on first use. */
final class Lemon {
    private static final int RUNS = 3;
    private static final double LONG_RUN_SECONDS = 2;
    private static final Duration ALLOWANCE = Duration.ofMinutes(5);

    /** The driver's exit code when its own clock, which leaves out reading, reaches the limit. */
    private static final int TIMED_OUT = 124;

    private final Scratch scratch;
    private final Path cache;

    Lemon(Scratch scratch, Path cache) {
        this.scratch = scratch;
        this.cache = cache;
    }

    /** The median of three runs, or the first alone if it is long. */
    Result solve(Contender contender, Instance instance, Duration limit)
            throws IOException, InterruptedException {
        Optional<Path> driver = compile();
        if (driver.isEmpty()) {
            return Result.Absent.NOT_INSTALLED;
        }
        List<String> command =
                List.of(
                        driver.get().toString(),
                        mode(contender, instance),
                        write(instance instanceof JobInstance job ? job.toFlow() : instance)
                                .toString(),
                        Long.toString(limit.toMillis()));
        List<Result.Solved> runs = new ArrayList<>();
        do {
            int exit = scratch.run(limit.plus(ALLOWANCE), command).orElse(TIMED_OUT);
            if (exit != 0) {
                return exit == TIMED_OUT ? new Result.TimedOut(limit) : Result.Absent.CRASHED;
            }
            String[] words = scratch.output().split(" ", -1);
            runs.add(new Result.Solved(Double.parseDouble(words[0]), words[1]));
        } while (runs.size() < RUNS && runs.get(0).seconds() < LONG_RUN_SECONDS);
        runs.sort(Comparator.comparingDouble(Result.Solved::seconds));
        return runs.get(runs.size() / 2);
    }

    private static String mode(Contender contender, Instance instance) {
        if (instance instanceof MatchingInstance matching) {
            return matching.minimizes() ? "perfect" : "heaviest";
        }
        return contender == Contender.NETWORK_SIMPLEX ? "simplex" : "scaling";
    }

    private Path write(Instance instance) throws IOException {
        Path file = scratch.file("problem.txt");
        try (Writer out = Files.newBufferedWriter(file)) {
            out.write(instance.vertexCount() + " " + instance.edgeCount() + "\n");
            if (instance instanceof MatchingInstance matching) {
                for (Edge edge : matching.edges()) {
                    out.write(edge.source() + " " + edge.target() + " " + edge.weight() + "\n");
                }
            } else if (instance instanceof FlowInstance flow) {
                for (int supply : flow.supplies()) {
                    out.write(supply + "\n");
                }
                for (FlowInstance.Arc arc : flow.arcs()) {
                    out.write(arc.source() + " " + arc.target() + " ");
                    out.write(arc.capacity() + " " + arc.cost() + "\n");
                }
            }
        }
        return file;
    }

    /** Compiling takes many seconds, so the program is kept under a name made from its source. */
    private Optional<Path> compile() throws IOException, InterruptedException {
        byte[] code;
        try (InputStream in = Lemon.class.getResourceAsStream("lemon_driver.cpp")) {
            code = Objects.requireNonNull(in).readAllBytes();
        }
        Path kept = cache.resolve("lemon_driver-" + Integer.toHexString(Arrays.hashCode(code)));
        if (Files.exists(kept)) {
            return Optional.of(kept);
        }
        String source = Files.write(scratch.file("lemon_driver.cpp"), code).toString();
        // Preprocessing alone tells a missing compiler or header from a fault in the driver.
        if (!scratch.succeeds(List.of("g++", "-M", source))) {
            return Optional.empty();
        }
        Path built = scratch.file("lemon_driver");
        List<String> command =
                List.of(
                        "g++",
                        "-std=c++17",
                        "-O3",
                        "-march=native",
                        "-o",
                        built.toString(),
                        source,
                        "-llemon");
        if (!scratch.succeeds(command)) {
            throw new IOException("LEMON's driver does not compile:\n" + scratch.output());
        }
        Files.createDirectories(cache);
        return Optional.of(Files.move(built, kept, StandardCopyOption.REPLACE_EXISTING));
    }
}
