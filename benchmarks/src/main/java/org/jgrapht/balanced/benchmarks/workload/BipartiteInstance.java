package org.jgrapht.balanced.benchmarks.workload;

import java.util.List;

/**
 * A problem for JGraphT's two weighted bipartite matchings, and so for their drop-ins. The left
 * vertices come first.
 *
 * @param isPerfect whether it asks for the cheapest perfect matching, or else for the heaviest
 */
public record BipartiteInstance(int side, boolean isPerfect, List<Edge> edges) implements Instance {
    @Override
    public int vertexCount() {
        return 2 * side;
    }

    @Override
    public int edgeCount() {
        return edges.size();
    }
}
