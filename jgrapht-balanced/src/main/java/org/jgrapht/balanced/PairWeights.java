package org.jgrapht.balanced;

import java.util.Objects;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import org.jgrapht.balanced.internal.cost.UserCode;
import org.jgrapht.balanced.internal.front.Items;
import org.jgrapht.balanced.internal.front.Wording;
import org.jgrapht.balanced.internal.pairs.CostRule;
import org.jgrapht.balanced.internal.pairs.FunctionPairs;
import org.jgrapht.balanced.internal.pairs.MatrixPairs;
import org.jgrapht.balanced.internal.pairs.PairSource;

/** Where the weights of a pairing problem come from, before they are read and checked. */
interface PairWeights<V> {
    PairSource read(Items<V> items, CostRule rule);

    static <V> PairWeights<V> ofPoints(Function<? super V, double[]> coordinates, Metric metric) {
        Objects.requireNonNull(coordinates, "coordinates");
        Objects.requireNonNull(metric, "metric");
        return (items, rule) ->
                metric.geometry.place(readAxes(items, coordinates, metric), rule, items::name);
    }

    /** Returns the coordinates by axis and item. */
    private static <V> double[][] readAxes(
            Items<V> items, Function<? super V, double[]> coordinates, Metric metric) {
        int fixed = metric.geometry.dimensions();
        double[][] axes = new double[Math.max(1, fixed)][items.size()];
        for (int i = 0; i < items.size(); i++) {
            double[] point = items.ask(i, "position", coordinates);
            if (i == 0 && fixed == 0 && point.length > 1) {
                axes = new double[point.length][items.size()];
            }
            if (point.length != axes.length) {
                String expected =
                        fixed > 0
                                ? "the metric " + metric + " takes " + fixed
                                : i > 0
                                        ? items.name(0) + " has " + axes.length
                                        : "needs at least 1";
                throw new IllegalArgumentException(
                        "%s has %s, but %s"
                                .formatted(
                                        items.name(i),
                                        Wording.count(point.length, "coordinate"),
                                        expected));
            }
            for (int a = 0; a < axes.length; a++) {
                axes[a][i] = point[a];
            }
        }
        return axes;
    }

    /** The items are the rows and then the columns. */
    static PairWeights<Integer> ofMatrix(double[][] matrix) {
        return (items, rule) -> {
            double[][] rows = matrix.clone();
            for (int r = 0; r < rows.length; r++) {
                requireRow(rows[r], r, items.size() - rows.length, rule);
            }
            return (sides, monitor) -> new MatrixPairs(sides, rows, rule);
        };
    }

    private static void requireRow(double[] row, int number, int columns, CostRule rule) {
        if (row == null || row.length != columns) {
            String fault =
                    row == null
                            ? "is null"
                            : "has a length of %s, but row 0 has %s".formatted(row.length, columns);
            throw new IllegalArgumentException("row " + number + " of the matrix " + fault);
        }
        for (int c = 0; c < columns; c++) {
            if (!Double.isFinite(row[c]) && !rule.accepts(row[c])) {
                throw rule.refusal("the weight in row " + number + ", column " + c, row[c]);
            }
        }
    }

    static <V> PairWeights<V> ofFunction(ToDoubleBiFunction<? super V, ? super V> function) {
        Objects.requireNonNull(function, "weight");
        return (items, rule) -> {
            FunctionPairs.Costs costs =
                    (i, j) -> {
                        double weight;
                        try {
                            weight = function.applyAsDouble(items.get(i), items.get(j));
                        } catch (Exception thrown) {
                            throw UserCode.failure(
                                    "the weight of " + PairingProblem.pairName(items, i, j),
                                    thrown);
                        }
                        if (!rule.accepts(weight)) {
                            throw rule.refusal(
                                    "the weight of " + PairingProblem.pairName(items, i, j),
                                    weight);
                        }
                        return rule.cost(weight);
                    };
            return (sides, monitor) -> new FunctionPairs(sides, costs, null);
        };
    }
}
