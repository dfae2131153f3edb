package org.jgrapht.balanced.internal.start;

/** A first-in, first-out queue that holds each node at most once. */
final class NodeQueue {
    /** A ring: the nodes are in the size places from front on. */
    private final int[] ring;

    private final boolean[] holds;
    private int front;
    private int size;

    NodeQueue(int nodeCount) {
        ring = new int[nodeCount];
        holds = new boolean[nodeCount];
    }

    boolean isEmpty() {
        return size == 0;
    }

    void add(int node) {
        if (!holds[node]) {
            holds[node] = true;
            int place = front + size++;
            ring[place < ring.length ? place : place - ring.length] = node;
        }
    }

    int poll() {
        int node = ring[front];
        front = front + 1 < ring.length ? front + 1 : 0;
        size--;
        holds[node] = false;
        return node;
    }
}
