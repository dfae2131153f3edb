package org.jgrapht.balanced.io.verify;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.jgrapht.balanced.BalancedMatching;
import org.jgrapht.balanced.BalancedScalingPairing;
import org.jgrapht.balanced.ItemPair;
import org.jgrapht.balanced.SolveOptions;
import org.jgrapht.balanced.internal.check.Cost;
import org.jgrapht.balanced.internal.check.Statement;
import org.jgrapht.balanced.internal.check.Statement.Range;
import org.jgrapht.balanced.internal.front.Inside;
import org.jgrapht.balanced.internal.front.PairCosts;
import org.jgrapht.balanced.io.AttributedGraph;
import org.jgrapht.balanced.io.ImportedVertex;
import org.jgrapht.balanced.io.data.GraphData;
import org.jgrapht.balanced.io.points.FilePairing;
import org.jgrapht.balanced.io.points.PairNumbers;
import org.jgrapht.balanced.io.text.Limits;

/** A problem on points. Every pair is an edge to the checker, but none is stored. */
public final class PointSubject implements Subject {
    private final GraphData data;
    private final FilePairing pairing;
    private final BalancedScalingPairing<ImportedVertex> solver;
    private final Statement statement;

    public PointSubject(
            AttributedGraph<ImportedVertex, Integer> input,
            FilePairing pairing,
            SolveOptions options) {
        data = Inside.of(input);
        this.pairing = pairing;
        PairNumbers pairs = pairing.pairs();
        if (pairs.count() > Limits.EDGES) {
            throw data.origin.error(
                    String.format(
                            Locale.ROOT,
                            "verify looks at every pair, and takes at most %,d; these points have %,d",
                            Limits.EDGES,
                            pairs.count()));
        }
        solver = new BalancedScalingPairing<>(pairing.problem(), options);
        Statement points = Statements.of(pairing.rules(), input.getGraph());
        PairCosts costs = Inside.of(solver).get();
        int[] items = itemsByRow(data);
        Range allowed = Statements.range(pairing.multiplicity());
        statement =
                new Statement(
                        points.sense(),
                        points.vertices(),
                        (int) pairs.count(),
                        e -> {
                            int source = pairs.source(e);
                            int target = pairs.target(e);
                            double weight = points.sense() * costs.of(items[source], items[target]);
                            return Statements.edge(source, target, weight, allowed, Cost.NONE);
                        },
                        points.size(),
                        points.extreme());
    }

    private static int[] itemsByRow(GraphData data) {
        int[] items = new int[data.vertices.size()];
        int left = 0;
        int right = items.length - data.right.cardinality();
        for (int v = 0; v < items.length; v++) {
            items[v] = data.right.get(v) ? right++ : left++;
        }
        return items;
    }

    @Override
    public GraphData data() {
        return data;
    }

    @Override
    public Statement statement() {
        return statement;
    }

    @Override
    public Best solve() {
        BalancedMatching<ImportedVertex, ItemPair<ImportedVertex>> best = solver.getMatching();
        return new Best(
                best.getEdges().stream()
                        .collect(
                                Collectors.toMap(
                                        pair -> (int) pairing.pairIndex(pair),
                                        best::getMultiplicity)),
                best.getCertificate().getGap());
    }

    @Override
    public Map<Integer, Long> share(List<Integer> parallel, long total) {
        throw new IllegalStateException("two points have only one edge");
    }
}
