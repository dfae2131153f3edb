package org.jgrapht.balanced.io.flow;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jgrapht.balanced.io.data.Field;
import org.jgrapht.balanced.io.data.GraphData;
import org.jgrapht.balanced.io.text.Doubt;
import org.jgrapht.balanced.io.text.Names;
import org.jgrapht.balanced.io.text.Origin;
import org.jspecify.annotations.Nullable;

/** The nodes that send and receive: a source and a sink, or those with a supply or a demand. */
final class Terminals {
    static final int NONE = -1;

    private static final Pattern NO_LIMIT_OF_OURS =
            Pattern.compile(".*(?:capacity|cost|supply|demand).*|cap|(?:min|max)(?:degree|flow)");

    final int source;
    final int sink;

    /** By node: what it sends, or minus what it takes. */
    final long[] supplies;

    private final GraphData data;
    private final List<String> names;
    private final Figures figures;
    private final @Nullable Field supply;
    private final @Nullable Field demand;

    Terminals(GraphData data, List<String> names, FlowOptions options) {
        this.data = data;
        this.names = names;
        figures = new Figures(data.vertices);
        supply = figures.find(List.of("supply", "supplies", "netsupply"));
        demand = figures.find(List.of("demand", "demands", "netdemand"));
        source = find(options.source(), false);
        sink = find(options.sink(), true);
        if ((source == NONE) != (sink == NONE)) {
            throw new IllegalArgumentException(
                    source == NONE ? "--sink needs --source" : "--source needs --sink");
        }
        supplies = new long[data.vertices.size()];
        Arrays.setAll(supplies, v -> read(supply, v) - read(demand, v));
        if (source == NONE) {
            requireShippable(options);
        }
        doubtUnused();
    }

    private int find(@Nullable String given, boolean isSink) {
        if (given == null) {
            return data.terminals.isEmpty() ? NONE : data.find(data.terminals.get(isSink ? 1 : 0));
        }
        String name = Names.tidy(given);
        int onItsSide = data.find(name, isSink);
        if (onItsSide >= 0 || data.find(name) >= 0) {
            return onItsSide >= 0 ? onItsSide : data.find(name);
        }
        Field label = data.vertices.field("label");
        int[] named =
                IntStream.range(0, names.size())
                        .filter(
                                v ->
                                        name.equals(Names.tidy(names.get(v)))
                                                || name.equals(Names.tidy(data.id(v)))
                                                || name.equals(label.text(v)))
                        .toArray();
        if (named.length != 1) {
            throw new IllegalArgumentException(
                    "%s: %s %s; %s"
                            .formatted(
                                    isSink ? "--sink" : "--source",
                                    named.length == 0
                                            ? "no node is named"
                                            : "several nodes are named",
                                    Names.quote(name),
                                    named.length == 0
                                            ? "there are " + Names.list(names)
                                            : "their ids are "
                                                    + Names.list(
                                                            Arrays.stream(named)
                                                                    .mapToObj(data::id)
                                                                    .toList())));
        }
        return named[0];
    }

    private long read(@Nullable Field field, int node) {
        if (field == null || field.holder(node) == null) {
            return 0;
        } else if (!field.isGiven(node)) {
            data.guess(
                    Doubt.Topic.SUPPLIES,
                    Origin.NO_LINE,
                    "%s has no known %s, so it and any like it get 0"
                            .formatted(data.vertices.describe(node), Names.oneLine(field.name())),
                    "write 0 to confirm it");
            return 0;
        }
        double value = field.number(node);
        if (value != 0 && source != NONE) {
            throw field.badValue(
                    node, "does not go with a source and a sink; give one or the other");
        } else if (value < 0 && supply != null && demand != null) {
            throw field.badValue(
                    node,
                    "is negative, which could mean either; with both supply and demand, write each as positive");
        }
        return (long) Math.signum(value) * Figures.units(field, node, Math.abs(value), false);
    }

    private void requireShippable(FlowOptions options) {
        long surplus = Arrays.stream(supplies).sum();
        long sent = Arrays.stream(supplies).filter(s -> s > 0).sum();
        if (surplus != 0 && options.size() == null) {
            throw data.origin.error(
                    "the supplies add up to %s and the demands to %s. Make them equal, or ship what can be shipped with --size max"
                            .formatted(sent, sent - surplus));
        } else if (surplus != 0 && (sent == 0 || sent == surplus)) {
            data.guess(
                    Doubt.Topic.SUPPLIES,
                    Origin.NO_LINE,
                    "no node has a "
                            + (sent == 0 ? "supply" : "demand")
                            + ", so nothing is shipped",
                    "a negative supply is a demand, and a negative demand a supply");
        }
    }

    /** Tells whether the files say anything about who sends and receives. */
    boolean areStated() {
        return source != NONE || supply != null || demand != null;
    }

    /** Returns the numeric attributes of the nodes as a hint, or "". */
    String candidates() {
        List<Field> unused = figures.unused();
        return unused.isEmpty() ? "" : ". The nodes have " + Figures.names(unused);
    }

    private void doubtUnused() {
        List<Field> limits =
                figures.unused().stream()
                        .filter(field -> NO_LIMIT_OF_OURS.matcher(Figures.plain(field)).matches())
                        .toList();
        if (!limits.isEmpty()) {
            data.guess(
                    Doubt.Topic.NODE_LIMITS,
                    Origin.NO_LINE,
                    "the nodes' " + Figures.names(limits) + " is not used",
                    "a node has only a supply or a demand, and to limit what passes it, split it into two with an arc between");
        }
    }
}
