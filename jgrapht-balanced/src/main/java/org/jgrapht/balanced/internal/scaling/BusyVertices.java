package org.jgrapht.balanced.internal.scaling;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The vertices of high degree that search after search runs through, like the few machines of many
 * jobs. Scanning one for each path is quadratic. So for the rest of a pass it is treated like the
 * hub: it ends any path at its present price, and is served afterwards in one search.
 */
final class BusyVertices {
    /** By then its scans have cost about as much as serving it will. */
    private static final int SCANS_TO_JOIN = 16;

    private final Pseudoflow flow;

    /** By vertex: how often this pass has scanned it, up to SCANS_TO_JOIN. */
    private final byte[] scans;

    private final List<Integer> members = new ArrayList<>();

    private boolean open;

    BusyVertices(Pseudoflow flow) {
        this.flow = flow;
        scans = new byte[flow.price.length];
    }

    /** Starts a pass with no members. */
    void open() {
        Arrays.fill(scans, (byte) 0);
        members.clear();
        open = true;
    }

    void noteScan(int vertex) {
        if (open && scans[vertex] < SCANS_TO_JOIN && ++scans[vertex] == SCANS_TO_JOIN) {
            join(vertex);
        }
    }

    void join(int vertex) {
        if (!flow.isAbsorbing(vertex)) {
            members.add(vertex);
            flow.setAbsorbing(vertex, true);
        }
    }

    /** Ends the pass, and returns the members in the order in which they joined. */
    List<Integer> close() {
        open = false;
        return members;
    }
}
