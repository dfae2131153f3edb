package org.jgrapht.balanced.internal.check;

/** An answer is not feasible or not optimal, or its proof is false. The message says where. */
public final class Rejection extends RuntimeException {
    private static final long serialVersionUID = 1;

    public Rejection(String message) {
        super(message);
    }
}
