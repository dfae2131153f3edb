package org.jgrapht.balanced.benchmarks.contender;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.OptionalInt;
import java.util.OptionalLong;
import org.jgrapht.balanced.benchmarks.workload.MatchingInstance;

/** The mixed-integer solver CBC. Its time is that of the process, reading the model included. */
final class Cbc {
    private final Scratch scratch;

    Cbc(Scratch scratch) {
        this.scratch = scratch;
    }

    Result solve(MatchingInstance instance, Duration limit)
            throws IOException, InterruptedException {
        if (!scratch.succeeds(List.of("cbc", "-quit"))) {
            return Result.Absent.NOT_INSTALLED;
        }
        IntegerProgram program = new IntegerProgram(instance);
        if (!instance.wantsLargestSize()) {
            return run(program.forObjective(instance.prescribedSize()), 0, limit);
        }
        Result first = run(program.forLargestSize(), 0, limit);
        if (first instanceof Result.Solved size && !size.objective().equals(Result.INFEASIBLE)) {
            var largest = OptionalLong.of(Long.parseLong(size.objective()));
            return run(program.forObjective(largest), size.seconds(), limit);
        }
        return first;
    }

    private Result run(IntegerProgram.Model model, double spentSeconds, Duration limit)
            throws IOException, InterruptedException {
        Path input = Files.writeString(scratch.file("model.lp"), model.text());
        Path solution = scratch.file("solution.txt");
        Files.deleteIfExists(solution);
        List<String> command =
                List.of(
                        "cbc",
                        input.toString(),
                        "-ratioGap",
                        "0",
                        "-solve",
                        "-solution",
                        solution.toString());
        long start = System.nanoTime();
        OptionalInt exit = scratch.run(limit.minusNanos((long) (spentSeconds * 1e9)), command);
        double seconds = spentSeconds + (System.nanoTime() - start) / 1e9;
        if (exit.isEmpty()) {
            return new Result.TimedOut(limit);
        }
        if (exit.getAsInt() != 0) {
            return Result.Absent.CRASHED;
        }
        try (BufferedReader lines = Files.newBufferedReader(solution)) {
            String status = String.valueOf(lines.readLine()).strip();
            if (status.startsWith("Infeasible") || status.startsWith("Integer infeasible")) {
                return new Result.Solved(seconds, Result.INFEASIBLE);
            }
            if (!status.startsWith("Optimal - objective value")) {
                throw new IOException("CBC ended with an unknown status: " + status);
            }
            double minimum = Double.parseDouble(status.substring(status.lastIndexOf(' ')));
            return new Result.Solved(seconds, Long.toString(model.sign() * Math.round(minimum)));
        }
    }
}
