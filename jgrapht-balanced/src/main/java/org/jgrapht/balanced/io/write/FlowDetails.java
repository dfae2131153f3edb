package org.jgrapht.balanced.io.write;

import java.math.BigDecimal;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * What the answer of a flow has and that of a matching has not, in the numbering of its file.
 *
 * @param cost the total cost
 * @param amount the amount shipped
 * @param amountPrice the price of the rule for the amount
 * @param gap how much cheaper another flow can be
 * @param capacities by edge, {@link Long#MAX_VALUE} for none
 * @param twoWay the edges that may be used in either direction
 * @param reversed those of them whose flow runs from the target to the source
 * @param shortfalls by vertex: the supply that it keeps, or minus the demand that it lacks
 * @param cut the nodes to which more could be sent, or null if a larger amount is possible
 */
@SuppressWarnings("ArrayRecordComponent") // never changed or compared
public record FlowDetails(
        BigDecimal cost,
        long amount,
        BigDecimal amountPrice,
        double gap,
        long[] capacities,
        BitSet twoWay,
        BitSet reversed,
        long[] shortfalls,
        @Nullable BitSet cut) {
    public boolean isOpen(int edge) {
        return capacities[edge] == Long.MAX_VALUE;
    }
}
