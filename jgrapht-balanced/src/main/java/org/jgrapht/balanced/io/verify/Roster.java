package org.jgrapht.balanced.io.verify;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.jgrapht.balanced.io.data.GraphData;
import org.jgrapht.balanced.io.data.VertexNames;
import org.jgrapht.balanced.io.text.Names;

/** Finds vertices by what a result calls them, also after a writer or a spreadsheet has had it. */
final class Roster {
    private static final Pattern NUMBER = Pattern.compile("[+-]?\\d{1,30}(?:\\.\\d{0,30})?");

    /** What keeps a spreadsheet from running a cell, as the writer of tables adds it. */
    private static final Pattern GUARD = Pattern.compile("(?<=^|[;|\\s])'");

    /** The ways to compare two names, strictest first. */
    private static final List<UnaryOperator<String>> FORMS =
            List.of(name -> name, Roster::asSaved, Roster::asTyped);

    private final GraphData data;
    private final List<String> names;
    private final List<Map<String, List<Integer>>> byForm = new ArrayList<>();

    private Roster(GraphData data, List<String> names) {
        this.data = data;
        this.names = names;
    }

    static Roster ofIds(GraphData data) {
        return new Roster(data, data.ids());
    }

    /** Uses the names that results show, which are labels where the ids are mere keys. */
    static Roster ofNames(GraphData data) {
        return new Roster(data, VertexNames.of(data));
    }

    /** Returns the vertices of a name: none, or one, or one on each side. */
    List<Integer> find(String name) {
        for (int form = 0; form < FORMS.size(); form++) {
            if (form == byForm.size()) {
                byForm.add(index(FORMS.get(form)));
            }
            List<Integer> found = byForm.get(form).get(FORMS.get(form).apply(name));
            if (found != null) {
                boolean isClear = found.stream().map(data::side).distinct().count() == found.size();
                return isClear ? found : List.of();
            }
        }
        return List.of();
    }

    private Map<String, List<Integer>> index(UnaryOperator<String> form) {
        Map<String, List<Integer>> index = new HashMap<>();
        List<String> sided = VertexNames.withSides(names, data);
        for (int v = 0; v < names.size(); v++) {
            index.computeIfAbsent(form.apply(names.get(v)), key -> new ArrayList<>(1)).add(v);
            if (!sided.get(v).equals(names.get(v))) {
                index.computeIfAbsent(form.apply(sided.get(v)), key -> new ArrayList<>(1)).add(v);
            }
        }
        return index;
    }

    private static String asSaved(String name) {
        return Names.tidy(GUARD.matcher(Names.oneLine(Names.forXml(name))).replaceAll(""));
    }

    /** A spreadsheet turns 007 into 7, and a data frame 7 into 7.0. */
    private static String asTyped(String name) {
        String saved = asSaved(name);
        return NUMBER.matcher(saved).matches()
                ? new BigDecimal(saved).stripTrailingZeros().toPlainString()
                : saved.toLowerCase(Locale.ROOT);
    }
}
