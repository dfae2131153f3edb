package org.jgrapht.balanced.io.write;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import org.jgrapht.balanced.io.text.Names;
import org.jgrapht.nio.ExportException;

/** The writer of each output format, under that format's name. */
public enum Writers {
    CSV,
    JSON,
    GRAPHML,
    GEXF,
    DOT,
    SVG;

    /** Writes a file in UTF-8. If that fails, a file that was there stays as it was. */
    public void save(Answer answer, Path file) {
        try {
            AtomicFile.replace(file, writer -> writeAndFlush(answer, writer));
        } catch (IOException failure) {
            throw new ExportException(
                    file + ": cannot be written: " + Names.reason(failure), failure);
        }
    }

    /** Writes to a writer, flushes it and leaves it open. */
    public void write(Answer answer, Writer writer) {
        try {
            writeAndFlush(answer, writer);
        } catch (IOException failure) {
            throw new ExportException(
                    "the result cannot be written: " + Names.reason(failure), failure);
        }
    }

    private void writeAndFlush(Answer answer, Writer writer) throws IOException {
        switch (this) {
            case CSV -> EdgeTableWriter.write(answer, writer);
            case JSON -> JsonWriter.write(answer, writer);
            case GRAPHML -> XmlWriter.writeGraphML(answer, writer);
            case GEXF -> XmlWriter.writeGexf(answer, writer);
            case DOT -> DotWriter.write(answer, writer);
            case SVG -> SvgWriter.write(answer, writer);
        }
        writer.flush();
    }
}
