/** The normal form that every front end builds, its scale, and what the stages share. */
@NullMarked
package org.jgrapht.balanced.internal.network;

import org.jspecify.annotations.NullMarked;
