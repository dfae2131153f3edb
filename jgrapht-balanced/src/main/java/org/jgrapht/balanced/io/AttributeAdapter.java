package org.jgrapht.balanced.io;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import org.jgrapht.balanced.Bounds;
import org.jgrapht.balanced.ConvexCost;
import org.jgrapht.balanced.io.data.AttributeTable;
import org.jgrapht.balanced.io.data.Field;
import org.jgrapht.balanced.io.data.GraphData;
import org.jgrapht.balanced.io.data.Sides;
import org.jgrapht.balanced.io.notation.CostColumn;
import org.jgrapht.balanced.io.notation.CostExpression;
import org.jgrapht.balanced.io.notation.Operand;
import org.jgrapht.balanced.io.notation.Range;
import org.jgrapht.balanced.io.text.Names;

/** Reads bounds and costs from attributes, for each vertex and edge in file order. */
final class AttributeAdapter {
    private final GraphData data;
    private final ProblemOptions options;

    /** The keys of the edge attributes that a bound or a cost has used. */
    private final Set<String> used = new HashSet<>();

    AttributeAdapter(GraphData data, ProblemOptions options) {
        this.data = data;
        this.options = options;
    }

    Bounds[] degrees() {
        return bounds(
                data.vertices, bySide(options.degree, options.sideDegrees, "degree"), "Degree");
    }

    Bounds[] multiplicities() {
        return bounds(
                data.edges,
                new Rules<>(new Rule<>(options.multiplicity, "--multiplicity")),
                "Multiplicity");
    }

    ConvexCost[] degreeCosts() {
        return costs(
                data.vertices,
                bySide(options.degreeCost, options.sideCosts, "degree-cost"),
                "degreeCost");
    }

    ConvexCost[] edgeCosts() {
        return costs(
                data.edges, new Rules<>(new Rule<>(options.edgeCost, "--edge-cost")), "edgeCost");
    }

    /** An option's value, with the flag that messages call it by. */
    private record Rule<T>(T value, String flag) {}

    /** The rule for the rows on the left, or for all, and that for the rows on the right. */
    private record Rules<T>(Rule<T> left, Rule<T> right, BitSet rightRows) {
        Rules(Rule<T> forAll) {
            this(forAll, forAll, new BitSet());
        }

        /** Prepares each rule once, and gives the result for a row. */
        <R> IntFunction<R> map(Function<Rule<T>, R> prepare) {
            R ofLeft = prepare.apply(left);
            R ofRight = prepare.apply(right);
            return row -> rightRows.get(row) ? ofRight : ofLeft;
        }
    }

    private <T> Rules<T> bySide(T usual, Map<Side, T> sides, String name) {
        Rule<T> common = new Rule<>(usual, "--" + name);
        if (sides.isEmpty()) {
            return new Rules<>(common);
        }
        T left = sides.get(Side.LEFT);
        T right = sides.get(Side.RIGHT);
        return new Rules<>(
                left == null ? common : new Rule<>(left, "--left-" + name),
                right == null ? common : new Rule<>(right, "--right-" + name),
                Sides.right(data, (left == null ? "--right-" : "--left-") + name));
    }

    private Field use(AttributeTable table, String name, String usedBy) {
        if (table.equals(data.edges)) {
            used.add(Names.key(name));
        }
        return table.require(name, usedBy);
    }

    private Bounds[] bounds(AttributeTable table, Rules<Range> rules, String noun) {
        IntFunction<String> flag = rules.map(Rule::flag);
        IntFunction<IntToDoubleFunction> min =
                rules.map(
                        rule ->
                                bound(
                                        table.field("min" + noun),
                                        rule.value.min(),
                                        rule.flag,
                                        false));
        IntFunction<IntToDoubleFunction> max =
                rules.map(
                        rule ->
                                bound(
                                        table.field("max" + noun),
                                        rule.value.max(),
                                        rule.flag,
                                        true));
        Bounds[] bounds = new Bounds[table.size()];
        Bounds last = Bounds.exactly(0);
        for (int row = 0; row < bounds.length; row++) {
            long low = (long) min.apply(row).applyAsDouble(row);
            long high = (long) max.apply(row).applyAsDouble(row); // Infinity becomes the open end.
            if (low > high) {
                throw table.error(
                        row,
                        "%s has min%s %s above max%s %s (%s gives any that the file does not)"
                                .formatted(
                                        table.describe(row),
                                        noun,
                                        low,
                                        noun,
                                        high,
                                        flag.apply(row)));
            }
            if (low != last.getMin() || high != last.getMax()) {
                last = Bounds.between(low, high);
            }
            bounds[row] = last;
        }
        return bounds;
    }

    private IntToDoubleFunction bound(Field own, Operand option, String flag, boolean mayBeOpen) {
        String attribute = option.attribute();
        Field named = attribute == null ? null : use(own.table(), attribute, flag);
        return row -> {
            Field field = own.isGiven(row) ? own : named;
            if (field == null) {
                return option.number();
            }
            double bound = field.number(row);
            String fault = Range.fault(bound, mayBeOpen);
            if (fault != null) {
                throw field.badValue(row, fault);
            }
            return bound;
        };
    }

    private ConvexCost[] costs(
            AttributeTable table, Rules<CostExpression> rules, String attribute) {
        CostColumn column = new CostColumn(table, attribute, (name, by) -> use(table, name, by));
        IntFunction<IntFunction<ConvexCost>> byRule =
                rules.map(rule -> column.orElse(rule.value, rule.flag));
        ConvexCost[] costs = new ConvexCost[table.size()];
        Arrays.setAll(costs, row -> byRule.apply(row).apply(row));
        return costs;
    }

    /** Returns the keys of the edge attributes that the bounds and costs so far have used. */
    Set<String> usedAttributes() {
        return used;
    }
}
