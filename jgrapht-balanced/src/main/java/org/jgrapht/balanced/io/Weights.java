package org.jgrapht.balanced.io;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import org.jgrapht.alg.matching.blossom.v5.ObjectiveSense;
import org.jgrapht.balanced.io.data.Field;
import org.jgrapht.balanced.io.data.GraphData;
import org.jgrapht.balanced.io.notation.Operand;
import org.jgrapht.balanced.io.text.Amount;
import org.jgrapht.balanced.io.text.Doubt;
import org.jgrapht.balanced.io.text.Doubts;
import org.jgrapht.balanced.io.text.Names;
import org.jgrapht.balanced.io.text.Numbers;
import org.jgrapht.balanced.io.text.Words;
import org.jspecify.annotations.Nullable;

/** Finds the attribute that is the weight, and reads it. */
final class Weights {
    /** The edge attributes that are ours, and so are never a weight. */
    private static final Set<String> NO_WEIGHTS =
            Set.of("minmultiplicity", "maxmultiplicity", "edgecost", "multiplicity");

    /**
     * A figure that we cannot read: 14:30, 1h 20m, (14), $1.2M, 5-10, 3/4. Not a date or a code.
     */
    private static final Pattern FIGURE =
            Pattern.compile(
                    "(?!\\d++[-/.]\\d++[-/.]\\d|\\d{4}-\\d\\d$|\\d++(?:st|nd|rd|th)$)[^\\p{L}\\d\\[{#]{0,3}\\d[\\d.,:/ -]{0,20}(?:\\p{L}{1,7} ?[\\d ]{0,4}){0,3}[^\\p{L}\\d]{0,2}");

    /** A weight inside an attribute that holds a whole list or object. */
    private static final Pattern NESTED =
            Pattern.compile("(?is)[\\[{].*\\b(?:weight|value|cost|score|distance)\\W{1,5}\\d.*");

    private final GraphData data;
    private final ProblemOptions options;
    private final Doubts doubts;

    Weights(GraphData data, ProblemOptions options, Doubts doubts) {
        this.data = data;
        this.options = options;
        this.doubts = doubts;
    }

    /**
     * Reads the weights.
     *
     * @param used the keys of the attributes that a bound or cost uses, which are no candidates
     * @param graphWeights the weights of a caller's own graph, if it has any but 1
     */
    double[] read(Set<String> used, double @Nullable [] graphWeights) {
        Operand option = options.weight;
        if (option != null) {
            String attribute = option.attribute();
            return attribute == null
                    ? same(option.number())
                    : read(data.edges.require(attribute, "--weight"));
        }
        for (String name : List.of(GraphData.WEIGHT, "value")) {
            if (data.edges.field(name).exists()) {
                return read(data.edges.field(name));
            }
            if (graphWeights != null) {
                return graphWeights;
            }
        }
        List<Field> others =
                data.edges.fields().stream()
                        .filter(
                                field ->
                                        !NO_WEIGHTS.contains(Names.key(field.name()))
                                                && !used.contains(Names.key(field.name()))
                                                && !Words.isId(field.name()))
                        .toList();
        List<String> candidates =
                others.stream().filter(Weights::isNumeric).map(Field::name).toList();
        if (!candidates.isEmpty()) {
            throw data.origin.error(
                    "no edge attribute is named weight or value. Name the weight with --weight, or"
                            + " give every edge the same with --weight 1. The numeric ones are "
                            + Names.list(candidates));
        }
        others.forEach(this::doubtIgnoring);
        return same(1);
    }

    /** Amounts count under a name such as cost. Under another, "12 km" may be a mere remark. */
    private static boolean isNumeric(Field field) {
        return field.firstOfMost(
                        Words.isMeasure(field.name()) ? Amount::isNumeric : Numbers::isNumeric)
                >= 0;
    }

    private void doubtIgnoring(Field field) {
        boolean isMeasure =
                Words.isMeasure(field.name())
                        && !Names.key(field.name()).matches(".*(?:date|year|timestamp).*");
        int row =
                field.firstOfMost(
                        text ->
                                Amount.isNumeric(text)
                                        || FIGURE.matcher(text).matches()
                                        || NESTED.matcher(text).matches()
                                        || (isMeasure
                                                && text.length() < 16
                                                && text.chars().anyMatch(Character::isDigit)));
        if (isMeasure && data.edges.size() > 0 && field.firstOfMost(text -> true) < 0) {
            doubts.raise(
                    Doubt.Topic.WEIGHT,
                    data.origin,
                    data.edges.line(0),
                    "every edge weighs 1, as " + Names.quote(field.name()) + " has no values",
                    "--weight 1 confirms it");
        } else if (row >= 0) {
            doubts.raise(
                    Doubt.Topic.WEIGHT,
                    data.origin,
                    data.edges.line(row),
                    "every edge weighs 1, although %s holds figures such as %s"
                            .formatted(
                                    Names.quote(field.name()),
                                    Names.quote(Objects.requireNonNull(field.text(row)))),
                    "--weight names an attribute of numbers, and --weight 1 confirms it");
        }
    }

    /** Returns the edges that stand for none: a matrix's infinite cells, and those of --no-edge. */
    BitSet absent(double[] weights) {
        BitSet absent = new BitSet();
        double noEdge = data.hints.noEdgeNumber();
        if (data.isMatrix || !Double.isNaN(noEdge)) {
            Field own = data.edges.field(GraphData.WEIGHT);
            boolean isReplaced = options.weight != null && options.weight.attribute() == null;
            for (int edge = 0; edge < weights.length; edge++) {
                double value = isReplaced ? own.numberOrNaN(edge) : weights[edge];
                // Until the sense is chosen, the problem has to judge an infinity.
                absent.set(
                        edge,
                        value == noEdge
                                || (data.isMatrix
                                        && Double.isInfinite(value)
                                        && (isReplaced || options.sense != null)));
            }
        }
        return absent;
    }

    private double[] same(double weight) {
        double[] weights = new double[data.edges.size()];
        Arrays.fill(weights, weight);
        return weights;
    }

    private double[] read(Field field) {
        double[] weights = new double[data.edges.size()];
        double noEdge = data.hints.noEdgeNumber();
        boolean hasWarned = false;
        for (int edge = 0; edge < weights.length; edge++) {
            weights[edge] = field.number(edge);
            if (weights[edge] != noEdge) {
                refuseInfiniteGain(weights[edge], field, edge);
            }
            if (!hasWarned
                    && Math.abs(weights[edge]) >= Numbers.EXACT_LIMIT
                    && Numbers.losesDigits(
                            Objects.requireNonNull(field.text(edge)), weights[edge])) {
                hasWarned = true;
                doubts.warn(field.about(edge, Numbers.rounding(weights[edge])));
            }
        }
        return weights;
    }

    /** The problem would refuse it too, but could not name its line. */
    private void refuseInfiniteGain(double weight, Field field, int edge) {
        if (options.sense == ObjectiveSense.MAXIMIZE && weight == Double.POSITIVE_INFINITY) {
            throw field.badValue(edge, "is an infinite gain; -inf forbids an edge when maximizing");
        }
        if (options.sense == ObjectiveSense.MINIMIZE && weight == Double.NEGATIVE_INFINITY) {
            throw field.badValue(edge, "is an infinite gain; inf forbids an edge when minimizing");
        }
    }
}
