package org.jgrapht.balanced;

import org.jgrapht.balanced.internal.front.Inside;
import org.jgrapht.balanced.internal.front.SizeRule;
import org.jgrapht.balanced.internal.network.Monitor;
import org.jgrapht.balanced.internal.network.Network;
import org.jgrapht.balanced.internal.network.NetworkBuilder;
import org.jgrapht.balanced.internal.pairs.Multiplicities;
import org.jgrapht.balanced.internal.pairs.Pairs;
import org.jgrapht.balanced.internal.pairs.Sides;
import org.jgrapht.balanced.internal.pricing.Frame;
import org.jgrapht.balanced.internal.pricing.Rounds;

/** Presents a pairing problem to one solve, by the numbers that its sides give the items. */
final class PairingAdapter<V> implements Frame {
    private final PairingProblem<V> problem;
    private final Sides sides;
    private final Pairs pairs;
    private final Degrees degrees;
    private final Monitor monitor;

    PairingAdapter(PairingProblem<V> problem, Monitor monitor) {
        this.problem = problem;
        this.monitor = monitor;
        monitor.enter(Monitor.Stage.PREPARING);
        sides = new Sides(problem.groups, problem.leftCount);
        pairs = problem.source.open(sides, monitor);
        degrees = problem.degrees.reordered(sides::item);
    }

    BalancedMatching<V, ItemPair<V>> solve(int threads) {
        Multiplicities multiplicities = problem.multiplicities.between(sides);
        for (int v = 0; v < sides.vertexCount(); v++) {
            requireLongTable(v, multiplicities);
        }
        Rounds.Result result = Rounds.solve(pairs, multiplicities, this, threads, monitor);
        return new PairingAnswer<>(problem, sides, result.network(), monitor).of(result.outcome());
    }

    /** A core would notice only if it happened to hold enough of the vertex's pairs. */
    private void requireLongTable(int v, Multiplicities multiplicities) {
        long end = Inside.of(degrees.costs.get(v)).domainEnd();
        if (end < maxDegree(v) && end < multiplicities.mostFor(sides.partnerCount(v))) {
            throw NetworkBuilder.shortTable(problem.items.name(sides.item(v)), end);
        }
    }

    @Override
    public long minDegree(int vertex) {
        return degrees.bounds.get(vertex).getMin();
    }

    @Override
    public long maxDegree(int vertex) {
        return degrees.bounds.get(vertex).getMax();
    }

    @Override
    public long wantedSize() {
        SizeRule rule = Inside.of(problem.size);
        return rule.extreme() > 0 ? Long.MAX_VALUE : rule.min();
    }

    @Override
    public int hubEdgeCount() {
        return degrees.hubEdgeCount();
    }

    @Override
    public String hubEdgeName(int number) {
        return degrees.hubEdgeName(number);
    }

    @Override
    public String pairName(int u, int v) {
        int one = sides.item(u);
        int other = sides.item(v);
        return PairingProblem.pairName(problem.items, Math.min(one, other), Math.max(one, other));
    }

    @Override
    public Network complete(NetworkBuilder builder) {
        return degrees.complete(builder, problem.size);
    }
}
