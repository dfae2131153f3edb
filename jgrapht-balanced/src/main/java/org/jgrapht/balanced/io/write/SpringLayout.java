package org.jgrapht.balanced.io.write;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.alg.connectivity.ConnectivityInspector;
import org.jgrapht.alg.drawing.model.Box2D;
import org.jgrapht.alg.drawing.model.LayoutModel2D;
import org.jgrapht.alg.drawing.model.MapLayoutModel2D;
import org.jgrapht.balanced.io.data.GraphData;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleGraph;

/**
 * Places the vertices of a graph that has no coordinates. JGraphT's Fruchterman-Reingold layout
 * places each connected part, and the parts are set in rows: laid out together, they would drive
 * each other against the frame.
 */
final class SpringLayout {
    private static final int MOST_ITERATIONS = 600;
    private static final int FEWEST_ITERATIONS = 15;

    /** Vertices and edges times iterations: a few seconds' work. */
    private static final int WORK = 6_000_000;

    /** The space around a part, where each vertex has about one square unit. */
    private static final double GAP = 0.9;

    private final double[] x;
    private final double[] y;

    /** A connected part that has been laid out from (0, 0) to (width, height). */
    private record Part(Set<Integer> vertices, double width, double height) {}

    private SpringLayout(int vertexCount) {
        x = new double[vertexCount];
        y = new double[vertexCount];
    }

    static Layout of(GraphData data, int[] edges) {
        Graph<Integer, DefaultEdge> graph = new SimpleGraph<>(DefaultEdge.class);
        IntStream.range(0, data.vertices.size()).forEach(graph::addVertex);
        for (int edge : edges) {
            if (data.source(edge) != data.target(edge)) {
                graph.addEdge(data.source(edge), data.target(edge));
            }
        }
        int iterations = WORK / (1 + 2 * data.vertices.size() + edges.length);
        iterations = Math.max(FEWEST_ITERATIONS, Math.min(MOST_ITERATIONS, iterations));
        SpringLayout layout = new SpringLayout(data.vertices.size());
        List<Part> parts = new ArrayList<>();
        for (Set<Integer> vertices : new ConnectivityInspector<>(graph).connectedSets()) {
            parts.add(layout.place(induced(graph, new TreeSet<>(vertices)), iterations));
        }
        layout.setInRows(parts);
        return new Layout(layout.x, layout.y);
    }

    /** AsSubgraph would scan all edges for each of many small parts. */
    private static Graph<Integer, DefaultEdge> induced(
            Graph<Integer, DefaultEdge> graph, Set<Integer> vertices) {
        Graph<Integer, DefaultEdge> part = new SimpleGraph<>(DefaultEdge.class);
        vertices.forEach(part::addVertex);
        vertices.forEach(vertex -> Graphs.addAllEdges(part, graph, graph.edgesOf(vertex)));
        return part;
    }

    private Part place(Graph<Integer, DefaultEdge> part, int iterations) {
        Set<Integer> vertices = part.vertexSet();
        if (vertices.size() <= 2) {
            int next = 0;
            for (int vertex : vertices) {
                x[vertex] = next++;
            }
            return new Part(vertices, vertices.size() - 1, 0);
        }
        LayoutModel2D<Integer> model = new MapLayoutModel2D<>(Box2D.of(1_000, 1_000));
        new Springs(iterations).layout(part, model);
        // Turn the longest axis level, as screens are wider than high.
        double meanX = vertices.stream().mapToDouble(v -> model.get(v).getX()).average().orElse(0);
        double meanY = vertices.stream().mapToDouble(v -> model.get(v).getY()).average().orElse(0);
        double covariance = 0;
        double excessAcross = 0;
        for (int v : vertices) {
            x[v] = model.get(v).getX() - meanX;
            y[v] = model.get(v).getY() - meanY;
            covariance += x[v] * y[v];
            excessAcross += x[v] * x[v] - y[v] * y[v];
        }
        double angle = StrictMath.atan2(2 * covariance, excessAcross) / 2;
        for (int v : vertices) {
            double across = x[v] * StrictMath.cos(angle) + y[v] * StrictMath.sin(angle);
            y[v] = y[v] * StrictMath.cos(angle) - x[v] * StrictMath.sin(angle);
            x[v] = across;
        }
        return normalize(vertices);
    }

    private Part normalize(Set<Integer> vertices) {
        DoubleSummaryStatistics across =
                vertices.stream().mapToDouble(v -> x[v]).summaryStatistics();
        DoubleSummaryStatistics down = vertices.stream().mapToDouble(v -> y[v]).summaryStatistics();
        double width = across.getMax() - across.getMin();
        double height = down.getMax() - down.getMin();
        double scale =
                1.5 * (Math.sqrt(vertices.size()) - 0.8) / Math.max(1e-9, Math.max(width, height));
        for (int v : vertices) {
            x[v] = (x[v] - across.getMin()) * scale;
            y[v] = (y[v] - down.getMin()) * scale;
        }
        return new Part(vertices, width * scale, height * scale);
    }

    /** Fills shelves from the tallest part down; low parts stack beside a tall one. */
    private void setInRows(List<Part> parts) {
        parts.sort(
                Comparator.comparingDouble(Part::height)
                        .thenComparingDouble(Part::width)
                        .reversed());
        double area = parts.stream().mapToDouble(p -> (p.width + GAP) * (p.height + GAP)).sum();
        double shelfWidth = 1.2 * Math.sqrt(area);
        double shelfTop = 0;
        double shelfBottom = 0;
        double left = 0;
        double right = 0;
        double top = 0;
        for (Part part : parts) {
            if (top + part.height + GAP > shelfBottom) {
                left = right;
                top = shelfTop;
                if (left + part.width > shelfWidth) {
                    left = 0;
                    right = 0;
                    shelfTop = shelfBottom;
                    top = shelfTop;
                }
            }
            for (int v : part.vertices) {
                x[v] += left;
                y[v] += top;
            }
            top += part.height + GAP;
            right = Math.max(right, left + part.width + GAP);
            shelfBottom = Math.max(shelfBottom, top);
        }
    }
}
