package org.jgrapht.balanced;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.jgrapht.Graph;
import org.jgrapht.alg.interfaces.MatchingAlgorithm;
import org.jgrapht.balanced.internal.cost.Doubles;
import org.jgrapht.balanced.internal.cost.ExactSum;
import org.jgrapht.balanced.internal.front.Index;
import org.jgrapht.balanced.internal.front.Inside;
import org.jgrapht.balanced.internal.front.NumberedGraph;
import org.jgrapht.balanced.internal.front.Solving;
import org.jgrapht.balanced.internal.network.Monitor;
import org.jgrapht.balanced.internal.solver.Outcome;
import org.jspecify.annotations.Nullable;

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

    /** Complete once this is made. Its decimal form is slow to make, and seldom asked for. */
    private final ExactSum weight = new ExactSum();

    private final BigDecimal cost;
    private final Certificate<V, E> certificate;

    BalancedMatching(MatchingProblem<V, E> problem, Outcome.Optimal optimum, Monitor monitor) {
        this.problem = problem;
        multiplicities = optimum.flow();
        degrees = new long[problem.vertices.size()];
        NumberedGraph<V, E> graph = Inside.of(problem);
        Object[] used = new Object[16];
        int usedCount = 0;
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
                weight.add(problem.weight(e), x);
                degrees[graph.source(e)] += x;
                degrees[graph.target(e)] += x;
            }
        }
        usedEdges = new Index<>(Arrays.copyOf(used, usedCount));
        size = total;
        BigDecimal ofEdges =
                Solving.totalCost(problem.edges, problem.edgeCosts, multiplicities, monitor);
        BigDecimal ofDegrees =
                Solving.totalCost(problem.vertices, problem.degrees.costs, degrees, monitor);
        cost = Doubles.plain(ofEdges.add(ofDegrees));
        certificate = new Certificate<>(problem, optimum);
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
        return multiplicities[problem.edges.require(edge)];
    }

    /**
     * {@return the sum of the multiplicities at a vertex, a loop counting twice}
     *
     * @param vertex a vertex of the problem
     */
    public long getDegree(V vertex) {
        return degrees[problem.vertices.require(vertex)];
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
                .allMatch(v -> degrees[v] == problem.degrees.bounds.get(v).getMax());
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
        return weight.get();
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
        return Doubles.plain(weight.get().add(problem.sign() > 0 ? cost : cost.negate()));
    }

    /** {@return the proof of optimality that the verifier accepted} */
    public Certificate<V, E> getCertificate() {
        return certificate;
    }

    /** {@return whether another matching uses each edge as often, at the same weight and cost} */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof BalancedMatching<?, ?> that
                && weight.get().equals(that.weight.get())
                && cost.equals(that.cost)
                && usedEdges.equals(that.usedEdges)
                && usedEdges.stream()
                        .allMatch(
                                e ->
                                        getMultiplicity(e)
                                                == that.multiplicities[that.problem.edges.find(e)]);
    }

    @Override
    public int hashCode() {
        return Objects.hash(usedEdges, size);
    }

    @Override
    public String toString() {
        return "BalancedMatching [objective=%s, size=%s, edges=%s]"
                .formatted(getObjective(), size, usedEdges);
    }
}
