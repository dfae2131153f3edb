package org.jgrapht.balanced.io.write;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.text.StringEscapeUtils;
import org.jgrapht.alg.matching.blossom.v5.ObjectiveSense;
import org.jgrapht.balanced.BalancedMatching;
import org.jgrapht.balanced.io.data.GraphData;
import org.jgrapht.balanced.io.text.Names;
import org.jgrapht.balanced.io.text.Numbers;

/** Draws the answer: chosen edges in colour over the unused ones, and labels where they fit. */
public final class SvgWriter {
    private static final String CHOSEN_COLOUR = "#d9480f";
    private static final String SLACK_COLOUR = "#1971c2";
    private static final String SENDER_COLOUR = "#2f9e44";
    private static final String RECEIVER_COLOUR = "#9c36b5";
    static final String UNUSED_COLOUR = "#c3c9d0";
    private static final String INK = "#1b2a3a";

    private static final double SIDE_MARGIN = 90;
    private static final double TOP_MARGIN = 50;
    private static final double CAPTION_HEIGHT = 56;
    private static final double SMALLEST_WIDTH = 560;
    private static final int LONGEST_LABEL = 28;

    /** Up to this many vertices, a label matters more than a clear view of an edge. */
    private static final int FEW_VERTICES = 200;

    private static final int MOST_UNUSED_EDGES = 50_000;

    private final Answer answer;
    private final GraphData data;
    private final Writer out;
    private final int[] chosen;
    private final int[] unused;
    private final boolean showsUnused;
    private final double[] x;
    private final double[] y;
    private final double width;
    private final double height;

    /** From 1 in a small graph down to a quarter in a crowded one; it sizes dots and lines. */
    private final double pen;

    private final double radius;
    private final double fontSize;
    private final LabelSpace space;

    /** How many edges have been drawn between two vertices. */
    private final Map<List<Integer>, Integer> drawnBetween = new HashMap<>();

    private SvgWriter(Answer answer, Writer out) {
        this.answer = answer;
        this.out = out;
        data = answer.data;
        int vertexCount = answer.names.size();
        chosen = answer.chosenEdges();
        unused = answer.edges.stream().filter(e -> answer.multiplicities[e] == 0).toArray();
        // The unused edges of a dense graph would be one grey smear.
        showsUnused =
                answer.unlisted == null
                        && unused.length <= Math.min(MOST_UNUSED_EDGES, 300 + 10L * vertexCount);
        Layout given = Layout.fromFile(answer);
        Layout layout =
                given != null
                        ? given
                        : data.isTwoSided
                                ? Layout.ofSides(data)
                                : SpringLayout.of(
                                        data,
                                        showsUnused ? answer.edges.stream().toArray() : chosen);
        width = Math.ceil(Math.max(SMALLEST_WIDTH, layout.width + 2 * SIDE_MARGIN));
        height = Math.ceil(layout.height + TOP_MARGIN + 30 + CAPTION_HEIGHT);
        x = Arrays.stream(layout.x).map(at -> at + (width - layout.width) / 2).toArray();
        y = Arrays.stream(layout.y).map(at -> at + TOP_MARGIN).toArray();
        pen = Math.max(0.25, Math.min(1, Math.sqrt(300.0 / (1 + vertexCount))));
        radius = 5.5 * pen;
        fontSize = vertexCount <= FEW_VERTICES ? 13 : 10;
        space = new LabelSpace(width, height - CAPTION_HEIGHT);
    }

    public static void write(Answer answer, Writer out) throws IOException {
        new SvgWriter(answer, out).write();
    }

    private void write() throws IOException {
        line("<?xml version=\"1.0\" encoding=\"UTF-8\"?>");
        line(
                "<svg xmlns=\"http://www.w3.org/2000/svg\" viewBox=\"0 0 {} {}\" width=\"{}\""
                        + " height=\"{}\" font-family=\"Helvetica, Arial, sans-serif\" role=\"img\">",
                width,
                height,
                width,
                height);
        line("<title>{}</title>", headline());
        line("<rect width=\"{}\" height=\"{}\" fill=\"#fff\"/>", width, height);
        // Chosen edges are shaped first, so that they get the straight lines.
        List<EdgeShape> shapes = Arrays.stream(chosen).mapToObj(this::shape).toList();
        if (showsUnused) {
            line(
                    "<g fill=\"none\" stroke=\"{}\" stroke-width=\"{}\">",
                    UNUSED_COLOUR,
                    Math.max(0.4, pen));
            for (int edge : unused) {
                EdgeShape shape = shape(edge);
                line("<path d=\"{}\"/>", shape.path());
                if (answer.flow != null && !answer.flow.twoWay().get(edge)) {
                    writeArrow(edge, shape, Math.max(0.4, pen), UNUSED_COLOUR);
                }
            }
            line("</g>");
        }
        writeChosenEdges(shapes);
        writeVertices();
        writeLabels(shapes);
        writeCaption();
        line("</svg>");
    }

    private EdgeShape shape(int edge) {
        int u = Math.min(data.source(edge), data.target(edge));
        int v = Math.max(data.source(edge), data.target(edge));
        int rank = drawnBetween.merge(List.of(u, v), 1, Integer::sum) - 1;
        return u == v
                ? EdgeShape.loop(x[u], y[u], rank)
                : EdgeShape.between(x[u], y[u], x[v], y[v], rank);
    }

    private void writeChosenEdges(List<EdgeShape> shapes) throws IOException {
        IntToDoubleFunction thickness = answer.thickness();
        line("<g fill=\"none\" stroke=\"{}\" stroke-linecap=\"round\">", CHOSEN_COLOUR);
        for (int i = 0; i < chosen.length; i++) {
            int edge = chosen[i];
            EdgeShape shape = shapes.get(i);
            // A flow uses more of its edges, and needs room for their arrows.
            double widest = answer.flow == null ? 7 : 3;
            double stroke = Math.max(0.4, pen) * (3 + widest * thickness.applyAsDouble(edge));
            String from = answer.sidedNames.get(answer.source(edge));
            String to = answer.sidedNames.get(answer.target(edge));
            String weight = Numbers.format(answer.weights[edge]);
            if (answer.flow == null) {
                line(
                        "<path d=\"{}\" stroke-width=\"{}\"><title>{} and {}: multiplicity {}, weight {}</title></path>",
                        shape.path(),
                        stroke,
                        from,
                        to,
                        answer.multiplicities[edge],
                        weight);
            } else {
                line(
                        "<path d=\"{}\" stroke-width=\"{}\" stroke=\"{}\"><title>{} to {}: flow {}, cost {}</title></path>",
                        shape.path(),
                        stroke,
                        colour(answer, edge),
                        from,
                        to,
                        answer.load(edge),
                        weight);
                writeArrow(edge, shape, stroke, colour(answer, edge));
            }
            for (int end : new int[] {data.source(edge), data.target(edge)}) {
                space.takeLine(x[end], y[end], shape.middleX(), shape.middleY(), stroke);
            }
        }
        line("</g>");
    }

    /** Returns the colour of a chosen edge. In a flow, it tells whether the edge is full. */
    static String colour(Answer answer, int edge) {
        return answer.flow == null || answer.isFull(edge) ? CHOSEN_COLOUR : SLACK_COLOUR;
    }

    /** Draws it in the middle, where no other edge ends and an arc runs parallel to its chord. */
    private void writeArrow(int edge, EdgeShape shape, double stroke, String colour)
            throws IOException {
        int from = answer.source(edge);
        int to = answer.target(edge);
        double angle = StrictMath.toDegrees(StrictMath.atan2(y[to] - y[from], x[to] - x[from]));
        double size = 3 * pen + stroke;
        line(
                "<path d=\"M{} 0L{} {}V{}z\" transform=\"translate({} {}) rotate({})\" fill=\"{}\" stroke=\"none\"/>",
                1.3 * size,
                -size,
                size,
                -size,
                shape.middleX(),
                shape.middleY(),
                angle,
                colour);
    }

    private String fill(int vertex, BitSet used) {
        if (answer.flow != null && answer.degrees[vertex] != 0) {
            return answer.degrees[vertex] > 0 ? SENDER_COLOUR : RECEIVER_COLOUR;
        }
        return used.get(vertex) ? INK : "#fff";
    }

    private void writeVertices() throws IOException {
        BitSet used = answer.usedVertices();
        line("<g fill=\"{}\" stroke=\"{}\" stroke-width=\"{}\">", INK, INK, 1.2 * pen);
        for (int v = 0; v < x.length; v++) {
            // The right side has squares.
            boolean isSquare = data.right.get(v);
            line(
                    isSquare
                            ? "<path d=\"M{} {}{}\" fill=\"{}\"><title>{}: {} {}, {} {}</title></path>"
                            : "<circle cx=\"{}\" cy=\"{}\" r=\"{}\" fill=\"{}\"><title>{}: {} {}, {} {}</title></circle>",
                    isSquare ? x[v] - radius : x[v],
                    isSquare ? y[v] - radius : y[v],
                    isSquare ? "h%1$sv%1$sh-%1$sz".formatted(Numbers.tenths(2 * radius)) : radius,
                    fill(v, used),
                    answer.sidedNames.get(v),
                    answer.terms.degree(),
                    answer.degrees[v],
                    answer.terms.price(),
                    Numbers.format(answer.prices[v]));
            space.take(new LabelSpace.Box(x[v], y[v], 2 * radius, 2 * radius));
        }
        line("</g>");
    }

    private void writeLabels(List<EdgeShape> shapes) throws IOException {
        line(
                "<g font-size=\"{}\" text-anchor=\"middle\" stroke=\"#fff\" stroke-width=\"3\""
                        + " stroke-linejoin=\"round\" paint-order=\"stroke\">",
                fontSize);
        int[] edgesAt = new int[x.length];
        answer.edges.stream()
                .forEach(
                        edge -> {
                            edgesAt[data.source(edge)]++;
                            edgesAt[data.target(edge)]++;
                        });
        // Where room is short, the busiest vertices get it. Points all have as many edges.
        Comparator<Integer> busiestFirst =
                Comparator.comparingInt(v -> answer.unlisted == null ? -edgesAt[v] : 0);
        for (int v : IntStream.range(0, x.length).boxed().sorted(busiestFirst).toList()) {
            String name = Names.shorten(Names.oneLine(answer.sidedNames.get(v)), LONGEST_LABEL);
            label(name, x[v], y[v], radius + 2, INK);
        }
        for (int i = 0; i < chosen.length; i++) {
            long multiplicity = answer.multiplicities[chosen[i]];
            EdgeShape shape = shapes.get(i);
            if (answer.flow != null) {
                label(
                        answer.load(chosen[i]),
                        shape.middleX(),
                        shape.middleY(),
                        10 * pen,
                        colour(answer, chosen[i]));
            } else if (multiplicity > 1) {
                label("\u00d7" + multiplicity, shape.middleX(), shape.middleY(), 4, CHOSEN_COLOUR);
            }
        }
        line("</g>");
    }

    private void label(String text, double atX, double atY, double distance, String colour)
            throws IOException {
        LabelSpace.Box wanted =
                new LabelSpace.Box(atX, atY, LabelSpace.textWidth(text, fontSize), fontSize);
        LabelSpace.Box box = space.takeBeside(wanted, distance, x.length <= FEW_VERTICES);
        if (box != null) {
            double baseline = box.y() + 0.35 * fontSize;
            line("<text x=\"{}\" y=\"{}\" fill=\"{}\">{}</text>", box.x(), baseline, colour, text);
        }
    }

    private String headline() {
        if (answer.flow != null) {
            return "%s shipped at the least cost of %s, on %s of %s"
                    .formatted(
                            Names.count(answer.flow.amount(), "unit", "units"),
                            Numbers.brief(answer.flow.cost()),
                            chosen.length,
                            Names.count(answer.edges.cardinality(), "arc", "arcs"));
        }
        BalancedMatching<?, ?> matching = Objects.requireNonNull(answer.matching);
        BigDecimal objective = matching.getExactObjective();
        boolean isMaximum = matching.getProblem().getObjectiveSense() == ObjectiveSense.MAXIMIZE;
        return "%s %s, with %s of %s"
                .formatted(
                        isMaximum ? "Maximum" : "Minimum",
                        Numbers.brief(objective),
                        chosen.length,
                        Names.count(answer.edgeCount(), "edge", "edges"));
    }

    private void writeCaption() throws IOException {
        double top = height - CAPTION_HEIGHT + 16;
        double row = top + 20;
        line("<g font-size=\"12\" fill=\"{}\">", INK);
        line(
                "<text x=\"20\" y=\"{}\" font-size=\"14\" font-weight=\"bold\">{}</text>",
                top,
                headline());
        line("<path d=\"M20 {}h24\" stroke=\"{}\" stroke-width=\"3\"/>", row - 4, CHOSEN_COLOUR);
        if (answer.flow == null) {
            line("<text x=\"50\" y=\"{}\">chosen, thicker if used more often</text>", row);
            writeKey(262, row, "#fff", "unmatched");
        } else {
            line("<text x=\"50\" y=\"{}\">full</text>", row);
            line("<path d=\"M86 {}h24\" stroke=\"{}\" stroke-width=\"3\"/>", row - 4, SLACK_COLOUR);
            line("<text x=\"116\" y=\"{}\">has room</text>", row);
            writeKey(200, row, SENDER_COLOUR, "sends");
            writeKey(270, row, RECEIVER_COLOUR, "receives");
        }
        if (showsUnused) {
            line("<path d=\"M356 {}h24\" stroke=\"{}\"/>", row - 4, UNUSED_COLOUR);
            line("<text x=\"386\" y=\"{}\">unused</text>", row);
        } else {
            line("<text x=\"356\" y=\"{}\">unused edges are not drawn</text>", row);
        }
        line("</g>");
    }

    private void writeKey(int atX, double row, String fill, String meaning) throws IOException {
        line(
                "<circle cx=\"{}\" cy=\"{}\" r=\"4.5\" fill=\"{}\" stroke=\"{}\"/>",
                atX,
                row - 4,
                fill,
                INK);
        line("<text x=\"{}\" y=\"{}\">{}</text>", atX + 10, row, meaning);
    }

    /** Writes a line of markup. Every value is escaped here, so no name can become markup. */
    private void line(String template, Object... values) throws IOException {
        int from = 0;
        for (Object value : values) {
            int slot = template.indexOf("{}", from);
            out.write(template, from, slot - from);
            out.write(
                    value instanceof Double number
                            ? Numbers.tenths(number)
                            : StringEscapeUtils.escapeXml10(Names.forXml(value.toString())));
            from = slot + 2;
        }
        out.write(template.substring(from) + "\n");
    }
}
