package org.jgrapht.balanced.benchmarks;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.io.IOException;
import org.jgrapht.balanced.BalancedScalingPairing;
import org.jgrapht.balanced.benchmarks.contender.Result;
import org.jgrapht.balanced.benchmarks.contender.SciPy;
import org.jgrapht.balanced.benchmarks.contender.Scratch;
import org.jgrapht.balanced.benchmarks.workload.Edge;
import org.jgrapht.balanced.benchmarks.workload.PairingWorkload;
import org.junit.jupiter.api.Test;

class PairingSectionsTest {
    @Test
    void everyWorkloadMatchesEveryone() {
        for (PairingWorkload workload : PairingWorkload.values()) {
            var problem = workload.generate(200, 1).get();
            assertTrue(
                    new BalancedScalingPairing<>(problem).getMatching().isPerfect(),
                    workload.toString());
        }
    }

    @Test
    void lemonIsGivenTheSamePoints() {
        PairingWorkload workload = PairingWorkload.POINTS_UNIFORM;
        var pairs =
                new BalancedScalingPairing<>(workload.generate(200, 1).get())
                        .getMatching()
                        .getGraph();
        int shared = 0;
        for (Edge edge : workload.triangulation(200, 1).edges()) {
            if (pairs.containsEdge(edge.source(), edge.target())) {
                shared++;
                assertEquals(
                        (double) edge.weight(),
                        pairs.getEdge(edge.source(), edge.target()).getWeight());
            }
        }
        assertTrue(shared > 90, shared + " of 100 pairs are in the triangulation");
    }

    @Test
    void sciPyAndTheTimerAgree() throws IOException, InterruptedException {
        PairingWorkload workload = PairingWorkload.MATRIX_DISTANCES;
        try (Scratch scratch = new Scratch()) {
            Result peer = SciPy.solve(workload.matrix(60, 1), scratch);
            assumeFalse(peer.equals(Result.Absent.NOT_INSTALLED));
            assertEquals(
                    ((Result.Solved) peer).objective(),
                    PairingTimer.measure(workload, 60, 1, 1, "200m", scratch).warm().objective());
        }
    }
}
