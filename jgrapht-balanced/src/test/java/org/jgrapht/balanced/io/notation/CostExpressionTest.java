package org.jgrapht.balanced.io.notation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.jgrapht.balanced.ConvexCost;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CostExpressionTest {
    private static ConvexCost cost(String text) {
        return CostExpression.parse(text, false).toCost(List.of());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "7                          | 7  | 7    | 7",
                "-x                         | 0  | -1   | -4",
                "x^2 + 3*abs(x-4) - 3*x + 1 | 13 | 8    | 5",
                "2*(x-3)^2                  | 18 | 8    | 2",
                "(x - -1)^3                 | 1  | 8    | 125",
                "(x-2)^4                    | 16 | 1    | 16",
                "X^1.5                      | 0  | 1    | 8",
                "-x^0.5                     | 0  | -1   | -2",
                "1e1 * MAX(0, x-2.5)        | 0  | 0    | 15",
                "max(0,3-x)                 | 3  | 2    | 0",
                "0.5*table(4,-1,0,2,8)      | 2  | -0.5 | 4"
            })
    void anExpressionHasItsValues(String text, double atZero, double atOne, double atFour) {
        ConvexCost cost = cost(text);
        assertEquals(atZero, cost.valueAt(0), 1e-12);
        assertEquals(atOne, cost.valueAt(1), 1e-12);
        assertEquals(atFour, cost.valueAt(4), 1e-12);
    }

    @Test
    void factorsAndTargetsMayNameAttributes() {
        CostExpression expression = CostExpression.parse("max*(x-wanted)^2 - fee", false);
        assertEquals(List.of("max", "wanted", "fee"), expression.attributes());
        assertEquals(2 * 9 - 1, expression.toCost(List.of(2.0, 3.0, 1.0)).valueAt(6));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "x^0.5",
                "-x^2",
                "(x-1)^3",
                "(x-1)^1.5",
                "x^-1",
                "-abs(x-2)",
                "-2*max(0,3-x)",
                "table(0,5,6)",
                "2*x^2 - x^2"
            })
    void aTermThatIsNotConvexIsRefused(String text) {
        String message =
                assertThrows(IllegalArgumentException.class, () -> cost(text)).getMessage();
        assertTrue(message.contains("convex"), message);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "2x         | at 'x'",
                "x*x        | at '*x'",
                "x^2 +      | at the end",
                "abs(x-1    | expected ')'",
                "max(1,x-2) | expected '0'",
                "sqrt(x)    | at '(x)'",
                "1e999*x    | '1e999'"
            })
    void aMalformedExpressionIsRefusedAtItsFault(String text, String words) {
        String message =
                assertThrows(IllegalArgumentException.class, () -> cost(text)).getMessage();
        assertTrue(message.contains(words), message);
    }
}
