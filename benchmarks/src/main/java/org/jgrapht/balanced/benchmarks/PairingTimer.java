package org.jgrapht.balanced.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.jgrapht.balanced.BalancedScalingPairing;
import org.jgrapht.balanced.PairingProblem;
import org.jgrapht.balanced.ProgressListener;
import org.jgrapht.balanced.SolveOptions;
import org.jgrapht.balanced.benchmarks.contender.Result;
import org.jgrapht.balanced.benchmarks.contender.Scratch;
import org.jgrapht.balanced.benchmarks.workload.PairingWorkload;

/** Times a pairing in a JVM of its own, from the numbers to the verified answer. */
public final class PairingTimer implements ProgressListener {
    private static final double WARM_UP_SECONDS = 2;

    /** A first call this long has warmed itself up, and is the figure. */
    private static final double LONG_RUN_SECONDS = 10;

    private static final int RUNS = 3;

    private int rounds;
    private long pairs;
    private String objective = "";

    /** The time once warm, that of the JVM's first call, and the rounds and pairs of the solve. */
    record Timing(Result.Solved warm, double firstSeconds, int rounds, long pairs) {}

    private PairingTimer() {}

    static Timing measure(
            PairingWorkload workload,
            int size,
            long seed,
            int threads,
            String heap,
            Scratch scratch)
            throws IOException, InterruptedException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        List<String> command =
                List.of(
                        java,
                        "-Xms" + heap,
                        "-Xmx" + heap,
                        "-cp",
                        System.getProperty("java.class.path"),
                        PairingTimer.class.getName(),
                        workload.name(),
                        Integer.toString(size),
                        Long.toString(seed),
                        Integer.toString(threads));
        if (scratch.run(Duration.ofMinutes(30), command).orElse(1) != 0) {
            throw new IOException("Timing " + workload + " failed:\n" + scratch.output());
        }
        // The JVM may print notices first.
        String[] words =
                scratch.output().lines().reduce("", (earlier, last) -> last).split(" ", -1);
        return new Timing(
                new Result.Solved(Double.parseDouble(words[0]), words[1]),
                Double.parseDouble(words[2]),
                Integer.parseInt(words[3]),
                Long.parseLong(words[4]));
    }

    public static void main(String[] args) {
        Supplier<PairingProblem<Integer>> problem =
                PairingWorkload.valueOf(args[0])
                        .generate(Integer.parseInt(args[1]), Long.parseLong(args[2]));
        new PairingTimer().report(problem, Integer.parseInt(args[3]));
    }

    private void report(Supplier<PairingProblem<Integer>> problem, int threads) {
        double first = seconds(problem, threads);
        double[] runs = {first};
        if (first < LONG_RUN_SECONDS) {
            for (double spent = first; spent < WARM_UP_SECONDS; ) {
                spent += seconds(problem, threads);
            }
            runs = new double[RUNS];
            Arrays.setAll(runs, run -> seconds(problem, threads));
            Arrays.sort(runs);
        }
        System.out.println(
                runs[runs.length / 2] + " " + objective + " " + first + " " + rounds + " " + pairs);
    }

    private double seconds(Supplier<PairingProblem<Integer>> problem, int threads) {
        SolveOptions options =
                SolveOptions.defaults().withThreads(threads).withProgressListener(this);
        long start = System.nanoTime();
        objective =
                new BalancedScalingPairing<>(problem.get(), options)
                        .getMatching()
                        .getExactObjective()
                        .toPlainString();
        return (System.nanoTime() - start) / 1e9;
    }

    @Override
    public void onProgress(Stage stage, double fraction) {}

    @Override
    public void onRound(int round, long pairCount) {
        rounds = round;
        pairs = pairCount;
    }
}
