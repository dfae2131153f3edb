package org.jgrapht.balanced.internal.solver;

/** Why an attempt at one scale is not the last word. */
enum Flaw {
    /** It is. */
    NONE,
    /** The searches of stage one grew long, so another start will be quicker. */
    LONG_SEARCHES,
    /** A price outgrew a long. */
    PRICE_OVERFLOW,
    /** The answer would change if some marginal were not clamped. */
    CLAMPED_COST,
    /** Rounding hid differences between the costs that the answer uses. */
    COARSE_SCALE,
    /** The answer is good, but the own rounding of a huge, unused, tight unit widens its gap. */
    WIDE_GAP,
    /** An edge pays without limit, but perhaps only as 0.1 and -0.1 do when rounded down. */
    ROUNDED_GAIN
}
