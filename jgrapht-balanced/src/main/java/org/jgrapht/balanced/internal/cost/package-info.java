/** Convex functions of a count: their marginals in doubles, and their exact values. */
@NullMarked
package org.jgrapht.balanced.internal.cost;

import org.jspecify.annotations.NullMarked;
