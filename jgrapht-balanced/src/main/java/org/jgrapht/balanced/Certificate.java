package org.jgrapht.balanced;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;
import org.jgrapht.balanced.internal.cost.ExactSum;
import org.jgrapht.balanced.internal.front.Facade;
import org.jgrapht.balanced.internal.front.Provable;
import org.jgrapht.balanced.internal.proof.Duals;
import org.jgrapht.balanced.internal.proof.SetForest;
import org.jgrapht.balanced.internal.solver.Outcome;

/**
 * The immutable proof that a matching is optimal, in the units of the problem's weights.
 *
 * <p>Let s be 1 when minimizing and -1 when maximizing, y the prices, and p the price of size. For
 * every change d that keeps one multiplicity x or one degree within its bounds,
 *
 * <pre>
 * edge uv:   s w d + C(x + d) - C(x)          &gt;=  s d (y(u) + y(v) + p) + odd(d)
 * vertex v:  F(degree + d) - F(degree)        &gt;=  -s d y(v) + odd(d)
 * </pre>
 *
 * <p>Here odd(d) is the sum of {@code z (|d - b| - |b|)} over the {@link OddSet odd sets} that the
 * edge leaves or that hold the vertex: z is the set's dual, and b is its direction at its base and
 * 0 elsewhere. Also s p is above 0 only at the smallest size that the rule allows, and below 0 only
 * at the largest. Adding the inequalities shows that no other matching is better. If costs had to
 * be rounded, the inequalities together fail by at most {@link #getGap()}.
 *
 * <p>A count that no matching can have may be exempt: one that the bounds at an end rule out, where
 * the cost is a table or a function, and any use of an edge with a huge gain that a separate proof
 * has shown to be unusable.
 *
 * @param <V> the graph vertex type
 * @param <E> the graph edge type
 */
public final class Certificate<V, E> extends Facade<Provable<V, E>> {
    private final MatchingProblem<V, E> problem;
    private final Duals duals;
    private final double gap;

    Certificate(MatchingProblem<V, E> problem, Outcome.Optimal optimum) {
        super((vertices, edges) -> new ProofAdapter<>(problem, vertices, edges).toProof(optimum));
        this.problem = problem;
        duals = optimum.duals();
        gap = optimum.gap();
    }

    /**
     * {@return the price of a vertex} Where no odd set holds the vertex, it bounds how much the
     * objective can change for each further unit of degree that the vertex is given.
     *
     * @param vertex a vertex of the problem
     */
    public double getPrice(V vertex) {
        return Math.scalb((double) scaledPrice(vertex), -duals.exponent());
    }

    /**
     * {@return the price of a vertex, with no rounding}
     *
     * @param vertex a vertex of the problem
     */
    public BigDecimal getExactPrice(V vertex) {
        return unscale(scaledPrice(vertex));
    }

    /** {@return the price of one unit of size, which is 0 if the size rule does not bind} */
    public double getSizePrice() {
        return getExactSizePrice().doubleValue();
    }

    /** {@return the price of one unit of size, with no rounding} */
    public BigDecimal getExactSizePrice() {
        return unscale(2L * problem.sign() * hubPrice());
    }

    /** {@return the odd sets, any two disjoint or nested, each before the sets that it holds} */
    public List<OddSet<V, E>> getOddSets() {
        SetForest sets = duals.sets();
        return IntStream.range(0, sets.count())
                .mapToObj(set -> new OddSet<>(problem, sets, set, unscale(sets.dual(set))))
                .toList();
    }

    /** {@return how much better than this matching another can be at most; 0 for an exact solve} */
    public double getGap() {
        return gap;
    }

    @Override
    public String toString() {
        List<String> prices = problem.vertices.stream().map(v -> v + "=" + getPrice(v)).toList();
        return "Certificate [gap=%s, sizePrice=%s, prices=%s, oddSets=%s]"
                .formatted(gap, getSizePrice(), prices, duals.sets().count());
    }

    /** In the normal form a vertex's price includes the hub's. */
    private long scaledPrice(V vertex) {
        long price = duals.price()[problem.vertices.require(vertex)];
        return problem.sign() * (price - hubPrice());
    }

    private long hubPrice() {
        return duals.price()[problem.vertices.size()];
    }

    private BigDecimal unscale(long scaled) {
        return ExactSum.unscale(scaled, duals.exponent());
    }
}
