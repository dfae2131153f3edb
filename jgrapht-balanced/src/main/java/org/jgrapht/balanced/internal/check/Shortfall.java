package org.jgrapht.balanced.internal.check;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.function.LongFunction;
import java.util.function.Supplier;
import org.jgrapht.balanced.internal.check.Proof.Change;
import org.jgrapht.balanced.internal.check.Proof.Duals;
import org.jgrapht.balanced.internal.check.Statement.Edge;
import org.jgrapht.balanced.internal.check.Statement.Range;
import org.jgrapht.balanced.internal.check.Statement.Vertex;

/**
 * How far duals are from proving a solution optimal.
 *
 * <p>Each multiplicity, each degree and the size is changed alone, by the d that loses least after
 * what the duals pay for it. Between any two solutions the prices pay 0 in all, and the odd sets at
 * least 0. So no solution is better by more than the sum of what these changes gain.
 */
public final class Shortfall {
    /** No solution has a count this large, and a change that still gains there may never stop. */
    static final long FAR = 1L << 62;

    private final Statement problem;
    private final BigDecimal sense;
    private final Nesting sets;

    private BigDecimal gap = BigDecimal.ZERO;
    private BigDecimal worst = BigDecimal.ZERO;
    private Supplier<String> worstChange = () -> "nothing";

    /** Takes a solution of the problem, or of one that the problem narrows with no loss. */
    Shortfall(Statement problem, Solution at, Duals duals) {
        this.problem = problem;
        sense = BigDecimal.valueOf(problem.sense());
        sets = new Nesting(problem, duals.sets());
        Sieve sieve = new Sieve(problem.sense(), duals, sets);
        // By vertex: how far its degree is above the least that its edges allow, and can rise.
        long[] spare = new long[problem.vertices().size()];
        long[] reach = new long[spare.length];
        for (int e : at.multiplicities.keySet()) {
            Edge edge = problem.edge(e);
            spare[edge.source()] += at.multiplicity(e) - edge.multiplicity().min();
            spare[edge.target()] += at.multiplicity(e) - edge.multiplicity().min();
        }
        for (int e = 0; e < problem.edgeCount(); e++) {
            Edge edge = problem.edge(e);
            int u = edge.source();
            int v = edge.target();
            long x = at.multiplicity(e);
            long min = edge.multiplicity().min();
            long room = Math.min(room(at, spare, u, u == v), room(at, spare, v, u == v));
            long max = Math.min(edge.multiplicity().max(), plus(min, room));
            max = Math.min(max, problem.size().max());
            reach[u] = plus(reach[u], max);
            reach[v] = plus(reach[v], max);
            if (sieve.clears(edge, x)) {
                continue;
            }
            BigDecimal paid =
                    duals.prices().get(u).add(duals.prices().get(v)).add(duals.sizePrice());
            BigDecimal slope = new BigDecimal(edge.weight()).subtract(paid).multiply(sense);
            measure(true, e, x, new Range(min, max), slope, edge.cost(), sets.between(u, v));
        }
        for (int v = 0; v < spare.length; v++) {
            Vertex vertex = problem.vertices().get(v);
            Range range =
                    new Range(vertex.degree().min(), Math.min(vertex.degree().max(), reach[v]));
            BigDecimal slope = duals.prices().get(v).multiply(sense);
            measure(false, v, at.degree(v), range, slope, vertex.cost(), sets.around(v));
        }
        measureSize(at.size(), duals.sizePrice().multiply(sense));
    }

    /**
     * Returns how far one edge at a vertex can be above its lower bound, with the others at theirs.
     */
    private long room(Solution at, long[] spare, int vertex, boolean isLoop) {
        long max = problem.vertices().get(vertex).degree().max();
        return max == Range.OPEN
                ? max
                : (max - at.degree(vertex) + spare[vertex]) / (isLoop ? 2 : 1);
    }

    private static long plus(long a, long b) {
        return a >= FAR || b >= FAR ? Range.OPEN : a + b;
    }

    /**
     * Measures one count. A change by d pays each set that it crosses |d| times its dual, less
     * twice the dual if the set is based on a change of that direction.
     */
    private void measure(
            boolean isEdge,
            int number,
            long x,
            Range range,
            BigDecimal slope,
            Cost cost,
            BigDecimal crossed) {
        BigDecimal most = BigDecimal.ZERO;
        Supplier<String> change = worstChange;
        for (int way = -1; way <= 1; way += 2) {
            long room = way < 0 ? x - range.min() : Math.min(range.max(), FAR) - x;
            if (room <= 0) {
                continue;
            }
            Change step = new Change(isEdge, number, way);
            BigDecimal unit = (way < 0 ? slope.negate() : slope).subtract(crossed);
            LongFunction<BigDecimal> loss =
                    k ->
                            unit.multiply(BigDecimal.valueOf(k))
                                    .add(cost.at(x + step.direction() * k));
            long units = cost.isConvex() ? bottom(loss, room) : lowest(loss, room);
            if (x + way * units == FAR) {
                throw endless(name(step));
            }
            BigDecimal refund = sets.basedOn(step);
            BigDecimal gain =
                    cost.at(x).subtract(loss.apply(units)).subtract(refund).subtract(refund);
            if (gain.compareTo(most) > 0) {
                most = gain;
                change =
                        () ->
                                "%s from %s to %s"
                                        .formatted(name(step), x, x + step.direction() * units);
            }
        }
        add(most, change);
    }

    private void measureSize(long size, BigDecimal slope) {
        long best = slope.signum() < 0 ? problem.size().max() : problem.size().min();
        if (best == Range.OPEN) {
            throw endless("the size");
        }
        add(
                slope.multiply(BigDecimal.valueOf(size - best)),
                () -> "the size from %s to %s".formatted(size, best));
    }

    /** Returns where a convex function is least from 1 to last, looking at most twice as far. */
    private static long bottom(LongFunction<BigDecimal> loss, long last) {
        long low = 1;
        long high = last;
        while (low < high) {
            long probe = low + Math.min(low - 1, (high - low) / 2);
            if (loss.apply(probe + 1).compareTo(loss.apply(probe)) < 0) {
                low = probe + 1;
            } else {
                high = probe;
            }
        }
        return low;
    }

    /** Returns where any function is least from 1 to last. */
    private static long lowest(LongFunction<BigDecimal> loss, long last) {
        long best = 1;
        for (long k = 2; k <= last; k++) {
            best = loss.apply(k).compareTo(loss.apply(best)) < 0 ? k : best;
        }
        return best;
    }

    private void add(BigDecimal gain, Supplier<String> change) {
        if (gain.signum() > 0) {
            gap = gap.add(gain);
        }
        if (gain.compareTo(worst) > 0) {
            worst = gain;
            worstChange = change;
        }
    }

    private String name(Change change) {
        return change.isEdge()
                ? "the multiplicity of " + problem.edgeName(change.number())
                : "the degree of " + problem.vertexName(change.number());
    }

    private static Rejection endless(String count) {
        return new Rejection("false proof: at its prices, raising " + count + " gains without end");
    }

    /** Returns how much better than the solution any other can be. */
    public BigDecimal gap() {
        return gap;
    }

    /** Names the change that adds most to the gap. */
    public String describeWorst() {
        BigDecimal shown = worst.round(MathContext.DECIMAL64).stripTrailingZeros();
        return "at its prices, changing %s gains %s"
                .formatted(worstChange.get(), shown.scale() < 0 ? shown.toPlainString() : shown);
    }
}
