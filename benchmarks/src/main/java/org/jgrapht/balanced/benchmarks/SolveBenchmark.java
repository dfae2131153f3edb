package org.jgrapht.balanced.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.Timer;
import java.util.TimerTask;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.jgrapht.balanced.benchmarks.contender.Contender;
import org.jgrapht.balanced.benchmarks.contender.JvmSolvers;
import org.jgrapht.balanced.benchmarks.workload.Family;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.infra.IterationParams;

/** The one JMH benchmark: a contender on a trial. {@link Jmh} sets every parameter. */
@State(Scope.Benchmark)
public class SolveBenchmark {
    static final String TIMED_OUT = "timed out";

    @Param("BALANCED")
    public Contender contender = Contender.BALANCED;

    @Param("PERFECT_PLANAR")
    public String workload = "";

    @Param("300000")
    public int edges;

    @Param("1")
    public long seed;

    @Param("1")
    public int batch;

    @Param("10000")
    public long limitMillis;

    /** JMH carries only times out of a fork, so the objective leaves through this file. */
    @Param("answer.txt")
    public String answerFile = "";

    private final List<Supplier<String>> calls = new ArrayList<>();
    private String answer = "";
    private Timer watchdog = new Timer(true);

    @Setup(Level.Trial)
    public void buildGraphs() {
        for (int i = 0; i < batch; i++) {
            calls.add(
                    JvmSolvers.prepare(
                            contender, Family.named(workload).generate(edges, seed + i)));
        }
        System.gc();
    }

    /** The peers ignore interruption, which is all that JMH's own time-out does. */
    @Setup(Level.Iteration)
    public void startWatchdog(IterationParams iteration) {
        watchdog.cancel();
        watchdog = new Timer(true);
        watchdog.schedule(
                new TimerTask() {
                    @Override
                    public void run() {
                        giveUp();
                    }
                },
                iteration.getTime().convertTo(TimeUnit.MILLISECONDS) + limitMillis);
    }

    @Benchmark
    public String solve() {
        StringJoiner objectives = new StringJoiner(" ");
        for (Supplier<String> call : calls) {
            objectives.add(call.get());
        }
        answer = objectives.toString();
        return answer;
    }

    @TearDown(Level.Trial)
    public void writeAnswer() throws IOException {
        watchdog.cancel();
        Files.writeString(Path.of(answerFile), answer);
    }

    private void giveUp() {
        try {
            Files.writeString(Path.of(answerFile), TIMED_OUT);
        } catch (IOException e) {
            System.err.println("Cannot record the time-out: " + e);
        }
        Runtime.getRuntime().halt(1);
    }
}
