package org.jgrapht.balanced.io.table;

import java.util.ArrayList;
import java.util.List;

/** A row of a table, for a reader outside this package that knows what its cells should be. */
public record Line(int number, List<String> cells) {
    /** Reads all rows of a table, which can be done only once. */
    public static List<Line> all(Table table) {
        List<Line> lines = new ArrayList<>();
        table.forEachFrom(0, row -> lines.add(new Line(row.line(), row.cells())));
        return lines;
    }

    public String cell(int column) {
        return column < cells.size() ? cells.get(column) : "";
    }
}
