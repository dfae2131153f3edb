package org.jgrapht.balanced.benchmarks.contender;

import java.math.BigDecimal;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Supplier;
import org.jgrapht.Graph;
import org.jgrapht.alg.flow.mincost.CapacityScalingMinimumCostFlow;
import org.jgrapht.alg.flow.mincost.MinimumCostFlowProblem;
import org.jgrapht.alg.flow.mincost.MinimumCostFlowProblem.MinimumCostFlowProblemImpl;
import org.jgrapht.alg.interfaces.MinimumCostFlowAlgorithm;
import org.jgrapht.alg.matching.blossom.v5.KolmogorovWeightedMatching;
import org.jgrapht.alg.matching.blossom.v5.KolmogorovWeightedPerfectMatching;
import org.jgrapht.alg.matching.blossom.v5.ObjectiveSense;
import org.jgrapht.balanced.BalancedScalingMatching;
import org.jgrapht.balanced.Bounds;
import org.jgrapht.balanced.ConvexCost;
import org.jgrapht.balanced.InfeasibleProblemException;
import org.jgrapht.balanced.MatchingProblem;
import org.jgrapht.balanced.Size;
import org.jgrapht.balanced.benchmarks.workload.BipartiteInstance;
import org.jgrapht.balanced.benchmarks.workload.Edge;
import org.jgrapht.balanced.benchmarks.workload.FlowInstance;
import org.jgrapht.balanced.benchmarks.workload.Instance;
import org.jgrapht.balanced.benchmarks.workload.JobInstance;
import org.jgrapht.balanced.benchmarks.workload.MatchingInstance;
import org.jgrapht.balanced.flow.ConvexMinimumCostFlow;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.DirectedWeightedPseudograph;
import org.jgrapht.graph.WeightedPseudograph;
import org.jgrapht.util.SupplierUtil;

/** The contenders that start from a JGraphT graph. */
public final class JvmSolvers {
    private JvmSolvers() {}

    /** Builds the graph, which is not timed, and returns the call that is: graph to objective. */
    public static Supplier<String> prepare(Contender contender, Instance instance) {
        if (instance instanceof JobInstance job) {
            return TwoSidedSolvers.job(job);
        } else if (instance instanceof BipartiteInstance bipartite) {
            return TwoSidedSolvers.bipartite(contender, bipartite);
        } else if (instance instanceof FlowInstance flow) {
            return flow(
                    flow,
                    contender == Contender.BALANCED
                            ? ConvexMinimumCostFlow::new
                            : CapacityScalingMinimumCostFlow::new);
        }
        MatchingInstance matching = (MatchingInstance) instance;
        Graph<Integer, DefaultWeightedEdge> graph = emptyGraph(matching.vertexCount());
        IdentityHashMap<DefaultWeightedEdge, ConvexCost> costs = new IdentityHashMap<>();
        boolean curved = matching.hasEdgeSquares();
        for (Edge edge : matching.edges()) {
            DefaultWeightedEdge added = graph.addEdge(edge.source(), edge.target());
            graph.setEdgeWeight(added, (double) edge.weight());
            if (curved) {
                costs.put(added, ConvexCost.quadratic(edge.square(), 0));
            }
        }
        return switch (contender) {
            case BALANCED -> () -> balanced(matching, graph, costs);
            case BLOSSOM_V -> () -> blossomV(graph, matching.minimizes());
            case GADGET -> () -> blossomV(gadget(graph, (int) matching.degree(0).getMin()), true);
            default -> throw new IllegalArgumentException(contender + " takes no JGraphT matching");
        };
    }

    private static Graph<Integer, DefaultWeightedEdge> emptyGraph(int vertices) {
        Graph<Integer, DefaultWeightedEdge> graph =
                new WeightedPseudograph<>(
                        SupplierUtil.createIntegerSupplier(), DefaultWeightedEdge::new);
        for (int v = 0; v < vertices; v++) {
            graph.addVertex();
        }
        return graph;
    }

    private static String balanced(
            MatchingInstance instance,
            Graph<Integer, DefaultWeightedEdge> graph,
            IdentityHashMap<DefaultWeightedEdge, ConvexCost> costs) {
        var problem =
                MatchingProblem.builder(graph)
                        .objectiveSense(
                                instance.minimizes()
                                        ? ObjectiveSense.MINIMIZE
                                        : ObjectiveSense.MAXIMIZE)
                        .multiplicity(Bounds.atMost(instance.capacity()));
        if (instance.hasOneDegreeRule()) {
            problem.degree(instance.degree(0));
        } else {
            problem.degree(instance::degree);
        }
        if (!costs.isEmpty()) {
            problem.edgeCost(costs::get);
        }
        if (instance.degreeSquare() != 0) {
            problem.degreeCost(ConvexCost.quadratic(instance.degreeSquare(), 0));
        }
        if (instance.wantsLargestSize()) {
            problem.size(Size.maximum());
        }
        instance.prescribedSize().ifPresent(size -> problem.size(Size.exactly(size)));
        try {
            return whole(
                    new BalancedScalingMatching<>(problem.build())
                            .getMatching()
                            .getExactObjective());
        } catch (InfeasibleProblemException e) {
            return Result.INFEASIBLE;
        }
    }

    private static String blossomV(Graph<Integer, DefaultWeightedEdge> graph, boolean perfect) {
        if (!perfect) {
            return whole(new KolmogorovWeightedMatching<>(graph).getMatching().getWeight());
        }
        try {
            return whole(new KolmogorovWeightedPerfectMatching<>(graph).getMatching().getWeight());
        } catch (IllegalArgumentException e) {
            if (String.valueOf(e.getMessage()).contains("no perfect matching")) {
                return Result.INFEASIBLE;
            }
            throw e;
        }
    }

    /**
     * Tutte's reduction of a factor to a perfect matching, in the form that is smaller for low
     * degrees. A vertex becomes one seat per unit of degree, and an edge two ends, which either
     * pair with each other or both take a seat.
     */
    private static Graph<Integer, DefaultWeightedEdge> gadget(
            Graph<Integer, DefaultWeightedEdge> graph, int degree) {
        Graph<Integer, DefaultWeightedEdge> gadget = emptyGraph(graph.vertexSet().size() * degree);
        for (DefaultWeightedEdge edge : graph.edgeSet()) {
            Integer near = gadget.addVertex();
            Integer far = gadget.addVertex();
            gadget.setEdgeWeight(gadget.addEdge(near, far), 0);
            double half = graph.getEdgeWeight(edge) / 2;
            for (int seat = 0; seat < degree; seat++) {
                gadget.setEdgeWeight(
                        gadget.addEdge(near, graph.getEdgeSource(edge) * degree + seat), half);
                gadget.setEdgeWeight(
                        gadget.addEdge(far, graph.getEdgeTarget(edge) * degree + seat), half);
            }
        }
        return gadget;
    }

    private static Supplier<String> flow(
            FlowInstance instance,
            Supplier<MinimumCostFlowAlgorithm<Integer, DefaultWeightedEdge>> algorithm) {
        Graph<Integer, DefaultWeightedEdge> graph =
                new DirectedWeightedPseudograph<>(DefaultWeightedEdge.class);
        List<Integer> supplies = instance.supplies();
        for (int v = 0; v < supplies.size(); v++) {
            graph.addVertex(v);
        }
        IdentityHashMap<DefaultWeightedEdge, Integer> capacities = new IdentityHashMap<>();
        for (FlowInstance.Arc arc : instance.arcs()) {
            DefaultWeightedEdge added = graph.addEdge(arc.source(), arc.target());
            graph.setEdgeWeight(added, arc.cost());
            capacities.put(added, arc.capacity());
        }
        // JGraphT's solver reads the weights and ours the cost function, so both are given.
        MinimumCostFlowProblem<Integer, DefaultWeightedEdge> problem =
                new MinimumCostFlowProblemImpl<>(
                        graph, supplies::get, capacities::get, arc -> 0, graph::getEdgeWeight);
        return () -> whole(algorithm.get().getMinimumCostFlow(problem).getCost());
    }

    static String whole(double objective) {
        return whole(new BigDecimal(objective));
    }

    static String whole(BigDecimal objective) {
        return objective.toBigIntegerExact().toString();
    }
}
