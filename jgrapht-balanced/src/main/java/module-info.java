/** Exact general matching for JGraphT, with a proof for every answer. */
module org.jgrapht.balanced {
    requires transitive org.jgrapht.core;
    requires transitive org.jgrapht.io;
    requires static transitive org.jspecify;
    requires java.xml;
    requires org.apache.commons.text;
    requires de.siegmar.fastcsv;
    requires com.fasterxml.jackson.core;
    requires static info.picocli;
    requires static org.apache.commons.compress;
    requires static org.dhatim.fastexcel.reader;

    exports org.jgrapht.balanced;
    exports org.jgrapht.balanced.flow;
    exports org.jgrapht.balanced.io;

    opens org.jgrapht.balanced.cli to
            info.picocli;
}
