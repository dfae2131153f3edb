package org.jgrapht.balanced;

import java.util.function.BiFunction;
import org.jgrapht.balanced.internal.cost.UserCode;
import org.jgrapht.balanced.internal.front.Items;
import org.jgrapht.balanced.internal.pairs.Multiplicities;
import org.jgrapht.balanced.internal.pairs.Sides;
import org.jspecify.annotations.Nullable;

/** How often each two items of a pairing problem may be paired. */
final class PairBounds<V> {
    private final Items<V> items;
    private final BiFunction<? super V, ? super V, Bounds> function;

    /** Null if each pair has its own. */
    private final @Nullable Bounds shared;

    private PairBounds(
            Items<V> items,
            BiFunction<? super V, ? super V, Bounds> function,
            @Nullable Bounds shared) {
        this.items = items;
        this.function = function;
        this.shared = shared;
    }

    static <V> PairBounds<V> shared(Items<V> items, Bounds bounds) {
        return new PairBounds<>(items, (first, second) -> bounds, bounds);
    }

    static <V> PairBounds<V> computed(
            Items<V> items, BiFunction<? super V, ? super V, Bounds> function) {
        return new PairBounds<>(items, function, null);
    }

    /** Returns the bounds by the numbers of two vertices. */
    Multiplicities between(Sides sides) {
        return new Multiplicities() {
            @Override
            public long lower(int u, int v) {
                return of(sides, u, v).getMin();
            }

            @Override
            public long upper(int u, int v) {
                return of(sides, u, v).getMax();
            }

            @Override
            public boolean areShared() {
                return shared != null;
            }
        };
    }

    Bounds of(Sides sides, int u, int v) {
        return shared != null
                ? shared
                : ask(
                        Math.min(sides.item(u), sides.item(v)),
                        Math.max(sides.item(u), sides.item(v)));
    }

    private Bounds ask(int first, int second) {
        Bounds bounds;
        try {
            bounds = function.apply(items.get(first), items.get(second));
        } catch (Exception thrown) {
            throw UserCode.failure(subject(first, second), thrown);
        }
        if (bounds == null) {
            throw new IllegalArgumentException(subject(first, second) + " is null");
        }
        return bounds;
    }

    private String subject(int first, int second) {
        return "the multiplicity of " + PairingProblem.pairName(items, first, second);
    }
}
