package org.jgrapht.balanced.io.notation;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import org.jgrapht.balanced.ConvexCost;

/**
 * A cost as the user writes it, such as {@code a*x^2 + 3*abs(x-4)}.
 *
 * @param terms the terms of the sum
 * @param operands the numbers and attributes of all terms, in order
 */
public record CostExpression(List<CostTerm> terms, List<Operand> operands) {
    public static final CostExpression ZERO = new CostExpression(List.of(), List.of());

    /**
     * Parses a cost. The terms that name no attribute are checked at once.
     *
     * @throws IllegalArgumentException if it is malformed or not convex
     */
    public static CostExpression parse(String text, boolean hasDecimalCommas) {
        CostExpression expression = new CostParser(text, hasDecimalCommas).parse();
        List<Double> values = expression.operands.stream().map(Operand::number).toList();
        for (CostTerm term : expression.terms) {
            if (values.subList(term.from(), term.to()).stream().noneMatch(v -> v.isNaN())) {
                term.toCost(values);
            }
        }
        return expression;
    }

    public List<String> attributes() {
        return operands.stream().map(Operand::attribute).filter(Objects::nonNull).toList();
    }

    /**
     * Makes the cost from the values of {@link #attributes}.
     *
     * @throws IllegalArgumentException if a term is not convex
     */
    public ConvexCost toCost(List<Double> attributeValues) {
        Iterator<Double> next = attributeValues.iterator();
        List<Double> values = new ArrayList<>();
        for (Operand operand : operands) {
            values.add(operand.attribute() == null ? operand.number() : next.next());
        }
        return terms.stream()
                .map(term -> term.toCost(values))
                .reduce(ConvexCost::plus)
                .orElse(ConvexCost.zero());
    }
}
