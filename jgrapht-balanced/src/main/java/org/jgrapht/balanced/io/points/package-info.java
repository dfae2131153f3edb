/** States the pairing problem of a file of points, for the command. Not exported. */
@NullMarked
package org.jgrapht.balanced.io.points;

import org.jspecify.annotations.NullMarked;
