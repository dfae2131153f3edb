package org.jgrapht.balanced;

import org.jspecify.annotations.Nullable;

/**
 * Two items of a {@link PairingProblem}: an immutable edge of its answer. The source is the item of
 * the left set, or in one set the earlier of the two. Pairs of equal items are equal.
 *
 * @param <V> the item type
 */
public final class ItemPair<V> {
    private final V source;
    private final V target;
    private final int sourceIndex;
    private final int targetIndex;
    private final double weight;

    ItemPair(V source, V target, int sourceIndex, int targetIndex, double weight) {
        this.source = source;
        this.target = target;
        this.sourceIndex = sourceIndex;
        this.targetIndex = targetIndex;
        this.weight = weight;
    }

    /** {@return the left item, or the earlier one} */
    public V getSource() {
        return source;
    }

    /** {@return the right item, or the later one} */
    public V getTarget() {
        return target;
    }

    /** {@return the place of the source in its set, from 0; in a matrix, the row} */
    public int getSourceIndex() {
        return sourceIndex;
    }

    /** {@return the place of the target in its set, from 0; in a matrix, the column} */
    public int getTargetIndex() {
        return targetIndex;
    }

    /** {@return the weight of one unit of the pair: its distance, entry or function value} */
    public double getWeight() {
        return weight;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ItemPair<?> that
                && source.equals(that.source)
                && target.equals(that.target);
    }

    @Override
    public int hashCode() {
        // A small factor would give the same hash to thousands of pairs of small numbers.
        return source.hashCode() * 0x01000193 + target.hashCode();
    }

    /** {@return the two items as JGraphT writes an edge: {@code (a : b)}} */
    @Override
    public String toString() {
        return "(" + source + " : " + target + ")";
    }
}
