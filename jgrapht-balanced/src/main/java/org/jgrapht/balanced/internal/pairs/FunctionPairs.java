package org.jgrapht.balanced.internal.pairs;

import org.jspecify.annotations.Nullable;

/** The pairs of a function, whose values are not kept. */
public final class FunctionPairs extends Pairs {
    private final Costs function;
    private final @Nullable BoxTree boxes;

    /** Gives the cost of two items, the one with the lower number first. */
    public interface Costs {
        double of(int first, int second);
    }

    /** Takes boxes over the same sides if some distance is known to bound the function. */
    public FunctionPairs(Sides sides, Costs function, @Nullable BoxTree boxes) {
        super(sides);
        this.boxes = boxes;
        this.function = function;
    }

    @Override
    public double cost(int u, int v) {
        int one = sides.item[u];
        int other = sides.item[v];
        return function.of(Math.min(one, other), Math.max(one, other));
    }

    @Override
    public @Nullable BoxTree boxes() {
        return boxes;
    }

    @Override
    public int stretch() {
        return CALLS_BETWEEN_CHECKS;
    }
}
