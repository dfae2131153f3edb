package org.jgrapht.balanced.io.notation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import org.jgrapht.balanced.ConvexCost;
import org.junit.jupiter.api.Test;

/** Random cost expressions. For a longer run, set {@code -Dfuzz.runs} and {@code -Dfuzz.seed}. */
class CostFuzzTest {
    private static final int RUNS = 10 * Integer.getInteger("fuzz.runs", 300);
    private static final List<String> PIECES =
            List.of(
                    "x", "^", "*", "+", "-", "(", ")", ",", ".", " ", "0", "2", "0.5", "e", "1e308",
                    "e-320", "abs(", "max(", "table(", "a", "\0", "\u2212", "\ud835");

    /** The last point at which costs are compared; a random table ends there. */
    private static final int LAST = 4;

    private final Random random = new Random(Long.getLong("fuzz.seed", 1));

    /** An expression, and the same function written in Java. */
    private record Written(String text, IntToDoubleFunction value) {}

    @Test
    void aWellFormedExpressionHasTheValuesThatItSpells() {
        for (int run = 0; run < RUNS; run++) {
            Written sum = sum();
            ConvexCost cost = CostExpression.parse(sum.text, false).toCost(List.of());
            for (int x = 0; x <= LAST; x++) {
                assertEquals(sum.value.applyAsDouble(x), cost.valueAt(x), 1e-9, sum.text);
            }
        }
    }

    @Test
    void aDamagedExpressionIsConvexOrRefused() {
        int refused = 0;
        for (int run = 0; run < RUNS; run++) {
            StringBuilder text = new StringBuilder(sum().text);
            for (int edits = 1 + random.nextInt(2); edits > 0; edits--) {
                int at = random.nextInt(text.length() + 1);
                text.replace(at, at + random.nextInt(3), PIECES.get(random.nextInt(PIECES.size())));
            }
            try {
                CostExpression parsed = CostExpression.parse(text.toString(), random.nextBoolean());
                double attribute = random.nextInt(5) - 2;
                ConvexCost cost =
                        parsed.toCost(Collections.nCopies(parsed.attributes().size(), attribute));
                assertConvex(cost, text.toString());
            } catch (IllegalArgumentException refusal) {
                assertEquals(IllegalArgumentException.class, refusal.getClass(), text.toString());
                refused++;
            } catch (RuntimeException fault) {
                throw new AssertionError(text.toString(), fault);
            }
        }
        assertTrue(0 < refused && refused < RUNS, "both outcomes must occur: " + refused);
        if (Integer.getInteger("fuzz.runs") != null) {
            System.out.println("costs: " + refused + " of " + RUNS + " refused");
        }
    }

    private static void assertConvex(ConvexCost cost, String text) {
        for (int x = 1; x < LAST; x++) {
            double before = cost.valueAt(x - 1);
            double after = cost.valueAt(x + 1);
            double chord = before / 2 + after / 2;
            double slack = 1e-9 * (1 + Math.abs(before) + Math.abs(after));
            assertTrue(!Double.isFinite(chord) || cost.valueAt(x) <= chord + slack, text);
        }
    }

    private Written sum() {
        Written sum = new Written("-1.5", x -> -1.5);
        for (int terms = 1 + random.nextInt(3); terms > 0; terms--) {
            Written left = sum;
            Written shape = shape();
            double factor = random.nextInt(12) / 4.0;
            sum =
                    new Written(
                            left.text + " + " + factor + "*" + shape.text,
                            x ->
                                    left.value.applyAsDouble(x)
                                            + factor * shape.value.applyAsDouble(x));
        }
        return sum;
    }

    private Written shape() {
        double t = random.nextInt(12) / 2.0 - 1;
        double p = 1 + random.nextInt(6) / 2.0;
        int[] table = {3, 0, -1, 0, 2 + random.nextInt(9)};
        return switch (random.nextInt(7)) {
            case 0 -> new Written("x", x -> x);
            case 1 -> new Written("x^" + p, x -> Math.pow(x, p));
            case 2 -> new Written("(x-" + t + ")^2", x -> (x - t) * (x - t));
            case 3 -> new Written("abs(x-" + t + ")", x -> Math.abs(x - t));
            case 4 -> new Written("max(0,x-" + t + ")", x -> Math.max(0, x - t));
            case 5 -> new Written("max(0," + t + "-x)", x -> Math.max(0, t - x));
            default -> new Written("table(3,0,-1,0," + table[LAST] + ")", x -> table[x]);
        };
    }
}
