package org.jgrapht.balanced.io;

import java.nio.file.Path;
import org.jgrapht.balanced.io.text.Names;

/** The formats that {@link MatchingExporter} writes. */
public enum OutputFormat {
    /** A table of the chosen edges, with their attributes. */
    CSV,
    /** One object with the totals, the chosen edges, and each vertex's degree and price. */
    JSON,
    /** The whole graph as GraphML, with its attributes, multiplicities, degrees and prices. */
    GRAPHML,
    /** The same as GEXF, for Gephi. */
    GEXF,
    /** The same as DOT, styled so that Graphviz makes the chosen edges stand out. */
    DOT,
    /** A picture. */
    SVG;

    /**
     * Tells a format from a file's extension, in any case.
     *
     * @param file a file whose extension is the name of a format, or {@code gv} for DOT
     * @return the format
     * @throws IllegalArgumentException if the extension is another
     */
    public static OutputFormat forFile(Path file) {
        String extension = Names.extension(file.toString());
        for (OutputFormat format : values()) {
            if (format.name().equalsIgnoreCase(extension.equals("gv") ? "dot" : extension)) {
                return format;
            }
        }
        throw new IllegalArgumentException(
                Names.quote(file.toString())
                        + " must end in .csv, .json, .graphml, .gexf, .dot, .gv or .svg");
    }
}
