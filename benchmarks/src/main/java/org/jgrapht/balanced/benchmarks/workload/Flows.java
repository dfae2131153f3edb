package org.jgrapht.balanced.benchmarks.workload;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.jgrapht.balanced.benchmarks.workload.FlowInstance.Arc;

/** Feasible flow problems with about the given number of arcs. */
final class Flows {
    private static final int TOP_COST = 10_000;
    private static final int TOP_CAPACITY = 1000;

    private Flows() {}

    /** A few sources and sinks in a random network. A dear ring can carry all that they supply. */
    static FlowInstance sparse(int count, Random random) {
        int n = count / 8;
        int[] supplies = new int[n];
        int terminals = (int) Math.sqrt(n);
        for (int i = 0; i < terminals; i++) {
            supplies[random.nextInt(n)] += TOP_CAPACITY;
            supplies[random.nextInt(n)] -= TOP_CAPACITY;
        }
        List<Arc> arcs = new ArrayList<>();
        for (int u = 0; u < n; u++) {
            arcs.add(new Arc(u, (u + 1) % n, terminals * TOP_CAPACITY, TOP_COST));
        }
        while (arcs.size() < count) {
            int u = random.nextInt(n);
            arcs.add(arc(u, (u + 1 + random.nextInt(n - 1)) % n, random));
        }
        return new FlowInstance(Arrays.stream(supplies).boxed().toList(), arcs);
    }

    static FlowInstance grid(int count, Random random) {
        int side = (int) Math.round(Math.sqrt(count / 4.0));
        List<Arc> arcs = new ArrayList<>();
        for (Edge street : Pairs.grid(side).weighted((u, v) -> 0)) {
            arcs.add(arc(street.source(), street.target(), random));
            arcs.add(arc(street.target(), street.source(), random));
        }
        return loaded(side * side, arcs, random);
    }

    static FlowInstance transport(int count, Random random) {
        int half = count / 20;
        List<Arc> arcs = new ArrayList<>();
        while (arcs.size() < count) {
            arcs.add(arc(random.nextInt(half), half + random.nextInt(half), random));
        }
        return loaded(2 * half, arcs, random);
    }

    private static Arc arc(int source, int target, Random random) {
        return new Arc(
                source, target, 1 + random.nextInt(TOP_CAPACITY), 1 + random.nextInt(TOP_COST));
    }

    /** Takes the supplies from a random flow, so a solution exists. */
    private static FlowInstance loaded(int n, List<Arc> arcs, Random random) {
        int[] supplies = new int[n];
        for (Arc arc : arcs) {
            int load = random.nextInt(arc.capacity() + 1);
            supplies[arc.source()] += load;
            supplies[arc.target()] -= load;
        }
        return new FlowInstance(Arrays.stream(supplies).boxed().toList(), arcs);
    }
}
