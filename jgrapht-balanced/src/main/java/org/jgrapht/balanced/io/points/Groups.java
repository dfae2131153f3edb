package org.jgrapht.balanced.io.points;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jgrapht.balanced.io.data.Field;
import org.jgrapht.balanced.io.data.GraphData;
import org.jgrapht.balanced.io.text.Doubt;
import org.jgrapht.balanced.io.text.Names;
import org.jgrapht.balanced.io.text.Numbers;
import org.jgrapht.balanced.io.text.Words;
import org.jspecify.annotations.Nullable;

/** Sorts points into the groups within which they may pair. */
final class Groups {
    private Groups() {}

    /** Returns a number for each vertex, the same where they agree in all the named attributes. */
    static int[] of(GraphData data, String within) {
        List<String> names =
                data.vertices.field(within).exists()
                        ? List.of(within)
                        : List.of(within.split(",", -1));
        int[] groups = new int[data.vertices.size()];
        for (String name : names) {
            int[] values = number(data.vertices.require(name, "--within"), data);
            Map<List<Integer>, Integer> finer = new HashMap<>();
            Arrays.setAll(
                    groups,
                    v ->
                            finer.computeIfAbsent(
                                    List.of(groups[v], values[v]), pair -> finer.size()));
        }
        return groups;
    }

    private static int[] number(Field field, GraphData data) {
        Map<String, Integer> numbers = new HashMap<>();
        Map<String, String> byLook = new HashMap<>();
        int[] values = new int[data.vertices.size()];
        for (int v = 0; v < values.length; v++) {
            String text = Objects.requireNonNullElse(field.soleText(v), "");
            // pandas writes 1 as 1.0 in a column with a gap. But 01 and 1.10 may be codes.
            String value =
                    text.endsWith(".0")
                                    && Numbers.parseCount(text.substring(0, text.length() - 2)) >= 0
                            ? text.substring(0, text.length() - 2)
                            : text;
            if (!numbers.containsKey(value)) {
                doubt(
                        field,
                        v,
                        value,
                        byLook.putIfAbsent(value.toLowerCase(Locale.ROOT), value),
                        data);
            }
            values[v] = numbers.computeIfAbsent(value, absent -> numbers.size());
        }
        return values;
    }

    private static void doubt(
            Field field, int vertex, String value, @Nullable String lookalike, GraphData data) {
        String name = Names.quote(field.name());
        if (value.isEmpty() || Words.isMissing(value)) {
            data.guess(
                    Doubt.Topic.GROUPS,
                    data.vertices.line(vertex),
                    "the rows whose %s is %s are one group"
                            .formatted(name, value.isEmpty() ? "empty" : Names.quote(value)),
                    "if their group is unknown, remove them");
        } else if (lookalike != null) {
            data.guess(
                    Doubt.Topic.GROUPS,
                    data.vertices.line(vertex),
                    "%s and %s are two groups of %s"
                            .formatted(Names.quote(lookalike), Names.quote(value), name),
                    "if they are one, spell them alike");
        }
    }
}
