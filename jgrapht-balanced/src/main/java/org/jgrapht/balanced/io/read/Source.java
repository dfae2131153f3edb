package org.jgrapht.balanced.io.read;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jgrapht.balanced.io.table.Table;
import org.jgrapht.balanced.io.table.Workbook;
import org.jgrapht.balanced.io.text.Decoder;
import org.jgrapht.balanced.io.text.Doubt;
import org.jgrapht.balanced.io.text.Doubts;
import org.jgrapht.balanced.io.text.Names;
import org.jgrapht.balanced.io.text.Origin;
import org.jgrapht.nio.ImportException;
import org.jspecify.annotations.Nullable;

/** A file's bytes, which are read as a text or as a workbook's sheet. */
public final class Source {
    private static final byte[] RELEASED = {};

    public final Origin origin;
    public final Doubts doubts;
    private final boolean isWorkbook;
    private byte[] bytes;

    private Source(InputStream input, Origin origin, Doubts doubts) throws IOException {
        this.origin = origin;
        this.doubts = doubts;
        bytes = new Decoder(origin, doubts).bytes(input);
        isWorkbook = Decoder.isZip(bytes);
    }

    public static Source of(Path file, Doubts doubts) {
        Origin origin = new Origin(file.toString(), false);
        try (InputStream input = Files.newInputStream(file)) {
            Decoder.checkSize(Files.size(file), origin);
            return new Source(input, origin, doubts);
        } catch (IOException failure) {
            throw unreadable(origin, failure);
        }
    }

    public static Source of(InputStream input, String name, Doubts doubts) {
        Origin origin = new Origin(name, false);
        try {
            return new Source(input, origin, doubts);
        } catch (IOException failure) {
            throw unreadable(origin, failure);
        }
    }

    private static ImportException unreadable(Origin origin, IOException failure) {
        origin.checkInterrupt();
        return new ImportException(
                origin.at(Origin.NO_LINE, "cannot be read: " + Names.reason(failure)), failure);
    }

    public boolean isWorkbook() {
        return isWorkbook;
    }

    /** Decodes the file, once: a large one should not be in memory twice. */
    public String text(@Nullable Charset charset) {
        String text = new Decoder(origin, doubts).text(bytes, charset);
        bytes = RELEASED;
        return text;
    }

    public Table sheet(@Nullable String name, Doubt.Topic topic, boolean holdsVertices) {
        try {
            return new Workbook(bytes, origin, doubts).open(name, topic, holdsVertices);
        } catch (NoClassDefFoundError absent) {
            throw new ImportException(
                    origin.at(
                            Origin.NO_LINE,
                            "to read Excel workbooks, add the dependency org.dhatim:fastexcel-reader (on the module path, also --add-modules org.dhatim.fastexcel.reader)"),
                    absent);
        }
    }
}
