/** What a file says, whatever its format: readers fill it, the adapter and writers use it. */
@NullMarked
package org.jgrapht.balanced.io.data;

import org.jspecify.annotations.NullMarked;
