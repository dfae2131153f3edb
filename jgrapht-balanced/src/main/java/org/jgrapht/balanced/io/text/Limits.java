package org.jgrapht.balanced.io.text;

/** The largest input that is read. docs/files.md states the same figures. */
public final class Limits {
    /** Bytes in a file, after unzipping. */
    static final int BYTES = 1 << 30;

    public static final int VERTICES = 20_000_000;
    public static final int EDGES = 50_000_000;

    /** Different attribute names on the vertices, and on the edges. */
    public static final int ATTRIBUTES = 2_000;

    /** How many times its own size a large workbook may unpack to. */
    public static final int PACKING = 200;

    /** Brackets or elements open at once. */
    public static final int NESTING = 100;

    private Limits() {}
}
