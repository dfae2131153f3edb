package org.jgrapht.balanced.internal.check;

import java.math.BigDecimal;
import java.util.Arrays;
import org.jgrapht.balanced.internal.check.Proof.Duals;
import org.jgrapht.balanced.internal.check.Statement.Edge;

/**
 * Spares the exact arithmetic for an edge that plainly costs more than the duals pay for it, as
 * nearly all pairs of points do. Each rounding raises what they pay, so no gain can slip through.
 */
final class Sieve {
    private final int sense;
    private final Nesting sets;

    /** By vertex: at least its price, half that of size, and the duals around it. */
    private final double[] share;

    /** By node: at least minus twice its dual and those around it. */
    private final double[] refund;

    Sieve(int sense, Duals duals, Nesting sets) {
        this.sense = sense;
        this.sets = sets;
        BigDecimal half = duals.sizePrice().multiply(new BigDecimal("0.5"));
        share = new double[duals.prices().size()];
        for (int v = 0; v < share.length; v++) {
            BigDecimal price = duals.prices().get(v).add(half).multiply(BigDecimal.valueOf(sense));
            share[v] = above(price.add(sets.around(v)));
        }
        refund = new double[duals.sets().size() + 1];
        Arrays.setAll(refund, node -> above(sets.total(node).multiply(BigDecimal.valueOf(-2))));
    }

    private static double above(BigDecimal value) {
        double bound = Math.max(value.doubleValue(), -Double.MAX_VALUE);
        while (bound < Double.POSITIVE_INFINITY && new BigDecimal(bound).compareTo(value) < 0) {
            bound = Math.nextUp(bound);
        }
        return bound;
    }

    /** Tells whether an edge is at its lower bound, and is sure to gain nothing by rising. */
    boolean clears(Edge edge, long x) {
        if (x != edge.multiplicity().min() || !edge.cost().equals(Cost.NONE)) {
            return false;
        }
        double paid = Math.nextUp(share[edge.source()] + share[edge.target()]);
        double cost = sense * edge.weight();
        return paid <= cost
                || Math.nextUp(paid + refund[sets.common(edge.source(), edge.target())]) <= cost;
    }
}
