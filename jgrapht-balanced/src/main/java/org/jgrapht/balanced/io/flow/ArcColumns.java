package org.jgrapht.balanced.io.flow;

import java.util.List;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jgrapht.balanced.ConvexCost;
import org.jgrapht.balanced.io.data.Field;
import org.jgrapht.balanced.io.data.GraphData;
import org.jgrapht.balanced.io.notation.CostColumn;
import org.jgrapht.balanced.io.notation.Operand;
import org.jgrapht.balanced.io.text.Doubt;
import org.jgrapht.balanced.io.text.Names;
import org.jgrapht.balanced.io.text.Origin;
import org.jspecify.annotations.Nullable;

/** Decides which attributes are the arcs' bounds and costs, and speaks up about the others. */
final class ArcColumns {
    private static final List<String> CAPACITY =
            List.of(
                    "capacity",
                    "capacities",
                    "cap",
                    "maxflow",
                    "maxcapacity",
                    "upperbound",
                    "upper",
                    "ub",
                    "max",
                    "maximum",
                    "maxmultiplicity");
    private static final List<String> MIN_FLOW =
            List.of(
                    "minflow",
                    "minimumflow",
                    "mincapacity",
                    "lowerbound",
                    "lower",
                    "low",
                    "lb",
                    "min",
                    "minimum",
                    "minmultiplicity");
    private static final List<String> COST =
            List.of("cost", "costs", "unitcost", "costperunit", GraphData.WEIGHT);

    /** Our own results, and the marks of direction, which may be written as 0 and 1. */
    private static final Pattern NO_INPUT =
            Pattern.compile("flow|multiplicity|edgecost|(?:un)?directed|twoway|bidirectional");

    private static final Pattern LIKE_A_CAPACITY = Pattern.compile(".*(?:cap|max|upper|limit).*");
    private static final Pattern LIKE_A_MINIMUM =
            Pattern.compile("(?!.*minute).*(?:min|lower|least|requir|demand).*");

    /** Each is null if a flag's number, or else the default, holds for all arcs. */
    final @Nullable Field capacity;

    final @Nullable Field minFlow;
    final @Nullable Field cost;

    /** By arc: what it costs on top of its cost for each unit. */
    final IntFunction<ConvexCost> edgeCost;

    private final GraphData data;
    private final Figures figures;

    ArcColumns(GraphData data, FlowOptions options) {
        this.data = data;
        figures = new Figures(data.edges);
        // What a flag names is taken first, so that a weight that is the capacity is no cost.
        Field namedCapacity = named(options.capacity(), "--capacity");
        Field namedMinFlow = named(options.minFlow(), "--min-flow");
        cost = options.cost() != null ? named(options.cost(), "--cost") : figures.find(COST);
        capacity = options.capacity() != null ? namedCapacity : figures.find(CAPACITY);
        minFlow = options.minFlow() != null ? namedMinFlow : figures.find(MIN_FLOW);
        edgeCost =
                new CostColumn(data.edges, "edgeCost", figures::require)
                        .orElse(options.edgeCost(), "--edge-cost");
        judgeUnused(options);
    }

    private @Nullable Field named(@Nullable Operand option, String flag) {
        String name = option == null ? null : option.attribute();
        return name == null ? null : figures.require(name, flag);
    }

    private void judgeUnused(FlowOptions options) {
        List<Field> unused =
                figures.unused().stream()
                        .filter(field -> !NO_INPUT.matcher(Figures.plain(field)).matches())
                        .filter(
                                field ->
                                        options.capacity() == null
                                                || !CAPACITY.contains(Figures.plain(field)))
                        .filter(
                                field ->
                                        options.minFlow() == null
                                                || !MIN_FLOW.contains(Figures.plain(field)))
                        .filter(
                                field ->
                                        options.cost() == null
                                                || !COST.contains(Figures.plain(field)))
                        .filter(field -> !repeats(field, cost) && !repeats(field, capacity))
                        .toList();
        if (options.cost() == null && cost == null && !unused.isEmpty()) {
            throw data.origin.error(
                    "no arc attribute is named cost or weight. Name the cost with --cost, or give every arc the same with --cost 0%s. The numeric ones are %s"
                            .formatted(
                                    capacity == null && options.capacity() == null
                                            ? "; --capacity names the capacity"
                                            : "",
                                    Figures.names(unused)));
        }
        for (Field field : unused) {
            String key = Figures.plain(field);
            if (options.cost() == null && COST.contains(key)) {
                doubt(Doubt.Topic.WEIGHT, "cost", cost, field, "--cost");
            }
            if (options.minFlow() == null && LIKE_A_MINIMUM.matcher(key).matches()) {
                doubt(Doubt.Topic.MIN_FLOW, "lower bound", minFlow, field, "--min-flow");
            } else if (options.capacity() == null
                    && (capacity == null || LIKE_A_CAPACITY.matcher(key).matches())) {
                doubt(Doubt.Topic.CAPACITY, "capacity", capacity, field, "--capacity");
            }
        }
    }

    private boolean repeats(Field field, @Nullable Field taken) {
        return taken != null
                && IntStream.range(0, data.edges.size())
                        .allMatch(
                                arc ->
                                        !field.isGiven(arc)
                                                || field.numberOrNaN(arc)
                                                        == taken.numberOrNaN(arc));
    }

    private void doubt(
            Doubt.Topic topic, String role, @Nullable Field taken, Field other, String flag) {
        String none = topic == Doubt.Topic.CAPACITY ? "inf" : "0";
        data.guess(
                topic,
                Origin.NO_LINE,
                (taken == null
                                ? "no arc has a " + role
                                : "the " + role + " is " + Names.quote(taken.name()))
                        + ", and "
                        + Names.quote(other.name())
                        + " is not used",
                flag
                        + " names the attribute"
                        + (taken == null ? ", and " + flag + " " + none + " confirms it" : ""));
    }
}
