package org.jgrapht.balanced.internal.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Collections;
import java.util.Map;
import java.util.NavigableMap;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.jgrapht.balanced.internal.blossom.ValidPaths;
import org.jgrapht.balanced.internal.network.DueQueue;
import org.jgrapht.balanced.internal.network.HubRule;
import org.jgrapht.balanced.internal.network.Network;
import org.jgrapht.balanced.internal.network.Scale;
import org.jgrapht.balanced.internal.proof.SetForest;
import org.jgrapht.balanced.internal.scaling.CapacityScaling;

/** The solver on the normal form. Soak runs the same properties for longer. */
public class SolverTest {
    private static final int LARGE_NETWORKS = 3000;

    @Property(tries = 1500, seed = "1")
    public void agreesWithEnumeration(@ForAll long seed) {
        RandomNetwork random = RandomNetwork.small(seed);
        Outcome outcome = Solver.solve(random.build(), new Unwatched());
        NavigableMap<Long, Long> costs = random.enumerate();
        if (costs.isEmpty()) {
            assertInstanceOf(Outcome.Infeasible.class, outcome);
            return;
        }
        HubRule rule = random.rule;
        long nearest = costs.lastKey() < rule.min() ? costs.lastKey() : costs.firstKey();
        Map<Long, Long> allowed =
                rule.extreme() != 0
                        ? Map.of(nearest, costs.get(nearest))
                        : costs.subMap(rule.min(), true, rule.max(), true);
        if (allowed.isEmpty()) {
            assertEquals(
                    nearest, assertInstanceOf(Outcome.OutOfReach.class, outcome).nearestInflow());
        } else {
            Outcome.Optimal optimum = assertInstanceOf(Outcome.Optimal.class, outcome);
            assertEquals(Collections.min(allowed.values()), random.cost(optimum.flow()));
        }
    }

    @Example
    void theVerifierAcceptsEveryAnswer() {
        for (int seed = 0; seed < LARGE_NETWORKS; seed++) {
            provesItsAnswer(seed);
        }
    }

    /** The solver throws if the verifier refuses. */
    public static void provesItsAnswer(long seed) {
        assertNoGap(RandomNetwork.large(seed));
    }

    @Property(tries = 150, seed = "2")
    public void provesAnswersAtVerticesOfHighDegree(@ForAll long seed) {
        assertNoGap(RandomNetwork.wide(seed));
    }

    private static void assertNoGap(RandomNetwork random) {
        Outcome outcome = Solver.solve(random.build(), new Unwatched());
        assertEquals(0, outcome instanceof Outcome.Optimal optimum ? optimum.gap() : 0);
    }

    @Example
    void theLargeNetworksReachTheRareEvents() {
        long expansions = 0;
        long rebases = 0;
        int deepest = 0;
        for (int seed = 0; seed < LARGE_NETWORKS; seed++) {
            Network network = RandomNetwork.large(seed).build();
            CapacityScaling scaling =
                    new CapacityScaling(network, new Scale(0, 40), new DueQueue(), new Unwatched());
            if (scaling.run()) {
                ValidPaths paths =
                        new ValidPaths(
                                scaling.residual(),
                                scaling.prices(),
                                scaling.missing(),
                                new DueQueue(),
                                new Unwatched());
                if (paths.meetDemands() && paths.meetHubRule()) {
                    deepest = Math.max(deepest, depth(paths.finish()));
                }
                expansions += paths.expansions();
                rebases += paths.rebases();
            }
        }
        String seen = expansions + " expansions, " + rebases + " rebases, depth " + deepest;
        assertTrue(expansions >= 500 && rebases >= 10 && deepest >= 10, seen);
    }

    private static int depth(SetForest sets) {
        int[] depth = new int[sets.count()];
        int deepest = 0;
        for (int set = 0; set < depth.length; set++) {
            depth[set] = sets.parent(set) == SetForest.NONE ? 1 : depth[sets.parent(set)] + 1;
            deepest = Math.max(deepest, depth[set]);
        }
        return deepest;
    }
}
