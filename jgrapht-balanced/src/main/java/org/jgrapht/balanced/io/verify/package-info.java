/** Brings a problem and a stored result to the checker, and draws the verdict. Not exported. */
@NullMarked
package org.jgrapht.balanced.io.verify;

import org.jspecify.annotations.NullMarked;
