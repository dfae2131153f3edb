package org.jgrapht.balanced.io.write;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** Knows which parts of a picture are taken, and finds free places for labels. */
final class LabelSpace {
    /** The side of a cell, in pixels. */
    private static final double CELL = 2;

    /** Where a label may stand, seen from its point, best first. */
    private static final int[][] SIDES = {
        {1, 0}, {-1, 0}, {0, -1}, {0, 1}, {1, -1}, {1, 1}, {-1, -1}, {-1, 1}
    };

    private final int columns;
    private final int rows;

    /** The cells under a vertex or a label, which no label may cover. */
    private final BitSet solid = new BitSet();

    /** The cells under a chosen edge, which a label covers only if it must. */
    private final BitSet lined = new BitSet();

    /** A rectangle, by its centre. */
    record Box(double x, double y, double width, double height) {}

    LabelSpace(double width, double height) {
        columns = (int) (width / CELL);
        rows = (int) (height / CELL);
    }

    /** Estimates generously, since the viewer chooses the font. */
    static double textWidth(String text, double fontSize) {
        return fontSize * text.codePoints().mapToDouble(LabelSpace::widthInEms).sum();
    }

    private static double widthInEms(int c) {
        if (c >= 0x2e80 || "mwMW@%".indexOf(c) >= 0) {
            return 1;
        }
        if (" .,:;'!|ijlftrI()".indexOf(c) >= 0) {
            return 0.36;
        }
        return Character.isUpperCase(c) ? 0.74 : 0.6;
    }

    void take(Box box) {
        mark(solid, box);
    }

    void takeLine(double x1, double y1, double x2, double y2, double thickness) {
        int steps = 1 + (int) (Math.max(Math.abs(x2 - x1), Math.abs(y2 - y1)) / CELL);
        for (int i = 0; i <= steps; i++) {
            double x = x1 + (x2 - x1) * i / steps;
            mark(lined, new Box(x, y1 + (y2 - y1) * i / steps, thickness, thickness));
        }
    }

    /** Takes a free place for a label at some distance from its centre, or returns null. */
    @Nullable Box takeBeside(Box label, double distance, boolean mayCoverEdges) {
        Box best = null;
        int fewestCovered = mayCoverEdges ? Integer.MAX_VALUE : 1;
        for (int[] side : SIDES) {
            double away = (side[0] != 0 && side[1] != 0 ? 0.8 * distance : distance) + CELL;
            Box box =
                    new Box(
                            label.x + side[0] * (away + label.width / 2),
                            label.y + side[1] * (away + label.height / 2),
                            label.width,
                            label.height);
            int covered = isFree(box) ? count(lined, box) : Integer.MAX_VALUE;
            if (covered < fewestCovered) {
                fewestCovered = covered;
                best = box;
            }
        }
        if (best != null) {
            take(best);
        }
        return best;
    }

    boolean isFree(Box box) {
        return box.x >= box.width / 2
                && box.y >= box.height / 2
                && cell(box.x + box.width / 2) < columns
                && cell(box.y + box.height / 2) < rows
                && count(solid, box) == 0;
    }

    private void mark(BitSet cells, Box box) {
        for (int row = cell(box.y - box.height / 2); row <= cell(box.y + box.height / 2); row++) {
            int start = row * columns;
            cells.set(start + cell(box.x - box.width / 2), start + cell(box.x + box.width / 2) + 1);
        }
    }

    private int count(BitSet cells, Box box) {
        int count = 0;
        for (int row = cell(box.y - box.height / 2); row <= cell(box.y + box.height / 2); row++) {
            for (int at = cell(box.x - box.width / 2); at <= cell(box.x + box.width / 2); at++) {
                count += cells.get(row * columns + at) ? 1 : 0;
            }
        }
        return count;
    }

    private static int cell(double pixels) {
        return Math.max(0, (int) (pixels / CELL));
    }
}
