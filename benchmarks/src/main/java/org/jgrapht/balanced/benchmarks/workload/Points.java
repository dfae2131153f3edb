package org.jgrapht.balanced.benchmarks.workload;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Random;
import java.util.stream.IntStream;
import org.tinfour.common.IQuadEdge;
import org.tinfour.common.Vertex;
import org.tinfour.standard.IncrementalTin;
import org.tinfour.utils.HilbertSort;

/** Points in a cube, numbered in random order so that no solver is handed locality. */
final class Points {
    private static final double SIDE = 1e6;

    private record Neighbour(int point, double squaredDistance) {}

    private final double[][] points;

    private Points(double[][] points) {
        this.points = points;
    }

    static Points uniform(int count, int dimensions, Random random) {
        double[][] points = new double[count][dimensions];
        for (double[] point : points) {
            Arrays.setAll(point, axis -> SIDE * random.nextDouble());
        }
        return new Points(points);
    }

    /** Two in three sites of a square lattice, like holes in a circuit board: many ties. */
    static Points onLattice(int count, Random random) {
        int side = (int) Math.ceil(Math.sqrt(1.5 * count));
        double pitch = Math.floor(SIDE / side);
        List<double[]> sites = new ArrayList<>();
        for (int x = 0; x < side; x++) {
            for (int y = 0; y < side; y++) {
                sites.add(new double[] {x * pitch, y * pitch});
            }
        }
        Collections.shuffle(sites, random);
        return new Points(sites.subList(0, count).toArray(double[][]::new));
    }

    double[][] coordinates() {
        return points;
    }

    int distance(int u, int v) {
        return (int) Math.round(Math.sqrt(squaredDistance(u, v)));
    }

    /** The Delaunay triangulation of points in the plane, about three pairs a point. */
    Pairs triangulation() {
        List<Vertex> vertices = new ArrayList<>();
        for (int v = 0; v < points.length; v++) {
            vertices.add(new Vertex(points[v][0], points[v][1], 0, v));
        }
        new HilbertSort().sort(vertices);
        IncrementalTin mesh = new IncrementalTin(SIDE / Math.sqrt(points.length));
        mesh.add(vertices, null);
        Pairs pairs = new Pairs();
        for (IQuadEdge edge : mesh.edges()) {
            pairs.add(edge.getA().getIndex(), edge.getB().getIndex());
        }
        return pairs;
    }

    /** Joins each point to the k nearest in its own cell of a grid and the cells around it. */
    Pairs neighbours(int k) {
        int dimensions = points[0].length;
        int perAxis = Math.max(1, (int) Math.pow(2.0 * points.length / k, 1.0 / dimensions));
        List<List<Integer>> cells = new ArrayList<>();
        for (long cell = Math.round(Math.pow(perAxis, dimensions)); cell > 0; cell--) {
            cells.add(new ArrayList<>());
        }
        for (int v = 0; v < points.length; v++) {
            cells.get(cellsAround(v, perAxis, 0)[0]).add(v);
        }
        Pairs pairs = new Pairs();
        for (List<Integer> cell : cells) {
            if (!cell.isEmpty()) {
                int[] candidates =
                        Arrays.stream(cellsAround(cell.get(0), perAxis, 1))
                                .flatMap(near -> cells.get(near).stream().mapToInt(v -> v))
                                .toArray();
                cell.forEach(u -> joinNearest(u, candidates, k, pairs));
            }
        }
        return pairs;
    }

    private int[] cellsAround(int point, int perAxis, int reach) {
        IntStream cells = IntStream.of(0);
        for (double coordinate : points[point]) {
            int own = (int) (coordinate / SIDE * perAxis);
            int first = Math.max(0, own - reach);
            int last = Math.min(perAxis - 1, own + reach);
            cells =
                    cells.flatMap(
                            c -> IntStream.rangeClosed(c * perAxis + first, c * perAxis + last));
        }
        return cells.toArray();
    }

    private void joinNearest(int u, int[] candidates, int k, Pairs pairs) {
        PriorityQueue<Neighbour> farthestFirst =
                new PriorityQueue<>(
                        Comparator.comparingDouble(Neighbour::squaredDistance).reversed());
        double bound = Double.POSITIVE_INFINITY;
        for (int v : candidates) {
            double squared = squaredDistance(u, v);
            if (v != u && squared < bound) {
                farthestFirst.add(new Neighbour(v, squared));
                if (farthestFirst.size() > k) {
                    bound = farthestFirst.remove().squaredDistance();
                }
            }
        }
        farthestFirst.forEach(neighbour -> pairs.add(u, neighbour.point()));
    }

    private double squaredDistance(int u, int v) {
        double sum = 0;
        for (int axis = 0; axis < points[u].length; axis++) {
            double step = points[u][axis] - points[v][axis];
            sum += step * step;
        }
        return sum;
    }
}
