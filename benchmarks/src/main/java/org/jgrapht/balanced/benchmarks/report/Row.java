package org.jgrapht.balanced.benchmarks.report;

import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.jgrapht.balanced.benchmarks.contender.Contender;
import org.jgrapht.balanced.benchmarks.contender.Result;

/** How the library and its peers fared on one problem. */
public record Row(String workload, int vertices, int edges, Map<Contender, Result> results) {
    public Result of(Contender contender) {
        return results.getOrDefault(contender, Result.Absent.NOT_APPLICABLE);
    }

    public Result ours() {
        return of(Contender.BALANCED);
    }

    /** Returns this row with the better of LEMON's flow solvers as LEMON, if they ran. */
    public Row withBetterLemon() {
        Map<Contender, Result> all = new EnumMap<>(results);
        all.putIfAbsent(Contender.LEMON, fastest(Contender.LEMON_FLOWS, results));
        return new Row(workload, vertices, edges, all);
    }

    /** Returns the quickest answer of some contenders or, if there is none, how the first fared. */
    public static Result fastest(List<Contender> contenders, Map<Contender, Result> results) {
        return contenders.stream()
                .map(contender -> results.getOrDefault(contender, Result.Absent.NOT_APPLICABLE))
                .min(
                        Comparator.comparingDouble(
                                r -> r instanceof Result.Solved s ? s.seconds() : Double.MAX_VALUE))
                .orElseThrow();
    }

    /** Whether the library crashed, or any two answers differ. */
    public boolean isFaulty() {
        return ours().equals(Result.Absent.CRASHED) || objectives().stream().distinct().count() > 1;
    }

    public String agreement() {
        if (objectives().stream().distinct().count() > 1) {
            return "**differ**";
        }
        return ours() instanceof Result.Solved && objectives().size() > 1
                ? "equal"
                : "not compared";
    }

    /** The first time over the second, if both answered. */
    public static OptionalDouble ratio(Result first, Result second) {
        return first instanceof Result.Solved a && second instanceof Result.Solved b
                ? OptionalDouble.of(a.seconds() / b.seconds())
                : OptionalDouble.empty();
    }

    private List<String> objectives() {
        return results.values().stream()
                .filter(Result.Solved.class::isInstance)
                .map(result -> ((Result.Solved) result).objective())
                .toList();
    }
}
