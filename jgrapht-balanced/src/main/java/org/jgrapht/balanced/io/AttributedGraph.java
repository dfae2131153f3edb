package org.jgrapht.balanced.io;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.jgrapht.Graph;
import org.jgrapht.alg.matching.blossom.v5.ObjectiveSense;
import org.jgrapht.balanced.BalancedMatching;
import org.jgrapht.balanced.Bounds;
import org.jgrapht.balanced.ConvexCost;
import org.jgrapht.balanced.MatchingProblem;
import org.jgrapht.balanced.internal.front.Facade;
import org.jgrapht.balanced.internal.front.Inside;
import org.jgrapht.balanced.io.data.AttributeTable;
import org.jgrapht.balanced.io.data.Field;
import org.jgrapht.balanced.io.data.GraphData;
import org.jgrapht.balanced.io.data.Hints;
import org.jgrapht.balanced.io.data.IndexedGraph;
import org.jgrapht.balanced.io.data.VertexNames;
import org.jgrapht.balanced.io.text.Doubts;
import org.jgrapht.balanced.io.text.Names;
import org.jgrapht.balanced.io.text.Origin;
import org.jgrapht.balanced.io.write.Answer;
import org.jgrapht.graph.MaskSubgraph;
import org.jgrapht.nio.Attribute;
import org.jgrapht.nio.AttributeType;
import org.jgrapht.nio.DefaultAttribute;
import org.jgrapht.nio.ImportException;
import org.jspecify.annotations.Nullable;

/**
 * A graph with the attributes of its vertices and edges, which can state a matching problem.
 *
 * <p>{@link GraphFileImporter} makes one from a file, and {@link #of(Graph, Function, Function)}
 * from a graph and the attribute maps that one of JGraphT's importers has filled.
 *
 * @param <V> the vertex type
 * @param <E> the edge type
 */
public final class AttributedGraph<V, E> extends Facade<GraphData> {
    private final GraphData data;

    /** What a person sees for each vertex. */
    private final List<String> names;

    private final List<V> vertices;
    private final IntFunction<E> edgeAt;

    private final Graph<V, E> graph;
    private final ToIntFunction<V> vertexIndex;
    private final ToIntFunction<E> edgeIndex;

    /** The weights that a caller's graph brought along, if any is not 1. */
    private final double @Nullable [] graphWeights;

    private AttributedGraph(
            Graph<V, E> graph,
            GraphData data,
            List<String> names,
            Numbering<V> vertices,
            Numbering<E> edges,
            double @Nullable [] graphWeights) {
        super(data);
        this.graph = graph;
        this.data = data;
        this.names = names;
        this.vertices = IntStream.range(0, names.size()).mapToObj(vertices.item).toList();
        this.graphWeights = graphWeights;
        edgeAt = edges.item;
        vertexIndex = vertices.index;
        edgeIndex = edges.index;
    }

    /** Pairs the graph's vertices or edges with the rows of their attributes. */
    private record Numbering<T>(IntFunction<T> item, ToIntFunction<T> index) {
        static <T> Numbering<T> of(Set<T> items) {
            List<T> list = List.copyOf(items);
            Map<T, Integer> indices = new HashMap<>();
            list.forEach(item -> indices.put(item, indices.size()));
            return new Numbering<>(list::get, item -> indices.getOrDefault(item, -1));
        }
    }

    static AttributedGraph<ImportedVertex, Integer> of(GraphData data) {
        List<String> names = VertexNames.of(data);
        List<ImportedVertex> vertices =
                ImportedVertex.all(data, VertexNames.withSides(names, data));
        Supplier<double[]> weights =
                () ->
                        new Weights(
                                        data,
                                        ProblemOptions.defaults(),
                                        new Doubts(ProblemOptions::log))
                                .read(Set.of(), null);
        return new AttributedGraph<>(
                new IndexedGraph<>(
                        data,
                        vertices,
                        item -> item instanceof ImportedVertex v ? v.index() : -1,
                        weights),
                data,
                names,
                new Numbering<>(vertices::get, ImportedVertex::index),
                new Numbering<>(Integer::valueOf, Integer::intValue),
                null);
    }

    /**
     * Joins a graph and its attributes, which are copied now. Do not change the graph afterwards.
     *
     * <p>Results call a vertex by its attribute {@code id}, else by its {@code toString()}. If the
     * edges have no attribute {@code weight} but the graph has weights other than 1, those are the
     * default weights.
     *
     * @param <V> the vertex type
     * @param <E> the edge type
     * @param graph the graph
     * @param vertexAttributes gives a vertex's attributes, or null if it has none
     * @param edgeAttributes gives an edge's attributes, or null if it has none
     * @return the graph with its attributes
     * @throws ImportException if there are more vertices, edges or attributes than a file may have
     */
    public static <V, E> AttributedGraph<V, E> of(
            Graph<V, E> graph,
            Function<? super V, @Nullable Map<String, Attribute>> vertexAttributes,
            Function<? super E, @Nullable Map<String, Attribute>> edgeAttributes) {
        GraphData data =
                new GraphData(
                        new Origin("the graph", false),
                        Hints.NONE,
                        new Doubts(text -> {}),
                        count -> {});
        for (V vertex : graph.vertexSet()) {
            Map<String, Attribute> attributes = vertexAttributes.apply(vertex);
            Attribute given =
                    attributes == null ? null : attributes.getOrDefault("id", attributes.get("ID"));
            String id = given == null ? String.valueOf(vertex) : given.getValue();
            while (data.find(id) >= 0) {
                id += "#" + data.vertices.size();
            }
            copy(attributes, data.vertices, data.declareVertex(id, Origin.NO_LINE));
        }
        Numbering<V> vertices = Numbering.of(graph.vertexSet());
        for (E edge : graph.edgeSet()) {
            int source = vertices.index.applyAsInt(graph.getEdgeSource(edge));
            int target = vertices.index.applyAsInt(graph.getEdgeTarget(edge));
            int row = data.addEdge(source, target, Origin.NO_LINE);
            copy(edgeAttributes.apply(edge), data.edges, row);
        }
        double[] weights = graph.edgeSet().stream().mapToDouble(graph::getEdgeWeight).toArray();
        return new AttributedGraph<>(
                graph,
                data,
                VertexNames.of(data),
                vertices,
                Numbering.of(graph.edgeSet()),
                Arrays.stream(weights).allMatch(weight -> weight == 1) ? null : weights);
    }

    private static void copy(
            @Nullable Map<String, Attribute> attributes, AttributeTable table, int row) {
        if (attributes != null) {
            // Sorted, as the caller's map may have another order on each run.
            new TreeMap<>(attributes)
                    .forEach(
                            (name, value) -> {
                                if (value != null && value.getType() != AttributeType.NULL) {
                                    table.column(name)
                                            .set(row, value.getValue().strip(), Origin.NO_LINE);
                                }
                            });
        }
    }

    /**
     * Returns the graph. One that was imported has the default weights of {@link
     * ProblemOptions#withWeight}; if those cannot be read, asking for one throws an {@link
     * ImportException}.
     *
     * @return the graph
     */
    public Graph<V, E> getGraph() {
        return graph;
    }

    /**
     * Finds a vertex.
     *
     * @param id its id in the file
     * @return the vertex
     * @throws IllegalArgumentException if no vertex has that id, or one on each side has
     */
    public V getVertex(String id) {
        int vertex = data.find(id);
        if (vertex < 0) {
            throw new IllegalArgumentException("no vertex has the id " + Names.quote(id));
        }
        if (data.isShared(vertex)) {
            throw new IllegalArgumentException(
                    "both sides have the id " + Names.quote(id) + "; name the side");
        }
        return vertices.get(vertex);
    }

    /**
     * Finds a vertex of a two-sided graph.
     *
     * @param side its side
     * @param id its id in the file
     * @return the vertex
     * @throws IllegalArgumentException if the graph has no such side, or that has no such id
     */
    public V getVertex(Side side, String id) {
        int vertex = data.isTwoSided ? data.find(id, side == Side.RIGHT) : -1;
        if (vertex < 0) {
            throw new IllegalArgumentException(
                    "no vertex on side " + side + " has the id " + Names.quote(id));
        }
        return vertices.get(vertex);
    }

    /**
     * Returns a vertex's side.
     *
     * @param vertex a vertex of the graph
     * @return its side, or nothing if the graph was read as one set of vertices
     * @throws IllegalArgumentException if the vertex is not in the graph
     */
    public Optional<Side> getSide(V vertex) {
        return Optional.of(data.right.get(index(vertex)) ? Side.RIGHT : Side.LEFT)
                .filter(side -> data.isTwoSided);
    }

    private int index(V vertex) {
        if (!graph.containsVertex(vertex)) {
            throw new IllegalArgumentException("no such vertex in graph: " + vertex);
        }
        return vertexIndex.applyAsInt(vertex);
    }

    /** {@return the guesses that reading the files took, in order; none for clean files} */
    public List<Guess> getGuesses() {
        return Guess.all(data.doubts);
    }

    /**
     * Returns the further guesses that {@link #problemBuilder(ProblemOptions)} takes, such as that
     * a pair which is listed twice is two edges.
     *
     * @param options the options of the problem
     * @return the guesses, which are not sent to the options' consumer of warnings
     * @throws ImportException if an attribute is missing or unusable
     */
    public List<Guess> getProblemGuesses(ProblemOptions options) {
        Doubts doubts = new Doubts(unheard -> {});
        problemBuilder(options, doubts);
        return Guess.all(doubts);
    }

    /**
     * Returns the further guesses that an answer has come to rest on, such as that a 0 in a matrix
     * is an edge.
     *
     * @param matching a matching of the graph, or of a view that hides some of its edges
     * @return the guesses
     * @throws IllegalArgumentException if an edge of the matching is not in the graph
     */
    public List<Guess> getAnswerGuesses(BalancedMatching<V, E> matching) {
        Doubts doubts = new Doubts(unheard -> {});
        data.doubtUsedZeros(matching.getEdges().stream().mapToInt(this::edgeRow), doubts);
        return Guess.all(doubts);
    }

    private int edgeRow(E edge) {
        if (!graph.containsEdge(edge)) {
            throw new IllegalArgumentException("no such edge in graph: " + edge);
        }
        return edgeIndex.applyAsInt(edge);
    }

    /**
     * Returns a vertex's attributes.
     *
     * @param vertex a vertex of the graph
     * @return an unmodifiable map, with names and values as strings spelled as in the file
     * @throws IllegalArgumentException if the vertex is not in the graph
     */
    public Map<String, Attribute> getVertexAttributes(V vertex) {
        return attributes(data.vertices, index(vertex));
    }

    /**
     * Returns an edge's attributes.
     *
     * @param edge an edge of the graph
     * @return an unmodifiable map, with names and values as strings spelled as in the file
     * @throws IllegalArgumentException if the edge is not in the graph
     */
    public Map<String, Attribute> getEdgeAttributes(E edge) {
        return attributes(data.edges, edgeRow(edge));
    }

    private static Map<String, Attribute> attributes(AttributeTable table, int row) {
        Map<String, Attribute> attributes = new LinkedHashMap<>();
        for (Field field : table.fields()) {
            String text = field.text(row);
            if (text != null) {
                attributes.put(field.name(), DefaultAttribute.createAttribute(text));
            }
        }
        return Collections.unmodifiableMap(attributes);
    }

    /**
     * States the problem that the attributes alone give.
     *
     * @return a builder that is ready to build
     * @throws ImportException if an attribute is missing or unusable; the message names its place
     */
    public MatchingProblem.Builder<V, E> problemBuilder() {
        return problemBuilder(ProblemOptions.defaults());
    }

    /**
     * States a problem: its sense, weights, bounds and costs. The size is left open.
     *
     * @param options what holds where the attributes say nothing
     * @return a builder that is ready to build
     * @throws ImportException if an attribute is missing or unusable; the message names its place
     */
    public MatchingProblem.Builder<V, E> problemBuilder(ProblemOptions options) {
        return problemBuilder(options, new Doubts(options.warnings));
    }

    private MatchingProblem.Builder<V, E> problemBuilder(ProblemOptions options, Doubts doubts) {
        AttributeAdapter adapter = new AttributeAdapter(data, options);
        Bounds[] degrees = adapter.degrees();
        Bounds[] multiplicities = adapter.multiplicities();
        ConvexCost[] degreeCosts = adapter.degreeCosts();
        ConvexCost[] edgeCosts = adapter.edgeCosts();
        Weights source = new Weights(data, options, doubts);
        double[] weights = source.read(adapter.usedAttributes(), graphWeights);
        BitSet dropped = source.absent(weights);
        new Repeats(data, dropped).settle(options, weights, doubts);
        Graph<V, E> kept =
                dropped.isEmpty()
                        ? graph
                        : new MaskSubgraph<>(
                                graph, v -> false, e -> dropped.get(edgeIndex.applyAsInt(e)));
        MatchingProblem.Builder<V, E> builder =
                MatchingProblem.builder(kept)
                        .weight(edge -> weights[edgeIndex.applyAsInt(edge)])
                        .degree(vertex -> degrees[vertexIndex.applyAsInt(vertex)])
                        .multiplicity(edge -> multiplicities[edgeIndex.applyAsInt(edge)])
                        .degreeCost(vertex -> degreeCosts[vertexIndex.applyAsInt(vertex)])
                        .edgeCost(edge -> edgeCosts[edgeIndex.applyAsInt(edge)]);
        return options.sense == ObjectiveSense.MINIMIZE ? builder.minimize() : builder.maximize();
    }

    /** Puts a matching into the numbering of the attributes, for the writers. */
    Answer number(BalancedMatching<V, E> matching, boolean addsProof) {
        Graph<V, E> solved = matching.getGraph();
        if (!solved.vertexSet().equals(graph.vertexSet())
                || !graph.edgeSet().containsAll(solved.edgeSet())) {
            throw new IllegalArgumentException("the matching is not one of the exporter's graph");
        }
        Answer answer = Answer.of(data, names, vertices, edgeAt, matching);
        if (addsProof) {
            answer.proof = Inside.of(matching.getCertificate()).toProof(vertexIndex, edgeIndex);
        }
        return answer;
    }
}
