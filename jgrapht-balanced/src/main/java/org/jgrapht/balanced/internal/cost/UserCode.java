package org.jgrapht.balanced.internal.cost;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The guards around a user's function, which may fail, and may take any time. */
public final class UserCode {
    /** That of the solve on this thread. Curves cannot hold it, since many solves share them. */
    private static final ThreadLocal<@Nullable Runnable> CHECK = new ThreadLocal<>();

    private UserCode() {}

    /** Does some work, and runs a check, which may throw, before each call of a cost function. */
    public static <R> R watched(Runnable check, Supplier<R> work) {
        Runnable outer = CHECK.get();
        CHECK.set(check);
        try {
            return work.get();
        } finally {
            CHECK.set(outer);
        }
    }

    static void beforeCall() {
        Runnable check = CHECK.get();
        if (check != null) {
            check.run();
        }
    }

    /** Reports what a function threw when asked for a subject, such as "the supply of node a". */
    public static IllegalArgumentException failure(String subject, Exception thrown) {
        String reason = ": its function threw " + thrown;
        if (thrown instanceof IllegalArgumentException && thrown.getMessage() != null) {
            reason = ": " + thrown.getMessage();
        } else if (thrown instanceof NullPointerException) {
            // Unboxing the null of map::get happens inside the function.
            reason = " is null, or its function threw " + thrown;
        }
        return new IllegalArgumentException(subject + reason, thrown);
    }
}
