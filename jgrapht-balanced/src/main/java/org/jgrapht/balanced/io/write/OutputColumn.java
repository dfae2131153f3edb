package org.jgrapht.balanced.io.write;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jgrapht.balanced.io.data.AttributeTable;
import org.jgrapht.balanced.io.data.Field;
import org.jgrapht.balanced.io.text.Names;
import org.jgrapht.balanced.io.text.Numbers;
import org.jgrapht.nio.AttributeType;
import org.jspecify.annotations.Nullable;

/**
 * An attribute to write: one of the answer's, or one of the input's.
 *
 * @param name its name
 * @param type {@code LONG}, {@code DOUBLE} or {@code STRING}
 * @param values gives its value for a vertex or edge, or null
 */
record OutputColumn(String name, AttributeType type, IntFunction<@Nullable String> values) {
    /** Not 007 or +4930123, which are codes that a number would not give back. */
    private static final Pattern PLAIN_NUMBER =
            Pattern.compile("-?(?:0|[1-9]\\d{0,15})(?:[.,]\\d++)?(?:[eE][+-]?\\d++)?");

    @Nullable String value(int row) {
        return values.apply(row);
    }

    /**
     * Lists the label, degree, price and any side, then the input's attributes.
     *
     * @param isReserved tells the names that mean something else in the format
     */
    static List<OutputColumn> ofVertices(Answer answer, Predicate<String> isReserved) {
        Field label = answer.data.vertices.field("label");
        List<OutputColumn> ours =
                new ArrayList<>(
                        List.of(
                                new OutputColumn(
                                        "label",
                                        AttributeType.STRING,
                                        v ->
                                                Objects.requireNonNullElse(
                                                        label.text(v), answer.names.get(v))),
                                new OutputColumn(
                                        answer.terms.degree(),
                                        AttributeType.LONG,
                                        v -> Long.toString(answer.degrees[v])),
                                new OutputColumn(
                                        answer.terms.price(),
                                        AttributeType.DOUBLE,
                                        v -> Numbers.format(answer.prices[v]))));
        if (answer.data.isTwoSided) {
            ours.add(new OutputColumn("side", AttributeType.STRING, answer.data::side));
        }
        FlowDetails flow = answer.flow;
        if (flow != null && Arrays.stream(flow.shortfalls()).anyMatch(units -> units != 0)) {
            ours.add(
                    new OutputColumn(
                            "unshipped",
                            AttributeType.LONG,
                            v -> Long.toString(Math.max(0, flow.shortfalls()[v]))));
            ours.add(
                    new OutputColumn(
                            "unmet",
                            AttributeType.LONG,
                            v -> Long.toString(Math.max(0, -flow.shortfalls()[v]))));
        }
        return withInput(ours, answer.data.vertices, isReserved);
    }

    /** Lists the multiplicity and the weight that was used, then the input's attributes. */
    static List<OutputColumn> ofEdges(Answer answer, Predicate<String> isReserved) {
        List<OutputColumn> ours =
                new ArrayList<>(
                        List.of(
                                new OutputColumn(
                                        answer.terms.count(),
                                        AttributeType.LONG,
                                        e -> Long.toString(answer.multiplicities[e])),
                                new OutputColumn(
                                        answer.terms.weight(),
                                        AttributeType.DOUBLE,
                                        e ->
                                                answer.edges.get(e)
                                                        ? Numbers.format(answer.weights[e])
                                                        : null)));
        FlowDetails flow = answer.flow;
        if (flow != null && answer.edges.stream().anyMatch(e -> !flow.isOpen(e))) {
            ours.add(
                    new OutputColumn(
                            "capacity",
                            AttributeType.LONG,
                            e -> flow.isOpen(e) ? null : Long.toString(flow.capacities()[e])));
        }
        if (flow != null && !flow.twoWay().isEmpty()) {
            ours.add(
                    new OutputColumn(
                            "undirected",
                            AttributeType.STRING,
                            e -> Boolean.toString(flow.twoWay().get(e))));
        }
        return withInput(ours, answer.data.edges, isReserved);
    }

    /** An input's attribute whose name is taken is left out if it says the same, else renamed. */
    private static List<OutputColumn> withInput(
            List<OutputColumn> ours, AttributeTable table, Predicate<String> isReserved) {
        List<OutputColumn> columns = new ArrayList<>(ours);
        Set<String> taken = new HashSet<>();
        ours.forEach(column -> taken.add(column.name));
        for (Field field : table.fields()) {
            boolean isEmpty =
                    IntStream.range(0, table.size()).allMatch(r -> field.holder(r) == null);
            if (isEmpty || ours.stream().anyMatch(column -> column.repeats(field))) {
                continue;
            }
            String name = Names.oneLine(field.name());
            while (name.isBlank() || isReserved.test(name) || !taken.add(Names.key(name))) {
                name = "input_" + name;
            }
            columns.add(copyOf(field, name));
        }
        return columns;
    }

    private boolean repeats(Field field) {
        return Names.key(field.name()).equals(name)
                && IntStream.range(0, field.table().size()).allMatch(row -> agrees(field, row));
    }

    private boolean agrees(Field field, int row) {
        String ours = value(row);
        String theirs = field.text(row);
        return ours == null
                || theirs == null
                || ours.equals(theirs)
                || Numbers.parse(ours) == field.numberOrNaN(row);
    }

    private static OutputColumn copyOf(Field field, String name) {
        AttributeType type = AttributeType.LONG;
        for (int row = 0; row < field.table().size(); row++) {
            String text = field.text(row);
            if (text != null) {
                double number = field.numberOrNaN(row);
                if (!PLAIN_NUMBER.matcher(text).matches()
                        || !(Math.abs(number) < Numbers.EXACT_LIMIT)) {
                    return new OutputColumn(name, AttributeType.STRING, field::text);
                }
                type = number == Math.rint(number) ? type : AttributeType.DOUBLE;
            }
        }
        // Printing the number again turns a decimal comma into a point.
        return new OutputColumn(
                name,
                type,
                row -> field.holder(row) == null ? null : Numbers.format(field.numberOrNaN(row)));
    }
}
