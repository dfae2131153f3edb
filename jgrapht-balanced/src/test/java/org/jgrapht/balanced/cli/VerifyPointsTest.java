package org.jgrapht.balanced.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The command verify on points, where it must look at the pairs that no file lists. */
class VerifyPointsTest {
    /** Two groups of three far apart, so that the proof needs odd sets. The best is 1 + 98 + 1. */
    private static final String LINE = "id,x,y\na,0,0\nb,1,0\nc,2,0\nd,100,0\ne,101,0\nf,102,0\n";

    @TempDir Path folder;

    private Run run(String command, String points, String input, String flags) throws IOException {
        String name = points.startsWith("NAME") ? "cities.tsp" : "points.csv";
        Path file = Files.writeString(folder.resolve(name), points);
        List<String> args = new ArrayList<>(List.of(command, file.toString()));
        args.addAll(command.equals("solve") ? List.of("--json", "--proof") : List.of("-"));
        args.addAll(List.of(flags.split(" ")));
        return Run.withInput(input, args.toArray(String[]::new));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "--format points",
                "--round --degree 2 --size any",
                "--metric manhattan --maximize",
                "--metric mahalanobis --within kind",
                "--metric great-circle --columns x,y --max-distance 900",
                "--side kind=1 --left-degree 0..2",
                "--side kind=0 --within half --degree 0..3 --multiplicity 0.. --degree-cost x^2"
            })
    void aTrueProofHoldsForAllPairs(String flags) throws IOException {
        Random random = new Random(flags.hashCode());
        String points =
                IntStream.range(0, 61)
                        .mapToObj(
                                v ->
                                        "p%s,%s,%s,%s,%s\n"
                                                .formatted(
                                                        v,
                                                        random.nextInt(800) / 10.0,
                                                        random.nextInt(800) / 10.0,
                                                        random.nextInt(3),
                                                        v % 2))
                        .collect(Collectors.joining("", "id,x,y,kind,half\n", ""));
        Run verified = run("verify", points, run("solve", points, "", flags).out(), flags);
        assertTrue(verified.out().endsWith("by its proof\n"), verified.err());
    }

    /** Moving d changes no weight that the result or its proof names. */
    @Test
    void aPairThatTheProofNeverSawIsFound() throws IOException {
        String flags = "--format points --size 1";
        String result = run("solve", "id,x,y\na,0,0\nb,5,0\nc,50,0\nd,90,0\n", "", flags).out();
        run("verify", "id,x,y\na,0,0\nb,5,0\nc,50,0\nd,51,0\n", result, flags)
                .assertRefused(5, "false proof", "edge (c, d) from 0 to 1");
    }

    @Test
    void aPlanIsComparedWithTheBest() throws IOException {
        String flags = "--format points";
        assertEquals(
                new Run(0, "Minimum  100\nSize     3\nVerdict  optimal, by a fresh solve\n", ""),
                run("verify", LINE, "a,b\nd,c\ne,f\n", flags));
        run("verify", LINE, "a,c\nb,d\ne,f\n", flags)
                .assertRefused(5, "your plan costs 102; the best costs 100");
        run("verify", LINE, "a,b\nd,c\ne,f\n", flags + " --max-distance 50")
                .assertRefused(5, "line 2: the problem has no edge (c, d)");
    }

    /** With --simple the cities' pairs are listed, as release 0.1.0 listed them. */
    @Test
    void citiesHaveTheSameNumbersListedOrNot() throws IOException {
        String cities = cities(30);
        String flags = "--minimize --degree 1";
        String listed = run("solve", cities, "", flags + " --simple").out();
        assertTrue(run("verify", cities, listed, flags).out().endsWith("by its proof\n"));
        String unlisted = run("solve", cities, "", flags).out();
        assertTrue(
                run("verify", cities, unlisted, flags + " --simple")
                        .out()
                        .endsWith("by its proof\n"));
    }

    @Test
    void tooManyPairsAreRefused() throws IOException {
        run("verify", cities(10_001), "1,2\n", "--minimize")
                .assertRefused(2, "at most 50,000,000", "50,005,000");
    }

    private static String cities(int count) {
        Random random = new Random(count);
        String head =
                "NAME: made-up\nTYPE: TSP\nDIMENSION: %s\nEDGE_WEIGHT_TYPE: EUC_2D\nNODE_COORD_SECTION\n";
        return IntStream.rangeClosed(1, count)
                .mapToObj(v -> v + " " + random.nextInt(999) + " " + random.nextInt(999) + "\n")
                .collect(Collectors.joining("", head.formatted(count), "EOF\n"));
    }
}
