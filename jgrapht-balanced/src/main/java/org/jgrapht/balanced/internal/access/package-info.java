/** What the flow package and the root package share without exporting it. */
@NullMarked
package org.jgrapht.balanced.internal.access;

import org.jspecify.annotations.NullMarked;
