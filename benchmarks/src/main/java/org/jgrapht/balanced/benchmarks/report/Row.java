package org.jgrapht.balanced.benchmarks.report;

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
