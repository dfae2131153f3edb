package org.jgrapht.balanced.io.points;

import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jgrapht.balanced.BalancedMatching;
import org.jgrapht.balanced.Bounds;
import org.jgrapht.balanced.ItemPair;
import org.jgrapht.balanced.MatchingProblem;
import org.jgrapht.balanced.Metric;
import org.jgrapht.balanced.PairingProblem;
import org.jgrapht.balanced.internal.front.Inside;
import org.jgrapht.balanced.io.AttributedGraph;
import org.jgrapht.balanced.io.ImportedVertex;
import org.jgrapht.balanced.io.data.GraphData;
import org.jgrapht.balanced.io.data.Points;
import org.jgrapht.balanced.io.data.VertexNames;
import org.jgrapht.balanced.io.text.Origin;
import org.jgrapht.balanced.io.write.Answer;
import org.jgrapht.balanced.io.write.Unlisted;
import org.jgrapht.nio.ImportException;

/** The pairing problem of a file that was read as points, and its answer in the file's terms. */
public final class FilePairing {
    private final GraphData data;
    private final Points points;
    private final PairingOptions options;
    private final List<ImportedVertex> vertices;
    private final PairNumbers pairs;
    private final MatchingProblem<ImportedVertex, Integer> rules;
    private final Bounds multiplicity;
    private final PairingProblem<ImportedVertex> problem;

    /**
     * States the problem.
     *
     * @param rules a problem on the points alone, which gives the sense, the size and the degrees
     * @param multiplicity how often any pair may be used
     */
    public FilePairing(
            AttributedGraph<ImportedVertex, Integer> input,
            PairingOptions options,
            MatchingProblem<ImportedVertex, Integer> rules,
            Bounds multiplicity) {
        data = Inside.of(input);
        points = Objects.requireNonNull(data.points);
        this.options = options;
        vertices = List.copyOf(input.getGraph().vertexSet());
        pairs = new PairNumbers(data, points.count());
        this.rules = rules;
        this.multiplicity = multiplicity;
        problem = state();
    }

    /** An imported vertex promises its position in the file as its hash code. */
    private static int row(ImportedVertex vertex) {
        return vertex.hashCode();
    }

    public PairingProblem<ImportedVertex> problem() {
        return problem;
    }

    /** Returns the problem on the points alone. */
    public MatchingProblem<ImportedVertex, Integer> rules() {
        return rules;
    }

    public Bounds multiplicity() {
        return multiplicity;
    }

    public PairNumbers pairs() {
        return pairs;
    }

    /** Tells whether these are the cities of a TSPLIB file. */
    public boolean areCities() {
        return points.tsplibType != null;
    }

    private PairingProblem<ImportedVertex> state() {
        // A vertex that only a vertex table has is put anywhere, in a group of its own.
        Function<ImportedVertex, double[]> position =
                v -> row(v) < points.count() ? points.at(row(v)) : new double[points.names.size()];
        PairingProblem.Builder<ImportedVertex> builder =
                data.isTwoSided
                        ? PairingProblem.ofPoints(side(false), side(true), position, metric())
                        : PairingProblem.ofPoints(vertices, position, metric());
        String within = options.within();
        if (within != null || vertices.size() > points.count()) {
            int[] groups = within == null ? new int[vertices.size()] : Groups.of(data, within);
            builder.within(v -> row(v) < points.count() ? groups[row(v)] : ~row(v));
        }
        builder.objectiveSense(rules.getObjectiveSense())
                .size(rules.getSize())
                .degree(rules::getDegreeBounds)
                .degreeCost(rules::getDegreeCost)
                .multiplicity(multiplicity)
                .maxWeight(options.maxDistance());
        try {
            return builder.build();
        } catch (IllegalArgumentException refusal) {
            throw new ImportException(
                    data.origin.at(Origin.NO_LINE, String.valueOf(refusal.getMessage())), refusal);
        }
    }

    private List<ImportedVertex> side(boolean isRight) {
        return vertices.stream().filter(v -> data.right.get(row(v)) == isRight).toList();
    }

    private Metric metric() {
        NamedMetric named = options.metric();
        if (named == null && points.tsplibType != null) {
            return Metric.tsplib(points.tsplibType);
        }
        Metric metric =
                Objects.requireNonNullElse(
                                named,
                                points.areOnEarth
                                        ? NamedMetric.GREAT_CIRCLE
                                        : NamedMetric.EUCLIDEAN)
                        .on(points.names);
        return options.rounds() ? metric.rounded() : metric;
    }

    public long pairCount() {
        return pairs.count();
    }

    public long pairIndex(ItemPair<ImportedVertex> pair) {
        return pairs.of(row(pair.getSource()), row(pair.getTarget()));
    }

    /**
     * Gives the file the chosen pairs as its edges, for the writers. This can be done only once.
     */
    public Answer answer(
            BalancedMatching<ImportedVertex, ItemPair<ImportedVertex>> matching,
            boolean addsProof) {
        List<ItemPair<ImportedVertex>> used = List.copyOf(matching.getEdges());
        used.forEach(
                pair -> data.addEdge(row(pair.getSource()), row(pair.getTarget()), Origin.NO_LINE));
        Answer answer = Answer.of(data, VertexNames.of(data), vertices, used::get, matching);
        answer.setUnlisted(
                new Unlisted(
                        pairCount(),
                        edge -> pairIndex(used.get(edge)),
                        pairs::source,
                        pairs::target,
                        options.metric() == NamedMetric.MAHALANOBIS));
        if (addsProof) {
            answer.proof =
                    Inside.of(matching.getCertificate())
                            .toProof(FilePairing::row, pair -> Math.toIntExact(pairIndex(pair)));
        }
        return answer;
    }
}
