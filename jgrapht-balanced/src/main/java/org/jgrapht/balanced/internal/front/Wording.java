package org.jgrapht.balanced.internal.front;

import java.util.Collection;
import java.util.List;

/** The phrases that the refusals of all kinds of problem share. */
public final class Wording {
    /** How every message of an unbounded problem starts. */
    public static final String UNBOUNDED = "the problem is unbounded, or beyond the limit: ";

    private Wording() {}

    /** Joins items into at most so many parts, as in "a, b and c" or "a, b and 40 more". */
    public static String list(Collection<?> items, int parts) {
        List<String> names = items.stream().limit(parts).map(String::valueOf).toList();
        int before = names.size() - 1;
        String last = items.size() > parts ? (items.size() - before) + " more" : names.get(before);
        return before == 0 ? last : String.join(", ", names.subList(0, before)) + " and " + last;
    }

    /** Lists sets in the same way, as in "{a, b and c} and {d}". */
    public static String sets(Collection<? extends Collection<?>> sets, int parts) {
        return list(sets.stream().map(set -> "{" + list(set, parts) + "}").toList(), parts);
    }

    /** Returns "1 unit" or "2 units". */
    public static String count(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }
}
