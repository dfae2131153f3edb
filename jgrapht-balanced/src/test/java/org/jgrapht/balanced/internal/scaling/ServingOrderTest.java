package org.jgrapht.balanced.internal.scaling;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ServingOrderTest {
    private static int[] list(ServingOrder order) {
        return IntStream.range(0, order.size()).map(order::get).toArray();
    }

    @Test
    void aVertexFollowsTheRunsThatItSeparates() {
        assertArrayEquals(new int[] {0, 2, 1, 4, 6, 5, 3}, list(new ServingOrder(7)));
    }

    @Test
    void shufflingKeepsEveryVertexAndThoseAlreadyServed() {
        ServingOrder order = new ServingOrder(100);
        int[] before = list(order);
        order.shuffleFrom(40);
        int[] after = list(order);
        assertArrayEquals(Arrays.copyOf(before, 40), Arrays.copyOf(after, 40));
        assertNotEquals(Arrays.toString(before), Arrays.toString(after));
        Arrays.sort(after);
        assertArrayEquals(IntStream.range(0, 100).toArray(), after);
    }
}
