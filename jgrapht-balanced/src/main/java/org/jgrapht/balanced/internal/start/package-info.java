/** Where the stages begin: prices and a flow, from a method that suits the network. */
@NullMarked
package org.jgrapht.balanced.internal.start;

import org.jspecify.annotations.NullMarked;
