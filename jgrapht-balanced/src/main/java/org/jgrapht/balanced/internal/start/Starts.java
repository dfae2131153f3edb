package org.jgrapht.balanced.internal.start;

import org.jgrapht.balanced.internal.network.Monitor;
import org.jgrapht.balanced.internal.network.Network;
import org.jgrapht.balanced.internal.network.Scale;
import org.jgrapht.balanced.internal.network.Start;
import org.jspecify.annotations.Nullable;

/** Chooses the start that suits a network. */
public final class Starts {
    private Starts() {}

    public static Start choose(
            Network network, Scale scale, @Nullable WarmStart warm, Monitor monitor) {
        Start earlier = warm == null ? null : warm.at(scale);
        return earlier != null ? earlier : CheapestEdges.start(network, scale, monitor);
    }
}
