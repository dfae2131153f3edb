package org.jgrapht.balanced;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Set;
import java.util.stream.IntStream;
import org.jgrapht.Graph;
import org.jgrapht.alg.interfaces.MatchingAlgorithm;
import org.jgrapht.balanced.internal.cost.Doubles;
import org.jgrapht.balanced.internal.cost.ExactSum;
import org.jgrapht.balanced.internal.network.Monitor;
import org.jgrapht.balanced.internal.solver.Outcome;

/**
 * The verified optimum of a {@link MatchingProblem}. It is immutable and safe to share among
 * threads. A method that takes a vertex or an edge throws {@link IllegalArgumentException} if the
 * problem does not have it, except {@link #isMatched}.
 *
 * @param <V> the graph vertex type
 * @param <E> the graph edge type
 */
public final class BalancedMatching<V, E> implements MatchingAlgorithm.Matching<V, E> {
    private final MatchingProblem<V, E> problem;

    /** By edge number. The entries past the problem's edges belong to the normal form. */
    private final long[] multiplicities;

    private final long[] degrees;
    private final Set<E> usedEdges;
    private final long size;
    private final BigDecimal weight;
    private final BigDecimal cost;
    private final Certificate<V, E> certificate;

    BalancedMatching(MatchingProblem<V, E> problem, Outcome.Optimal optimum, Monitor monitor) {
        this.problem = problem;
        multiplicities = optimum.flow();
        degrees = new long[problem.vertices.size()];
        Object[] used = new Object[16];
        int usedCount = 0;
        ExactSum weights = new ExactSum();
        long total = 0;
        for (int e = 0; e < problem.edges.size(); e++) {
            long x = multiplicities[e];
            if (x != 0) {
                monitor.work(1);
                if (usedCount == used.length) {
                    used = Arrays.copyOf(used, 2 * usedCount);
                }
                used[usedCount++] = problem.edges.get(e);
                total += x;
                weights.add(problem.weights[e], x);
                degrees[problem.ends[2 * e]] += x;
                degrees[problem.ends[2 * e + 1]] += x;
            }
        }
        usedEdges = Index.wrap(Arrays.copyOf(used, usedCount));
        size = total;
        weight = weights.get();
        cost =
                Doubles.plain(
                        sum(problem.edgeCosts, multiplicities, problem.edges.size(), monitor)
                                .add(sum(problem.degreeCosts, degrees, degrees.length, monitor)));
        certificate = new Certificate<>(problem, optimum);
    }

    private static BigDecimal sum(
            PerItem<ConvexCost> costs, long[] counts, int length, Monitor monitor) {
        BigDecimal total = BigDecimal.ZERO;
        if (costs.isShared() && costs.get(0).isZero()) {
            return total;
        }
        for (int i = 0; i < length; i++) {
            monitor.work(16);
            total = total.add(costs.get(i).curve().value(counts[i]));
        }
        return total;
    }

    /** {@return the problem that was solved} */
    public MatchingProblem<V, E> getProblem() {
        return problem;
    }

    @Override
    public Graph<V, E> getGraph() {
        return problem.getGraph();
    }

    /** {@return the edges that are used at least once, in the graph's order} */
    @Override
    public Set<E> getEdges() {
        return usedEdges;
    }

    /**
     * {@return how often an edge is used}
     *
     * @param edge an edge of the problem
     */
    public long getMultiplicity(E edge) {
        return multiplicities[problem.edges.require(edge, "edge")];
    }

    /**
     * {@return the sum of the multiplicities at a vertex, a loop counting twice}
     *
     * @param vertex a vertex of the problem
     */
    public long getDegree(V vertex) {
        return degrees[problem.vertices.require(vertex, "vertex")];
    }

    /** {@return whether a vertex has a degree above 0; false for a vertex not in the problem} */
    @Override
    public boolean isMatched(V vertex) {
        int v = problem.vertices.find(vertex);
        return v >= 0 && degrees[v] > 0;
    }

    /** {@return whether every vertex is at its maximum degree, which an open bound never is} */
    @Override
    public boolean isPerfect() {
        return IntStream.range(0, degrees.length)
                .allMatch(v -> degrees[v] == problem.degrees.get(v).getMax());
    }

    /** {@return the sum of all multiplicities} */
    public long getSize() {
        return size;
    }

    /** {@return the sum of weight times multiplicity, rounded once to a double} */
    @Override
    public double getWeight() {
        return weight.doubleValue();
    }

    /** {@return the sum of weight times multiplicity, with no rounding} */
    public BigDecimal getExactWeight() {
        return weight;
    }

    /** {@return the sum of all edge costs and degree costs, rounded once to a double} */
    public double getCost() {
        return cost.doubleValue();
    }

    /** {@return the sum of all edge costs and degree costs; only fractional powers are rounded} */
    public BigDecimal getExactCost() {
        return cost;
    }

    /** {@return {@link #getExactObjective()} rounded to a double} */
    public double getObjective() {
        return getExactObjective().doubleValue();
    }

    /** {@return weight + cost when minimizing, weight - cost when maximizing, with no rounding} */
    public BigDecimal getExactObjective() {
        return Doubles.plain(problem.sign() > 0 ? weight.add(cost) : weight.subtract(cost));
    }

    /** {@return the proof of optimality that the verifier accepted} */
    public Certificate<V, E> getCertificate() {
        return certificate;
    }

    @Override
    public String toString() {
        return "BalancedMatching [objective=%s, size=%s, edges=%s]"
                .formatted(getObjective(), size, usedEdges);
    }
}
