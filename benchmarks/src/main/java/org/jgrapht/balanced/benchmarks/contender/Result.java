package org.jgrapht.balanced.benchmarks.contender;

import java.time.Duration;

/** How one contender fared on one problem. */
public sealed interface Result {
    /** The objective of a problem that has no solution. */
    String INFEASIBLE = "infeasible";

    /** It answered. The objective is a whole number in full, or {@link #INFEASIBLE}. */
    record Solved(double seconds, String objective) implements Result {}

    /** It was stopped at the time limit. */
    record TimedOut(Duration limit) implements Result {
        /** Returns what it would have taken at the least. */
        public double seconds() {
            return limit.toNanos() / 1e9;
        }
    }

    /** It gave no answer, for a reason short enough for a table's cell. */
    record Absent(String reason) implements Result {
        public static final Absent NOT_APPLICABLE = new Absent("n/a");
        public static final Absent NOT_INSTALLED = new Absent("not installed");
        public static final Absent CRASHED = new Absent("crashed");
    }
}
