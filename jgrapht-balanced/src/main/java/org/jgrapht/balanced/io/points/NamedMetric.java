package org.jgrapht.balanced.io.points;

import java.util.List;
import org.jgrapht.balanced.Metric;
import org.jgrapht.balanced.io.text.Names;

/** The metrics that a flag can name. */
public enum NamedMetric {
    EUCLIDEAN,
    SQUARED,
    MANHATTAN,
    CHEBYSHEV,
    GREAT_CIRCLE,
    MAHALANOBIS;

    Metric on(List<String> columns) {
        return switch (this) {
            case EUCLIDEAN -> Metric.euclidean();
            case SQUARED -> Metric.squaredEuclidean();
            case MANHATTAN -> Metric.manhattan();
            case CHEBYSHEV -> Metric.chebyshev();
            case GREAT_CIRCLE -> Metric.greatCircle();
            case MAHALANOBIS ->
                    Metric.mahalanobis(
                            columns.stream()
                                    .map(column -> "the column " + Names.quote(column))
                                    .toArray(String[]::new));
        };
    }
}
