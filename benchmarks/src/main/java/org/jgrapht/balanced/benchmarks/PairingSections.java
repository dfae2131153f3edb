package org.jgrapht.balanced.benchmarks;

import static org.jgrapht.balanced.benchmarks.contender.Contender.BALANCED;
import static org.jgrapht.balanced.benchmarks.contender.Contender.LEMON;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jgrapht.balanced.benchmarks.PairingTimer.Timing;
import org.jgrapht.balanced.benchmarks.contender.NativeSolvers;
import org.jgrapht.balanced.benchmarks.contender.Result;
import org.jgrapht.balanced.benchmarks.contender.SciPy;
import org.jgrapht.balanced.benchmarks.contender.Scratch;
import org.jgrapht.balanced.benchmarks.report.Cells;
import org.jgrapht.balanced.benchmarks.report.Table;
import org.jgrapht.balanced.benchmarks.workload.PairingWorkload;

/** The sections on problems with no list of edges. A wrong answer ends the run. */
final class PairingSections {
    private static final int CORES = Runtime.getRuntime().availableProcessors();

    /** Part of the claim about a million points, so no option changes it. */
    private static final String MILLION_HEAP = "2g";

    private final Settings settings;
    private final Scratch scratch;

    PairingSections(Settings settings, Scratch scratch) {
        this.settings = settings;
        this.scratch = scratch;
    }

    /** The library has all pairs to choose from and LEMON only some, so LEMON may be longer. */
    Table points() throws IOException, InterruptedException {
        Table table =
                new Table(
                        List.of(
                                "workload",
                                "points",
                                "one thread",
                                CORES + " threads",
                                "LEMON on the Delaunay graph",
                                "LEMON's answer"));
        NativeSolvers natives = new NativeSolvers(scratch, Path.of("benchmarks", "target"));
        for (PairingWorkload workload :
                List.of(PairingWorkload.POINTS_UNIFORM, PairingWorkload.POINTS_LATTICE)) {
            int size = scaled(100_000);
            Result.Solved ours = time(workload, size, 1, settings.heap).warm();
            Result.Solved threaded = time(workload, size, CORES, settings.heap).warm();
            Result lemon =
                    natives.solve(
                            LEMON, workload.triangulation(size, settings.seed), settings.limit());
            long excess = excess(lemon, ours);
            require(excess >= 0 && excess(threaded, ours) == 0, workload);
            String answer = excess == 0 ? "equal" : "longer by " + Cells.count(excess);
            table.add(
                    List.of(
                            workload.toString(),
                            Cells.count(size),
                            Cells.time(ours),
                            Cells.time(threaded),
                            Cells.against(ours, lemon),
                            lemon instanceof Result.Solved ? answer : "not compared"));
        }
        return table;
    }

    Table million() throws IOException, InterruptedException {
        Table table = roundsTable();
        addRounds(table, PairingWorkload.POINTS_UNIFORM, 1_000_000, MILLION_HEAP);
        return table;
    }

    Table traps() throws IOException, InterruptedException {
        Table table = roundsTable();
        addRounds(table, PairingWorkload.POINTS_CLUSTERS, 10_000, settings.heap);
        addRounds(table, PairingWorkload.POINTS_REPEATED, 10_000, settings.heap);
        addRounds(table, PairingWorkload.POINTS_40_DIMENSIONS, 5_000, settings.heap);
        addRounds(table, PairingWorkload.POINTS_TWO_SETS, 10_000, settings.heap);
        addRounds(table, PairingWorkload.POINTS_SETS_APART, 4_000, settings.heap);
        addRounds(table, PairingWorkload.POINTS_FARTHEST, 2_000, settings.heap);
        return table;
    }

    private static Table roundsTable() {
        return new Table(
                List.of(
                        "workload",
                        "points",
                        CORES + " threads",
                        "rounds",
                        "pairs in the last core"));
    }

    private void addRounds(Table table, PairingWorkload workload, int usualSize, String heap)
            throws IOException, InterruptedException {
        int size = scaled(usualSize);
        Timing timing = time(workload, size, CORES, heap);
        table.add(
                List.of(
                        workload.toString(),
                        Cells.count(size),
                        Cells.time(timing.warm()),
                        Cells.count(timing.rounds()),
                        Cells.count(timing.pairs())));
    }

    Table matrices() throws IOException, InterruptedException {
        Table table =
                new Table(
                        List.of(
                                "workload",
                                "side",
                                BALANCED.title(),
                                "its first call",
                                "SciPy",
                                "objectives"));
        for (PairingWorkload workload :
                List.of(PairingWorkload.MATRIX_RANDOM, PairingWorkload.MATRIX_DISTANCES)) {
            for (int usualSide : new int[] {1_000, 4_000}) {
                int side = Math.max(2, (int) (usualSide * Math.sqrt(settings.scale)));
                Timing ours = time(workload, side, 1, settings.heap);
                Result peer = SciPy.solve(workload.matrix(side, settings.seed), scratch);
                require(excess(peer, ours.warm()) == 0, workload);
                table.add(
                        List.of(
                                workload.toString(),
                                Cells.count(side),
                                Cells.time(ours.warm()),
                                Cells.seconds(ours.firstSeconds()),
                                Cells.against(ours.warm(), peer),
                                peer instanceof Result.Solved ? "equal" : "not compared"));
            }
        }
        return table;
    }

    private int scaled(int points) {
        return 2 * Math.max(8, (int) (points * settings.scale / 2));
    }

    private Timing time(PairingWorkload workload, int size, int threads, String heap)
            throws IOException, InterruptedException {
        return PairingTimer.measure(workload, size, settings.seed, threads, heap, scratch);
    }

    /** Returns by how much a peer's objective is above ours; 0 if it has none. */
    private static long excess(Result peer, Result.Solved ours) {
        return peer instanceof Result.Solved solved
                ? Long.parseLong(solved.objective()) - Long.parseLong(ours.objective())
                : 0;
    }

    private static void require(boolean agrees, PairingWorkload workload) {
        if (!agrees) {
            throw new IllegalStateException("the objectives of " + workload + " differ");
        }
    }
}
