/** Runs the stages: picks the scale, and has each answer verified. */
@NullMarked
package org.jgrapht.balanced.internal.solver;

import org.jspecify.annotations.NullMarked;
