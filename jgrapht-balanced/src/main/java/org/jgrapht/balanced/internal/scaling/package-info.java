/** Stages one and two: capacity scaling to a half-integral optimum, then rounding. */
@NullMarked
package org.jgrapht.balanced.internal.scaling;

import org.jspecify.annotations.NullMarked;
