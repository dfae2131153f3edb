/** Text as people write it: encodings, names, numbers, and the places that messages name. */
@NullMarked
package org.jgrapht.balanced.io.text;

import org.jspecify.annotations.NullMarked;
