package org.jgrapht.balanced;

/**
 * A well-formed problem has no optimum. It is either an {@link InfeasibleProblemException} or an
 * {@link UnboundedProblemException}.
 */
public abstract class NoSolutionException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    NoSolutionException(String message) {
        super(message);
    }
}
