/** Seeded generators of problems, stated apart from any solver. */
@NullMarked
package org.jgrapht.balanced.benchmarks.workload;

import org.jspecify.annotations.NullMarked;
