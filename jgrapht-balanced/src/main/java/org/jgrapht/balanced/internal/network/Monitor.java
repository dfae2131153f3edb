package org.jgrapht.balanced.internal.network;

/** Counts work, and now and then gives its owner the chance to report progress or to throw. */
public abstract class Monitor {
    /** A unit of work is about one look at an edge, so this is at most a few milliseconds. */
    private static final int WORK_BETWEEN_CHECKS = 1 << 14;

    private long workUntilCheck = WORK_BETWEEN_CHECKS;
    private Stage stage = Stage.PREPARING;
    private double fraction;
    private long searches;

    /** The stages of a solve, in order. */
    public enum Stage {
        PREPARING,
        SCALING,
        PATHS,
        VERIFYING
    }

    /** Begins one of a series of solves, on so many pairs. */
    public void beginRound(int round, long pairs) {}

    /** Begins a stage. */
    public final void enter(Stage next) {
        stage = next;
        fraction = 0;
        check(stage, fraction);
    }

    /** Notes what share of the stage is done. */
    public final void progress(double share) {
        fraction = Math.max(fraction, Math.min(1, share));
    }

    /** Counts units of work. */
    public final void work(int units) {
        workUntilCheck -= units;
        if (workUntilCheck < 0) {
            workUntilCheck = WORK_BETWEEN_CHECKS;
            check(stage, fraction);
        }
    }

    /** Checks at once, before a step whose length is unknown. */
    public final void checkNow() {
        check(stage, fraction);
    }

    /** Counts one search for a path. */
    public final void countSearch() {
        searches++;
    }

    /** Returns the searches so far: the measure of the time bound that needs no clock. */
    public final long searches() {
        return searches;
    }

    /** Throws to end the solve. */
    protected abstract void check(Stage stage, double fraction);
}
