package org.jgrapht.balanced.internal.start;

import java.util.Arrays;
import org.jgrapht.balanced.internal.network.Monitor;
import org.jgrapht.balanced.internal.network.Network;
import org.jgrapht.balanced.internal.network.Scale;
import org.jgrapht.balanced.internal.network.Start;
import org.jspecify.annotations.Nullable;

/** Chooses where the stages of one solve begin, from the structure of its network. */
public final class Starts {
    /** The ways to start. Each is safe on any network. */
    public enum Method {
        /** Prices from the cheapest edges, or from the last solve of a series. */
        PLAIN,
        /** The network simplex method. On curved costs it yields to cost scaling. */
        SIMPLEX,
        COST_SCALING
    }

    /** Below this the stages end before another method is set up. */
    private static final int MIN_EDGES = 512;

    /**
     * The simplex method pays for the size of its tree at each pivot, and cost scaling for the arcs
     * in each phase. The first wins on assign-distances, and the second on assign-reviewers.
     */
    private static final int DENSE_SHARE = 128;

    /** With fewer edges for each vertex, and no busy one, searches stay short. */
    private static final int SPARSE_EDGES_PER_VERTEX = 6;

    /** A vertex is busy with so many times the average degree, as in assign-schools. */
    private static final int BUSY_FACTOR = 32;

    private final @Nullable WarmStart warm;
    private final Monitor monitor;

    /** By vertex, as {@link Sides} finds them; null if the network has an odd cycle. */
    private final byte @Nullable [] turn;

    private Method method;

    /** Whether stage one may give up on the plain start. */
    private boolean mayRestart;

    /** Uses the given method, or with null the one that suits the network. */
    public Starts(
            Network network, @Nullable Method given, @Nullable WarmStart warm, Monitor monitor) {
        this.warm = warm;
        this.monitor = monitor;
        boolean large = network.edgeCount() >= MIN_EDGES;
        turn = large || given != null ? Sides.of(network, monitor) : null;
        method = given != null ? given : turn == null ? Method.PLAIN : suiting(network);
        mayRestart = large && method == Method.PLAIN;
    }

    private static Method suiting(Network network) {
        int hub = network.hub();
        int[] degree = new int[hub + 1];
        long wide = 0;
        for (int e = 0; e < network.edgeCount(); e++) {
            degree[network.vertex(2 * e)]++;
            degree[network.vertex(2 * e + 1)]++;
            wide +=
                    network.upper(e) - network.lower(e) > 1 && network.vertex(2 * e + 1) != hub
                            ? 1
                            : 0;
        }
        long edges = network.edgeCount() - degree[hub];
        long busyDegree = BUSY_FACTOR * (1 + 2 * edges / hub);
        long atBusy =
                Arrays.stream(degree, 0, hub).filter(d -> d > busyDegree).asLongStream().sum();
        boolean busy = 4 * atBusy > edges;
        if (network.isLinear()
                && (DENSE_SHARE * edges > (long) hub * hub || (2 * wide > edges && !busy))) {
            return Method.SIMPLEX;
        }
        return busy || edges > (long) SPARSE_EDGES_PER_VERTEX * hub
                ? Method.COST_SCALING
                : Method.PLAIN;
    }

    /** Tells whether stage one should give up once its searches grow long. */
    public boolean mayRestart() {
        return mayRestart;
    }

    /** Moves on from a plain start whose searches grew long. */
    public void useCostScaling() {
        method = Method.COST_SCALING;
        mayRestart = false;
    }

    /** Keeps to the plain start from now on, and tells whether that is a change. */
    public boolean usePlain() {
        boolean changed = method != Method.PLAIN;
        method = Method.PLAIN;
        mayRestart = false;
        return changed;
    }

    /** Returns a start for the network, in which edges may have been closed since. */
    public Start start(Network network, Scale scale) {
        Start earlier = warm == null ? null : warm.at(scale);
        Start start = null;
        if (method != Method.PLAIN && turn != null) {
            start = solve(new DirectedNetwork(network, turn, scale, monitor), earlier);
        } else if (method != Method.PLAIN) {
            DoubleCover cover = new DoubleCover(network);
            Start doubled = solve(cover.directed(scale, monitor), null);
            start = doubled == null ? null : cover.fold(doubled);
        }
        return start != null
                ? start
                : earlier != null ? earlier : CheapestEdges.start(network, scale, monitor);
    }

    /** Returns null if the methods run out of the work that they are allowed. */
    private @Nullable Start solve(DirectedNetwork network, @Nullable Start earlier) {
        Start start = null;
        if (method == Method.SIMPLEX && network.network.isLinear()) {
            start = new NetworkSimplex(network, earlier, monitor).run();
        }
        return start != null ? start : CostScaling.start(network, monitor);
    }
}
