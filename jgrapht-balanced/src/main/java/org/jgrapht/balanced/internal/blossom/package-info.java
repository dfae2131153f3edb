/** Stage three: shortest valid paths, with a dual for odd sets. */
@NullMarked
package org.jgrapht.balanced.internal.blossom;

import org.jspecify.annotations.NullMarked;
