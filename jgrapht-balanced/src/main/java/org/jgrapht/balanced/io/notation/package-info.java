/** The notation for ranges and costs, which flags and attributes share. */
@NullMarked
package org.jgrapht.balanced.io.notation;

import org.jspecify.annotations.NullMarked;
