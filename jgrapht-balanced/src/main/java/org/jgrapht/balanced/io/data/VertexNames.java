package org.jgrapht.balanced.io.data;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Chooses what a person sees for each vertex: its id, or its label if the id is a mere key. */
public final class VertexNames {
    /** An id such as "Bo", "New York" or one in a script without case: no digits, no codes. */
    private static final Pattern NAME_LIKE = Pattern.compile("(?:\\p{Lu}\\P{Lu}|\\p{Lo})[^\\d_]*+");

    private static final Pattern DIGIT = Pattern.compile("\\d");

    private VertexNames() {}

    public static List<String> of(GraphData data) {
        List<String> best = data.ids();
        long mostLabels = 0;
        // Where both exist, the one that repeats is a category.
        for (Field field : List.of(data.vertices.field("label"), data.vertices.field("name"))) {
            if (field.exists()) {
                List<String> names = new ArrayList<>();
                Set<String> labels = new HashSet<>();
                for (int vertex = 0; vertex < data.vertices.size(); vertex++) {
                    String name = choose(data.id(vertex), field.text(vertex));
                    names.add(name);
                    if (!name.equals(data.id(vertex))) {
                        labels.add(name);
                    }
                }
                // Among points, a label that many share is a class, such as 0 or 1.
                boolean isClass =
                        data.points != null
                                && field.name().equalsIgnoreCase("label")
                                && 2 * labels.size() <= names.size();
                if (labels.size() > mostLabels && !isClass) {
                    mostLabels = labels.size();
                    best = distinguish(names, data);
                }
            }
        }
        return best;
    }

    private static String choose(String id, @Nullable String label) {
        boolean isIdAName = NAME_LIKE.matcher(id).matches() && !DIGIT.matcher(id).find();
        return label == null || isIdAName ? id : label;
    }

    /** Adds the id to a label that two vertices share. */
    private static List<String> distinguish(List<String> names, GraphData data) {
        Map<String, Integer> uses = new HashMap<>();
        for (int vertex = 0; vertex < names.size(); vertex++) {
            uses.merge(data.side(vertex) + names.get(vertex), 1, Integer::sum);
        }
        for (int vertex = 0; vertex < names.size(); vertex++) {
            String name = names.get(vertex);
            if (uses.getOrDefault(data.side(vertex) + name, 0) > 1
                    && !name.equals(data.id(vertex))) {
                names.set(vertex, name + " (" + data.id(vertex) + ")");
            }
        }
        return names;
    }

    /** Adds its side to each name that both sides have, for where nothing else shows the side. */
    public static List<String> withSides(List<String> names, GraphData data) {
        if (!data.isTwoSided) {
            return names;
        }
        Set<String> shared =
                data.right.stream()
                        .mapToObj(names::get)
                        .collect(Collectors.toCollection(HashSet::new));
        shared.retainAll(
                IntStream.range(0, names.size())
                        .filter(v -> !data.right.get(v))
                        .mapToObj(names::get)
                        .collect(Collectors.toSet()));
        Set<String> taken = new HashSet<>(names);
        List<String> sided = new ArrayList<>(names);
        for (int vertex = 0; vertex < names.size(); vertex++) {
            while (shared.contains(names.get(vertex)) && !taken.add(sided.get(vertex))) {
                sided.set(vertex, sided.get(vertex) + " (" + data.side(vertex) + ")");
            }
        }
        return sided;
    }
}
