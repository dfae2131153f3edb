package org.jgrapht.balanced.flow;

import java.util.Comparator;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.IntToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jgrapht.alg.util.UnionFind;
import org.jgrapht.balanced.internal.front.NumberedGraph;
import org.jgrapht.balanced.internal.front.Wording;

/**
 * Nodes at which no flow can be conserved, by the user's own numbers.
 *
 * @param overfull whether more must leave the nodes than can; otherwise more must enter than can
 * @param needed their supply, or demand, plus the lower bounds of the arcs that cross the other way
 * @param possible the capacity of the arcs that could carry it
 */
record Bottleneck<V>(Set<V> nodes, boolean overfull, long needed, long possible) {
    String describe() {
        return "%s must %s %s, but %s"
                .formatted(
                        Wording.list(nodes, FlowRefusals.LISTED),
                        overfull ? "send" : "receive",
                        Wording.count(needed, "unit"),
                        canCross(possible, overfull));
    }

    static String canCross(long units, boolean outwards) {
        return (units == 0 ? "none" : "only " + units) + (outwards ? " can leave" : " can enter");
    }

    /** Gives the supply of a node that best relieves its part. */
    interface Supply {
        long of(int node, boolean overfull);
    }

    /** Measures the connected parts of the two sides of a cut. */
    static final class Finder<V> {
        /** Sums of bounds stop here, above all that can be needed. */
        private static final long PLENTY = 1L << 61;

        private final NumberedGraph<V, ?> graph;
        private final Supply supply;
        private final IntToLongFunction lower;
        private final IntToLongFunction upper;
        private int openTail = Supplies.NONE;
        private int openHead = Supplies.NONE;

        Finder(
                NumberedGraph<V, ?> graph,
                Supply supply,
                IntToLongFunction lower,
                IntToLongFunction upper) {
            this.graph = graph;
            this.supply = supply;
            this.lower = lower;
            this.upper = upper;
        }

        /** Adds an arc with no bounds to those of the graph, unless its ends are NONE. */
        void addOpenArc(int tail, int head) {
            openTail = tail;
            openHead = head;
        }

        /** Returns the smallest bottleneck that a barrier shows, given its label for each node. */
        Optional<Bottleneck<V>> smallest(IntToLongFunction label) {
            return Stream.of(
                            IntStream.range(0, graph.vertices.size()).toArray(),
                            parts(v -> label.applyAsLong(v) > 0),
                            parts(v -> label.applyAsLong(v) < 0))
                    .flatMap(parts -> Stream.of(smallest(parts, true), smallest(parts, false)))
                    .flatMap(Optional::stream)
                    .min(Comparator.comparingInt(found -> found.nodes().size()));
        }

        /** Returns for each node one node of its part. */
        private int[] parts(IntPredicate side) {
            UnionFind<Integer> parts =
                    new UnionFind<>(
                            IntStream.range(0, graph.vertices.size())
                                    .boxed()
                                    .collect(Collectors.toSet()));
            for (int a = 0; a < graph.edges.size(); a++) {
                if (side.test(graph.source(a)) == side.test(graph.target(a))) {
                    parts.union(graph.source(a), graph.target(a));
                }
            }
            return IntStream.range(0, graph.vertices.size()).map(parts::find).toArray();
        }

        private Optional<Bottleneck<V>> smallest(int[] part, boolean overfull) {
            int[] size = new int[part.length];
            long[] needed = new long[part.length];
            long[] possible = new long[part.length];
            for (int v = 0; v < part.length; v++) {
                size[part[v]]++;
                needed[part[v]] += (overfull ? 1 : -1) * supply.of(v, overfull);
            }
            for (int a = 0; a < graph.edges.size(); a++) {
                int relieved = part[overfull ? graph.source(a) : graph.target(a)];
                int burdened = part[overfull ? graph.target(a) : graph.source(a)];
                if (relieved != burdened) {
                    needed[burdened] += lower.applyAsLong(a);
                    possible[relieved] +=
                            Math.min(PLENTY - possible[relieved], upper.applyAsLong(a));
                }
            }
            if (openTail != Supplies.NONE && part[openTail] != part[openHead]) {
                possible[part[overfull ? openTail : openHead]] = PLENTY;
            }
            return IntStream.range(0, part.length)
                    .filter(p -> needed[p] > possible[p])
                    .boxed()
                    .min(Comparator.comparingInt(p -> size[p]))
                    .map(p -> new Bottleneck<>(members(part, p), overfull, needed[p], possible[p]));
        }

        private Set<V> members(int[] part, int chosen) {
            return graph.vertices.select(
                    IntStream.range(0, part.length).filter(v -> part[v] == chosen));
        }
    }
}
