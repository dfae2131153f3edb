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
    /** JSON, as JGraphT, NetworkX, d3, Cytoscape and pandas write it. */
    JSON,
    /** DIMACS. */
    DIMACS,
    /** graph6 or sparse6. */
    GRAPH6,
    /** TSPLIB. */
    TSPLIB,
    /** Matrix Market. */
    MATRIX_MARKET,
    /** A table whose cells are the weights between its rows and columns, with or without names. */
    MATRIX,
    /** Pajek's networks. */
    PAJEK,
    /** LGL, as igraph writes it. */
    LGL,
    /** A vertex and its neighbours on each line. */
    ADJACENCY_LIST
}
