package org.jgrapht.balanced;

import java.util.Set;
import org.jgrapht.GraphType;
import org.jgrapht.balanced.internal.front.Index;
import org.jgrapht.balanced.internal.front.ListedGraph;
import org.jgrapht.graph.DefaultGraphType;
import org.jspecify.annotations.Nullable;

/** All items of a pairing problem, and some of its pairs. */
final class PairGraph<V> extends ListedGraph<V, ItemPair<V>> {
    private final Index<V> items;
    private final Index<ItemPair<V>> pairs;

    PairGraph(Index<V> items, Index<ItemPair<V>> pairs) {
        this.items = items;
        this.pairs = pairs;
    }

    @Override
    protected int positionOf(V vertex) {
        return items.find(vertex);
    }

    @Override
    protected ItemPair<V> edgeAt(int number) {
        return pairs.get(number);
    }

    @Override
    public Set<V> vertexSet() {
        return items;
    }

    @Override
    public Set<ItemPair<V>> edgeSet() {
        return pairs;
    }

    @Override
    public boolean containsVertex(@Nullable V vertex) {
        return items.contains(vertex);
    }

    @Override
    public boolean containsEdge(@Nullable ItemPair<V> pair) {
        return pairs.contains(pair);
    }

    @Override
    public V getEdgeSource(ItemPair<V> pair) {
        return pair.getSource();
    }

    @Override
    public V getEdgeTarget(ItemPair<V> pair) {
        return pair.getTarget();
    }

    @Override
    public double getEdgeWeight(ItemPair<V> pair) {
        return pair.getWeight();
    }

    @Override
    public GraphType getType() {
        return DefaultGraphType.simple().asWeighted().asUnmodifiable();
    }
}
