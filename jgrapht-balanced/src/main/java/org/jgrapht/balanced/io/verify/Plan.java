package org.jgrapht.balanced.io.verify;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jgrapht.balanced.internal.check.Cost;
import org.jgrapht.balanced.internal.check.Rejection;
import org.jgrapht.balanced.internal.check.Statement;
import org.jgrapht.balanced.internal.check.Statement.Edge;
import org.jgrapht.balanced.io.text.Names;
import org.jgrapht.balanced.io.text.Numbers;

/** Turns the pairs of a result into multiplicities of the graph's edges. */
final class Plan {
    /** A spreadsheet keeps 15 digits, and may have been told to show fewer. */
    private static final double SAME_WEIGHT = 1e-9;

    private final ResultFile file;
    private final Statement problem;

    /** By pair of vertices, in the file's order. */
    private final Map<Long, List<Pick>> picks = new LinkedHashMap<>();

    private final Map<Integer, Long> multiplicities = new HashMap<>();

    /** One row of a result. Its weight is NaN if it gives none. */
    private record Pick(int line, long multiplicity, double weight) {}

    Plan(ResultFile file) {
        this.file = file;
        problem = file.subject.statement();
    }

    /** Adds a row, given the vertices that each end may be. Where in doubt, sources are left. */
    void add(int line, List<Integer> sources, List<Integer> targets, long count, double weight) {
        boolean isSourceRight =
                sources.size() == 1
                        ? isRight(sources.get(0))
                        : targets.size() == 1 && !isRight(targets.get(0));
        long pair = pair(onSide(sources, isSourceRight), onSide(targets, !isSourceRight));
        picks.computeIfAbsent(pair, key -> new ArrayList<>(1)).add(new Pick(line, count, weight));
    }

    private boolean isRight(int vertex) {
        return file.subject.data().right.get(vertex);
    }

    private int onSide(List<Integer> vertices, boolean isRight) {
        return vertices.get(isRight(vertices.get(0)) == isRight ? 0 : vertices.size() - 1);
    }

    private long pair(int u, int v) {
        return (long) Math.min(u, v) * problem.vertices().size() + Math.max(u, v);
    }

    /**
     * Finds the edge of each row.
     *
     * @param isWholeGraph whether the rows are the graph's edges in order, used or not
     */
    Map<Integer, Long> multiplicities(boolean isWholeGraph) {
        Map<Long, List<Integer>> edges = new HashMap<>();
        for (int e = 0; e < problem.edgeCount() && !picks.isEmpty(); e++) {
            Edge edge = problem.edge(e);
            long pair = pair(edge.source(), edge.target());
            if (edge.multiplicity().max() > 0 && picks.containsKey(pair)) {
                edges.computeIfAbsent(pair, key -> new ArrayList<>(1)).add(e);
            }
        }
        picks.forEach(
                (pair, rows) ->
                        place(pair, rows, edges.getOrDefault(pair, List.of()), isWholeGraph));
        return multiplicities;
    }

    private void place(long pair, List<Pick> rows, List<Integer> edges, boolean isWholeGraph) {
        Map<List<Integer>, List<Pick>> groups = new LinkedHashMap<>();
        for (Pick row : rows) {
            List<Integer> fitting = fitting(row, edges);
            if (!fitting.isEmpty()) {
                groups.computeIfAbsent(fitting, key -> new ArrayList<>(1)).add(row);
            } else if (row.multiplicity > 0) {
                int count = problem.vertices().size();
                throw new Rejection(
                        "not feasible: "
                                + file.origin.at(
                                        row.line,
                                        "the problem has no edge (%s, %s) that can be used"
                                                .formatted(
                                                        name(pair / count), name(pair % count))));
            }
        }
        groups.forEach(
                (fitting, group) -> {
                    if (isWholeGraph && fitting.size() == group.size()) {
                        for (int i = 0; i < fitting.size(); i++) {
                            use(fitting.get(i), group.get(i).multiplicity);
                        }
                    } else {
                        share(fitting, group);
                    }
                });
    }

    private String name(long vertex) {
        return problem.vertices().get((int) vertex).name();
    }

    /** Returns the edges that have a row's weight, or else all. */
    private List<Integer> fitting(Pick row, List<Integer> edges) {
        if (Double.isNaN(row.weight) || edges.isEmpty()) {
            return edges;
        }
        for (double error : new double[] {0, SAME_WEIGHT * Math.abs(row.weight)}) {
            List<Integer> same =
                    edges.stream()
                            .filter(e -> Math.abs(problem.edge(e).weight() - row.weight) <= error)
                            .toList();
            if (!same.isEmpty() && Double.isFinite(row.weight)) {
                return same;
            }
        }
        if (row.multiplicity == 0) {
            return List.of();
        }
        file.warnOnce(
                "weight",
                row.line,
                "the weight %s is not that of %s, which is %s; the graph's weights count"
                        .formatted(
                                Numbers.format(row.weight),
                                problem.edgeName(edges.get(0)),
                                Numbers.format(problem.edge(edges.get(0)).weight())));
        return edges;
    }

    private void share(List<Integer> parallel, List<Pick> rows) {
        long total = rows.stream().mapToLong(Pick::multiplicity).reduce(0, Plan::plus);
        if (parallel.size() == 1 || total == 0) {
            use(parallel.get(0), total);
            return;
        }
        Edge first = problem.edge(parallel.get(0));
        if (parallel.stream()
                .map(problem::edge)
                .anyMatch(e -> e.weight() != first.weight() || !e.cost().equals(Cost.NONE))) {
            file.warnOnce(
                    "parallel",
                    rows.get(0).line,
                    "%s is one of %s, and the best way to use them is assumed; a result in JSON says which is meant"
                            .formatted(
                                    problem.edgeName(parallel.get(0)),
                                    Names.count(parallel.size(), "edge", "parallel edges")));
        }
        file.subject.share(parallel, total).forEach(this::use);
    }

    /** Adds to the multiplicity of an edge. */
    void use(int edge, long count) {
        if (count > 0) {
            multiplicities.merge(edge, count, Plan::plus);
        }
    }

    /** A sum that overflows is past every bound, and stays so. */
    private static long plus(long a, long b) {
        return a + b < 0 ? Long.MAX_VALUE : a + b;
    }
}
