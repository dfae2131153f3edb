package org.jgrapht.balanced.cli;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;

/** A verified answer, in each form in which a command gives it out. */
interface Report {
    /** Writes a file in the format of its extension. */
    void save(Path file);

    void writeJson(Writer out);

    void writeTotals(Writer out) throws IOException;

    void writeEdges(Writer out) throws IOException;
}
