package org.jgrapht.balanced.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.jgrapht.balanced.BalancedMatching;
import org.jgrapht.balanced.BalancedScalingMatching;
import org.jgrapht.balanced.io.write.AtomicFile;
import org.jgrapht.nio.Attribute;
import org.jgrapht.nio.ExportException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;

class MatchingExporterTest {
    private static final String MARKUP = "<b>\"Zo\u00eb\" &amp; \\N</b>";

    /** The best answer takes the first edge three times and the last edge once. */
    private static final String GRAPH =
            """
        {"nodes": [{"id": 1, "name": "<b>\\"Zo\u00eb\\" &amp; \\\\N</b>", "maxDegree": 3, "x": 0, "y": 0},
          {"id": "=1+1", "maxDegree": 3, "degree": 99, "x": 10, "y": 0},
          {"id": "c", "x": 10, "y": 5}, {"id": "d", "x": 0, "y": 5}],
         "links": [{"source": 1, "target": "=1+1", "weight": 5, "maxMultiplicity": 3, "note": "@all"},
          {"source": "=1+1", "target": "c", "weight": -1},
          {"source": "c", "target": "d", "weight": 0.5, "note": "a, b"}]}
        """;

    private final Imported file = Imported.from("g.json", GRAPH);

    private static BalancedMatching<ImportedVertex, Integer> solve(Imported file) {
        return new BalancedScalingMatching<>(file.problem(ProblemOptions.defaults())).getMatching();
    }

    private static String write(Imported file, OutputFormat format) {
        StringWriter text = new StringWriter();
        new MatchingExporter<>(file.input()).exportMatching(solve(file), format, text);
        return text.toString();
    }

    @Test
    void csvListsTheChosenEdgesAndHoldsNoFormula() {
        assertEquals(
                """
            source,target,multiplicity,weight,maxMultiplicity,note,source_id,target_id
            "<b>""Zo\u00eb"" &amp; \\N</b>",'=1+1,3,5,3,'@all,1,'=1+1
            c,d,1,0.5,,"a, b",c,d
            """,
                write(file, OutputFormat.CSV));
    }

    @Test
    void jsonHoldsTheTotalsEdgesAndVertices() {
        JsonObject answer =
                JsonParser.parseString(write(file, OutputFormat.JSON)).getAsJsonObject();
        JsonObject vertex = answer.remove("vertices").getAsJsonArray().get(0).getAsJsonObject();
        assertEquals(MARKUP, vertex.get("label").getAsString());
        assertEquals(3, vertex.get("degree").getAsInt());
        assertEquals(
                solve(file).getCertificate().getPrice(file.input().getVertex("1")),
                vertex.get("price").getAsDouble());
        assertEquals(
                MARKUP,
                answer.getAsJsonArray("edges")
                        .get(0)
                        .getAsJsonObject()
                        .remove("sourceLabel")
                        .getAsString());
        assertEquals(
                JsonParser.parseString(
                        """
            {"formatVersion": 1, "status": "optimal", "objective": 15.5, "weight": 15.5, "cost": 0,
             "size": 4, "certified": true, "gap": 0, "edges": [
              {"index": 0, "source": "1", "target": "=1+1", "multiplicity": 3},
              {"index": 2, "source": "c", "target": "d", "multiplicity": 1}]}
            """),
                answer);
    }

    @ParameterizedTest
    @EnumSource(names = {"GRAPHML", "GEXF", "DOT"})
    void aGraphFileHoldsTheInputAndTheAnswer(OutputFormat format) {
        Imported again = Imported.from("written", write(file, format));
        assertEquals(file.edges(), again.edges());
        assertEquals(MARKUP, again.attribute("1", "label"));
        assertEquals("3", again.attribute("=1+1", "degree"));
        assertEquals("99", again.attribute("=1+1", "input_degree"));
        assertEquals(
                solve(file).getCertificate().getPrice(file.input().getVertex("c")),
                Double.parseDouble(again.attribute("c", "price")));
        Map<String, Attribute> edge = again.input().getEdgeAttributes(0);
        assertEquals("3", edge.get("multiplicity").getValue());
        assertEquals("@all", edge.get("note").getValue());
        assertEquals("0", again.input().getEdgeAttributes(1).get("multiplicity").getValue());
    }

    @Test
    void dotPassesOnNoAttributeThatOpensAFileOrALink() {
        String dot =
                write(
                        Imported.from("g.dot", "graph { a [image=\"a.png\", URL=\"a.html\"] }"),
                        OutputFormat.DOT);
        Imported.assertHolds(dot, " input_image=", " input_URL=");
        assertFalse(dot.contains(" image=") || dot.contains(" URL="), dot);
    }

    private static List<Element> svgElements(Imported file, String tag) throws Exception {
        InputSource svg = new InputSource(new StringReader(write(file, OutputFormat.SVG)));
        NodeList found =
                DocumentBuilderFactory.newInstance()
                        .newDocumentBuilder()
                        .parse(svg)
                        .getElementsByTagName(tag);
        return IntStream.range(0, found.getLength())
                .mapToObj(i -> (Element) found.item(i))
                .toList();
    }

    private static double number(Element element, String attribute) {
        return Double.parseDouble(element.getAttribute(attribute));
    }

    @Test
    void svgKeepsNamesAsText() throws Exception {
        assertTrue(
                svgElements(file, "text").stream()
                        .anyMatch(text -> text.getTextContent().equals(MARKUP)));
        assertEquals(List.of(), svgElements(file, "b"));
    }

    @Test
    void svgDrawsAnEdgeThickerTheMoreItIsUsed() throws Exception {
        List<Element> chosen =
                svgElements(file, "path").stream().filter(Element::hasChildNodes).toList();
        assertEquals(2, chosen.size());
        assertTrue(
                number(chosen.get(0), "stroke-width") > 2 * number(chosen.get(1), "stroke-width"));
    }

    @Test
    void svgKeepsTheShapeOfTheFilesCoordinates() throws Exception {
        List<Element> dots = svgElements(file, "circle");
        double across = number(dots.get(2), "cx") - number(dots.get(0), "cx");
        assertEquals(across / 2, number(dots.get(2), "cy") - number(dots.get(0), "cy"), 0.1);
        assertTrue(across > 100);
    }

    @Test
    void svgPlacesVerticesApartAndAlikeOnEveryRun() throws Exception {
        String csv = "a,b,1\nb,c,2\nc,a,3\nc,d,1\ne,f,1\ng,g,1";
        assertEquals(
                write(Imported.from("g.csv", csv), OutputFormat.SVG),
                write(Imported.from("g.csv", csv), OutputFormat.SVG));
        List<Element> dots = svgElements(Imported.from("g.csv", csv), "circle");
        for (int i = 0; i < dots.size(); i++) {
            for (Element other : dots.subList(0, i)) {
                assertTrue(
                        Math.hypot(
                                        number(dots.get(i), "cx") - number(other, "cx"),
                                        number(dots.get(i), "cy") - number(other, "cy"))
                                > 20);
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void aWriterThatFailsIsReported(OutputFormat format) throws IOException {
        Writer closed = Writer.nullWriter();
        closed.close();
        MatchingExporter<ImportedVertex, Integer> exporter = new MatchingExporter<>(file.input());
        assertThrows(
                ExportException.class, () -> exporter.exportMatching(solve(file), format, closed));
    }

    @Test
    void aMatchingOfAnotherGraphIsRefused() {
        MatchingExporter<ImportedVertex, Integer> exporter =
                new MatchingExporter<>(Imported.from("g.json", GRAPH).input());
        assertThrows(
                IllegalArgumentException.class,
                () -> exporter.exportMatching(solve(file), OutputFormat.CSV, new StringWriter()));
    }

    @Test
    void aFailureHalfwayLeavesTheOldFileAndNoOther(@TempDir Path folder) throws IOException {
        Path old = Files.writeString(folder.resolve("out.csv"), "old");
        assertThrows(
                IOException.class,
                () ->
                        AtomicFile.replace(
                                old,
                                writer -> {
                                    writer.write("new".repeat(10_000));
                                    throw new IOException("the disk is full");
                                }));
        assertEquals("old", Files.readString(old));
        try (Stream<Path> files = Files.list(folder)) {
            assertEquals(List.of(old), files.toList());
        }
    }
}
