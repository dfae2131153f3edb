package org.jgrapht.balanced.io;

/** One of the two sets of vertices that a two-sided list or a matrix has. */
public enum Side {
    /** The sources of the edges, or the rows of the matrix. */
    LEFT,
    /** The targets of the edges, or the columns of the matrix. */
    RIGHT
}
