/** The verifier. It shares no state and no search code with the solver. */
@NullMarked
package org.jgrapht.balanced.internal.proof;

import org.jspecify.annotations.NullMarked;
