/** Reads the graph formats, mostly as guards in front of JGraphT's importers. */
@NullMarked
package org.jgrapht.balanced.io.read;

import org.jspecify.annotations.NullMarked;
