/**
 * Solves a problem over all pairs on a sparse core, which grows until its proof covers the rest.
 */
@NullMarked
package org.jgrapht.balanced.internal.pricing;

import org.jspecify.annotations.NullMarked;
