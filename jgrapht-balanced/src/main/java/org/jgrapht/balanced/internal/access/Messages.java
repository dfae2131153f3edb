package org.jgrapht.balanced.internal.access;

import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** The wording that the refusals of matchings and of flows share. */
public final class Messages {
    private Messages() {}

    /** Joins items into at most so many parts, as in "a, b and c" or "a, b and 40 more". */
    public static String list(Collection<?> items, int parts) {
        List<String> names = items.stream().limit(parts).map(String::valueOf).toList();
        int before = names.size() - 1;
        String last = items.size() > parts ? (items.size() - before) + " more" : names.get(before);
        return before == 0 ? last : String.join(", ", names.subList(0, before)) + " and " + last;
    }

    /** Calls a user's function, and names the item if it refuses or returns null. */
    public static <I, T> T ask(
            Function<? super I, ? extends @Nullable T> function,
            I item,
            String what,
            IntFunction<String> name,
            int number) {
        T answer;
        try {
            answer = function.apply(item);
        } catch (IllegalArgumentException cause) {
            throw new IllegalArgumentException(
                    "the %s of %s: %s".formatted(what, name.apply(number), cause.getMessage()),
                    cause);
        }
        if (answer == null) {
            throw new IllegalArgumentException(
                    "the %s of %s is null".formatted(what, name.apply(number)));
        }
        return answer;
    }
}
