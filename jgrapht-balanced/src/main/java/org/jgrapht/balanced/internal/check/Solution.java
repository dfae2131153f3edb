package org.jgrapht.balanced.internal.check;

import java.math.BigDecimal;
import java.util.BitSet;
import java.util.Map;
import org.jgrapht.balanced.internal.check.Statement.Edge;
import org.jgrapht.balanced.internal.check.Statement.Range;
import org.jgrapht.balanced.internal.check.Statement.Vertex;

/** Multiplicities that obey all bounds of a problem, with their degrees and exact totals. */
public final class Solution {
    final Statement problem;
    final Map<Integer, Long> multiplicities;

    private final long[] degrees;
    private long size;
    private BigDecimal weight = BigDecimal.ZERO;
    private BigDecimal cost = BigDecimal.ZERO;
    private BigDecimal terms = BigDecimal.ZERO;
    private boolean isExact = true;

    /**
     * Checks and adds up multiplicities, given by edge. An edge that has none is unused.
     *
     * @throws Rejection naming the first bound that is broken
     */
    public Solution(Statement problem, Map<Integer, Long> multiplicities) {
        this.problem = problem;
        this.multiplicities = multiplicities;
        degrees = new long[problem.vertices().size()];
        BitSet costly = new BitSet();
        for (int e = 0; e < problem.edgeCount(); e++) {
            Edge edge = problem.edge(e);
            addEdge(e, edge, multiplicity(e));
            if (!edge.cost().equals(Cost.NONE)) {
                costly.set(e);
            }
        }
        for (int v = 0; v < degrees.length; v++) {
            Vertex vertex = problem.vertices().get(v);
            if (!vertex.degree().holds(degrees[v])) {
                throw broken(
                        problem.vertexName(v) + " has the degree", degrees[v], vertex.degree());
            }
        }
        if (!problem.size().holds(size)) {
            throw broken("the size is", size, problem.size());
        }
        // Only now, since a table has no value at a count that some bound rules out.
        costly.stream().forEach(e -> addCost(problem.edge(e).cost(), multiplicity(e)));
        for (int v = 0; v < degrees.length; v++) {
            addCost(problem.vertices().get(v).cost(), degrees[v]);
        }
    }

    private void addEdge(int e, Edge edge, long x) {
        if (!edge.multiplicity().holds(x)) {
            throw broken(problem.edgeName(e) + " has the multiplicity", x, edge.multiplicity());
        } else if (x >= Shortfall.FAR / 2 - size) {
            throw new Rejection("not feasible: the size passes 2^61 at " + problem.edgeName(e));
        } else if (x > 0) {
            size += x;
            degrees[edge.source()] += x;
            degrees[edge.target()] += x;
            BigDecimal term = new BigDecimal(edge.weight()).multiply(BigDecimal.valueOf(x));
            weight = weight.add(term);
            terms = terms.add(term.abs());
        }
    }

    private void addCost(Cost function, long count) {
        BigDecimal term = function.at(count);
        if (term.signum() != 0) {
            cost = cost.add(term);
            terms = terms.add(term.abs());
        }
        isExact &= function.isExact();
    }

    private static Rejection broken(String subject, long count, Range range) {
        return new Rejection(
                "not feasible: %s %s, but it must be %s".formatted(subject, count, range));
    }

    public long multiplicity(int edge) {
        return multiplicities.getOrDefault(edge, 0L);
    }

    public long degree(int vertex) {
        return degrees[vertex];
    }

    public long size() {
        return size;
    }

    public BigDecimal weight() {
        return weight;
    }

    public BigDecimal cost() {
        return cost;
    }

    public BigDecimal objective() {
        return problem.sense() > 0 ? weight.add(cost) : weight.subtract(cost);
    }

    /** Returns the sum of the magnitudes of the weights and costs in use. */
    public BigDecimal terms() {
        return terms;
    }

    /** Tells whether no cost of the problem had to be rounded. */
    public boolean isExact() {
        return isExact;
    }
}
