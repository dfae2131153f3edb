package org.jgrapht.balanced.io.write;

import org.jgrapht.balanced.io.text.Numbers;

/**
 * How an edge is drawn: a line, an arc beside its parallel edges, or a loop.
 *
 * @param path the SVG path
 * @param middleX where its middle is across
 * @param middleY where its middle is down
 */
record EdgeShape(String path, double middleX, double middleY) {
    private static final double ARC_SPACING = 11;
    private static final double LOOP_RADIUS = 10;

    /** Further parallel edges are drawn over the first ones, or they would leave the picture. */
    private static final int MOST_RANKS = 7;

    /** Makes the shape of the edge that comes after {@code rank} others with the same ends. */
    static EdgeShape between(double x1, double y1, double x2, double y2, int rank) {
        String start = "M" + point(x1, y1);
        double length = Math.sqrt((x2 - x1) * (x2 - x1) + (y2 - y1) * (y2 - y1));
        int lane = rank % MOST_RANKS;
        double middleX = (x1 + x2) / 2;
        double middleY = (y1 + y2) / 2;
        if (lane == 0 || length == 0) {
            return new EdgeShape(start + "L" + point(x2, y2), middleX, middleY);
        }
        int lanesAside = (lane + 1) / 2;
        double bulge = (lane % 2 == 0 ? -1 : 1) * lanesAside * ARC_SPACING / length;
        double dx = (y1 - y2) * bulge;
        double dy = (x2 - x1) * bulge;
        return new EdgeShape(
                start + "Q" + point(middleX + 2 * dx, middleY + 2 * dy) + " " + point(x2, y2),
                middleX + dx,
                middleY + dy);
    }

    static EdgeShape loop(double x, double y, int rank) {
        double radius = LOOP_RADIUS + 2 * (rank % MOST_RANKS);
        String half = "A" + point(radius, radius) + " 0 0 1 ";
        return new EdgeShape(
                "M" + point(x, y) + half + point(x, y - 2 * radius) + half + point(x, y),
                x,
                y - 2 * radius);
    }

    private static String point(double x, double y) {
        return Numbers.tenths(x) + " " + Numbers.tenths(y);
    }
}
