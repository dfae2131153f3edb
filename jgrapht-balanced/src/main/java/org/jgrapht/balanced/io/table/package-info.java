/** Reads tables, from text or workbooks: lists of edges, matrices, and vertex attributes. */
@NullMarked
package org.jgrapht.balanced.io.table;

import org.jspecify.annotations.NullMarked;
