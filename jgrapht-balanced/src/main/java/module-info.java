/** Exact general matching for JGraphT, with a proof for every answer. */
module org.jgrapht.balanced {
    requires transitive org.jgrapht.core;
    requires static transitive org.jspecify;

    exports org.jgrapht.balanced;
}
