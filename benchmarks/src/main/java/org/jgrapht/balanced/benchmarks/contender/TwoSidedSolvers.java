package org.jgrapht.balanced.benchmarks.contender;

import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jgrapht.Graph;
import org.jgrapht.alg.interfaces.MatchingAlgorithm;
import org.jgrapht.alg.matching.KuhnMunkresMinimalWeightBipartitePerfectMatching;
import org.jgrapht.alg.matching.MaximumWeightBipartiteMatching;
import org.jgrapht.balanced.BalancedMaximumWeightBipartiteMatching;
import org.jgrapht.balanced.BalancedMinimalWeightBipartitePerfectMatching;
import org.jgrapht.balanced.BalancedScalingMatching;
import org.jgrapht.balanced.Bounds;
import org.jgrapht.balanced.ConvexCost;
import org.jgrapht.balanced.MatchingProblem;
import org.jgrapht.balanced.benchmarks.workload.BipartiteInstance;
import org.jgrapht.balanced.benchmarks.workload.Edge;
import org.jgrapht.balanced.benchmarks.workload.JobInstance;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.SimpleWeightedGraph;

/** The calls on two-sided graphs, prepared as {@link JvmSolvers#prepare} describes. */
final class TwoSidedSolvers {
    private TwoSidedSolvers() {}

    static Supplier<String> job(JobInstance job) {
        Graph<Integer, DefaultWeightedEdge> graph = graph(job.vertexCount(), job.edges());
        List<Bounds> degrees = job.degrees();
        ConvexCost load = ConvexCost.quadratic(job.loadSquare(), 0);
        return () -> {
            var problem = MatchingProblem.builder(graph).minimize().degree(degrees::get);
            if (job.loadSquare() != 0) {
                problem.degreeCost(v -> v < job.leftCount() ? ConvexCost.zero() : load);
            }
            return JvmSolvers.whole(
                    new BalancedScalingMatching<>(problem.build())
                            .getMatching()
                            .getExactObjective());
        };
    }

    static Supplier<String> bipartite(Contender contender, BipartiteInstance instance) {
        Graph<Integer, DefaultWeightedEdge> graph = graph(instance.vertexCount(), instance.edges());
        Set<Integer> left = range(0, instance.side());
        Set<Integer> right = range(instance.side(), instance.vertexCount());
        Supplier<MatchingAlgorithm<Integer, DefaultWeightedEdge>> algorithm;
        if (contender == Contender.BALANCED && instance.isPerfect()) {
            algorithm =
                    () -> new BalancedMinimalWeightBipartitePerfectMatching<>(graph, left, right);
        } else if (contender == Contender.BALANCED) {
            algorithm = () -> new BalancedMaximumWeightBipartiteMatching<>(graph, left, right);
        } else if (instance.isPerfect()) {
            algorithm =
                    () ->
                            new KuhnMunkresMinimalWeightBipartitePerfectMatching<>(
                                    graph, left, right);
        } else {
            algorithm = () -> new MaximumWeightBipartiteMatching<>(graph, left, right);
        }
        return () -> JvmSolvers.whole(algorithm.get().getMatching().getWeight());
    }

    private static Set<Integer> range(int from, int to) {
        return IntStream.range(from, to).boxed().collect(Collectors.toSet());
    }

    /** JGraphT's heaviest bipartite matching takes only simple graphs. */
    private static Graph<Integer, DefaultWeightedEdge> graph(int vertices, List<Edge> edges) {
        Graph<Integer, DefaultWeightedEdge> graph =
                new SimpleWeightedGraph<>(DefaultWeightedEdge.class);
        IntStream.range(0, vertices).forEach(graph::addVertex);
        for (Edge edge : edges) {
            graph.setEdgeWeight(
                    graph.addEdge(edge.source(), edge.target()), (double) edge.weight());
        }
        return graph;
    }
}
