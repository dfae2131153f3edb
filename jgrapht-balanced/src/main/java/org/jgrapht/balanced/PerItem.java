package org.jgrapht.balanced;

import java.util.function.Function;
import java.util.function.IntFunction;
import org.jgrapht.balanced.internal.access.Messages;
import org.jspecify.annotations.Nullable;

/** One value for each vertex or each edge. A value that all share is stored once. */
final class PerItem<T> {
    private final Object[] values;

    /** All ones, or 0 to send every number to the one shared value without a branch. */
    private final int mask;

    private PerItem(Object[] values, int mask) {
        this.values = values;
        this.mask = mask;
    }

    @SuppressWarnings("unchecked") // only values of type T go in
    T get(int number) {
        return (T) values[number & mask];
    }

    boolean isShared() {
        return mask == 0;
    }

    /** What a builder holds until it knows the items: one value, or a function of the item. */
    interface Source<I, T> {
        PerItem<T> read(Index<? extends I> items, IntFunction<String> name);
    }

    static <I, T> Source<I, T> shared(T value, String what) {
        if (value == null) {
            throw new NullPointerException(what);
        }
        return (items, name) -> new PerItem<>(new Object[] {value}, 0);
    }

    static <I, T> Source<I, T> computed(
            Function<? super I, ? extends @Nullable T> function, String what) {
        if (function == null) {
            throw new NullPointerException(what);
        }
        return (items, name) -> {
            Object[] values = new Object[items.size()];
            for (int i = 0; i < values.length; i++) {
                values[i] = Messages.ask(function, items.get(i), what, name, i);
            }
            return new PerItem<>(values, -1);
        };
    }
}
