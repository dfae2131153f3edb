package org.jgrapht.balanced.flow;

import java.util.BitSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jgrapht.balanced.internal.front.NumberedGraph;
import org.jspecify.annotations.Nullable;

/**
 * The immutable proof that a {@link ConvexFlow} ships the largest amount: a set of nodes, the
 * <em>source partition</em>, that holds the source, if there is one, and not the sink.
 *
 * <p>Each unit that is shipped starts outside the set, ends inside it, or leaves it. So no amount
 * is above the cut's <em>capacity</em>: the supplies outside the set, plus the demands inside it,
 * plus the upper bounds of the arcs that leave it, less the lower bounds of those that enter it.
 * The flow ships exactly that. Of all such sets this is the smallest.
 *
 * @param <V> the graph vertex type
 * @param <E> the graph edge type
 */
public final class FlowCut<V, E> {
    private final Set<V> sourcePartition;
    private final Set<E> cutEdges;
    private final long capacity;

    /** Measures a cut from the problem's bounds alone. No open arc may leave it. */
    FlowCut(ConvexFlowProblem<V, E> problem, IntPredicate inside) {
        NumberedGraph<V, E> graph = problem.graph;
        IntStream.Builder leaving = IntStream.builder();
        long total = 0;
        for (int v = 0; v < graph.vertices.size(); v++) {
            total += Math.max(0, (inside.test(v) ? -1 : 1) * problem.supplies.given(v));
        }
        for (int a = 0; a < graph.edges.size(); a++) {
            boolean fromInside = inside.test(graph.source(a));
            if (fromInside != inside.test(graph.target(a))) {
                total += fromInside ? problem.arcs.upper(a) : -problem.arcs.lower(a);
                if (fromInside) {
                    leaving.add(a);
                }
            }
        }
        sourcePartition =
                graph.vertices.select(IntStream.range(0, graph.vertices.size()).filter(inside));
        cutEdges = graph.edges.select(leaving.build());
        capacity = total;
    }

    /** Returns the cut around all that can still be sent to, unless that includes a receiver. */
    static <V, E> Optional<FlowCut<V, E>> find(
            ConvexFlowProblem<V, E> problem, long[] flows, long[] sent) {
        NumberedGraph<V, E> graph = problem.graph;
        // By node, a list of the half-edges along which it can send more: each + 1, and 0 to end.
        int[] first = new int[sent.length];
        int[] next = new int[2 * graph.edges.size()];
        for (int half = 0; half < next.length; half++) {
            int a = half >> 1;
            if (half % 2 == 0
                    ? flows[a] < problem.arcs.upper(a)
                    : flows[a] > problem.arcs.lower(a)) {
                next[half] = first[graph.end(half)];
                first[graph.end(half)] = half + 1;
            }
        }
        BitSet reached = new BitSet();
        int[] queue = new int[sent.length];
        int count = 0;
        for (int v = 0; v < sent.length; v++) {
            if (problem.supplies.limit(v) > sent[v]) {
                reached.set(v);
                queue[count++] = v;
            }
        }
        for (int i = 0; i < count; i++) {
            if (problem.supplies.limit(queue[i]) < sent[queue[i]]) {
                return Optional.empty();
            }
            for (int link = first[queue[i]]; link > 0; link = next[link - 1]) {
                int far = graph.end((link - 1) ^ 1);
                if (!reached.get(far)) {
                    reached.set(far);
                    queue[count++] = far;
                }
            }
        }
        return Optional.of(new FlowCut<>(problem, reached::get));
    }

    /** {@return the nodes to which more could still be sent, in the graph's order} */
    public Set<V> getSourcePartition() {
        return sourcePartition;
    }

    /** {@return the arcs that leave the source partition, all full, in the graph's order} */
    public Set<E> getCutEdges() {
        return cutEdges;
    }

    /** {@return the most that any flow can ship, which is this flow's amount} */
    public long getCapacity() {
        return capacity;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof FlowCut<?, ?> that
                && capacity == that.capacity
                && sourcePartition.equals(that.sourcePartition)
                && cutEdges.equals(that.cutEdges);
    }

    @Override
    public int hashCode() {
        return Objects.hash(sourcePartition, cutEdges, capacity);
    }

    @Override
    public String toString() {
        return "FlowCut [capacity=%s, sourcePartition=%s, cutEdges=%s]"
                .formatted(capacity, sourcePartition, cutEdges);
    }
}
