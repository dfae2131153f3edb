package org.jgrapht.balanced.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.jgrapht.balanced.io.Imported.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TableTest {
    @TempDir Path folder;

    private static String edges(String csv) {
        return Imported.from("g.csv", csv).edges();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "source,target,weight\na,b,1.5\nb,c,2000",
                "a,b,1.5\nb,c,2000",
                "From, To, WEIGHT\n a , b , 1.5\nb, \"c\", 2000",
                "weight,target,source\n1.5,b,a\n2000,c,b",
                "source;target;weight\na;b;1,5\nb;c;2.000",
                "sep=;\nsource;target;weight\na;b;1,5\nb;c;2000",
                "source|target|weight\na|b|1.5\nb|c|2e3",
                "source,target,weight\na,b,\"1,5\"\nb,c,2000",
                "source,target,weight\na,b,1.5\nb,c,\"2,000\"",
                "Week 12,,\nmade on,Monday,\n\nsource,target,weight\na,b,1.5\n,,\nb,c,2000\n",
                "# source,target,weight\na,b,1.5\n# a remark\nb,c,2000",
                ",source,target,weight\n0,a,b,1.5\n1,b,c,2000",
                "a,b,{'weight': 1.5, 'tag': 'x'}\nb,c,{'weight': 2000}",
                "source,target,weight,,\na,b,1.5,,\nb,c,2000,,",
                "source,target,weight\na,b,1.5\nsource,target,weight\nb,c,2000"
            })
    void everydayTablesGiveTheSameEdges(String csv) {
        assertEquals("a-b 1.5, b-c 2000", edges(csv));
    }

    @Test
    void unknownHeadersAreTakenAsTheEndsWithAWarning() {
        Imported file = Imported.from("g.csv", "cat,dog,owl,weight\na,b,x,1\nc,d,y,2");
        assertEquals("a-b 1, c-d 2", file.edges());
        file.assertWarned("line 1", "'cat' and 'dog'", "--ends");
    }

    @Test
    void aFirstRowThatMayBeAHeaderIsPointedOut() {
        Imported file = Imported.from("g.csv", "cat,dog\na,b\nc,d\na,d");
        assertEquals("cat-dog 1, a-b 1, c-d 1, a-d 1", file.edges());
        file.assertWarned("line 1", "if it is a header");
    }

    @Test
    void aListOfNumbersMayMixTabsAndSpaces() {
        assertEquals(
                "1-2 1, 2-3 1, 3-4 1, 4-5 1, 5-6 1",
                Imported.from("g.txt", "1 2\n2\t3\n3\t4\n4\t5\n5 6").edges());
    }

    @Test
    void aTitleAboveNoHeaderIsPointedOut() {
        Imported file = Imported.from("g.csv", "Week 12\na,b,1\nb,c,2");
        assertEquals("a-b 1, b-c 2", file.edges());
        file.assertWarned("line 1", "'Week 12'", "title");
    }

    @Test
    void namesThatLookAlikeArePointedOut() {
        Imported.from("g.csv", "Bo,Al,1\nbo,Cy,1").assertWarned("line 2", "'Bo'", "'bo'");
    }

    @Test
    void aNumberThatReadsTwoWaysIsRefused() {
        assertRefused("g.csv", "source;target;weight\na;b;1.500", "line 2", "'1.500'", "thousands");
        assertRefused("g.csv", "a;b;1,5\nb;c;2.5", "line 2", "'2.5'", "decimal mark");
    }

    @ParameterizedTest
    @ValueSource(strings = {"high", "NaN", "5d", "0x10", "1e999", "12%", "1 2"})
    void aWeightThatIsNoNumberIsNamedWithItsLine(String weight) {
        assertRefused(
                "g.csv",
                "source,target,weight\n\"a\nb\",c,1\nc,d," + weight,
                "g.csv, line 4",
                "'" + weight + "'");
    }

    @Test
    void brokenRowsAreRefused() {
        assertRefused("g.csv", "source,target,weight\na,b,1,5", "line 2", "4 cells");
        assertRefused("g.csv", "target,weight\na,1\nb,2", "line 1", "source and target");
        assertRefused("g.csv", "source,target\na,b\n,c", "line 3", "no source");
        assertRefused("g.csv", "source,target\na,b\nc,\"d\ne,f\n", "line 3", "quote");
    }

    @Test
    void aGivenFormatOverridesTheDetection() {
        GraphFileImporter importer = new GraphFileImporter();
        importer.setFormat(InputFormat.EDGE_LIST);
        assertEquals(
                "0,0-0,1 5", Imported.from("g.csv", "0,0 0,1 5".getBytes(UTF_8), importer).edges());
    }

    private Imported withVertices(String name, String graph, String table) throws IOException {
        GraphFileImporter importer = new GraphFileImporter();
        importer.setVertexTable(Files.writeString(folder.resolve("v.csv"), table));
        return Imported.from(name, graph.getBytes(UTF_8), importer);
    }

    @Test
    void aVertexTableAddsAttributesLabelsAndLoneVertices() throws IOException {
        Imported file = withVertices("g.csv", "1,2,5", "Staff\nId;Label;seats\n2;Bo;3\n7;Cy;1\n");
        assertEquals(List.of("1", "Bo", "Cy"), file.names());
        assertEquals("3", file.attribute("2", "seats"));
        file.assertWarned("v.csv, line 4", "no edge touches '7'");
    }

    @Test
    void aVertexTableMayGoByLabelAndOverridesTheFile() throws IOException {
        Imported file =
                withVertices(
                        "g.gml",
                        "graph [ node [ id 1 label \"Al\" seats 1 ] node [ id 2 ] edge [ source 1 target 2 ] ]",
                        "name,seats\nAl,4");
        assertEquals(List.of("Al", "2"), file.names());
        assertEquals("4", file.attribute("1", "seats"));
    }

    @Test
    void faultsInAVertexTableNameThatFile() {
        assertRefused(
                () -> withVertices("g.csv", "a,b,1", "id,x\na,1\na,2"),
                "v.csv, line 3",
                "'a'",
                "twice");
        assertRefused(() -> withVertices("g.csv", "a,b,1", "a,1\nb,2"), "v.csv", "header");
        assertRefused(
                () -> withVertices("g.csv", "a,b,1", "id,maxDegree\na,-1").edges(),
                "v.csv, line 2",
                "'-1'");
    }
}
