package org.jgrapht.balanced.internal.front;

import java.math.BigDecimal;
import java.util.function.Function;
import org.jgrapht.balanced.internal.cost.Affine;
import org.jgrapht.balanced.internal.cost.Curve;
import org.jgrapht.balanced.internal.cost.Doubles;
import org.jgrapht.balanced.internal.cost.ExactSum;
import org.jgrapht.balanced.internal.cost.UserCode;
import org.jgrapht.balanced.internal.network.Monitor;
import org.jgrapht.balanced.internal.network.Network;
import org.jgrapht.balanced.internal.solver.Outcome;
import org.jgrapht.balanced.internal.solver.Solver;
import org.jgrapht.balanced.internal.start.WarmStart;
import org.jspecify.annotations.Nullable;

/** Runs the solver for a front end, and prices its answer. */
public final class Solving {
    /** An exact value takes about as long as so many looks at an edge. */
    private static final int WORK_PER_VALUE = 16;

    private Solving() {}

    /** Solves and makes the result, with the monitor asked before each call of a user's cost. */
    public static <R> R run(Network network, Monitor monitor, Function<Outcome, R> toResult) {
        return run(network, null, monitor, toResult);
    }

    /** Does the same from a given start. */
    public static <R> R run(
            Network network,
            @Nullable WarmStart start,
            Monitor monitor,
            Function<Outcome, R> toResult) {
        return UserCode.watched(
                monitor::checkNow, () -> toResult.apply(Solver.solve(network, start, monitor)));
    }

    /** Returns the sum of the items' costs at their counts. */
    public static BigDecimal totalCost(
            Items<?> items,
            PerItem<? extends Facade<Curve>> costs,
            long[] counts,
            Monitor monitor) {
        if (costs.isShared() && Inside.of(costs.get(0)).equals(Affine.ZERO)) {
            return BigDecimal.ZERO;
        }
        ExactSum linear = new ExactSum();
        BigDecimal curved = BigDecimal.ZERO;
        for (int i = 0; i < items.size(); i++) {
            monitor.work(WORK_PER_VALUE);
            Curve curve = Inside.of(costs.get(i));
            long x = counts[i];
            if (curve instanceof Affine line) {
                linear.add(line.slope(), x);
                linear.add(line.constant(), 1);
            } else {
                int item = i;
                Curve named =
                        curve.isOpaque()
                                ? curve.on(x, x, 0, () -> items.subject("cost", item))
                                : curve;
                curved = curved.add(named.value(x));
            }
        }
        return Doubles.plain(curved.add(linear.get()));
    }
}
