package org.jgrapht.balanced.benchmarks.workload;

import java.nio.file.Path;

/** Where the problems of a race come from: a generator, or a file. */
public sealed interface Family permits Workload, DimacsFile {
    /** Makes a problem with about this many edges. The same seed gives the same problem. */
    Instance generate(int edges, long seed);

    /** Returns the text from which {@link #named} makes this family in another JVM. */
    String name();

    static Family named(String name) {
        return name.startsWith(DimacsFile.PREFIX)
                ? new DimacsFile(Path.of(name.substring(DimacsFile.PREFIX.length())))
                : Workload.valueOf(name);
    }
}
