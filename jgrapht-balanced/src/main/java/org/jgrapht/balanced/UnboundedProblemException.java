package org.jgrapht.balanced;

/**
 * The objective or the size keeps improving along edges with open bounds, at least until a count
 * passes {@link Bounds#LIMIT}. The message names such an edge.
 */
public final class UnboundedProblemException extends NoSolutionException {
    private static final long serialVersionUID = 1L;

    /**
     * Makes the exception.
     *
     * @param message what keeps growing
     */
    public UnboundedProblemException(String message) {
        super(message);
    }
}
