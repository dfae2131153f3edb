package org.jgrapht.balanced.benchmarks.workload;

import java.util.List;

/** A minimum-cost flow problem with linear costs, in the range that every peer accepts. */
public record FlowInstance(List<Integer> supplies, List<Arc> arcs) implements Instance {
    /** An arc that carries from 0 to {@code capacity} units. */
    public record Arc(int source, int target, int capacity, int cost) {}

    @Override
    public int vertexCount() {
        return supplies.size();
    }

    @Override
    public int edgeCount() {
        return arcs.size();
    }
}
