package org.jgrapht.balanced.io.notation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import org.jgrapht.balanced.ConvexCost;
import org.jgrapht.balanced.io.data.AttributeTable;
import org.jgrapht.balanced.io.data.Column;
import org.jgrapht.balanced.io.data.Field;

/** An attribute in which a vertex or an edge may state its own cost, in place of a flag's. */
public final class CostColumn {
    private final AttributeTable table;
    private final String attribute;
    private final Field own;
    private final BiFunction<String, String, Field> lookup;
    private final Map<String, BoundCost> byText = new HashMap<>();

    /**
     * An expression bound to a table. Rows with equal values share one cost.
     *
     * @param expression the expression
     * @param fields its attributes
     * @param made its costs so far, by the attributes' values
     */
    private record BoundCost(
            CostExpression expression, List<Field> fields, Map<List<Double>, ConvexCost> made) {
        ConvexCost at(int row) {
            List<Double> values = new ArrayList<>(fields.size());
            for (Field field : fields) {
                values.add(field.number(row));
            }
            return made.computeIfAbsent(values, expression::toCost);
        }
    }

    /** The lookup finds an attribute that a cost names, given that name and what named it. */
    public CostColumn(
            AttributeTable table, String attribute, BiFunction<String, String, Field> lookup) {
        this.table = table;
        this.attribute = attribute;
        this.lookup = lookup;
        own = table.field(attribute);
    }

    /** Returns the cost of each row: its own, or else that of the flag. */
    public IntFunction<ConvexCost> orElse(CostExpression usual, String flag) {
        BoundCost bound = bind(usual, flag);
        if (!own.exists() && bound.fields.isEmpty()) {
            ConvexCost shared = usual.toCost(List.of());
            return row -> shared;
        }
        return row -> {
            String text = own.isGiven(row) ? own.soleText(row) : null;
            try {
                return (text == null ? bound : parse(text, row)).at(row);
            } catch (IllegalArgumentException fault) {
                String why = "is refused: " + fault.getMessage();
                throw text != null
                        ? own.badValue(row, why)
                        : table.error(
                                row, "%s for %s %s".formatted(flag, table.describe(row), why));
            }
        };
    }

    private BoundCost parse(String text, int row) {
        return byText.computeIfAbsent(
                text,
                unseen -> {
                    Column holder = Objects.requireNonNull(own.holder(row));
                    return bind(
                            CostExpression.parse(text, holder.origin.hasSemicolons()),
                            "the %s on line %s".formatted(attribute, holder.line(row)));
                });
    }

    private BoundCost bind(CostExpression expression, String usedBy) {
        List<Field> fields =
                expression.attributes().stream().map(name -> lookup.apply(name, usedBy)).toList();
        return new BoundCost(expression, fields, new HashMap<>());
    }
}
