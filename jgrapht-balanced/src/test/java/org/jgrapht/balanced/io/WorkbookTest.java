package org.jgrapht.balanced.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.jgrapht.balanced.io.Imported.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WorkbookTest {
    private static final String RELATIONS =
            "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    private static final String PAIRS = rows("source,target,weight", "a,b,2.5", "b,c,4");

    /** Writes rows of a sheet. A cell such as "=1+1>2" is a formula and its stored value. */
    private static String rows(String... rows) {
        StringBuilder xml = new StringBuilder();
        for (int row = 1; row <= rows.length; row++) {
            xml.append("<row r=\"" + row + "\">");
            String[] cells = rows[row - 1].split(",", -1);
            for (int column = 0; column < cells.length; column++) {
                xml.append(
                        "<c r=\""
                                + (char) ('A' + column)
                                + row
                                + "\""
                                + cell(cells[column])
                                + "</c>");
            }
            xml.append("</row>");
        }
        return xml.toString();
    }

    private static String cell(String text) {
        if (text.startsWith("=")) {
            String[] parts = text.substring(1).split(">", -1);
            return "><f>" + parts[0] + "</f>" + (parts.length > 1 ? "<v>" + parts[1] + "</v>" : "");
        }
        return text.matches("[\\d.]+")
                ? "><v>" + text + "</v>"
                : " t=\"inlineStr\"><is><t>" + text + "</t></is>";
    }

    /** Takes each sheet's name and then its rows. */
    private static byte[] book(String... sheets) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            StringBuilder names = new StringBuilder();
            StringBuilder links = new StringBuilder();
            for (int i = 1; i <= sheets.length / 2; i++) {
                names.append(
                        "<sheet name=\"%s\" sheetId=\"%s\" r:id=\"rId%2$s\"/>"
                                .formatted(sheets[2 * i - 2], i));
                links.append(
                        "<Relationship Id=\"rId%s\" Type=\"%s/worksheet\" Target=\"worksheets/sheet%1$s.xml\"/>"
                                .formatted(i, RELATIONS));
                add(
                        zip,
                        "xl/worksheets/sheet" + i + ".xml",
                        "<worksheet><sheetData>" + sheets[2 * i - 1] + "</sheetData></worksheet>");
            }
            add(
                    zip,
                    "[Content_Types].xml",
                    "<Types><Override PartName=\"/xl/workbook.xml\" ContentType=\"application/vnd.openxmlformats-officedocument.spreadsheetml.sheet.main+xml\"/></Types>");
            add(
                    zip,
                    "xl/workbook.xml",
                    "<workbook xmlns:r=\""
                            + RELATIONS
                            + "\"><sheets>"
                            + names
                            + "</sheets></workbook>");
            add(zip, "xl/_rels/workbook.xml.rels", "<Relationships>" + links + "</Relationships>");
        }
        return bytes.toByteArray();
    }

    private static void add(ZipOutputStream zip, String name, String xml) throws IOException {
        zip.putNextEntry(new ZipEntry(name));
        zip.write(xml.getBytes(UTF_8));
    }

    private static Imported read(String... sheets) throws IOException {
        return Imported.from("g.xlsx", book(sheets), new GraphFileImporter());
    }

    @Test
    void aSheetHoldsEdgesOrAMatrix() throws IOException {
        assertEquals("a-b 2.5, b-c 4", read("Pairs", PAIRS).edges());
        assertEquals("a-p 1, a-q 2, b-q 4", read("Costs", rows(",p,q", "a,1,2", "b,,4")).edges());
    }

    @Test
    void aFormulaCountsByItsStoredValue() throws IOException {
        assertEquals("a-b 6", read("Pairs", rows("from,to,weight", "a,b,=2*3>6")).edges());
        assertRefused(
                () -> read("Pairs", rows("from,to,weight", "a,b,=2*3")), "C2", "no stored value");
    }

    @Test
    void ofSeveralTablesTheFirstIsAGuess() throws IOException {
        String[] sheets = {"Notes", rows("Read me"), "Old", rows("from,to", "x,y"), "New", PAIRS};
        assertEquals("x-y 1", read(sheets).edges());
        assertEquals(List.of("--sheet"), read(sheets).guessedFlags());
        assertEquals(List.of(), read("Notes", rows("Read me"), "New", PAIRS).guessedFlags());

        GraphFileImporter importer = new GraphFileImporter();
        importer.setSheet("new");
        assertEquals("a-b 2.5, b-c 4", Imported.from("g.xlsx", book(sheets), importer).edges());
        importer.setSheet("Newer");
        assertRefused(
                () -> Imported.from("g.xlsx", book(sheets), importer), "'Newer'", "'Old', 'New'");
    }

    @Test
    void oneWorkbookMayHoldTheEdgesAndTheVertices(@TempDir Path folder) throws IOException {
        byte[] book = book("Nodes", rows("id,maxDegree", "b,2"), "Edges", PAIRS);
        GraphFileImporter importer = new GraphFileImporter();
        importer.setVertexTable(Files.write(folder.resolve("g.xlsx"), book));
        Imported file = Imported.from("g.xlsx", book, importer);
        assertEquals("2", file.attribute("b", "maxDegree"));
        assertEquals(List.of(), file.warnings());
    }

    @Test
    void aWorkbookThatUnpacksPastTheLimitIsRefused() {
        assertRefused(() -> read("Pairs", PAIRS + " ".repeat(17 << 20)), "unpacks", "200");
    }
}
