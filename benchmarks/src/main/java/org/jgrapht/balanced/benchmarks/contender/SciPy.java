package org.jgrapht.balanced.benchmarks.contender;

import java.io.BufferedOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;

/** SciPy's {@code linear_sum_assignment}, on a square matrix of whole numbers. */
public final class SciPy {
    /** Debian installs python3-scipy for its own Python, which need not be first on the path. */
    private static final List<String> PYTHONS = List.of("python3", "/usr/bin/python3");

    /** Prints the median of five runs, or the first alone if it is long, and the objective. */
    private static final String SCRIPT =
            """
            import sys, time, numpy
            from scipy.optimize import linear_sum_assignment
            side = int(sys.argv[2])
            matrix = numpy.fromfile(sys.argv[1], '>f8').astype(float).reshape(side, side)
            runs = []
            while not runs or (len(runs) < 5 and runs[0] < 1):
                start = time.perf_counter()
                chosen = linear_sum_assignment(matrix)
                runs.append(time.perf_counter() - start)
            print(sorted(runs)[len(runs) // 2], int(matrix[chosen].sum()))
            """;

    private SciPy() {}

    public static Result solve(double[][] matrix, Scratch scratch)
            throws IOException, InterruptedException {
        for (String python : PYTHONS) {
            if (scratch.succeeds(List.of(python, "-c", "import scipy.optimize"))) {
                String file = write(matrix, scratch.file("matrix")).toString();
                List<String> command =
                        List.of(python, "-c", SCRIPT, file, Integer.toString(matrix.length));
                if (scratch.run(Duration.ofMinutes(30), command).orElse(1) != 0) {
                    return Result.Absent.CRASHED;
                }
                String[] words = scratch.output().split("\\s+", -1);
                return new Result.Solved(
                        Double.parseDouble(words[words.length - 2]), words[words.length - 1]);
            }
        }
        return Result.Absent.NOT_INSTALLED;
    }

    private static Path write(double[][] matrix, Path file) throws IOException {
        try (DataOutputStream out =
                new DataOutputStream(new BufferedOutputStream(Files.newOutputStream(file)))) {
            for (double[] row : matrix) {
                for (double weight : row) {
                    out.writeDouble(weight);
                }
            }
        }
        return file;
    }
}
