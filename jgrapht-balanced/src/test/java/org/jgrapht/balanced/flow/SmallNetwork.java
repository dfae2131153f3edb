package org.jgrapht.balanced.flow;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jgrapht.Graph;
import org.jgrapht.balanced.Bounds;
import org.jgrapht.balanced.ConvexCost;
import org.jgrapht.graph.DirectedPseudograph;

/** A network small enough to enumerate. Nodes and arcs are numbers; node v's mate is v ^ 1. */
record SmallNetwork(int nodeCount, List<SmallNetwork.Arc> arcs) {
    /** The mate is an arc's number, or NO_MATE in an ordinary network. */
    record Arc(int tail, int head, int lower, int upper, SmallCost cost, int mate) {}

    static final int NO_MATE = -1;

    static SmallNetwork ordinary(Random random) {
        int nodeCount = random.nextInt(1, 7);
        List<Arc> arcs = new ArrayList<>();
        for (int left = random.nextInt(9); left > 0; left--) {
            int lower = random.nextInt(5) == 0 ? random.nextInt(3) : 0;
            arcs.add(
                    new Arc(
                            random.nextInt(nodeCount),
                            random.nextInt(nodeCount),
                            lower,
                            lower + random.nextInt(4),
                            SmallCost.random(random),
                            NO_MATE));
        }
        addCycle(random, nodeCount, arcs, false);
        return new SmallNetwork(nodeCount, arcs);
    }

    static SmallNetwork skewSymmetric(Random random) {
        int nodeCount = 2 * random.nextInt(1, 5);
        List<Arc> arcs = new ArrayList<>();
        for (int left = random.nextInt(9); left > 0; left--) {
            boolean ownMate = random.nextInt(4) == 0;
            int tail = random.nextInt(nodeCount);
            int head = ownMate ? tail ^ 1 : random.nextInt(nodeCount);
            int lower = random.nextInt(5) == 0 ? random.nextInt(3) : 0;
            int upper = lower + random.nextInt(ownMate ? 6 : 3) + (lower == 0 ? 1 : 0);
            int a = arcs.size();
            arcs.add(
                    new Arc(
                            tail,
                            head,
                            lower,
                            upper,
                            SmallCost.random(random),
                            ownMate ? a : a + 1));
            if (!ownMate) {
                arcs.add(new Arc(head ^ 1, tail ^ 1, lower, upper, SmallCost.random(random), a));
            }
        }
        addCycle(random, nodeCount, arcs, true);
        return new SmallNetwork(nodeCount, arcs);
    }

    /** Now and then adds a cycle of narrow ranges, which lies high up, or is free, or both. */
    private static void addCycle(Random random, int nodeCount, List<Arc> arcs, boolean mated) {
        if (arcs.size() > 6 || random.nextBoolean()) {
            return;
        }
        int[] nodes = random.ints(random.nextInt(1, 4), 0, nodeCount).toArray();
        int[] heights = random.ints(nodeCount, -4, 5).toArray();
        boolean free = random.nextBoolean();
        int lift = free && random.nextBoolean() ? 0 : random.nextInt(1 << 24);
        for (int i = 0; i < nodes.length; i++) {
            int tail = nodes[i];
            int head = nodes[(i + 1) % nodes.length];
            int lower = lift + random.nextInt(2);
            SmallCost cost =
                    new SmallCost(
                            free ? 0 : random.nextInt(2),
                            heights[head] - heights[tail],
                            free ? 0 : random.nextInt(4),
                            lift + 1,
                            random.nextBoolean()
                                    ? SmallCost.Form.BUILT_IN
                                    : SmallCost.Form.FUNCTION);
            int a = arcs.size();
            arcs.add(new Arc(tail, head, lower, lift + 2, cost, mated ? a + 1 : NO_MATE));
            if (mated) {
                arcs.add(new Arc(head ^ 1, tail ^ 1, lower, lift + 2, cost, a));
            }
        }
    }

    /** The order is shuffled, so that mates are not neighbours in it. */
    Graph<Integer, Integer> graph() {
        Graph<Integer, Integer> graph = new DirectedPseudograph<>(null, null, false);
        shuffled(nodeCount).forEach(graph::addVertex);
        shuffled(arcs.size())
                .forEach(a -> graph.addEdge(arcs.get(a).tail(), arcs.get(a).head(), a));
        return graph;
    }

    private List<Integer> shuffled(int count) {
        List<Integer> numbers = new ArrayList<>(IntStream.range(0, count).boxed().toList());
        Collections.shuffle(numbers, new Random(arcs.stream().mapToInt(Arc::upper).sum()));
        return numbers;
    }

    Bounds bounds(int a) {
        return Bounds.between(arcs.get(a).lower(), arcs.get(a).upper());
    }

    ConvexCost arcCost(int a) {
        return arcs.get(a).cost().upTo(arcs.get(a).upper());
    }

    long cost(long[] flow) {
        return IntStream.range(0, flow.length).mapToLong(a -> arcs.get(a).cost().at(flow[a])).sum();
    }

    /** Returns what leaves each node less what enters it. */
    long[] sent(long[] flow) {
        long[] sent = new long[nodeCount];
        for (int a = 0; a < flow.length; a++) {
            sent[arcs.get(a).tail()] += flow[a];
            sent[arcs.get(a).head()] -= flow[a];
        }
        return sent;
    }

    /** Tells whether a flow is within the bounds, equal on mates and even on lone arcs. */
    boolean allows(long[] flow) {
        for (int a = 0; a < flow.length; a++) {
            Arc arc = arcs.get(a);
            if (flow[a] < arc.lower()
                    || flow[a] > arc.upper()
                    || (arc.mate() != NO_MATE && flow[arc.mate()] != flow[a])
                    || (arc.mate() == a && flow[a] % 2 != 0)) {
                return false;
            }
        }
        return true;
    }

    /** Visits every flow that this network {@link #allows}, conserved or not. */
    void enumerate(Consumer<long[]> visitor) {
        enumerate(new long[arcs.size()], 0, visitor);
    }

    private void enumerate(long[] flow, int a, Consumer<long[]> visitor) {
        if (a == flow.length) {
            visitor.accept(flow);
            return;
        }
        Arc arc = arcs.get(a);
        boolean follows = arc.mate() != NO_MATE && arc.mate() < a;
        for (long x = arc.lower(); x <= arc.upper(); x++) {
            if (follows ? x == flow[arc.mate()] : arc.mate() != a || x % 2 == 0) {
                flow[a] = x;
                enumerate(flow, a + 1, visitor);
            }
        }
    }

    /** Returns the most that can leave some nodes less what enters them, by the arcs' bounds. */
    long mostSent(Set<?> nodes) {
        long most = 0;
        for (int a = 0; a < arcs.size(); a++) {
            Arc arc = arcs.get(a);
            int step = arc.mate() == a ? 2 : 1;
            if (nodes.contains(arc.tail()) && !nodes.contains(arc.head())) {
                most += arc.upper() - arc.upper() % step;
            } else if (nodes.contains(arc.head()) && !nodes.contains(arc.tail())) {
                most -= arc.lower() + arc.lower() % step;
            }
        }
        return most;
    }

    /** Checks the inequality that ConvexFlow states for each arc. */
    void checkPotentials(ConvexFlow<Integer, Integer> result) {
        for (int a = 0; a < arcs.size(); a++) {
            Arc arc = arcs.get(a);
            long flow = result.getExactFlow(a);
            double drop = result.getPotential(arc.tail()) - result.getPotential(arc.head());
            for (long x = arc.lower(); x <= arc.upper(); x++) {
                long rise = arc.cost().at(x) - arc.cost().at(flow);
                assertTrue((double) rise >= (double) (x - flow) * drop);
            }
        }
    }
}
