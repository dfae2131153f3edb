package org.jgrapht.balanced.io.flow;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jgrapht.balanced.ConvexCost;
import org.jgrapht.balanced.io.data.Direction;
import org.jgrapht.balanced.io.data.Field;
import org.jgrapht.balanced.io.data.GraphData;
import org.jgrapht.balanced.io.text.Doubt;
import org.jgrapht.balanced.io.text.Names;
import org.jgrapht.balanced.io.text.Origin;

/** Decides which of a file's edges may be used either way, and doubts what may point wrong. */
final class Directions {
    /** The names of an arc's far end, which a table may nevertheless put first. */
    private static final Pattern FAR_END =
            Pattern.compile(
                    "(?:head|end|to|dest(?:ination)?|target|sink|receiver|arrival)(?:node|vertex|id|name|city)*");

    private static final String REMEDY =
            "--undirected confirms it, and --directed keeps to the written direction";

    private final GraphData data;
    private final ArcTable arcs;
    private final BitSet twoWay = new BitSet();

    private Directions(GraphData data, ArcTable arcs) {
        this.data = data;
        this.arcs = arcs;
    }

    /** Returns the edges that need a second arc, from their target to their source. */
    static BitSet twoWay(GraphData data, ArcTable arcs) {
        Directions directions = new Directions(data, arcs);
        directions.read();
        return directions.twoWay;
    }

    private void read() {
        Direction given = data.hints.direction();
        twoWay.set(0, data.edges.size(), given == Direction.TWO_WAY);
        if (given == Direction.AS_STATED) {
            twoWay.or(data.undirected);
            readMarks();
        }
        twoWay.andNot(arcs.absent);
        IntStream.range(0, data.edges.size())
                .filter(e -> data.source(e) == data.target(e))
                .forEach(twoWay::clear);
        twoWay.stream().forEach(this::requireReversible);
        int first = twoWay.nextSetBit(0);
        if (given == Direction.AS_STATED && first >= 0) {
            data.guess(
                    Doubt.Topic.DIRECTION,
                    data.edges.line(first),
                    "%s is undirected (%s in all), so a flow may use it either way"
                            .formatted(data.edges.describe(first), twoWay.cardinality()),
                    REMEDY);
        }
        doubtEnds();
        doubtRepeats();
    }

    /** Gephi's tables have a type, Graphviz a dir, and our own results the attribute undirected. */
    private void readMarks() {
        mark("type", "undirected|mutual", "directed", false);
        mark("dir", "both|none", "forward", false);
        mark("directed", "false|no|0", "true|yes|1", true);
        for (String name : List.of("bidirectional", "twoWay", "undirected")) {
            mark(name, "true|yes|1", "false|no|0", true);
        }
    }

    private void mark(String name, String eitherWay, String oneWay, boolean isOnlyForThis) {
        Field field = data.edges.field(name);
        Set<String> yes = Set.of(eitherWay.split("\\|", -1));
        Set<String> no = Set.of(oneWay.split("\\|", -1));
        for (int edge = 0; field.exists() && edge < data.edges.size(); edge++) {
            String word = Objects.requireNonNullElse(field.text(edge), "").toLowerCase(Locale.ROOT);
            if (yes.contains(word) || no.contains(word)) {
                twoWay.set(edge, yes.contains(word));
            } else if (isOnlyForThis && field.isGiven(edge)) {
                throw field.badValue(edge, "is neither true nor false");
            } else if (name.equals("dir") && word.equals("back")) {
                throw field.badValue(
                        edge, "draws it against its direction; swap its ends, or say --directed");
            }
        }
    }

    /** Two arcs stand for one edge only if no optimum gains by using both. */
    private void requireReversible(int edge) {
        ConvexCost extra = arcs.edgeCost[edge];
        boolean gains =
                arcs.upper[edge] > 0
                        && arcs.unitCost[edge] + (extra.valueAt(1) - extra.valueAt(0)) < 0;
        if (gains || arcs.lower[edge] > 0) {
            throw data.edges.error(
                    edge,
                    "%s is undirected, so it cannot have %s; give each direction its own arc, or say --directed"
                            .formatted(
                                    data.edges.describe(edge),
                                    gains ? "a negative cost" : "a minFlow"));
        }
    }

    private void doubtEnds() {
        List<String> ends = data.endNames;
        if (!ends.isEmpty()
                && data.hints.ends().isEmpty()
                && data.hints.direction() != Direction.TWO_WAY
                && FAR_END.matcher(Names.key(ends.get(0))).matches()) {
            data.guess(
                    Doubt.Topic.DIRECTION,
                    Origin.NO_LINE,
                    "each arc runs from %s to %s"
                            .formatted(Names.quote(ends.get(0)), Names.quote(ends.get(1))),
                    "--ends names the start and then the end");
        }
    }

    private long pair(int edge) {
        int u = data.source(edge);
        int v = data.target(edge);
        boolean isSwapped = twoWay.get(edge) && u > v;
        return ((long) (isSwapped ? v : u) << 32) | (isSwapped ? u : v);
    }

    /** Parallel arcs are common. A copy, or a road that is listed from both ends, is suspect. */
    private void doubtRepeats() {
        long[] pairs = IntStream.range(0, data.edges.size()).mapToLong(this::pair).toArray();
        Arrays.sort(pairs);
        Set<Long> repeated = new HashSet<>();
        IntStream.range(1, pairs.length)
                .filter(i -> pairs[i] == pairs[i - 1])
                .forEach(i -> repeated.add(pairs[i]));
        Map<Long, Integer> previous = new HashMap<>();
        for (int edge = 0; !repeated.isEmpty() && edge < pairs.length; edge++) {
            Integer twin =
                    repeated.contains(pair(edge)) && !arcs.absent.get(edge)
                            ? previous.put(pair(edge), edge)
                            : null;
            boolean isMirror = twin != null && data.source(twin) != data.source(edge);
            if (isMirror || (twin != null && !data.listsVertices && isCopy(twin, edge))) {
                data.guess(
                        Doubt.Topic.REPEATS,
                        data.edges.line(edge),
                        "%s is listed %s, and their capacities add up"
                                .formatted(
                                        data.edges.describe(edge),
                                        isMirror ? "in both directions" : "twice"),
                        isMirror
                                ? "--directed makes each one way"
                                : "if it is one arc, remove a row");
                return;
            }
        }
    }

    private boolean isCopy(int first, int second) {
        return data.edges.fields().stream()
                .allMatch(field -> Objects.equals(field.text(first), field.text(second)));
    }
}
