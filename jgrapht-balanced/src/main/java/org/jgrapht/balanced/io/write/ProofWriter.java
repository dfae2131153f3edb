package org.jgrapht.balanced.io.write;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jgrapht.balanced.internal.check.Proof;
import org.jgrapht.balanced.io.data.GraphData;

/**
 * Writes the member "proof" of a result in JSON. Its numbers are strings, so that a program which
 * loads and saves the result does not round them.
 */
final class ProofWriter {
    private final Answer answer;
    private final GraphData data;
    private final Writer out;

    ProofWriter(Answer answer, Writer out) {
        this.answer = answer;
        this.out = out;
        data = answer.data;
    }

    void write(Proof proof) throws IOException {
        out.write("  \"proof\": {\n");
        duals(proof.duals(), "    ");
        Proof.Lemma size = proof.size();
        if (size != null) {
            out.write(",\n    \"size\": {\n");
            lemma(size);
            out.write("\n    }");
        }
        String opening = ",\n    \"unusable\": [{\n";
        for (Proof.Unusable unusable : proof.unusable()) {
            out.write(opening);
            list("      ", "heldEdges", unusable.edges(), this::edge);
            out.write(",\n");
            list("      ", "heldVertices", unusable.vertices(), this::vertex);
            out.write(",\n");
            lemma(unusable.lemma());
            opening = "\n    }, {\n";
        }
        out.write(proof.unusable().isEmpty() ? "\n  }" : "\n    }]\n  }");
    }

    private void lemma(Proof.Lemma lemma) throws IOException {
        Map<Integer, Long> used = lemma.multiplicities();
        Map<Integer, Long> chosen = new HashMap<>();
        for (int edge : answer.chosenEdges()) {
            chosen.put(Math.toIntExact(answer.index(edge)), answer.multiplicities[edge]);
        }
        if (!used.equals(chosen)) {
            list(
                    "      ",
                    "edges",
                    used.keySet(),
                    e -> edge(e) + ", \"multiplicity\": " + used.get(e));
            out.write(",\n");
        }
        duals(lemma.duals(), "      ");
    }

    private void duals(Proof.Duals duals, String indent) throws IOException {
        out.write(indent + "\"sizePrice\": " + exact(duals.sizePrice()) + ",\n");
        list(
                indent,
                "prices",
                IntStream.range(0, duals.prices().size())
                        .filter(v -> duals.prices().get(v).signum() != 0)
                        .boxed()
                        .toList(),
                v -> vertex(v) + ", \"price\": " + exact(duals.prices().get(v)));
        out.write(",\n");
        list(indent, "oddSets", duals.sets(), this::oddSet);
    }

    private String oddSet(Proof.OddSet set) {
        Proof.Change base = set.base();
        return ("\"dual\": " + exact(set.dual()))
                + (set.parent() == Proof.OddSet.NONE ? "" : ", \"parent\": " + set.parent())
                + set.vertices().stream()
                        .map(v -> "{" + vertex(v) + "}")
                        .collect(Collectors.joining(", ", ", \"vertices\": [", "]"))
                + (base.isEdge()
                        ? ", \"baseEdge\": {" + edge(base.number()) + "}"
                        : ", \"baseVertex\": {" + vertex(base.number()) + "}")
                + (", \"direction\": " + base.direction());
    }

    private <T> void list(
            String indent, String name, Collection<T> items, Function<T, String> members)
            throws IOException {
        out.write(indent + "\"" + name + "\": [");
        String separator = "\n";
        for (T item : items) {
            out.write(separator + indent + "  {" + members.apply(item) + "}");
            separator = ",\n";
        }
        out.write(items.isEmpty() ? "]" : "\n" + indent + "]");
    }

    private String edge(int edge) {
        Unlisted pairs = answer.unlisted;
        int source = pairs == null ? data.source(edge) : pairs.source().applyAsInt(edge);
        int target = pairs == null ? data.target(edge) : pairs.target().applyAsInt(edge);
        return ("\"index\": " + edge)
                + (", \"source\": " + JsonWriter.quote(data.id(source)))
                + (", \"target\": " + JsonWriter.quote(data.id(target)));
    }

    private String vertex(int vertex) {
        return ("\"id\": " + JsonWriter.quote(data.id(vertex)))
                + (data.isShared(vertex)
                        ? ", \"side\": " + JsonWriter.quote(data.side(vertex))
                        : "");
    }

    private static String exact(BigDecimal number) {
        return '"' + number.toPlainString() + '"';
    }
}
