package org.jgrapht.balanced.io.write;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import org.jgrapht.nio.GraphExporter;

/**
 * Stands between one of JGraphT's exporters and the real writer. Those exporters write through a
 * {@code PrintWriter}, which would hide a full disk, and with the platform's line ends.
 */
final class ExporterSink extends Writer {
    /** Dropped from the output, so it can tell two names apart that are written alike. */
    static final char UNWRITTEN = '\ufdd0';

    private final Writer out;

    private ExporterSink(Writer out) {
        this.out = out;
    }

    static void export(GraphExporter<Integer, Integer> exporter, Answer answer, Writer out)
            throws IOException {
        try {
            exporter.exportGraph(answer.graph(), new ExporterSink(out));
        } catch (RuntimeException failure) {
            for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
                if (cause instanceof IOException ioFailure) {
                    throw ioFailure;
                }
            }
            throw failure;
        }
    }

    @Override
    public void write(char[] chars, int offset, int length) {
        try {
            int start = offset;
            for (int i = offset; i < offset + length; i++) {
                if (chars[i] == UNWRITTEN || chars[i] == '\r') {
                    out.write(chars, start, i - start);
                    start = i + 1;
                }
            }
            out.write(chars, start, offset + length - start);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    @Override
    public void flush() {
        // The owner of the real writer flushes it, and hears if that fails.
    }

    @Override
    public void close() {
        // The real writer stays open.
    }
}
