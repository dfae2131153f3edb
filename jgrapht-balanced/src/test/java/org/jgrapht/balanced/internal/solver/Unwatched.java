package org.jgrapht.balanced.internal.solver;

import org.jgrapht.balanced.internal.network.Monitor;

/** A monitor that stops only a solve that does far more work than any test needs. */
public final class Unwatched extends Monitor {
    private int checksLeft = 2000;

    @Override
    protected void check(Stage stage, double fraction) {
        if (checksLeft-- == 0) {
            throw new AssertionError("the solve does not end");
        }
    }
}
