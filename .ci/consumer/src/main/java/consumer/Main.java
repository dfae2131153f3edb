package consumer;

import java.io.ByteArrayInputStream;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.balanced.BalancedScalingMatching;
import org.jgrapht.balanced.BalancedWeightedPerfectMatching;
import org.jgrapht.balanced.Bounds;
import org.jgrapht.balanced.ConvexCost;
import org.jgrapht.balanced.MatchingProblem;
import org.jgrapht.balanced.flow.ConvexFlowProblem;
import org.jgrapht.balanced.flow.ConvexMinimumCostFlow;
import org.jgrapht.balanced.io.AttributedGraph;
import org.jgrapht.balanced.io.GraphFileImporter;
import org.jgrapht.balanced.io.ImportedVertex;
import org.jgrapht.balanced.io.MatchingExporter;
import org.jgrapht.balanced.io.OutputFormat;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.DirectedMultigraph;
import org.jgrapht.graph.SimpleWeightedGraph;

/** Uses each exported package once. The argument is the expected name of the library's module. */
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        Module library = MatchingProblem.class.getModule();
        expect("module", args[0], library.isNamed() ? library.getName() : "unnamed");
        matchings();
        flows();
        files();
    }

    /** Two triangles: a perfect matching needs the bridge, and a 2-factor avoids it. */
    private static void matchings() {
        Graph<String, DefaultWeightedEdge> graph =
                new SimpleWeightedGraph<>(DefaultWeightedEdge.class);
        for (String pair : "ab bc ca de ef fd".split(" ")) {
            Graphs.addEdgeWithVertices(graph, pair.substring(0, 1), pair.substring(1), 1);
        }
        Graphs.addEdgeWithVertices(graph, "c", "d", 10);
        var perfect = new BalancedWeightedPerfectMatching<>(graph).getMatching();
        expect("perfect matching", 12.0, perfect.getWeight());
        var factor = MatchingProblem.builder(graph).degree(Bounds.exactly(2)).build();
        expect("2-factor", 6.0, new BalancedScalingMatching<>(factor).getMatching().getWeight());
    }

    /** Six units over two arcs that each cost the square of their flow: three on each. */
    private static void flows() {
        Graph<String, DefaultEdge> graph = new DirectedMultigraph<>(DefaultEdge.class);
        Graphs.addEdgeWithVertices(graph, "s", "t");
        graph.addEdge("s", "t");
        var problem =
                ConvexFlowProblem.builder(graph)
                        .supply(node -> node.equals("s") ? 6 : -6)
                        .capacity(Bounds.atMost(10))
                        .arcCost(ConvexCost.quadratic(1, 0))
                        .build();
        var solver = new ConvexMinimumCostFlow<String, DefaultEdge>();
        expect("flow", 18.0, solver.getMinimumCostFlow(problem).getCost());
    }

    /** Each format leans on other modules, which the module path has to resolve. */
    private static void files() {
        var input = read("source,target,weight\na,b,2\nb,c,5\nc,d,2\n", "path.csv");
        var matching = new BalancedScalingMatching<>(input.problemBuilder().build()).getMatching();
        expect("path.csv", 5.0, matching.getWeight());
        for (String name : List.of("answer.graphml", "answer.gexf", "answer.dot")) {
            StringWriter text = new StringWriter();
            new MatchingExporter<>(input)
                    .exportMatching(matching, OutputFormat.forFile(Path.of(name)), text);
            var again = read(text.toString(), name).problemBuilder().build();
            expect(name, 5.0, new BalancedScalingMatching<>(again).getMatching().getWeight());
        }
    }

    private static AttributedGraph<ImportedVertex, Integer> read(String text, String name) {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        return new GraphFileImporter().importGraph(new ByteArrayInputStream(bytes), name);
    }

    private static void expect(String what, Object expected, Object actual) {
        if (!expected.equals(actual)) {
            throw new AssertionError(what + ": expected " + expected + ", but got " + actual);
        }
    }
}
