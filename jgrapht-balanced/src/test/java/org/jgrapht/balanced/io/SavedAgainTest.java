package org.jgrapht.balanced.io;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.jgrapht.balanced.io.Imported.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every format gives the same graph however an editor or a tool has saved it. */
class SavedAgainTest {
    private static final Charset WINDOWS_1252 = Charset.forName("windows-1252");

    static Set<String> samples() {
        return Samples.BY_NAME.keySet();
    }

    private static Map<String, byte[]> variants(String text) throws IOException {
        Map<String, byte[]> variants = new LinkedHashMap<>();
        variants.put("as it is", text.getBytes(UTF_8));
        variants.put("byte-order mark", ("\ufeff" + text).getBytes(UTF_8));
        variants.put("UTF-16LE", ("\ufeff" + text).getBytes(UTF_16LE));
        variants.put("UTF-16BE", ("\ufeff" + text).getBytes(UTF_16BE));
        variants.put("UTF-16 with no mark", text.getBytes(UTF_16LE));
        variants.put("Windows-1252", text.getBytes(WINDOWS_1252));
        variants.put("CRLF", text.replace("\n", "\r\n").getBytes(UTF_8));
        variants.put("CR", text.replace('\n', '\r').getBytes(UTF_8));
        variants.put("no last line end", text.strip().getBytes(UTF_8));
        variants.put("blank lines", ("\n" + text.replace("\n", "\n\n")).getBytes(UTF_8));
        variants.put("trailing spaces", text.replace("\n", "  \n").getBytes(UTF_8));
        variants.put("gzip", gzip(text));
        return variants;
    }

    private static byte[] gzip(String text) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream zipped = new GZIPOutputStream(bytes)) {
            zipped.write(text.getBytes(UTF_8));
        }
        return bytes.toByteArray();
    }

    @ParameterizedTest
    @MethodSource("samples")
    void everyVariantGivesTheSameGraphWithOrWithoutItsName(String sample) throws IOException {
        String text = Samples.BY_NAME.get(sample);
        List<String> names = Imported.from(sample, text).names();
        variants(text)
                .forEach(
                        (variant, bytes) -> {
                            for (String name : List.of(sample, "standard input")) {
                                Imported file = Imported.from(name, bytes, new GraphFileImporter());
                                assertEquals(Samples.EDGES, file.edges(), variant);
                                assertEquals(names, file.names(), variant);
                            }
                        });
    }

    @Test
    void aGuessedEncodingIsAnnounced() {
        Imported file =
                Imported.from(
                        "g.csv",
                        "a,b,1\nZo\u00eb,\u20ac,2\n".getBytes(WINDOWS_1252),
                        new GraphFileImporter());
        assertEquals("a-b 1, Zo\u00eb-\u20ac 2", file.edges());
        file.assertWarned("g.csv, line 2", "Windows-1252", "--encoding");
    }

    @Test
    void aGivenEncodingIsUsed() {
        Charset polish = Charset.forName("windows-1250");
        GraphFileImporter importer = new GraphFileImporter();
        importer.setCharset(polish);
        assertEquals(
                "\u0141ucja-b 1",
                Imported.from("g.csv", "\u0141ucja,b,1".getBytes(polish), importer).edges());
    }

    @Test
    void bothSpellingsOfAnAccentAreOneVertex() {
        assertEquals(
                List.of("Zo\u00eb", "a", "b"),
                Imported.from("g.csv", "Zo\u00eb,a,1\nZoe\u0308,b,1").names());
    }

    @Test
    void aGzipFileThatIsCutShortIsRefused() throws IOException {
        byte[] whole = gzip("a,b,1\nb,c,2\n");
        byte[] cut = Arrays.copyOf(whole, whole.length - 9);
        assertRefused(
                () -> Imported.from("g.csv.gz", cut, new GraphFileImporter()),
                "g.csv.gz",
                "cut short");
    }

    @Test
    void filesOfOtherKindsAreNamedForWhatTheyAre() {
        assertRefused("g.xlsx", "PK\3\4rest", "Excel");
        assertRefused("g.csv", "<!DOCTYPE html>\n<html>a b</html>", "HTML");
        assertRefused("g.gdf", "nodedef>name VARCHAR\na\n", "GDF");
        assertRefused("g.csv", "a,b\nc,\0\n", "line 2", "not a text file");
        assertRefused("g.csv", " \n", "empty");
    }
}
