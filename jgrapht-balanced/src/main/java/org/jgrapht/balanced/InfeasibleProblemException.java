package org.jgrapht.balanced;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Nothing obeys the bounds and the size rule. The message says why in a sentence, and the witness
 * says it as data. The verifier has checked the witness.
 */
public final class InfeasibleProblemException extends NoSolutionException {
    private static final long serialVersionUID = 1L;

    /** Transient because a user's vertices need not be serializable. */
    private final transient @Nullable InfeasibilityWitness<?> witness;

    /**
     * Makes the exception.
     *
     * @param message why there is no solution
     * @param witness the same as data
     */
    public InfeasibleProblemException(String message, InfeasibilityWitness<?> witness) {
        super(message);
        this.witness = Objects.requireNonNull(witness, "witness");
    }

    /**
     * Returns the vertices that show why there is no solution.
     *
     * @return the witness, in the vertices of the problem's graph
     * @throws IllegalStateException if this exception was deserialized, which keeps only its text
     */
    public InfeasibilityWitness<?> getWitness() {
        if (witness == null) {
            throw new IllegalStateException("a deserialized exception has no witness");
        }
        return witness;
    }
}
