package org.jgrapht.balanced.cli;

import java.nio.file.Path;
import java.util.List;
import org.jgrapht.balanced.io.GraphFileImporter;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that say how to read the files. Each settles a guess. */
final class ReadingFlags {
    @Option(
            names = "--vertices",
            paramLabel = "TABLE",
            description = "A table of vertex attributes, with a column id.")
    @Nullable Path vertices;

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            description = "One of " + Values.FORMATS + " (default: from the content and the name).")
    @Nullable String format;

    @Option(
            names = "--bipartite",
            negatable = true,
            description = "The two ends, or a matrix's rows and columns, are different sets.")
    @Nullable Boolean bipartite;

    @Option(
            names = "--ends",
            paramLabel = "A,B",
            description = "The names or numbers of the columns that hold an edge's ends.")
    @Nullable String ends;

    @Option(
            names = "--header",
            negatable = true,
            description = "The table's first row names its columns.")
    @Nullable Boolean header;

    @Option(
            names = "--row-names",
            negatable = true,
            description = "The matrix's first column names its rows.")
    @Nullable Boolean rowNames;

    @Option(
            names = "--no-edge",
            paramLabel = "VALUE",
            description = "The value that stands for no edge, such as 0 in an adjacency matrix.")
    @Nullable String noEdge;

    @Option(
            names = "--sheet",
            paramLabel = "NAME",
            description = "The sheet to read from an Excel workbook.")
    @Nullable String sheet;

    @Option(
            names = "--vertex-sheet",
            paramLabel = "NAME",
            description = "The sheet for --vertices, if GRAPH is a workbook too.")
    @Nullable String vertexSheet;

    @Option(
            names = "--encoding",
            paramLabel = "NAME",
            description = "The files' encoding (default: UTF-8, UTF-16 or Windows-1252).")
    @Nullable String encoding;

    boolean saysPoints() {
        return format != null && format.strip().equalsIgnoreCase("points");
    }

    GraphFileImporter toImporter(StatusLine status) {
        GraphFileImporter importer = new GraphFileImporter();
        importer.setFormat(
                format == null || saysPoints()
                        ? null
                        : Values.read("--format", format, Values::format));
        importer.setCharset(
                encoding == null ? null : Values.read("--encoding", encoding, Values::charset));
        if (ends != null) {
            Values.read(
                    "--ends",
                    ends,
                    columns -> {
                        importer.setEnds(List.of(columns.split(",", -1)));
                        return importer;
                    });
        }
        importer.setVertexTable(vertices);
        importer.setBipartite(bipartite);
        importer.setHeader(header);
        importer.setRowNames(rowNames);
        importer.setNoEdge(noEdge);
        importer.setSheet(sheet);
        importer.setVertexSheet(vertexSheet);
        importer.setWarningConsumer(status::warn);
        importer.setProgressConsumer(status::setEdgesRead);
        return importer;
    }
}
