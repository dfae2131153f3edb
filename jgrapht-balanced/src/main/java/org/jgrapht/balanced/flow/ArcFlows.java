package org.jgrapht.balanced.flow;

import java.io.Serializable;
import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jgrapht.balanced.internal.front.Items;
import org.jspecify.annotations.Nullable;

/** The flow on every arc, kept in longs and shown as the read-only map that JGraphT asks for. */
final class ArcFlows<E> extends AbstractMap<E, Double> implements Serializable {
    private static final long serialVersionUID = 1L;

    private final transient Items<E> arcs;
    private final transient long[] flows;

    /** Takes over an array that starts with the flow by arc number. */
    ArcFlows(Items<E> arcs, long[] flows) {
        this.arcs = arcs;
        this.flows = flows;
    }

    long exact(E arc) {
        return flows[arcs.require(arc)];
    }

    /** A stream holds a plain map, and so nothing that a later release must keep. */
    private Object writeReplace() {
        return Collections.unmodifiableMap(new LinkedHashMap<>(this));
    }

    @Override
    public boolean containsKey(@Nullable Object arc) {
        return arcs.find(arc) >= 0;
    }

    @Override
    public @Nullable Double get(@Nullable Object arc) {
        int a = arcs.find(arc);
        return a < 0 ? null : (double) flows[a];
    }

    @Override
    public Set<Map.Entry<E, Double>> entrySet() {
        return new AbstractSet<>() {
            @Override
            public Iterator<Map.Entry<E, Double>> iterator() {
                return IntStream.range(0, arcs.size())
                        .mapToObj(a -> Map.entry(arcs.get(a), (double) flows[a]))
                        .iterator();
            }

            @Override
            public int size() {
                return arcs.size();
            }
        };
    }
}
