package org.jgrapht.balanced.io.table;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jgrapht.balanced.io.text.Names;
import org.jgrapht.balanced.io.text.Numbers;
import org.jgrapht.balanced.io.text.Origin;

/**
 * One row of a table.
 *
 * @param line the line that it starts on
 * @param cells its cells, tidied, without the empty ones at its end
 * @param span how many cells the file gives it, with the empty ones
 * @param quotes a bit for each of its first 64 cells, set if the file marks that cell as text
 */
record Row(int line, List<String> cells, int span, long quotes) {
    /** The span of a row in a spreadsheet, where no row is short. */
    static final int ENDLESS = Integer.MAX_VALUE;

    static Row of(int line, List<String> rawCells) {
        return of(line, rawCells, rawCells.size(), 0);
    }

    static Row of(int line, List<String> rawCells, int span, long quotes) {
        List<String> cells = new ArrayList<>(rawCells.size());
        for (int i = 0; i < rawCells.size(); i++) {
            cells.add(Names.tidy(rawCells.get(i)));
        }
        while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
            cells.remove(cells.size() - 1);
        }
        return new Row(line, cells, span, quotes);
    }

    /** Makes up a header for a table that has none. */
    static Row numbered(int line, int width) {
        return of(
                line,
                IntStream.rangeClosed(1, width).mapToObj(column -> "column" + column).toList());
    }

    static long bit(int index) {
        return index < Long.SIZE ? 1L << index : 0;
    }

    boolean isQuoted(int index) {
        return (quotes & bit(index)) != 0;
    }

    /** Returns the cells from one on. */
    List<String> from(int index) {
        return cells.subList(Math.min(index, width()), width());
    }

    Row without(int margin) {
        return new Row(
                line,
                from(margin),
                span == ENDLESS ? span : span - margin,
                margin < Long.SIZE ? quotes >>> margin : 0);
    }

    Row withEmptyCorner() {
        List<String> shifted = new ArrayList<>(cells);
        shifted.add(0, "");
        return new Row(line, shifted, span + 1, quotes << 1);
    }

    String quote() {
        return Names.quote(String.join(" ", cells).strip());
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
