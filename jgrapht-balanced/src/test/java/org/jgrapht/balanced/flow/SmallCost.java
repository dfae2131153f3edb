package org.jgrapht.balanced.flow;

import java.util.Random;
import java.util.stream.LongStream;
import org.jgrapht.balanced.ConvexCost;

/** The function square x^2 + slope x + kink |x - target|, which tests evaluate on their own. */
record SmallCost(int square, int slope, int kink, int target, Form form) {
    /** The ways to tell the library the same function. */
    enum Form {
        BUILT_IN,
        TABLE,
        FUNCTION
    }

    static SmallCost random(Random random) {
        int curved = random.nextInt(2);
        return new SmallCost(
                curved * random.nextInt(3),
                random.nextInt(-8, 9),
                curved * random.nextInt(4),
                random.nextInt(4),
                Form.values()[Math.max(0, random.nextInt(-3, 3))]);
    }

    long at(long x) {
        return square * x * x + slope * x + kink * Math.abs(x - target);
    }

    ConvexCost upTo(long upper) {
        return switch (form) {
            case BUILT_IN ->
                    ConvexCost.quadratic(square, slope)
                            .plus(ConvexCost.absoluteDeviation(target, kink));
            case TABLE ->
                    ConvexCost.table(
                            LongStream.rangeClosed(0, upper)
                                    .mapToDouble(x -> (double) at(x))
                                    .toArray());
            case FUNCTION -> ConvexCost.of(x -> (double) at(x));
        };
    }
}
