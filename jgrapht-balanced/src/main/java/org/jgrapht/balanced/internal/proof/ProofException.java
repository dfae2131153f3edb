package org.jgrapht.balanced.internal.proof;

/** The verifier refused an answer. That is a fault of the solver, never of the input. */
public final class ProofException extends IllegalStateException {
    private static final long serialVersionUID = 1L;

    public ProofException(String reason) {
        super("the verifier refused the solver's answer, which is a bug: " + reason);
    }
}
