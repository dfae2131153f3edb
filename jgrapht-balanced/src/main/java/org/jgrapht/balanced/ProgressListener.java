package org.jgrapht.balanced;

/**
 * Hears how a solve is going. It is called on the solving thread, when a stage begins and then at
 * most about ten times a second. An exception that it throws ends the solve and reaches the caller.
 */
@FunctionalInterface
public interface ProgressListener {
    /**
     * Reports progress. Stages repeat when the solver starts again, as at another scale.
     *
     * @param stage the stage under way
     * @param fraction a rough share of that stage which is done, from 0 to 1
     */
    void onProgress(Stage stage, double fraction);

    /**
     * Reports that a round of a {@link PairingProblem} begins. Each round goes through the stages.
     *
     * @param round its number, from 1
     * @param pairs how many pairs the solver is given in it
     */
    default void onRound(int round, long pairs) {}

    /** The stages of a solve, in order. */
    enum Stage {
        /** The problem is turned into a network. */
        PREPARING,
        /** Capacity scaling finds the optimum among half-integers. */
        SCALING,
        /** Shortest valid paths make it whole. */
        PATHS,
        /** The verifier checks the answer. */
        VERIFYING
    }
}
