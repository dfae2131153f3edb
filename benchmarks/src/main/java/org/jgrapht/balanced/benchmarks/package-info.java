/** Runs the benchmarks: what each section measures, and how a time or a peak of memory is taken. */
@NullMarked
package org.jgrapht.balanced.benchmarks;

import org.jspecify.annotations.NullMarked;
