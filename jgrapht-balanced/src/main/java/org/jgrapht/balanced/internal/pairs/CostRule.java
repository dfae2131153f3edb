package org.jgrapht.balanced.internal.pairs;

/**
 * Turns the weight of a pair into its cost.
 *
 * @param sign 1 to minimize the weights, -1 to maximize them
 * @param maxWeight a pair that weighs more is forbidden
 */
public record CostRule(int sign, double maxWeight) {
    public double cost(double weight) {
        return weight > maxWeight ? Double.POSITIVE_INFINITY : sign * weight;
    }

    /** Turns a range of weights into costs, in place. */
    void toCosts(double[] weights, int from, int to) {
        if (sign < 0 || maxWeight < Double.POSITIVE_INFINITY) {
            for (int i = from; i < to; i++) {
                weights[i] = cost(weights[i]);
            }
        }
    }

    /** Tells whether a weight is a number, or the infinity that forbids its pair. */
    public boolean accepts(double weight) {
        return cost(weight) > Double.NEGATIVE_INFINITY;
    }

    /** Returns the refusal of a weight that is not accepted. */
    public IllegalArgumentException refusal(String subject, double weight) {
        String advice =
                ", an infinite gain; only %s forbids a pair when %s"
                        .formatted(-weight, sign > 0 ? "minimizing" : "maximizing");
        return new IllegalArgumentException(
                subject + " is " + weight + (Double.isNaN(weight) ? "" : advice));
    }
}
