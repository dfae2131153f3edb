package org.jgrapht.balanced.io;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.jgrapht.alg.matching.blossom.v5.ObjectiveSense;
import org.jgrapht.balanced.io.data.GraphData;
import org.jgrapht.balanced.io.text.Doubt;
import org.jgrapht.balanced.io.text.Doubts;
import org.jgrapht.balanced.io.text.Names;

/** Deals with pairs of vertices that have more than one edge. */
final class Repeats {
    private final GraphData data;

    /** The edges that the problem leaves out. */
    private final BitSet dropped;

    Repeats(GraphData data, BitSet dropped) {
        this.data = data;
        this.dropped = dropped;
    }

    /** Drops what --simple drops. Without that option it says that pairs are repeated. */
    void settle(ProblemOptions options, double[] weights, Doubts doubts) {
        if (data.isMatrix) {
            return;
        }
        int[] firstOfPair = firstOfPair();
        if (!options.isSimple) {
            doubt(firstOfPair, doubts);
            return;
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
    }

    /** Finds, for each edge, the first edge between the same two vertices. */
    private int[] firstOfPair() {
        // Chain the edges by their lower end, in file order, then mark upper ends along each chain.
        int[] head = new int[data.vertices.size()];
        Arrays.fill(head, -1);
        int[] next = new int[data.edges.size()];
        for (int edge = next.length - 1; edge >= 0; edge--) {
            int lower = Math.min(data.source(edge), data.target(edge));
            if (!dropped.get(edge)) {
                next[edge] = head[lower];
                head[lower] = edge;
            }
        }
        int[] markedBy = new int[head.length];
        Arrays.fill(markedBy, -1);
        int[] firstTo = new int[head.length];
        int[] first = IntStream.range(0, next.length).toArray();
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

    private void doubt(int[] firstOfPair, Doubts doubts) {
        int[] repeats =
                IntStream.range(0, firstOfPair.length).filter(e -> firstOfPair[e] != e).toArray();
        if (repeats.length > 0) {
            int edge = repeats[0];
            boolean isReversed = data.source(edge) != data.source(firstOfPair[edge]);
            doubts.raise(
                    Doubt.Topic.REPEATS,
                    data.origin,
                    data.edges.line(edge),
                    "the pair %s is listed %s (%s in all). Each counts as its own edge"
                            .formatted(
                                    data.ends(edge),
                                    isReversed ? "in both directions" : "twice",
                                    Names.count(repeats.length, "repeat", "repeats")),
                    "--simple keeps the best of each pair"
                            + (isReversed
                                            && !data.listsVertices
                                            && !data.doubts.has(Doubt.Topic.SIDES, data.origin)
                                    ? ", and --bipartite reads the ends as two sets"
                                    : ""));
        }
    }
}
