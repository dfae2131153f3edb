package org.jgrapht.balanced.internal.solver;

import org.jgrapht.balanced.internal.network.Monitor;

/** A monitor that never stops a solve. */
public final class Unwatched extends Monitor {
    @Override
    protected void check(Stage stage, double fraction) {}
}
