/** States the flow problem of a file, and puts its answer back into the file's terms. */
@NullMarked
package org.jgrapht.balanced.io.flow;

import org.jspecify.annotations.NullMarked;
