package org.jgrapht.balanced.io.write;

import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.text.StringEscapeUtils;
import org.jgrapht.balanced.BalancedMatching;
import org.jgrapht.balanced.io.text.Numbers;

/** Writes the answer as one JSON object, in ASCII, with an edge or vertex on each line. */
public final class JsonWriter {
    private final Answer answer;
    private final Writer out;

    private JsonWriter(Answer answer, Writer out) {
        this.answer = answer;
        this.out = out;
    }

    public static void write(Answer answer, Writer out) throws IOException {
        new JsonWriter(answer, out).write();
    }

    private void write() throws IOException {
        if (answer.flow != null) {
            writeTotals(answer.flow);
        } else {
            writeTotals(Objects.requireNonNull(answer.matching));
        }
        list("edges", answer.chosenEdges(), this::edge);
        out.write(",\n");
        list("vertices", IntStream.range(0, answer.names.size()).toArray(), this::vertex);
        if (answer.proof != null) {
            out.write(",\n");
            new ProofWriter(answer, out).write(answer.proof);
        }
        out.write("\n}\n");
    }

    private void writeTotals(FlowDetails flow) throws IOException {
        out.write(
                """
                {
                  "formatVersion": 1,
                  "problem": "flow",
                  "status": "optimal",
                  "objective": %s,
                  "size": %s,
                  "sizePrice": %s,
                  "certified": true,
                  "gap": %s,
                """
                        .formatted(
                                Numbers.format(flow.cost()),
                                flow.amount(),
                                Numbers.format(flow.amountPrice()),
                                Numbers.format(flow.gap())));
        if (flow.cut() != null) {
            out.write("  \"cutEdges\": " + Arrays.toString(answer.cutEdges()) + ",\n");
        }
    }

    private void writeTotals(BalancedMatching<?, ?> matching) throws IOException {
        // No matching exists that the verifier has not accepted, hence the fixed status.
        out.write(
                """
                {
                  "formatVersion": 1,
                  "status": "optimal",
                  "objective": %s,
                  "weight": %s,
                  "cost": %s,
                  "size": %s,
                  "certified": true,
                  "gap": %s,
                """
                        .formatted(
                                Numbers.format(matching.getExactObjective()),
                                Numbers.format(matching.getExactWeight()),
                                Numbers.format(matching.getExactCost()),
                                matching.getSize(),
                                Numbers.format(matching.getCertificate().getGap())));
    }

    private void list(String name, int[] items, IntFunction<String> members) throws IOException {
        out.write("  \"" + name + "\": [");
        for (int i = 0; i < items.length; i++) {
            out.write((i == 0 ? "\n    {" : ",\n    {") + members.apply(items[i]) + "}");
        }
        out.write(items.length == 0 ? "]" : "\n  ]");
    }

    private String edge(int edge) {
        int source = answer.source(edge);
        int target = answer.target(edge);
        return ("\"index\": " + answer.index(edge))
                + (", \"source\": " + quote(answer.data.id(source)))
                + (", \"target\": " + quote(answer.data.id(target)))
                + member(answer.terms.count(), answer.multiplicities[edge])
                + label("sourceLabel", source)
                + label("targetLabel", target);
    }

    private String vertex(int vertex) {
        return ("\"id\": " + quote(answer.data.id(vertex)))
                + member(answer.terms.degree(), answer.degrees[vertex])
                + member(answer.terms.price(), Numbers.format(answer.prices[vertex]))
                + (answer.flow == null ? "" : limits(answer.flow, vertex))
                + label("label", vertex)
                + (answer.data.isTwoSided ? ", \"side\": " + quote(answer.data.side(vertex)) : "");
    }

    private static String limits(FlowDetails flow, int vertex) {
        long left = flow.shortfalls()[vertex];
        BitSet cut = flow.cut();
        return (left == 0 ? "" : member(left > 0 ? "unshipped" : "unmet", Math.abs(left)))
                + (cut == null ? "" : member("inCut", cut.get(vertex)));
    }

    private static String member(String name, Object json) {
        return ", \"" + name + "\": " + json;
    }

    private String label(String name, int vertex) {
        return answer.hasLabel(vertex)
                ? ", \"" + name + "\": " + quote(answer.names.get(vertex))
                : "";
    }

    static String quote(String text) {
        return '"' + StringEscapeUtils.escapeJson(text) + '"';
    }
}
