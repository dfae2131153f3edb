/** Writes results into docs/performance.md and draws its chart. */
@NullMarked
package org.jgrapht.balanced.benchmarks.report;

import org.jspecify.annotations.NullMarked;
