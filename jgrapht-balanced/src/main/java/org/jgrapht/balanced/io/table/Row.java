package org.jgrapht.balanced.io.table;

import java.util.ArrayList;
import java.util.List;
import org.jgrapht.balanced.io.text.Names;
import org.jgrapht.balanced.io.text.Numbers;
import org.jgrapht.balanced.io.text.Origin;

/**
 * One row of a table.
 *
 * @param line the line that it starts on
 * @param cells its cells, tidied, without the empty ones at its end
 */
record Row(int line, List<String> cells) {
    static Row of(int line, List<String> rawCells) {
        List<String> cells = new ArrayList<>(rawCells.size());
        for (int i = 0; i < rawCells.size(); i++) {
            cells.add(Names.tidy(rawCells.get(i)));
        }
        while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
            cells.remove(cells.size() - 1);
        }
        return new Row(line, cells);
    }

    int width() {
        return cells.size();
    }

    String cell(int index) {
        return index < cells.size() ? cells.get(index) : "";
    }

    long filled() {
        return cells.stream().filter(cell -> !cell.isEmpty()).count();
    }

    boolean hasNumber() {
        return cells.stream().anyMatch(Numbers::isNumeric);
    }

    /** Returns the first cell that matches an attribute's key, or -1. */
    int indexOf(String key) {
        for (int i = 0; i < cells.size(); i++) {
            if (Names.key(cells.get(i)).equals(key)) {
                return i;
            }
        }
        return -1;
    }

    void checkWidth(int width, Origin origin) {
        if (width() > width) {
            throw origin.error(
                    line,
                    "%s cells in a table of %s columns; the first extra one is %s"
                            .formatted(width(), width, Names.quote(cell(width))));
        }
    }
}
