/** What every kind of problem shares on its way to the solver and back. */
@NullMarked
package org.jgrapht.balanced.internal.front;

import org.jspecify.annotations.NullMarked;
