package org.jgrapht.balanced.benchmarks.workload;

/** A problem on the vertices 0, 1, 2 and so on. All its numbers are whole. */
public sealed interface Instance
        permits MatchingInstance, BipartiteInstance, JobInstance, FlowInstance {
    int vertexCount();

    int edgeCount();
}
