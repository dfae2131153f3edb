package org.jgrapht.balanced.internal.front;

import java.util.Collection;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import org.jgrapht.balanced.internal.cost.UserCode;
import org.jspecify.annotations.Nullable;

/** The numbered vertices or edges of a problem. Whatever goes wrong with one is told by name. */
@SuppressWarnings("serial") // written as a plain set
public final class Items<T> extends Index<T> {
    private final String kind;
    private final IntFunction<?> label;

    /** Takes over an array of distinct items. The kind is a noun, such as "arc". */
    public Items(Object[] items, String kind, IntFunction<?> label) {
        super(items);
        this.kind = kind;
        this.label = label;
    }

    /** Numbers distinct items that are their own labels. */
    public static <T> Items<T> of(Collection<T> items, String kind) {
        Object[] array = items.toArray();
        return new Items<>(array, kind, number -> array[number]);
    }

    /** Returns a name such as "vertex a" or "arc (a, b)". */
    public String name(int number) {
        return kind + " " + label.apply(number);
    }

    /** Returns the number of an item that must be present. */
    public int require(@Nullable Object item) {
        int number = find(item);
        if (number < 0) {
            throw new IllegalArgumentException("no such " + kind + " in the problem: " + item);
        }
        return number;
    }

    /** Calls a user's function for an item's property, such as "capacity". */
    public <R> R ask(int number, String what, Function<? super T, ? extends @Nullable R> function) {
        R answer;
        try {
            answer = function.apply(get(number));
        } catch (Exception thrown) {
            throw UserCode.failure(subject(what, number), thrown);
        }
        if (answer == null) {
            throw new IllegalArgumentException(subject(what, number) + " is null");
        }
        return answer;
    }

    /** Does the same with no boxing. */
    public double askDouble(int number, String what, ToDoubleFunction<? super T> function) {
        try {
            return function.applyAsDouble(get(number));
        } catch (Exception thrown) {
            throw UserCode.failure(subject(what, number), thrown);
        }
    }

    /** Returns a phrase such as "the weight of edge (a, b)". */
    public String subject(String what, int number) {
        return "the " + what + " of " + name(number);
    }
}
