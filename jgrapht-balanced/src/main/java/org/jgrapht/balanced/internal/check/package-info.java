/**
 * Checks an answer and its proof against a matching problem as its user stated it, in exact
 * arithmetic. It imports nothing of this project, and trusts neither the answer nor the proof.
 * docs/proof.md has the argument; start at {@link org.jgrapht.balanced.internal.check.Checker}.
 */
@NullMarked
package org.jgrapht.balanced.internal.check;

import org.jspecify.annotations.NullMarked;
