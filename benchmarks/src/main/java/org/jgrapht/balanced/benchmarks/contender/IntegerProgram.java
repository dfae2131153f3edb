package org.jgrapht.balanced.benchmarks.contender;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import org.jgrapht.balanced.Bounds;
import org.jgrapht.balanced.benchmarks.workload.Edge;
import org.jgrapht.balanced.benchmarks.workload.MatchingInstance;

/**
 * A matching problem in the LP file format: an integer x for each edge and a degree d for each
 * vertex. A square is the sum of unit pieces whose prices rise.
 */
final class IntegerProgram {
    /** Past this, the pieces of a square are too many, and CBC's tolerances blur whole units. */
    private static final long MAX_CAPACITY = 100;

    /** A program to minimize, and the sign that turns its optimum into the answer. */
    record Model(String text, int sign) {}

    private final MatchingInstance instance;
    private final int sign;
    private final StringBuilder objective = new StringBuilder();
    private final StringBuilder rows = new StringBuilder();
    private final StringBuilder bounds = new StringBuilder();

    static boolean canState(MatchingInstance instance) {
        return instance.capacity() <= MAX_CAPACITY;
    }

    IntegerProgram(MatchingInstance instance) {
        this.instance = instance;
        this.sign = instance.minimizes() ? 1 : -1;
        List<List<String>> incident = new ArrayList<>();
        for (int v = 0; v < instance.vertexCount(); v++) {
            incident.add(new ArrayList<>());
        }
        for (int e = 0; e < instance.edgeCount(); e++) {
            Edge edge = instance.edges().get(e);
            String x = "x" + e;
            objective.append(term(sign * edge.weight(), x));
            bound(0, x, instance.capacity());
            addSquare(edge.square(), x, instance.capacity());
            incident.get(edge.source()).add(x);
            incident.get(edge.target()).add(x);
        }
        for (int v = 0; v < instance.vertexCount(); v++) {
            String d = "d" + v;
            Bounds degree = instance.degree(v);
            long reach = incident.get(v).size() * instance.capacity();
            long top = Math.max(degree.getMin(), Math.min(degree.getMax(), reach));
            incident.get(v).forEach(x -> rows.append(term(1, x)));
            rows.append(term(-1, d)).append(" = 0\n");
            bound(degree.getMin(), d, top);
            addSquare(instance.degreeSquare(), d, top);
        }
    }

    Model forLargestSize() {
        return new Model(text(allEdges(" - "), ""), -1);
    }

    Model forObjective(OptionalLong size) {
        String sizeRow = size.isPresent() ? allEdges(" + ") + " = " + size.getAsLong() + "\n" : "";
        return new Model(text(objective, sizeRow), sign);
    }

    private String text(CharSequence goal, String lastRow) {
        return "Minimize\n"
                + goal
                + "Subject To\n"
                + rows
                + lastRow
                + "Bounds\n"
                + bounds
                + "Generals\n"
                + allEdges(" ")
                + "End\n";
    }

    private String allEdges(String prefix) {
        StringBuilder all = new StringBuilder();
        for (int e = 0; e < instance.edgeCount(); e++) {
            all.append(prefix).append('x').append(e).append('\n');
        }
        return all.toString();
    }

    private void addSquare(long factor, String variable, long top) {
        if (factor == 0) {
            return;
        }
        for (long k = 0; k < top; k++) {
            String piece = variable + "_" + k;
            objective.append(term(factor * (2 * k + 1), piece));
            rows.append(term(1, piece));
            bound(0, piece, 1);
        }
        rows.append(term(-1, variable)).append(" = 0\n");
    }

    private void bound(long min, String variable, long max) {
        bounds.append(" " + min + " <= " + variable + " <= " + max + "\n");
    }

    private static String term(long factor, String variable) {
        return (factor < 0 ? " - " : " + ") + Math.abs(factor) + " " + variable + "\n";
    }
}
