/** Reads tables of edges and of vertices: CSV, TSV and edge lists. */
@NullMarked
package org.jgrapht.balanced.io.table;

import org.jspecify.annotations.NullMarked;
