package org.jgrapht.balanced.internal.start;

import java.util.Arrays;
import java.util.stream.IntStream;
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

    /** More passes than any phase takes. */
    public static final int NO_RESTART = Integer.MAX_VALUE;

    /** By then a start by cost scaling would have been over, even on the double cover. */
    private static final int PASSES_FOR_PLAIN = 64;

    /** Between so few sources and sinks, a few shortest paths often carry all. They get a try. */
    private static final int FEW_TERMINALS = 8;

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

    /** What takes over if the searches from a plain start grow long. */
    private Method reserve = Method.PLAIN;

    private int passesAllowed = NO_RESTART;

    /** Uses the given method, or with null the one that suits the network. */
    public Starts(
            Network network, @Nullable Method given, @Nullable WarmStart warm, Monitor monitor) {
        this.warm = warm;
        this.monitor = monitor;
        boolean large = network.edgeCount() >= MIN_EDGES;
        turn = large || given != null ? Sides.of(network, monitor) : null;
        method = given != null ? given : Method.PLAIN;
        if (given == null && large) {
            // Only the simplex method resumes. On matrix-distances that halves the time.
            if (warm != null && turn != null && network.isLinear()) {
                method = Method.SIMPLEX;
            } else {
                choose(network);
            }
        }
    }

    private void choose(Network network) {
        int hub = network.hub();
        int[] degree = new int[hub + 1];
        long wide = 0;
        long paying = 0;
        long costless = 0;
        for (int e = 0; e < network.edgeCount(); e++) {
            degree[network.vertex(2 * e)]++;
            degree[network.vertex(2 * e + 1)]++;
            paying +=
                    network.weight(e) < 0 && network.sign(2 * e) != network.sign(2 * e + 1) ? 1 : 0;
            costless += network.weight(e) == 0 ? 1 : 0;
            wide +=
                    network.upper(e) - network.lower(e) > 1 && network.vertex(2 * e + 1) != hub
                            ? 1
                            : 0;
        }
        long edges = (long) network.edgeCount() - degree[hub];
        long busyDegree = BUSY_FACTOR * (1 + 2 * edges / Math.max(1, hub));
        long atBusy =
                Arrays.stream(degree, 0, hub).filter(d -> d > busyDegree).asLongStream().sum();
        boolean busy = 4 * atBusy > edges;
        boolean dense = DENSE_SHARE * edges > (long) hub * hub;
        boolean mostlyWide = 2 * wide > edges && !busy;
        if (mostlyWide && !network.isLinear()) {
            // Capacity scaling is made for these, but not for a largest flow, which fills many
            // arcs.
            method =
                    turn != null && network.hubRule().extreme() != 0 ? Method.COST_SCALING : method;
            return;
        }
        // Where nothing costs or many arcs fill, as in NETGEN's problem 147, pivots are too many.
        boolean fewPivots = mostlyWide && costless < network.edgeCount() && 4 * paying < edges;
        reserve = network.isLinear() && (dense || fewPivots) ? Method.SIMPLEX : Method.COST_SCALING;
        boolean sparse = edges <= (long) SPARSE_EDGES_PER_VERTEX * hub;
        if (turn == null
                || (sparse && !mostlyWide && !busy && reserve != Method.SIMPLEX)
                || (!dense && paying == 0 && degree[hub] + demandCount(network) <= FEW_TERMINALS)) {
            passesAllowed = PASSES_FOR_PLAIN;
        } else {
            method = reserve;
        }
    }

    private static long demandCount(Network network) {
        return IntStream.range(0, network.hub()).filter(v -> network.demand(v) != 0).count();
    }

    /** Returns how often a phase of stage one may read all edges before it should give up. */
    public int passesAllowed() {
        return passesAllowed;
    }

    /** Moves on from a plain start whose searches grew long. */
    public void useReserve() {
        method = reserve;
        passesAllowed = NO_RESTART;
    }

    /** Keeps to the plain start from now on, and tells whether that is a change. */
    public boolean usePlain() {
        boolean changed = method != Method.PLAIN;
        method = Method.PLAIN;
        passesAllowed = NO_RESTART;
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
