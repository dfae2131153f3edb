package org.jgrapht.balanced.io.write;

/**
 * What a kind of answer calls its parts.
 *
 * @param answer the whole
 * @param count the whole number on an edge
 * @param weight what one unit on an edge weighs or costs
 * @param degree the sum of the counts at a vertex
 * @param price a vertex's number in the proof
 */
record Terms(String answer, String count, String weight, String degree, String price) {
    static final Terms MATCHING =
            new Terms("matching", "multiplicity", "weight", "degree", "price");
    static final Terms FLOW = new Terms("flow", "flow", "cost", "sent", "potential");
}
