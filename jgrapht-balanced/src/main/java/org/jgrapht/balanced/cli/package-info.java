/** The command line. It uses only the library's exported API, and is itself not exported. */
@NullMarked
package org.jgrapht.balanced.cli;

import org.jspecify.annotations.NullMarked;
