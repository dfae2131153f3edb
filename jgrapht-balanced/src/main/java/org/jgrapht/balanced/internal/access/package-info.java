/** Lets the flow package use parts of the root package that are not exported. */
@NullMarked
package org.jgrapht.balanced.internal.access;

import org.jspecify.annotations.NullMarked;
