package org.jgrapht.balanced.io.verify;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jgrapht.Graph;
import org.jgrapht.balanced.BalancedMatching;
import org.jgrapht.balanced.BalancedScalingMatching;
import org.jgrapht.balanced.Bounds;
import org.jgrapht.balanced.InfeasibleProblemException;
import org.jgrapht.balanced.MatchingProblem;
import org.jgrapht.balanced.Size;
import org.jgrapht.balanced.SolveOptions;
import org.jgrapht.balanced.internal.check.Rejection;
import org.jgrapht.balanced.internal.check.Statement;
import org.jgrapht.balanced.internal.front.Inside;
import org.jgrapht.balanced.io.AttributedGraph;
import org.jgrapht.balanced.io.ImportedVertex;
import org.jgrapht.balanced.io.data.GraphData;
import org.jgrapht.graph.Pseudograph;

/** A problem whose edges are listed in its file. */
public final class GraphSubject implements Subject {
    private final GraphData data;
    private final MatchingProblem<ImportedVertex, Integer> problem;
    private final Statement statement;
    private final SolveOptions options;

    public GraphSubject(
            AttributedGraph<ImportedVertex, Integer> input,
            MatchingProblem<ImportedVertex, Integer> problem,
            SolveOptions options) {
        data = Inside.of(input);
        this.problem = problem;
        this.options = options;
        statement = Statements.of(problem, input.getGraph());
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
        BalancedMatching<?, Integer> best =
                new BalancedScalingMatching<>(problem, options).getMatching();
        return new Best(multiplicities(best), best.getCertificate().getGap());
    }

    @Override
    public Map<Integer, Long> share(List<Integer> parallel, long total) {
        Graph<Boolean, Integer> pair = new Pseudograph<>(null, null, false);
        pair.addVertex(false);
        pair.addVertex(true);
        parallel.forEach(edge -> pair.addEdge(false, true, edge));
        MatchingProblem<Boolean, Integer> split =
                MatchingProblem.builder(pair)
                        .objectiveSense(problem.getObjectiveSense())
                        .degree(total <= Bounds.LIMIT ? Bounds.exactly(total) : Bounds.atLeast(0))
                        .size(Size.exactly(total))
                        .weight(problem::getWeight)
                        .multiplicity(problem::getMultiplicityBounds)
                        .edgeCost(problem::getEdgeCost)
                        .build();
        try {
            return multiplicities(new BalancedScalingMatching<>(split).getMatching());
        } catch (InfeasibleProblemException noWay) {
            throw new Rejection(
                    "not feasible: %s and its parallel edges have the multiplicity %s in all, which their bounds do not allow"
                            .formatted(statement.edgeName(parallel.get(0)), total));
        }
    }

    private static Map<Integer, Long> multiplicities(BalancedMatching<?, Integer> matching) {
        return matching.getEdges().stream()
                .collect(Collectors.toMap(edge -> edge, matching::getMultiplicity));
    }
}
