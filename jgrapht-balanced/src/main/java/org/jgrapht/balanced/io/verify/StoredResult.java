package org.jgrapht.balanced.io.verify;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jgrapht.balanced.internal.check.Proof;
import org.jgrapht.balanced.internal.check.Rejection;
import org.jgrapht.balanced.internal.check.Solution;
import org.jgrapht.balanced.internal.check.Statement;
import org.jgrapht.balanced.io.data.GraphData;
import org.jgrapht.balanced.io.read.JsonValue;
import org.jgrapht.balanced.io.text.Names;
import org.jgrapht.balanced.io.text.Numbers;

/** A result in JSON. Whatever it says beside the multiplicities is a claim, and is checked. */
final class StoredResult {
    /** Room for any sum of doubles, and for no number that would take long to work with. */
    private static final Pattern NUMBER =
            Pattern.compile("-?\\d{1,2000}(?:\\.\\d{1,2500})?(?:[eE][+-]?\\d{1,3})?");

    private final ResultFile file;
    private final JsonValue root;
    private final Statement problem;
    private final GraphData data;
    private final Roster ids;

    StoredResult(ResultFile file, JsonValue root) {
        this.file = file;
        this.root = root;
        problem = file.subject.statement();
        data = file.subject.data();
        ids = Roster.ofIds(data);
        JsonValue version = root.find("formatVersion");
        if (version != null && number(version).compareTo(BigDecimal.ONE) != 0) {
            throw version.error("is " + version.text() + ", and only version 1 can be read");
        }
        JsonValue kind = root.find("problem");
        if (kind != null && kind.text().equals("flow")) {
            throw kind.error("is a flow, and only results of solve can be checked");
        }
    }

    /** Returns the solution, once the totals and degrees have been found to be its own. */
    Solution solution() {
        Solution solution = new Solution(problem, multiplicities(root.get("edges")));
        // The solver takes a fractional power in doubles.
        BigDecimal rounding =
                solution.isExact() ? BigDecimal.ZERO : solution.terms().movePointLeft(14);
        confirm(root, "size", "the size", BigDecimal.valueOf(solution.size()), BigDecimal.ZERO);
        confirm(root, "weight", "the weight", solution.weight(), BigDecimal.ZERO);
        confirm(root, "cost", "the cost", solution.cost(), rounding);
        confirm(root, "objective", "the objective", solution.objective(), rounding);
        for (JsonValue entry : root.itemsOf("vertices")) {
            int v = vertex(entry);
            String subject = "the degree of " + problem.vertexName(v);
            confirm(
                    entry,
                    "degree",
                    subject,
                    BigDecimal.valueOf(solution.degree(v)),
                    BigDecimal.ZERO);
        }
        return solution;
    }

    /** A number may be written in full, or as a result prints it. */
    private void confirm(
            JsonValue owner, String member, String subject, BigDecimal exact, BigDecimal rounding) {
        JsonValue claim = owner.find(member);
        if (claim == null || number(claim).subtract(exact).abs().compareTo(rounding) <= 0) {
            return;
        }
        String printed = Numbers.format(exact);
        boolean isSame =
                printed.contains(".")
                        ? number(claim).doubleValue() == exact.doubleValue()
                        : number(claim).compareTo(new BigDecimal(printed)) == 0;
        if (!isSame) {
            throw new Rejection(
                    "false result: "
                            + file.origin.at(
                                    claim.line(),
                                    "%s is given as %s, but is %s"
                                            .formatted(subject, claim.text(), printed)));
        }
    }

    boolean hasProof() {
        return root.find("proof") != null;
    }

    /** Returns the gap that the proof shows, which is at most the stated one. */
    BigDecimal provenGap(Solution solution) {
        JsonValue stored = root.get("proof");
        JsonValue size = stored.find("size");
        Proof proof =
                new Proof(
                        duals(stored),
                        size == null ? null : lemma(size),
                        stored.itemsOf("unusable").stream().map(this::unusable).toList());
        BigDecimal gap = Gaps.confirm(solution, proof, statedGap());
        for (JsonValue entry : root.itemsOf("vertices")) {
            int v = vertex(entry);
            String subject = "the price of " + problem.vertexName(v) + " in the proof";
            confirm(entry, "price", subject, proof.duals().prices().get(v), BigDecimal.ZERO);
        }
        return gap;
    }

    private double statedGap() {
        JsonValue gap = root.find("gap");
        if (gap == null) {
            return 0;
        }
        return gap.text().equals("Infinity") ? Double.POSITIVE_INFINITY : number(gap).doubleValue();
    }

    private Proof.Unusable unusable(JsonValue part) {
        return new Proof.Unusable(
                numbers(part.itemsOf("heldEdges"), this::edge),
                numbers(part.itemsOf("heldVertices"), this::vertex),
                lemma(part));
    }

    private static Set<Integer> numbers(
            List<JsonValue> entries, Function<JsonValue, Integer> number) {
        return entries.stream().map(number).collect(Collectors.toSet());
    }

    private Proof.Lemma lemma(JsonValue part) {
        JsonValue own = part.find("edges");
        return new Proof.Lemma(multiplicities(own == null ? root.get("edges") : own), duals(part));
    }

    private Proof.Duals duals(JsonValue part) {
        List<BigDecimal> prices =
                new ArrayList<>(Collections.nCopies(problem.vertices().size(), BigDecimal.ZERO));
        for (JsonValue entry : part.itemsOf("prices")) {
            prices.set(vertex(entry), number(entry.get("price")));
        }
        JsonValue sizePrice = part.find("sizePrice");
        return new Proof.Duals(
                prices,
                sizePrice == null ? BigDecimal.ZERO : number(sizePrice),
                part.itemsOf("oddSets").stream().map(this::oddSet).toList());
    }

    private Proof.OddSet oddSet(JsonValue set) {
        JsonValue parent = set.find("parent");
        JsonValue edge = set.find("baseEdge");
        return new Proof.OddSet(
                parent == null ? Proof.OddSet.NONE : integer(parent),
                set.get("vertices").items().stream().map(this::vertex).toList(),
                number(set.get("dual")),
                new Proof.Change(
                        edge != null,
                        edge != null ? edge(edge) : vertex(set.get("baseVertex")),
                        integer(set.get("direction"))));
    }

    private Map<Integer, Long> multiplicities(JsonValue edges) {
        Plan plan = new Plan(file);
        for (JsonValue entry : edges.items()) {
            JsonValue given = entry.find("multiplicity");
            long count =
                    given == null
                            ? 1
                            : file.count(Numbers.parse(given.text()), given.text(), given.line());
            if (entry.find("index") != null) {
                plan.use(edge(entry), count);
            } else {
                plan.add(
                        entry.line(),
                        named(entry, "source"),
                        named(entry, "target"),
                        count,
                        Double.NaN);
            }
        }
        return plan.multiplicities(false);
    }

    private int edge(JsonValue entry) {
        List<Integer> sources = named(entry, "source");
        List<Integer> targets = named(entry, "target");
        int e = integer(entry.get("index"));
        Statement.Edge edge = e >= 0 && e < problem.edgeCount() ? problem.edge(e) : null;
        if (edge != null
                && ((sources.contains(edge.source()) && targets.contains(edge.target()))
                        || (sources.contains(edge.target()) && targets.contains(edge.source())))) {
            return e;
        }
        throw new Rejection(
                "false result: "
                        + file.origin.at(
                                entry.line(),
                                "the index %s is given to (%s, %s), but in the graph it is that of %s"
                                        .formatted(
                                                e,
                                                Names.oneLine(entry.get("source").text()),
                                                Names.oneLine(entry.get("target").text()),
                                                edge == null ? "no edge" : problem.edgeName(e))));
    }

    private int vertex(JsonValue entry) {
        List<Integer> found = named(entry, "id");
        if (found.size() == 1) {
            return found.get(0);
        }
        String side = entry.get("side").text();
        return found.get(data.side(found.get(0)).equals(side) ? 0 : 1);
    }

    private List<Integer> named(JsonValue entry, String member) {
        String id = entry.get(member).text();
        return file.known(ids.find(id), id, entry.line());
    }

    private static BigDecimal number(JsonValue value) {
        if (!NUMBER.matcher(value.text()).matches()) {
            throw value.error("must be a number, not " + Names.quote(value.text()));
        }
        return new BigDecimal(value.text());
    }

    private static int integer(JsonValue value) {
        try {
            return number(value).intValueExact();
        } catch (ArithmeticException notWhole) {
            throw value.error(
                    "must be a whole number below 2^31, not " + Names.quote(value.text()));
        }
    }
}
