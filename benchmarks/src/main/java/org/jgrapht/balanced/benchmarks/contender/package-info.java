/** The library and its peers, each behind one call from a problem to an objective. */
@NullMarked
package org.jgrapht.balanced.benchmarks.contender;

import org.jspecify.annotations.NullMarked;
