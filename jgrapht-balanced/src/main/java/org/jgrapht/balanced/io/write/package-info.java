/** Writes an answer as a table, a graph file or a picture. */
@NullMarked
package org.jgrapht.balanced.io.write;

import org.jspecify.annotations.NullMarked;
