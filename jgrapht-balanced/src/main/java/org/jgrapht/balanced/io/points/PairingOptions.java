package org.jgrapht.balanced.io.points;

import org.jspecify.annotations.Nullable;

/**
 * Which points may pair, and at what weight.
 *
 * @param metric the metric, or null for the one that the file suggests
 * @param rounds whether distances are rounded
 * @param within the attribute in which a pair must agree, or several with commas between, or null
 * @param maxDistance the caliper, which may be infinite
 */
public record PairingOptions(
        @Nullable NamedMetric metric,
        boolean rounds,
        @Nullable String within,
        double maxDistance) {}
