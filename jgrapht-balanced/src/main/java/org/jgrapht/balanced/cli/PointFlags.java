package org.jgrapht.balanced.cli;

import java.util.List;
import java.util.stream.Stream;
import org.jgrapht.balanced.io.data.PointHints;
import org.jgrapht.balanced.io.points.NamedMetric;
import org.jgrapht.balanced.io.points.PairingOptions;
import org.jgrapht.balanced.io.text.Names;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags for a file of points. Each of them says that the file is one. */
final class PointFlags {
    @Option(
            names = "--columns",
            paramLabel = "A,B,...",
            description =
                    "The coordinates of a table of points (default: x, y and z, or latitude and longitude).")
    @Nullable String columns;

    @Option(
            names = "--metric",
            paramLabel = "NAME",
            description =
                    "The distance of two points: "
                            + Values.METRICS
                            + " (default: euclidean, or great-circle km).")
    @Nullable String metric;

    @Option(names = "--round", description = "Round each distance to a whole number, halves up.")
    boolean round;

    @Option(
            names = "--side",
            paramLabel = "COLUMN=VALUE",
            description = "Put those points on the left, and the rest on the right.")
    @Nullable String side;

    @Option(
            names = "--within",
            paramLabel = "COLUMN",
            description = "Pair only points that agree in this column.")
    @Nullable String within;

    @Option(
            names = "--max-distance",
            paramLabel = "D",
            description = "Pair only points that are at most this far apart.")
    @Nullable String maxDistance;

    private @Nullable String firstGiven() {
        if (columns != null) {
            return "--columns";
        } else if (side != null) {
            return "--side";
        } else if (metric != null) {
            return "--metric";
        } else if (within != null) {
            return "--within";
        } else if (maxDistance != null) {
            return "--max-distance";
        }
        return round ? "--round" : null;
    }

    /** Returns how to read the file as points, or null if no flag says that it holds any. */
    @Nullable PointHints toHints(ReadingFlags reading) {
        String flag = reading.saysPoints() ? PointHints.FORMAT : firstGiven();
        if (flag == null) {
            return null;
        }
        if (side == null
                ? Boolean.TRUE.equals(reading.bipartite)
                : Boolean.FALSE.equals(reading.bipartite)) {
            throw new IllegalArgumentException(
                    "points have two sides if --side COLUMN=VALUE is given, and otherwise one; leave out "
                            + (side == null ? "--bipartite" : "--no-bipartite"));
        }
        int equals = side == null ? -1 : side.indexOf('=');
        if (side != null && equals < 1) {
            throw new IllegalArgumentException(
                    "--side: expected COLUMN=VALUE, as in treated=1, not " + Names.quote(side));
        }
        NamedMetric named = toOptions().metric();
        return new PointHints(
                flag,
                columns == null
                        ? List.of()
                        : Stream.of(columns.split(",", -1)).map(Names::tidy).toList(),
                named == null ? null : named == NamedMetric.GREAT_CIRCLE,
                side == null ? null : Names.tidy(side.substring(0, equals)),
                side == null ? "" : Names.tidy(side.substring(equals + 1)));
    }

    PairingOptions toOptions() {
        return new PairingOptions(
                metric == null ? null : Values.read("--metric", metric, Values::metric),
                round,
                within,
                maxDistance == null
                        ? Double.POSITIVE_INFINITY
                        : Values.read("--max-distance", maxDistance, Values::distance));
    }
}
