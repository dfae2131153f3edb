package org.jgrapht.balanced.benchmarks;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jgrapht.balanced.benchmarks.contender.Contender;
import org.jgrapht.balanced.benchmarks.contender.NativeSolvers;
import org.jgrapht.balanced.benchmarks.contender.Result;
import org.jgrapht.balanced.benchmarks.report.Cells;
import org.jgrapht.balanced.benchmarks.report.Row;
import org.jgrapht.balanced.benchmarks.workload.Instance;

/** Runs the library and its peers on a problem, one after the other, and notes what went wrong. */
final class Race {
    /** A way to time the contenders that run in the JVM. */
    interface Stopwatch {
        Result time(Contender contender, Trial trial) throws IOException;
    }

    private final Stopwatch stopwatch;
    private final NativeSolvers natives;
    private final Duration limit;
    private final List<Row> faults = new ArrayList<>();

    Race(Stopwatch stopwatch, NativeSolvers natives, Duration limit) {
        this.stopwatch = stopwatch;
        this.natives = natives;
        this.limit = limit;
    }

    Row run(Trial trial, List<Contender> peers) throws IOException, InterruptedException {
        Instance instance = trial.generate();
        Map<Contender, Result> results = new EnumMap<>(Contender.class);
        results.put(Contender.BALANCED, stopwatch.time(Contender.BALANCED, trial));
        for (Contender peer : peers) {
            if (peer.takes(instance)) {
                results.put(
                        peer,
                        peer.runsInJvm()
                                ? stopwatch.time(peer, trial)
                                : natives.solve(peer, instance, patience(peer, results)));
            }
        }
        Row row =
                new Row(
                        trial.workload().toString(),
                        instance.vertexCount(),
                        instance.edgeCount(),
                        results);
        if (row.isFaulty()) {
            faults.add(row);
        }
        List<String> times = new ArrayList<>();
        results.forEach((who, result) -> times.add(who.title() + " " + Cells.time(result)));
        System.err.println(
                row.workload()
                        + ", "
                        + Cells.count(row.edges())
                        + " edges: "
                        + String.join(", ", times));
        return row;
    }

    /**
     * Only the better of LEMON's flow solvers counts, so the second stops soon after it has lost.
     */
    private Duration patience(Contender peer, Map<Contender, Result> earlier) {
        if (Contender.LEMON_FLOWS.contains(peer)
                && Row.fastest(Contender.LEMON_FLOWS, earlier) instanceof Result.Solved rival) {
            return Duration.ofSeconds(Math.min(limit.toSeconds(), (long) rival.seconds() + 1));
        }
        return limit;
    }

    /** Prints the rows in which the library crashed or answers differ, and returns an exit code. */
    int verdict() {
        faults.forEach(row -> System.err.println("FAULT: " + row));
        return faults.isEmpty() ? 0 : 1;
    }
}
