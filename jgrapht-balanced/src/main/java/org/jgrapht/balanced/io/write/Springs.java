package org.jgrapht.balanced.io.write;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.jgrapht.Graph;
import org.jgrapht.alg.drawing.FRLayoutAlgorithm2D;
import org.jgrapht.alg.drawing.model.LayoutModel2D;
import org.jgrapht.alg.drawing.model.Point2D;
import org.jgrapht.graph.DefaultEdge;

/**
 * JGraphT's Fruchterman-Reingold layout, seeded, with a repulsion that a large graph can afford:
 * each vertex is pushed by a sample of the others.
 */
final class Springs extends FRLayoutAlgorithm2D<Integer, DefaultEdge> {
    private static final int SAMPLE = 200;

    /** Short enough that the drawing stays clear of the frame, which would flatten its rim. */
    private static final double EDGE_LENGTH = 0.12;

    Springs(int iterations) {
        super(iterations, EDGE_LENGTH, new Random(1));
    }

    @Override
    protected Map<Integer, Point2D> calculateRepulsiveForces(
            Graph<Integer, DefaultEdge> graph, LayoutModel2D<Integer> model) {
        List<Integer> vertices = List.copyOf(graph.vertexSet());
        double[] x = vertices.stream().mapToDouble(v -> model.get(v).getX()).toArray();
        double[] y = vertices.stream().mapToDouble(v -> model.get(v).getY()).toArray();
        int stride = 1 + x.length / SAMPLE;
        double strength = stride * optimalDistance * optimalDistance;
        Map<Integer, Point2D> forces = new HashMap<>();
        for (int v = 0; v < x.length; v++) {
            double forceX = 0;
            double forceY = 0;
            for (int u = rng.nextInt(stride); u < x.length; u += stride) {
                double dx = x[v] - x[u];
                double dy = y[v] - y[u];
                double square = dx * dx + dy * dy + 1e-6;
                // The second term acts at short range, and opens clusters up for their labels.
                double push = strength / square * (1 + 2 * optimalDistance / Math.sqrt(square));
                forceX += dx * push;
                forceY += dy * push;
            }
            forces.put(vertices.get(v), Point2D.of(forceX, forceY));
        }
        return forces;
    }
}
