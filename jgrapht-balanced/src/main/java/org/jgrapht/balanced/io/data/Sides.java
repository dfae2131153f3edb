package org.jgrapht.balanced.io.data;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jgrapht.balanced.io.text.Doubt;
import org.jgrapht.balanced.io.text.Names;
import org.jgrapht.balanced.io.text.Words;
import org.jspecify.annotations.Nullable;

/** Decides whether the ids at an edge's two ends name one set of vertices or two. */
public final class Sides {
    /** How a doubt about the sides is settled. */
    public static final String REMEDY = "--bipartite makes them two sets, and --no-bipartite one";

    /** The vertex attributes that may give the side: ours, NetworkX's and igraph's. */
    public static final List<String> ATTRIBUTES = List.of("side", "bipartite", "type");

    /** What tells the two ends of one kind apart: player1 and player2, team_a and team_b. */
    private static final Pattern END_MARK =
            Pattern.compile(
                    "^(?:from|to|source|target|first|second|start|end|home|away)|(?:[12abxy]|one|two|from|to)$");

    private static final Set<String> ONE_KIND =
            Set.of(
                    "u v",
                    "i j",
                    "winner loser",
                    "white black",
                    "head tail",
                    "tail head",
                    "parent child",
                    "sender receiver",
                    "follower followee");

    private final GraphData data;
    private final BitSet sources = new BitSet();
    private final BitSet targets = new BitSet();

    /** The vertices that are a source and a target. */
    private final BitSet shared = new BitSet();

    private Sides(GraphData data) {
        this.data = data;
        for (int edge = 0; edge < data.edges.size(); edge++) {
            sources.set(data.source(edge));
            targets.set(data.target(edge));
        }
        shared.or(sources);
        shared.and(targets);
    }

    /** Splits a graph that has been read if it is said to have two sides, or says that it may. */
    public static void settle(GraphData data, boolean isSaidByFile) {
        Boolean said = data.hints.bipartite();
        if (data.isTwoSided) {
            return;
        }
        if (said != null ? said : isSaidByFile) {
            new Sides(data).split();
        } else if (said == null && !data.listsVertices) {
            new Sides(data).doubt();
        }
    }

    /**
     * Returns the right side, for a flag that needs one. The graph may show it without being told.
     */
    public static BitSet right(GraphData data, String flag) {
        if (data.isTwoSided) {
            return data.right;
        }
        Sides sides = new Sides(data);
        BitSet marked = sides.marked();
        if (marked != null) {
            return marked;
        }
        if (sides.shared.isEmpty() && sides.lone() < 0) {
            return sides.targets;
        }
        int vertex = sides.shared.isEmpty() ? sides.lone() : sides.shared.nextSetBit(0);
        throw data.vertices.error(
                vertex,
                "%s needs two sides, but %s is on %s; --bipartite makes the two ends different sets"
                        .formatted(
                                flag,
                                data.vertices.describe(vertex),
                                sides.shared.isEmpty() ? "neither" : "both"));
    }

    /** Reads a word for a side: true for the right one, and null for a word that names neither. */
    public static @Nullable Boolean isRight(String word, GraphData data) {
        int end = data.endNames.stream().map(Words::stem).toList().indexOf(Words.stem(word));
        if (end >= 0 && !word.isEmpty()) {
            return end == 1;
        }
        return switch (Words.stem(word)) {
            case "left", "l", "row", "source", "0", "0.0", "false" -> Boolean.FALSE;
            case "right", "r", "column", "col", "target", "1", "1.0", "true" -> Boolean.TRUE;
            default -> null;
        };
    }

    /** Returns the first vertex that no edge touches, or -1. */
    private int lone() {
        return IntStream.range(0, data.vertices.size())
                .filter(v -> !sources.get(v) && !targets.get(v))
                .findFirst()
                .orElse(-1);
    }

    /** Returns the right side as an attribute gives it, if one does and every edge crosses. */
    private @Nullable BitSet marked() {
        for (String name : ATTRIBUTES) {
            Field field = data.vertices.field(name);
            BitSet right = new BitSet();
            boolean isComplete = field.exists();
            for (int vertex = 0; isComplete && vertex < data.vertices.size(); vertex++) {
                Boolean isRight = isRight(Objects.requireNonNullElse(field.text(vertex), ""), data);
                isComplete = isRight != null;
                right.set(vertex, Boolean.TRUE.equals(isRight));
            }
            if (isComplete
                    && IntStream.range(0, data.edges.size())
                            .allMatch(
                                    e -> right.get(data.source(e)) != right.get(data.target(e)))) {
                return right;
            }
        }
        return null;
    }

    private void split() {
        data.isTwoSided = true;
        BitSet marked = marked();
        if (marked != null) {
            data.right.or(marked);
            for (int edge = 0; edge < data.edges.size(); edge++) {
                if (marked.get(data.source(edge)) && !data.hints.direction().isFlow()) {
                    data.setEnds(edge, data.target(edge), data.source(edge));
                }
            }
            return;
        }
        doubtSplit();
        data.right.or(targets);
        data.right.andNot(shared);
        int[] asTarget = IntStream.range(0, data.vertices.size()).toArray();
        for (int vertex : shared.stream().toArray()) {
            asTarget[vertex] =
                    data.declareVertex(data.id(vertex), true, data.vertices.line(vertex));
            data.vertices.copyRow(vertex, asTarget[vertex]);
        }
        for (int edge = 0; edge < data.edges.size(); edge++) {
            data.setEnds(edge, data.source(edge), asTarget[data.target(edge)]);
        }
    }

    /** A file that lists its vertices may write an edge either way round. */
    private void doubtSplit() {
        int vertex = shared.isEmpty() ? lone() : shared.nextSetBit(0);
        if (data.listsVertices && vertex >= 0) {
            data.guess(
                    Doubt.Topic.LONE_VERTICES,
                    data.vertices.line(vertex),
                    data.vertices.describe(vertex)
                            + (shared.isEmpty()
                                    ? " has no edge, and is put on the left"
                                    : " is a source and a target, so it becomes a vertex on each side"),
                    "a vertex attribute 'side', left or right, settles it");
        }
    }

    private void doubt() {
        if (shared.isEmpty()) {
            return;
        }
        int vertex = shared.nextSetBit(0);
        String evidence =
                namesTwoKinds()
                        ? "both "
                                + Names.quote(data.endNames.get(0))
                                + " and "
                                + Names.quote(data.endNames.get(1))
                                + " have the id "
                                + Names.quote(data.id(vertex))
                        : hasDiagonal()
                                ? "ids are paired with themselves, as in a table of two sets"
                                : null;
        if (evidence != null) {
            data.guess(
                    Doubt.Topic.SIDES,
                    data.vertices.line(vertex),
                    evidence + ", but the two ends are read as one set of vertices",
                    REMEDY);
        }
    }

    private boolean namesTwoKinds() {
        List<String> keys = data.endNames.stream().map(Names::key).toList();
        return !keys.isEmpty()
                && !Words.END_PAIRS.contains(keys)
                && !ONE_KIND.contains(String.join(" ", keys))
                && keys.stream()
                                .map(key -> END_MARK.matcher(key).replaceFirst(""))
                                .distinct()
                                .count()
                        == 2;
    }

    /**
     * Where two sets are numbered alike, 1,1 is as likely as any other pair. A graph has few loops,
     * or it lists every edge in both directions and so has the same vertices at both ends.
     */
    private boolean hasDiagonal() {
        long edges = data.edges.size();
        long loops =
                IntStream.range(0, data.edges.size())
                        .filter(e -> data.source(e) == data.target(e))
                        .count();
        long cells = (long) sources.cardinality() * targets.cardinality();
        boolean isFull = edges == cells && edges > 2;
        boolean isLikely = 2.0 * loops / shared.cardinality() >= (double) edges / cells;
        return loops > 0
                && (isFull
                        || (loops > 1
                                && isLikely
                                && (2 * loops >= shared.cardinality() || !isMirrored())));
    }

    private boolean isMirrored() {
        int[] surplus = new int[data.vertices.size()];
        for (int edge = 0; edge < data.edges.size(); edge++) {
            surplus[data.source(edge)]++;
            surplus[data.target(edge)]--;
        }
        return Arrays.stream(surplus).allMatch(count -> count == 0);
    }
}
