package org.jgrapht.balanced.flow;

import java.math.BigDecimal;
import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.Iterator;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jgrapht.balanced.internal.cost.Affine;
import org.jgrapht.balanced.internal.cost.Doubles;
import org.jgrapht.balanced.internal.cost.ExactSum;
import org.jgrapht.balanced.internal.network.Monitor;
import org.jspecify.annotations.Nullable;

/** The flow on every arc, kept in longs and shown as the read-only map that JGraphT asks for. */
final class ArcFlows<E> extends AbstractMap<E, Double> {
    private final Digraph<?, E> digraph;
    private final long[] flows;

    /** Takes over the array, which is indexed by arc number. */
    ArcFlows(Digraph<?, E> digraph, long[] flows) {
        this.digraph = digraph;
        this.flows = flows;
    }

    long exact(E arc) {
        return flows[digraph.requireArc(arc)];
    }

    BigDecimal cost(Arcs arcs, Monitor monitor) {
        ExactSum linear = new ExactSum();
        BigDecimal curved = BigDecimal.ZERO;
        for (int a = 0; a < flows.length; a++) {
            monitor.work(16);
            if (arcs.curve(a) instanceof Affine line) {
                linear.add(line.slope(), flows[a]);
                linear.add(line.constant(), 1);
            } else {
                curved = curved.add(arcs.curve(a).value(flows[a]));
            }
        }
        return Doubles.plain(curved.add(linear.get()));
    }

    @Override
    public boolean containsKey(@Nullable Object arc) {
        return digraph.findArc(arc) >= 0;
    }

    @Override
    public @Nullable Double get(@Nullable Object arc) {
        int a = digraph.findArc(arc);
        return a < 0 ? null : (double) flows[a];
    }

    @Override
    public Set<Map.Entry<E, Double>> entrySet() {
        return new AbstractSet<>() {
            @Override
            public Iterator<Map.Entry<E, Double>> iterator() {
                return IntStream.range(0, flows.length)
                        .mapToObj(a -> Map.entry(digraph.arc(a), (double) flows[a]))
                        .iterator();
            }

            @Override
            public int size() {
                return flows.length;
            }
        };
    }
}
