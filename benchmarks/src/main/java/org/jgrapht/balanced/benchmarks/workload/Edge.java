package org.jgrapht.balanced.benchmarks.workload;

/** An edge that costs, or earns, {@code weight * x + square * x * x} when it is used x times. */
public record Edge(int source, int target, long weight, int square) {
    public Edge(int source, int target, long weight) {
        this(source, target, weight, 0);
    }
}
