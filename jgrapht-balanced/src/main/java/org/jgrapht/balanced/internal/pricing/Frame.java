package org.jgrapht.balanced.internal.pricing;

import org.jgrapht.balanced.internal.network.Network;
import org.jgrapht.balanced.internal.network.NetworkBuilder;

/** What a matching problem has beside its pairs, by the numbers of their vertices. */
public interface Frame {
    long minDegree(int vertex);

    /** Returns {@link NetworkBuilder#OPEN} for no bound. */
    long maxDegree(int vertex);

    /** Returns the size that the rule asks for at least; {@link Long#MAX_VALUE} for the largest. */
    long wantedSize();

    int hubEdgeCount();

    String hubEdgeName(int number);

    /** Returns a name such as "pair (a, b)". */
    String pairName(int u, int v);

    /** Adds the demands, the hub's edges and its rule to a builder that holds the pairs. */
    Network complete(NetworkBuilder builder);
}
