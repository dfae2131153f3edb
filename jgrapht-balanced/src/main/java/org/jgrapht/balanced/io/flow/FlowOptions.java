package org.jgrapht.balanced.io.flow;

import org.jgrapht.balanced.Size;
import org.jgrapht.balanced.io.notation.CostExpression;
import org.jgrapht.balanced.io.notation.Operand;
import org.jspecify.annotations.Nullable;

/**
 * What the flags say about a flow. Null leaves a decision to the file.
 *
 * @param source the id or the name of the node that sends
 * @param sink that of the node that receives
 * @param size the rule for the amount
 * @param capacity each arc's upper bound
 * @param minFlow each arc's lower bound
 * @param cost the cost of one unit on each arc
 * @param edgeCost what each arc costs on top of that
 */
public record FlowOptions(
        @Nullable String source,
        @Nullable String sink,
        @Nullable Size size,
        @Nullable Operand capacity,
        @Nullable Operand minFlow,
        @Nullable Operand cost,
        CostExpression edgeCost) {}
