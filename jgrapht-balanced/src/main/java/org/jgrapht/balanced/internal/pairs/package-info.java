/** Edges that are never listed: points, matrices and weight functions. */
@NullMarked
package org.jgrapht.balanced.internal.pairs;

import org.jspecify.annotations.NullMarked;
