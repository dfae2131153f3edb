package org.jgrapht.balanced.benchmarks;

import org.jgrapht.balanced.benchmarks.workload.Instance;
import org.jgrapht.balanced.benchmarks.workload.Workload;

/** A problem to time, or a batch of problems whose seeds follow each other. */
record Trial(Workload workload, int edges, long seed, int batch) {
    Instance generate() {
        return workload.generate(edges, seed);
    }
}
