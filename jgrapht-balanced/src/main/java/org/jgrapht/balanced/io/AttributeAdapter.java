package org.jgrapht.balanced.io;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jgrapht.alg.matching.blossom.v5.ObjectiveSense;
import org.jgrapht.balanced.Bounds;
import org.jgrapht.balanced.ConvexCost;
import org.jgrapht.balanced.io.data.AttributeTable;
import org.jgrapht.balanced.io.data.Column;
import org.jgrapht.balanced.io.data.Field;
import org.jgrapht.balanced.io.data.GraphData;
import org.jgrapht.balanced.io.notation.CostExpression;
import org.jgrapht.balanced.io.notation.Operand;
import org.jgrapht.balanced.io.notation.Range;
import org.jgrapht.balanced.io.text.Names;
import org.jgrapht.balanced.io.text.Numbers;
import org.jspecify.annotations.Nullable;

/** Reads weights, bounds and costs from attributes, for each vertex and edge in file order. */
final class AttributeAdapter {
    /** The edge attributes that are ours, or that number the edges, and so are never a weight. */
    private static final Set<String> NO_WEIGHTS =
            Set.of(
                    "minmultiplicity",
                    "maxmultiplicity",
                    "edgecost",
                    "multiplicity",
                    "source",
                    "target",
                    "id",
                    "edgeid",
                    "suid",
                    "key",
                    "networkxkey",
                    "index",
                    "#",
                    "unnamed:0");

    /** The ends of match_id and matchId, but not of bid and PAID. */
    private static final Pattern ID_SUFFIX = Pattern.compile("(?:[\\W_](?i:id)|[a-z]I[dD])$");

    private final GraphData data;
    private final ProblemOptions options;

    /** The keys of the edge attributes that a bound or a cost has used. */
    private final Set<String> used = new HashSet<>();

    AttributeAdapter(GraphData data, ProblemOptions options) {
        this.data = data;
        this.options = options;
    }

    Bounds[] degrees() {
        return bounds(data.vertices, options.degree, "Degree");
    }

    Bounds[] multiplicities() {
        return bounds(data.edges, options.multiplicity, "Multiplicity");
    }

    ConvexCost[] degreeCosts() {
        return costs(data.vertices, options.degreeCost, "degreeCost", "--degree-cost");
    }

    ConvexCost[] edgeCosts() {
        return costs(data.edges, options.edgeCost, "edgeCost", "--edge-cost");
    }

    private Field use(AttributeTable table, String name, String usedBy) {
        if (table.equals(data.edges)) {
            used.add(Names.key(name));
        }
        return table.require(name, usedBy);
    }

    private Bounds[] bounds(AttributeTable table, Range range, String noun) {
        String flag = "--" + noun.toLowerCase(Locale.ROOT);
        Field ownMin = table.field("min" + noun);
        IntToDoubleFunction min = bound(ownMin, range.min(), flag, false);
        IntToDoubleFunction max = bound(table.field("max" + noun), range.max(), flag, true);
        Bounds[] bounds = new Bounds[table.size()];
        Bounds last = Bounds.exactly(0);
        for (int row = 0; row < bounds.length; row++) {
            long low = (long) min.applyAsDouble(row);
            long high = (long) max.applyAsDouble(row); // Infinity becomes the open end.
            if (low > high) {
                throw table.error(
                        row,
                        "%s has min%s %s above max%s %s (%s gives any that the file does not)"
                                .formatted(table.describe(row), noun, low, noun, high, flag));
            }
            if (low != last.getMin() || high != last.getMax()) {
                last = Bounds.between(low, high);
            }
            bounds[row] = last;
        }
        return bounds;
    }

    private IntToDoubleFunction bound(Field own, Operand option, String flag, boolean mayBeOpen) {
        String attribute = option.attribute();
        Field named = attribute == null ? null : use(own.table(), attribute, flag);
        return row -> {
            Field field = own.holder(row) != null ? own : named;
            if (field == null) {
                return option.number();
            }
            double bound = field.number(row);
            String fault = Range.fault(bound, mayBeOpen);
            if (fault != null) {
                throw field.badValue(row, fault);
            }
            return bound;
        };
    }

    /**
     * An expression bound to a table. Rows with equal values share one cost.
     *
     * @param expression the expression
     * @param fields its attributes
     * @param made its costs so far, by the attributes' values
     */
    private record BoundCost(
            CostExpression expression, List<Field> fields, Map<List<Double>, ConvexCost> made) {
        ConvexCost at(int row) {
            List<Double> values = new ArrayList<>(fields.size());
            for (Field field : fields) {
                values.add(field.number(row));
            }
            return made.computeIfAbsent(values, expression::toCost);
        }
    }

    private BoundCost bind(CostExpression expression, AttributeTable table, String usedBy) {
        List<Field> fields =
                expression.attributes().stream().map(name -> use(table, name, usedBy)).toList();
        return new BoundCost(expression, fields, new HashMap<>());
    }

    private ConvexCost[] costs(
            AttributeTable table, CostExpression option, String attribute, String flag) {
        Field own = table.field(attribute);
        BoundCost usual = bind(option, table, flag);
        Map<String, BoundCost> byText = new HashMap<>();
        ConvexCost[] costs = new ConvexCost[table.size()];
        if (!own.exists() && usual.fields.isEmpty()) {
            Arrays.fill(costs, option.toCost(List.of()));
            return costs;
        }
        for (int row = 0; row < costs.length; row++) {
            String text = own.soleText(row);
            try {
                if (text != null && !byText.containsKey(text)) {
                    Column holder = Objects.requireNonNull(own.holder(row));
                    CostExpression parsed =
                            CostExpression.parse(text, holder.origin.hasSemicolons());
                    String usedBy = "the %s on line %s".formatted(attribute, holder.line(row));
                    byText.put(text, bind(parsed, table, usedBy));
                }
                costs[row] = byText.getOrDefault(text, usual).at(row);
            } catch (IllegalArgumentException fault) {
                String why = "is refused: " + fault.getMessage();
                throw text != null
                        ? own.badValue(row, why)
                        : table.error(
                                row, "%s for %s %s".formatted(flag, table.describe(row), why));
            }
        }
        return costs;
    }

    /**
     * Reads the weights. Call it last: an attribute that a bound or cost uses is no candidate.
     *
     * @param graphWeights the weights of a caller's own graph, if it has any but 1
     */
    double[] weights(double @Nullable [] graphWeights) {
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
        List<String> candidates =
                data.edges.fields().stream()
                        .filter(this::couldBeTheWeight)
                        .map(Field::name)
                        .toList();
        if (!candidates.isEmpty()) {
            throw data.origin.error(
                    "no edge attribute is named weight or value. Name the weight with --weight, or"
                            + " give every edge the same with --weight 1. The numeric ones are "
                            + Names.list(candidates));
        }
        return same(1);
    }

    private boolean couldBeTheWeight(Field field) {
        String key = Names.key(field.name());
        return !NO_WEIGHTS.contains(key)
                && !used.contains(key)
                && !ID_SUFFIX.matcher(field.name()).find()
                && field.isMostlyNumeric();
    }

    private double[] same(double weight) {
        double[] weights = new double[data.edges.size()];
        Arrays.fill(weights, weight);
        return weights;
    }

    private double[] read(Field field) {
        double[] weights = new double[data.edges.size()];
        boolean hasWarned = false;
        for (int edge = 0; edge < weights.length; edge++) {
            weights[edge] = field.number(edge);
            refuseInfiniteGain(weights[edge], field, edge);
            if (!hasWarned && losesDigits(weights[edge], field, edge)) {
                hasWarned = true;
                options.warnings.accept(
                        field.about(
                                edge,
                                "is rounded to %s, as whole numbers are exact only up to 2^53"
                                        .formatted(Numbers.format(weights[edge]))));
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

    private static boolean losesDigits(double weight, Field field, int edge) {
        if (Math.abs(weight) < Numbers.EXACT_LIMIT) {
            return false;
        }
        String text = Objects.requireNonNull(field.text(edge));
        return text.matches("-?[1-9]\\d*+") && !text.equals(Numbers.format(weight));
    }

    /** Returns the edges that --simple drops. Without that option it warns of repeated pairs. */
    BitSet dropped(double[] weights) {
        int[] firstOfPair = firstOfPair();
        BitSet dropped = new BitSet();
        if (!options.isSimple) {
            warnOfRepeats(firstOfPair);
            return dropped;
        }
        int sign = options.sense == ObjectiveSense.MINIMIZE ? -1 : 1;
        int[] best = firstOfPair.clone();
        for (int edge = 0; edge < weights.length; edge++) {
            if (sign * weights[edge] > sign * weights[best[firstOfPair[edge]]]) {
                best[firstOfPair[edge]] = edge;
            }
        }
        for (int edge = 0; edge < weights.length; edge++) {
            if (best[firstOfPair[edge]] != edge || data.source(edge) == data.target(edge)) {
                dropped.set(edge);
            }
        }
        return dropped;
    }

    /** Finds, for each edge, the first edge between the same two vertices. */
    private int[] firstOfPair() {
        // Chain the edges by their lower end, in file order, then mark upper ends along each chain.
        int[] head = new int[data.vertices.size()];
        Arrays.fill(head, -1);
        int[] next = new int[data.edges.size()];
        for (int edge = next.length - 1; edge >= 0; edge--) {
            int lower = Math.min(data.source(edge), data.target(edge));
            next[edge] = head[lower];
            head[lower] = edge;
        }
        int[] markedBy = new int[head.length];
        Arrays.fill(markedBy, -1);
        int[] firstTo = new int[head.length];
        int[] first = new int[next.length];
        for (int lower = 0; lower < head.length; lower++) {
            for (int edge = head[lower]; edge >= 0; edge = next[edge]) {
                int upper = Math.max(data.source(edge), data.target(edge));
                if (markedBy[upper] != lower) {
                    markedBy[upper] = lower;
                    firstTo[upper] = edge;
                }
                first[edge] = firstTo[upper];
            }
        }
        return first;
    }

    private void warnOfRepeats(int[] firstOfPair) {
        int[] repeats =
                IntStream.range(0, firstOfPair.length).filter(e -> firstOfPair[e] != e).toArray();
        if (repeats.length > 0) {
            int edge = repeats[0];
            boolean isReversed = data.source(edge) != data.source(firstOfPair[edge]);
            options.warnings.accept(
                    data.origin.at(
                            data.edges.line(edge),
                            ("the pair %s is listed %s (%s in all). Each counts as its own edge;"
                                            + " --simple keeps the best of each pair")
                                    .formatted(
                                            data.ends(edge),
                                            isReversed ? "in both directions" : "twice",
                                            Names.count(repeats.length, "repeat", "repeats"))));
        }
    }
}
