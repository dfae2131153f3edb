/** Reads the graph formats that are no tables. */
@NullMarked
package org.jgrapht.balanced.io.read;

import org.jspecify.annotations.NullMarked;
