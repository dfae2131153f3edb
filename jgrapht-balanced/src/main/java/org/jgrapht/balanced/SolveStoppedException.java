package org.jgrapht.balanced;

/**
 * A solve ended early, at its time limit or because its thread was interrupted. Nothing of it is
 * kept, so asking the algorithm again starts afresh. The thread's interrupt status stays set.
 */
public final class SolveStoppedException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** Whether the cause was an interruption. */
    private final boolean interrupted;

    SolveStoppedException(String message, boolean interrupted) {
        super(message);
        this.interrupted = interrupted;
    }

    /** {@return true if the thread was interrupted, false if the time limit passed} */
    public boolean isInterrupted() {
        return interrupted;
    }
}
