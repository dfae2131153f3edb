package org.jgrapht.balanced.internal.front;

import java.util.function.ToIntFunction;
import org.jgrapht.balanced.internal.check.Proof;

/** The inside of a certificate: all that a checker needs who knows nothing of the normal form. */
public interface Provable<V, E> {
    /** Returns the proof in the caller's numbering, which has no gaps among the vertices. */
    Proof toProof(ToIntFunction<V> vertexNumber, ToIntFunction<E> edgeNumber);
}
