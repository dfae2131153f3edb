package org.jgrapht.balanced.benchmarks.workload;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jgrapht.balanced.Bounds;
import org.jgrapht.balanced.benchmarks.workload.FlowInstance.Arc;

/**
 * A two-sided job: each left vertex takes {@code need} right ones, at least cost. The left vertices
 * come first.
 *
 * @param rooms by right vertex: the most that may take it
 * @param loadSquare a right vertex of degree d costs this times d squared
 */
public record JobInstance(
        int leftCount, int need, List<Integer> rooms, int loadSquare, List<Edge> edges)
        implements Instance {
    @Override
    public int vertexCount() {
        return leftCount + rooms.size();
    }

    @Override
    public int edgeCount() {
        return edges.size();
    }

    /** Returns the bounds by vertex. Where no room is spare, a user would say that all are full. */
    public List<Bounds> degrees() {
        List<Bounds> degrees =
                new ArrayList<>(Collections.nCopies(leftCount, Bounds.exactly(need)));
        boolean isFull = isFull();
        rooms.forEach(room -> degrees.add(isFull ? Bounds.exactly(room) : Bounds.atMost(room)));
        return degrees;
    }

    private boolean isFull() {
        return rooms.stream().mapToLong(room -> room).sum() == (long) leftCount * need;
    }

    /** Restates the job for a solver of linear flows, which needs an arc for each unit of load. */
    public FlowInstance toFlow() {
        List<Integer> supplies = new ArrayList<>(Collections.nCopies(leftCount, need));
        List<Arc> arcs = new ArrayList<>();
        edges.forEach(e -> arcs.add(new Arc(e.source(), e.target(), 1, (int) e.weight())));
        if (isFull() && loadSquare == 0) {
            rooms.forEach(room -> supplies.add(-room));
            return new FlowInstance(supplies, arcs);
        }
        int sink = vertexCount();
        for (int room : rooms) {
            int right = supplies.size();
            supplies.add(0);
            if (loadSquare == 0) {
                arcs.add(new Arc(right, sink, room, 0));
            }
            for (int load = 0; loadSquare > 0 && load < room; load++) {
                arcs.add(new Arc(right, sink, 1, loadSquare * (2 * load + 1)));
            }
        }
        supplies.add(-leftCount * need);
        return new FlowInstance(supplies, arcs);
    }
}
