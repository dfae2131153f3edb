package org.jgrapht.balanced.internal.pricing;

import org.jgrapht.balanced.internal.network.Monitor;
import org.jgrapht.balanced.internal.network.Network;
import org.jgrapht.balanced.internal.pairs.Sides;
import org.jgrapht.balanced.internal.proof.Duals;
import org.jgrapht.balanced.internal.proof.SetForest;
import org.jgrapht.balanced.internal.proof.Verifier;
import org.jspecify.annotations.Nullable;

/**
 * Finds the barriers that need no search: a side that needs more than the other can take, and a
 * group whose fixed degrees have an odd sum. Rounds would be slow to find them, and would name only
 * a part of the side.
 */
final class Counting {
    private Counting() {}

    /** Returns such a barrier, verified on a network with no pairs, or null. */
    static @Nullable Duals barrier(Sides sides, Frame frame, Network bare, Monitor monitor) {
        for (int side = 0; side < sides.count(); side++) {
            Duals barrier =
                    sides.areTwoSets() ? shortage(sides, side, frame) : oddSum(sides, side, frame);
            if (barrier != null && holds(barrier, bare.asFeasibilityQuestion(), monitor)) {
                return barrier;
            }
        }
        return null;
    }

    private static @Nullable Duals shortage(Sides sides, int side, Frame frame) {
        int facing = sides.facing(side);
        long lack = 0;
        for (int v = sides.start(side); v < sides.end(side); v++) {
            lack += frame.minDegree(v);
        }
        for (int v = sides.start(facing); v < sides.end(facing) && lack > 0; v++) {
            lack -= frame.maxDegree(v);
        }
        if (lack <= 0) {
            return null;
        }
        long[] price = new long[sides.vertexCount() + 1];
        for (int v = sides.start(side); v < sides.end(side); v++) {
            price[v] = frame.minDegree(v) > 0 ? 1 : 0;
        }
        for (int v = sides.start(facing); v < sides.end(facing); v++) {
            price[v] = -1;
        }
        return Duals.ofPrices(price, 0);
    }

    private static @Nullable Duals oddSum(Sides sides, int side, Frame frame) {
        long sum = 0;
        for (int v = sides.start(side); v < sides.end(side); v++) {
            if (frame.minDegree(v) != frame.maxDegree(v)) {
                return null;
            }
            sum += frame.minDegree(v);
        }
        if (sum % 2 == 0) {
            return null;
        }
        SetForest.Builder sets = new SetForest.Builder(sides.vertexCount() + 1);
        int set = sets.add(SetForest.NONE, 1, SetForest.NONE, 0);
        for (int v = sides.start(side); v < sides.end(side); v++) {
            sets.place(v, set);
        }
        return new Duals(new long[sides.vertexCount() + 1], sets.build(), 0);
    }

    /** The needy are at their least degrees, and those that limit them at their greatest. */
    private static boolean holds(Duals barrier, Network bare, Monitor monitor) {
        long[] flow = new long[bare.edgeCount()];
        for (int e = 0; e < flow.length; e++) {
            flow[e] = barrier.price()[bare.vertex(2 * e)] < 0 ? bare.upper(e) : bare.lower(e);
        }
        return new Verifier(bare, flow, monitor).provesInfeasible(barrier);
    }
}
