package org.jgrapht.balanced.internal.pairs;

/** The pairs of a matrix. The items are its rows and then its columns. */
public final class MatrixPairs extends Pairs {
    private final double[][] rows;
    private final CostRule rule;

    /** Shares a matrix of weights. */
    public MatrixPairs(Sides sides, double[][] rows, CostRule rule) {
        super(sides);
        this.rows = rows;
        this.rule = rule;
    }

    @Override
    public double cost(int u, int v) {
        int row = sides.item[Math.min(u, v)];
        return rule.cost(rows[row][sides.item[Math.max(u, v)] - rows.length]);
    }

    @Override
    public void costs(int u, int from, int to, double[] costs) {
        int[] item = sides.item;
        if (u < from && item[to - 1] - item[from] == to - 1 - from) {
            System.arraycopy(rows[item[u]], item[from] - rows.length, costs, from, to - from);
            rule.toCosts(costs, from, to);
        } else {
            super.costs(u, from, to, costs);
        }
    }
}
