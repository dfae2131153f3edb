/**
 * Files in and out.
 *
 * <p>{@link org.jgrapht.balanced.io.GraphFileImporter} reads a file into an {@link
 * org.jgrapht.balanced.io.AttributedGraph}, whose attributes state a matching problem. {@link
 * org.jgrapht.balanced.io.MatchingExporter} writes the answer as a table, a graph file or a
 * picture.
 */
@NullMarked
package org.jgrapht.balanced.io;

import org.jspecify.annotations.NullMarked;
