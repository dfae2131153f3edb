package org.jgrapht.balanced.io.text;

import org.jspecify.annotations.Nullable;

/**
 * A decision that a file left open, and that could change the answer.
 *
 * @param topic what was decided
 * @param origin the file
 * @param line the line that raised the doubt
 * @param assumption what was assumed
 * @param remedy how to settle it
 */
public record Doubt(Topic topic, Origin origin, int line, String assumption, String remedy) {
    /** What reading decides, with the flag that settles it, if one does. */
    public enum Topic {
        ENCODING("--encoding"),
        SHEET("--sheet"),
        VERTEX_SHEET("--vertex-sheet"),
        SHAPE("--format"),
        HEADER("--header"),
        ROW_NAMES("--row-names"),
        ENDS("--ends"),
        SIDES("--bipartite"),
        COLUMNS("--columns"),
        NO_EDGE("--no-edge"),
        WEIGHT("--weight"),
        REPEATS("--simple"),
        DIRECTION("--directed"),
        CAPACITY("--capacity"),
        MIN_FLOW("--min-flow"),
        SUPPLIES("--vertices"),
        NODE_LIMITS(null),
        TITLE(null),
        COMMENTS(null),
        QUOTES(null),
        HIDDEN_ROWS(null),
        TOTALS(null),
        IDS(null),
        MISSING_IDS(null),
        SIDE_VALUES(null),
        GROUPS(null),
        LONE_VERTICES(null);

        public final @Nullable String flag;

        Topic(@Nullable String flag) {
            this.flag = flag;
        }
    }

    public String message() {
        return origin.at(line, assumption + "; " + remedy);
    }
}
