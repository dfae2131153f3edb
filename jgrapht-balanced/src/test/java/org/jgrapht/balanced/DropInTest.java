package org.jgrapht.balanced;

import static org.jgrapht.alg.matching.blossom.v5.ObjectiveSense.MAXIMIZE;
import static org.jgrapht.alg.matching.blossom.v5.ObjectiveSense.MINIMIZE;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.alg.matching.SparseEdmondsMaximumCardinalityMatching;
import org.jgrapht.alg.matching.blossom.v5.KolmogorovWeightedMatching;
import org.jgrapht.alg.matching.blossom.v5.KolmogorovWeightedPerfectMatching;
import org.jgrapht.alg.matching.blossom.v5.ObjectiveSense;
import org.jgrapht.graph.AsSubgraph;
import org.jgrapht.graph.AsUnmodifiableGraph;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.DirectedPseudograph;
import org.jgrapht.graph.Pseudograph;
import org.jgrapht.graph.SimpleWeightedGraph;
import org.jgrapht.util.SupplierUtil;

/** The two classes that replace JGraphT's Blossom V, against it. */
class DropInTest {
    /** Points in the plane give deep blossoms, and few distinct weights give plateaus. */
    private static Graph<Integer, DefaultWeightedEdge> randomGraph(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int n = 2 * random.nextInt(5, 120);
        Graph<Integer, DefaultWeightedEdge> graph =
                new SimpleWeightedGraph<>(
                        SupplierUtil.createIntegerSupplier(),
                        SupplierUtil.createDefaultWeightedEdgeSupplier());
        double[] xs = random.doubles(n).toArray();
        double[] ys = random.doubles(n).toArray();
        double reach = Math.sqrt(random.nextDouble(1, 8) / n);
        int unit = random.nextBoolean() ? 20 : 100_000;
        boolean geometric = random.nextBoolean();
        for (int v = 0; v < n; v++) {
            graph.addVertex();
            for (int u = 0; u < v; u++) {
                double distance = Math.hypot(xs[u] - xs[v], ys[u] - ys[v]);
                if (distance < reach || (u ^ 1) == v) {
                    double weight = geometric ? distance : random.nextDouble(-0.2, 1);
                    Graphs.addEdge(graph, u, v, Math.rint(weight * unit));
                }
            }
        }
        return graph;
    }

    @Property(tries = 120, seed = "1")
    void agreesWithBlossomV(@ForAll long seed) {
        Graph<Integer, DefaultWeightedEdge> graph = randomGraph(seed);
        for (ObjectiveSense sense : List.of(MINIMIZE, MAXIMIZE)) {
            var perfect = new BalancedWeightedPerfectMatching<>(graph, sense).getMatching();
            assertTrue(perfect.isPerfect());
            assertEquals(
                    new KolmogorovWeightedPerfectMatching<>(graph, sense).getMatching().getWeight(),
                    perfect.getWeight(),
                    1e-6);
            assertEquals(
                    new KolmogorovWeightedMatching<>(graph, sense).getMatching().getWeight(),
                    new BalancedWeightedMatching<>(graph, sense).getMatching().getWeight(),
                    1e-6);
        }
    }

    @Example
    void hasTheSameDefaultSensesAndTheSameAnswerEveryTime() {
        Graph<Integer, DefaultWeightedEdge> graph = randomGraph(7);
        assertEquals(
                new KolmogorovWeightedPerfectMatching<>(graph).getMatching().getWeight(),
                new BalancedWeightedPerfectMatching<>(graph).getMatching().getWeight());
        var matching = new BalancedWeightedMatching<>(graph).getMatching();
        assertEquals(
                new KolmogorovWeightedMatching<>(graph).getMatching().getWeight(),
                matching.getWeight());
        assertEquals(
                List.copyOf(matching.getEdges()),
                List.copyOf(new BalancedWeightedMatching<>(graph).getMatching().getEdges()));
    }

    /** In a larger sparse graph, stage one leaves some roots to stage three. */
    @Property(tries = 12, seed = "2")
    void agreesWithEdmondsWhereSearchesGrowLong(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Graph<Integer, DefaultEdge> graph = new Pseudograph<>(DefaultEdge.class);
        for (int e = 0; e < 9000; e++) {
            int u = random.nextInt(4000);
            Graphs.addEdgeWithVertices(
                    graph, u, e % 20 == 0 ? random.nextInt(4000) : u + random.nextInt(1, 6));
        }
        int size =
                new SparseEdmondsMaximumCardinalityMatching<>(graph)
                        .getMatching()
                        .getEdges()
                        .size();
        assertEquals(size, new BalancedWeightedMatching<>(graph).getMatching().getSize());
        var weighted =
                MatchingProblem.builder(graph)
                        .weight(e -> random.nextInt(1000))
                        .size(Size.maximum());
        assertEquals(size, Tiny.solve(weighted).getSize());
    }

    /**
     * Each rung of two ladders closes a blossom around the last. The part before a rung is odd, so
     * one of the two edges to that rung is used, and so is the edge that joins the ladders.
     */
    @Example
    void blossomsNestThousandsDeep() {
        int rungs = 20_000;
        int half = 2 * rungs + 1;
        Graph<Integer, DefaultWeightedEdge> graph =
                new SimpleWeightedGraph<>(DefaultWeightedEdge.class);
        for (int tip : new int[] {0, half}) {
            for (int rung = 0, left = tip + 1; rung < rungs; rung++, left += 2) {
                Graphs.addEdgeWithVertices(graph, left, left + 1, 0);
                Graphs.addEdgeWithVertices(graph, Math.max(tip, left - 2), left, rung);
                Graphs.addEdgeWithVertices(graph, left - 1, left + 1, rung);
            }
        }
        Graphs.addEdge(graph, half - 1, 2 * half - 1, 10.0 * rungs);
        var matching = new BalancedWeightedPerfectMatching<>(graph).getMatching();
        assertEquals(rungs * (rungs - 1.0) + 10.0 * rungs, matching.getWeight());
        assertTrue(matching.getCertificate().getOddSets().size() >= rungs);
    }

    @Example
    void takesAnyGraph() {
        Graph<String, DefaultEdge> graph = new DirectedPseudograph<>(DefaultEdge.class);
        assertTrue(new BalancedWeightedPerfectMatching<>(graph).getMatching().isPerfect());
        Graphs.addEdgeWithVertices(graph, "a", "a");
        DefaultEdge first = Graphs.addEdgeWithVertices(graph, "b", "a");
        Graphs.addEdgeWithVertices(graph, "b", "c");
        Graphs.addEdgeWithVertices(graph, "c", "b");
        DefaultEdge last = Graphs.addEdgeWithVertices(graph, "c", "d");
        var matching =
                new BalancedWeightedPerfectMatching<>(new AsUnmodifiableGraph<>(graph))
                        .getMatching();
        assertEquals(Set.of(first, last), matching.getEdges());
        assertEquals(2, matching.getWeight());
        assertThrows(UnsupportedOperationException.class, () -> matching.getEdges().remove(first));

        Graph<String, DefaultEdge> view = new AsSubgraph<>(graph, Set.of("a", "b", "c"));
        assertThrows(
                IllegalArgumentException.class,
                new BalancedWeightedPerfectMatching<>(view)::getMatching);
        var partial = new BalancedWeightedMatching<>(view).getMatching();
        assertFalse(partial.isPerfect());
        assertTrue(partial.isMatched("b"));
        assertFalse(partial.isMatched("d"));
    }
}
