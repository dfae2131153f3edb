package org.jgrapht.balanced.benchmarks.workload;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.IntBinaryOperator;

/** Feasible two-sided jobs with about the given number of edges. */
final class Jobs {
    private static final int TOP_WEIGHT = 1_000_000;

    private Jobs() {}

    static JobInstance random(int count, Random random) {
        int n = side(count);
        return job(n, 1, n, 1, 0, table(n, n, (u, v) -> random.nextInt(TOP_WEIGHT)));
    }

    static BipartiteInstance complete(int count, boolean isPerfect, Random random) {
        int n = side(count);
        return new BipartiteInstance(
                n, isPerfect, table(n, n, (u, v) -> 1 + random.nextInt(TOP_WEIGHT)));
    }

    static JobInstance distances(int count, Random random) {
        int n = side(count);
        return job(n, 1, n, 1, 0, table(n, n, Points.uniform(2 * n, 2, random)::distance));
    }

    /** Each treated patient gets two of four times as many controls, who score a little lower. */
    static JobInstance controls(int count, Random random) {
        int treated = side(count / 4);
        double[] scores = new double[5 * treated];
        Arrays.setAll(scores, v -> 1e5 * (random.nextGaussian() + (v < treated ? 0.5 : 0)));
        IntBinaryOperator apart = (u, v) -> (int) Math.round(Math.abs(scores[u] - scores[v]));
        return job(treated, 2, 4 * treated, 1, 0, table(treated, 4 * treated, apart));
    }

    /** Each paper gets three of its 60 bidders. Some bid on many, and some suit every paper. */
    static JobInstance reviewers(int count, int room, int loadSquare, Random random) {
        int bids = Math.min(60, side(count / 4));
        int papers = count / bids;
        int reviewers = (papers + 1) / 2;
        double[] expertise = random.doubles(reviewers).toArray();
        List<Edge> edges = new ArrayList<>();
        for (int paper = 0; paper < papers; paper++) {
            for (int reviewer : choices(paper, 3, bids, reviewers, 2, random)) {
                double fit = expertise[reviewer] * Math.sqrt(random.nextDouble());
                edges.add(new Edge(paper, papers + reviewer, (int) (10_000 * (1 - fit))));
            }
        }
        return job(papers, 3, reviewers, room, loadSquare, edges);
    }

    /** Pupils rank eight schools, mostly the same few, and a place costs its rank squared. */
    static JobInstance schools(int count, Random random) {
        int ranks = 8;
        int pupils = count / ranks;
        int schools = Math.max(2 * ranks, Math.min(200, pupils / 10));
        List<Edge> edges = new ArrayList<>();
        for (int pupil = 0; pupil < pupils; pupil++) {
            int rank = ranks;
            for (int school : choices(pupil, 3, ranks, schools, 3, random)) {
                rank--;
                edges.add(new Edge(pupil, pupils + school, (long) rank * rank));
            }
        }
        return job(pupils, 1, schools, (int) (1.05 * pupils / schools) + 1, 0, edges);
    }

    /** Jobs have three choices among 20 machines, at tied costs, and loads should be even. */
    static JobInstance machines(int count, Random random) {
        int jobs = count / 3;
        int machines = 20;
        List<Edge> edges = new ArrayList<>();
        for (int job = 0; job < jobs; job++) {
            for (int machine : choices(job, 0, 3, machines, 1.5, random)) {
                edges.add(new Edge(job, jobs + machine, 1 + random.nextInt(3)));
            }
        }
        return job(jobs, 1, machines, jobs, 1, edges);
    }

    /**
     * Returns distinct choices. The first few go round all options, so that a solution exists, and
     * the others favour the low numbers.
     */
    private static Set<Integer> choices(
            int chooser, int spread, int count, int options, double skew, Random random) {
        Set<Integer> chosen = new LinkedHashSet<>();
        for (int i = 0; i < spread; i++) {
            chosen.add((chooser * spread + i) % options);
        }
        while (chosen.size() < count) {
            chosen.add((int) (options * StrictMath.pow(random.nextDouble(), skew)));
        }
        return chosen;
    }

    private static int side(int cells) {
        return (int) Math.round(Math.sqrt(cells));
    }

    private static List<Edge> table(int rows, int columns, IntBinaryOperator weight) {
        List<Edge> edges = new ArrayList<>();
        for (int u = 0; u < rows; u++) {
            for (int v = rows; v < rows + columns; v++) {
                edges.add(new Edge(u, v, weight.applyAsInt(u, v)));
            }
        }
        return edges;
    }

    /** No room is larger than the edges can fill, which spares a flow solver useless arcs. */
    private static JobInstance job(
            int left, int need, int right, int room, int loadSquare, List<Edge> edges) {
        int[] degrees = new int[right];
        edges.forEach(edge -> degrees[edge.target() - left]++);
        List<Integer> rooms = Arrays.stream(degrees).map(d -> Math.min(d, room)).boxed().toList();
        return new JobInstance(left, need, rooms, loadSquare, edges);
    }
}
