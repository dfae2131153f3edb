package org.jgrapht.balanced;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.LongFunction;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.jgrapht.balanced.internal.check.Proof;
import org.jgrapht.balanced.internal.cost.ExactSum;
import org.jgrapht.balanced.internal.proof.Duals;
import org.jgrapht.balanced.internal.proof.SetForest;
import org.jgrapht.balanced.internal.solver.Outcome;

/** Puts the proof of an optimum into the problem's own terms, in which there is no hub. */
final class ProofAdapter<V, E> {
    private final MatchingProblem<V, E> problem;
    private final ToIntFunction<V> vertexNumber;
    private final ToIntFunction<E> edgeNumber;

    ProofAdapter(
            MatchingProblem<V, E> problem,
            ToIntFunction<V> vertexNumber,
            ToIntFunction<E> edgeNumber) {
        this.problem = problem;
        this.vertexNumber = vertexNumber;
        this.edgeNumber = edgeNumber;
    }

    Proof toProof(Outcome.Optimal optimum) {
        List<Outcome.Exclusion> exclusions = optimum.exclusions();
        // Only the first solve had all edges open, so only its barrier speaks for the problem.
        Outcome.Optimal first = exclusions.isEmpty() ? optimum : exclusions.get(0).proof();
        Duals barrier = first.barrier();
        return new Proof(
                duals(optimum.duals(), problem.sign()),
                barrier == null ? null : new Proof.Lemma(used(first.flow()), sizeDuals(barrier)),
                exclusions.stream().map(this::unusable).toList());
    }

    private Proof.Unusable unusable(Outcome.Exclusion exclusion) {
        Set<Integer> edges = new TreeSet<>();
        Set<Integer> vertices = new TreeSet<>();
        exclusion.edges().stream().forEach(e -> (isEdge(e) ? edges : vertices).add(number(e)));
        Outcome.Optimal most = exclusion.proof();
        return new Proof.Unusable(
                edges, vertices, new Proof.Lemma(used(most.flow()), duals(most.duals(), -1)));
    }

    private Proof.Duals duals(Duals duals, int sense) {
        LongFunction<BigDecimal> unscale = scaled -> ExactSum.unscale(scaled, duals.exponent());
        BigDecimal sizePrice = unscale.apply(2L * sense * hubPrice(duals));
        return new Proof.Duals(prices(duals, sense, unscale), sizePrice, sets(duals, unscale));
    }

    /** A barrier prices the hub at 1 or -1. Halved, that is a weight of 1 on every edge. */
    private Proof.Duals sizeDuals(Duals barrier) {
        LongFunction<BigDecimal> halve = whole -> ExactSum.unscale(whole, 1);
        int sense = -Long.signum(hubPrice(barrier));
        return new Proof.Duals(
                prices(barrier, sense, halve), BigDecimal.ZERO, sets(barrier, halve));
    }

    private List<BigDecimal> prices(Duals duals, int sense, LongFunction<BigDecimal> unscale) {
        BigDecimal[] prices = new BigDecimal[problem.vertices.size()];
        for (int v = 0; v < prices.length; v++) {
            prices[vertex(v)] = unscale.apply(sense * (duals.price()[v] - hubPrice(duals)));
        }
        return Arrays.asList(prices);
    }

    private List<Proof.OddSet> sets(Duals duals, LongFunction<BigDecimal> unscale) {
        SetForest forest = duals.sets();
        List<List<Integer>> members = new ArrayList<>();
        IntStream.range(0, forest.count()).forEach(set -> members.add(new ArrayList<>()));
        for (int v = 0; v < problem.vertices.size(); v++) {
            if (forest.innermost(v) != SetForest.NONE) {
                members.get(forest.innermost(v)).add(vertex(v));
            }
        }
        List<Proof.OddSet> sets = new ArrayList<>();
        for (int set = 0; set < forest.count(); set++) {
            int base = forest.baseEdge(set);
            Collections.sort(members.get(set));
            sets.add(
                    new Proof.OddSet(
                            forest.parent(set),
                            members.get(set),
                            unscale.apply(forest.dual(set)),
                            new Proof.Change(isEdge(base), number(base), forest.baseWay(set))));
        }
        return sets;
    }

    private Map<Integer, Long> used(long[] flow) {
        Map<Integer, Long> used = new TreeMap<>();
        for (int e = 0; e < problem.edges.size(); e++) {
            if (flow[e] != 0) {
                used.put(number(e), flow[e]);
            }
        }
        return used;
    }

    /** The network's edges past the problem's own carry degrees. */
    private boolean isEdge(int networkEdge) {
        return networkEdge < problem.edges.size();
    }

    private int number(int networkEdge) {
        return isEdge(networkEdge)
                ? edgeNumber.applyAsInt(problem.edges.get(networkEdge))
                : vertex(problem.network.vertex(2 * networkEdge));
    }

    private int vertex(int v) {
        return vertexNumber.applyAsInt(problem.vertices.get(v));
    }

    private long hubPrice(Duals duals) {
        return duals.price()[problem.vertices.size()];
    }
}
