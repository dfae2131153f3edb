package org.jgrapht.balanced.io;

/** The formats that {@link GraphFileImporter} reads. */
public enum InputFormat {
    /** A table of edges, with commas, semicolons, tabs or bars between the cells. */
    CSV,
    /** A table of edges, with tabs between the cells. */
    TSV,
    /** An edge on each line, with white space between the cells and {@code #} comments. */
    EDGE_LIST,
    /** GraphML. */
    GRAPHML,
    /** GEXF, Gephi's format. */
    GEXF,
    /** GML. */
    GML,
    /** DOT, Graphviz's format. */
    DOT,
    /** Node-link JSON, as JGraphT, NetworkX and d3 write it. */
    JSON,
    /** DIMACS. */
    DIMACS,
    /** graph6 or sparse6. */
    GRAPH6,
    /** TSPLIB. */
    TSPLIB,
    /** Matrix Market. */
    MATRIX_MARKET
}
