package org.jgrapht.balanced;

import java.util.List;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.Set;
import org.jgrapht.balanced.internal.front.Index;
import org.jspecify.annotations.Nullable;

/**
 * An immutable reason why a problem has no solution: a barrier in the manner of Hall and Tutte.
 *
 * <p>The <em>needy</em> vertices ask for more than they can get. Apart from edges that are already
 * used in full, they can turn only to the <em>limiting</em> vertices, which cannot take enough.
 * Each <em>odd set</em> needs one unit more from the limiting vertices, because its own degrees add
 * up to an odd number and every edge inside it adds two. The three kinds are disjoint.
 *
 * <p>When only the size rule cannot be met, the same barrier shows why no size beyond {@link
 * #getNearestSize()} is possible. Vertices in none of the sets then count as well, so the sets may
 * be empty.
 *
 * @param <V> the graph vertex type
 */
public final class InfeasibilityWitness<V> {
    private final Set<V> needy;
    private final Set<V> limiting;
    private final List<Set<V>> oddSets;
    private final OptionalLong nearestSize;

    /**
     * Makes a witness from copies of its parts. Only one that a solve reports has been verified.
     *
     * @param needy the vertices that need more than they can get
     * @param limiting the vertices that cannot take more
     * @param oddSets the sets whose parity costs one unit each
     * @param nearestSize the possible size nearest to the rule, if any size is possible
     */
    public InfeasibilityWitness(
            Set<V> needy, Set<V> limiting, List<Set<V>> oddSets, OptionalLong nearestSize) {
        this.needy = new Index<>(needy.toArray());
        this.limiting = new Index<>(limiting.toArray());
        this.oddSets = oddSets.stream().<Set<V>>map(set -> new Index<>(set.toArray())).toList();
        this.nearestSize = Objects.requireNonNull(nearestSize, "nearestSize");
    }

    /** {@return the vertices that need more than they can get} */
    public Set<V> getNeedyVertices() {
        return needy;
    }

    /** {@return the vertices that cannot take more} */
    public Set<V> getLimitingVertices() {
        return limiting;
    }

    /** {@return the sets of vertices whose parity costs one unit each} */
    public List<Set<V>> getOddSets() {
        return oddSets;
    }

    /** {@return the possible size nearest to the rule, or nothing if no size is possible} */
    public OptionalLong getNearestSize() {
        return nearestSize;
    }

    /** {@return whether another witness has the same parts} */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof InfeasibilityWitness<?> that
                && needy.equals(that.needy)
                && limiting.equals(that.limiting)
                && oddSets.equals(that.oddSets)
                && nearestSize.equals(that.nearestSize);
    }

    @Override
    public int hashCode() {
        return Objects.hash(needy, limiting, oddSets, nearestSize);
    }

    @Override
    public String toString() {
        return "InfeasibilityWitness [needy=%s, limiting=%s, oddSets=%s, nearestSize=%s]"
                .formatted(
                        needy,
                        limiting,
                        oddSets,
                        nearestSize.isPresent() ? nearestSize.getAsLong() : "none");
    }
}
