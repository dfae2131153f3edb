package org.jgrapht.balanced.benchmarks;

import org.jgrapht.balanced.benchmarks.workload.Family;
import org.jgrapht.balanced.benchmarks.workload.Instance;

/** A problem to time, or a batch of problems whose seeds follow each other. */
record Trial(Family workload, int edges, long seed, int batch) {
    Instance generate() {
        return workload.generate(edges, seed);
    }
}
