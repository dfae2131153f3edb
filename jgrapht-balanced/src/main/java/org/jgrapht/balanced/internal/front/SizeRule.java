package org.jgrapht.balanced.internal.front;

import org.jgrapht.balanced.internal.network.HubRule;

/**
 * A rule for a count of which each unit brings two to the hub: a size, or an amount of flow.
 *
 * @param max {@link Long#MAX_VALUE} if there is no upper end
 * @param extreme 1 for the largest count, -1 for the smallest, 0 for any in the range
 */
public record SizeRule(long min, long max, int extreme) {
    /** Returns the rule for the hub, if so many of the units' ends never reach it. */
    public HubRule toHubRule(long withheld) {
        if (extreme != 0) {
            return extreme > 0 ? HubRule.LARGEST : HubRule.SMALLEST;
        }
        return new HubRule(
                min == 0 ? -HubRule.FAR : 2 * min - withheld,
                max == Long.MAX_VALUE ? HubRule.FAR : 2 * max - withheld);
    }

    /** Words the refusal of this rule, given the possible count that is nearest to it. */
    public String outOfReach(String subject, long nearest) {
        return "%s %s is out of reach: the %s is %s"
                .formatted(subject, this, nearest < min ? "largest" : "smallest", nearest);
    }

    @Override
    public String toString() {
        if (extreme != 0) {
            return extreme > 0 ? "max" : "min";
        } else if (max == Long.MAX_VALUE) {
            return min == 0 ? "any" : min + "..";
        }
        return min == max ? Long.toString(min) : min + ".." + max;
    }
}
