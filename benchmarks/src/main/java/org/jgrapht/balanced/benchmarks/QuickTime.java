package org.jgrapht.balanced.benchmarks;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import org.jgrapht.balanced.benchmarks.contender.Contender;
import org.jgrapht.balanced.benchmarks.contender.JvmSolvers;
import org.jgrapht.balanced.benchmarks.contender.Result;
import org.jgrapht.balanced.benchmarks.contender.Scratch;
import org.jgrapht.balanced.benchmarks.report.Row;
import org.jgrapht.balanced.benchmarks.report.Table;
import org.jgrapht.balanced.benchmarks.workload.Workload;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A rough time in a few seconds, for tuning: all in this JVM, where a profiler can see it. */
@Command(
        name = "time",
        description = {
            "Times workloads in this JVM, without JMH, and writes no file.",
            "Here the time limit stops only LEMON and CBC."
        })
final class QuickTime implements Callable<Integer> {
    @Parameters(
            arity = "1..*",
            paramLabel = "WORKLOAD",
            description = "Any of ${COMPLETION-CANDIDATES}.")
    List<Workload> workloads = new ArrayList<>();

    @Option(names = "--edges", split = ",", description = "Sizes (default: the usual one).")
    List<Integer> sizes = new ArrayList<>();

    @Option(names = "--peers", split = ",", description = "Any of ${COMPLETION-CANDIDATES}.")
    List<Contender> peers = new ArrayList<>();

    @Option(
            names = "--seconds",
            description =
                    "Repeats a call for this long, and takes the median of the later half (default: 2).")
    double seconds = 2;

    @Option(names = "--memory", description = "Also measures the library's peak memory.")
    boolean memory;

    @Mixin Settings settings = new Settings();

    @Override
    public Integer call() throws IOException, InterruptedException {
        settings.check();
        try (Scratch scratch = new Scratch()) {
            Race race = settings.race(this::time, scratch);
            List<Row> rows = new ArrayList<>();
            for (Workload workload : workloads) {
                int usual = (int) (workload.usualEdges() * settings.scale);
                for (int edges : sizes.isEmpty() ? List.of(usual) : sizes) {
                    Trial trial = new Trial(workload, edges, settings.seed, 1);
                    Row row = race.run(trial, peers);
                    rows.add(row);
                    if (memory) {
                        MemoryProbe.Usage usage =
                                MemoryProbe.measure(trial, settings.heap, scratch);
                        System.out.printf(
                                "%s, bytes an edge: peak %d, allocated %d%n",
                                workload,
                                usage.peak() / row.edges(),
                                usage.allocated() / row.edges());
                    }
                }
            }
            System.out.print(Table.of(rows, peers));
            return race.verdict();
        }
    }

    private Result time(Contender contender, Trial trial) {
        Supplier<String> call = JvmSolvers.prepare(contender, trial.generate());
        System.gc();
        List<Result.Solved> calls = new ArrayList<>();
        long end = System.nanoTime() + (long) (seconds * 1e9);
        do {
            long start = System.nanoTime();
            String objective = call.get();
            calls.add(new Result.Solved((System.nanoTime() - start) / 1e9, objective));
        } while (System.nanoTime() - end < 0);
        List<Result.Solved> warm = calls.subList(calls.size() / 2, calls.size());
        warm.sort(Comparator.comparingDouble(Result.Solved::seconds));
        return warm.get(warm.size() / 2);
    }
}
