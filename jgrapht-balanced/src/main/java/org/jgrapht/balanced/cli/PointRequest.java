package org.jgrapht.balanced.cli;

import java.util.function.IntPredicate;
import org.jgrapht.balanced.Bounds;
import org.jgrapht.balanced.MatchingProblem;
import org.jgrapht.balanced.Size;
import org.jgrapht.balanced.internal.front.Inside;
import org.jgrapht.balanced.io.AttributedGraph;
import org.jgrapht.balanced.io.ImportedVertex;
import org.jgrapht.balanced.io.ProblemOptions;
import org.jgrapht.balanced.io.data.Direction;
import org.jgrapht.balanced.io.data.PointHints;
import org.jgrapht.balanced.io.data.Points;
import org.jgrapht.balanced.io.data.Purpose;
import org.jgrapht.balanced.io.notation.Range;
import org.jgrapht.balanced.io.points.FilePairing;
import org.jgrapht.balanced.io.points.PairingOptions;
import org.jspecify.annotations.Nullable;

/** What the flags ask of a file that is points, or that may turn out to be TSPLIB's cities. */
final class PointRequest {
    private final ProblemFlags problem;
    private final PairingOptions options;
    private final @Nullable PointHints hints;
    private final boolean saysPoints;

    /** A flag that only listed edges can obey, or null. */
    private final @Nullable String edgeFlag;

    /** Checks the flags. */
    PointRequest(ProblemFlags problem, PointFlags points, ReadingFlags reading) {
        this.problem = problem;
        options = points.toOptions();
        hints = points.toHints(reading);
        saysPoints = reading.saysPoints();
        edgeFlag =
                reading.ends != null
                        ? "--ends"
                        : reading.noEdge != null ? "--no-edge" : problem.needingEdges();
        if (hints != null && edgeFlag != null) {
            throw new IllegalArgumentException(
                    edgeFlag
                            + " is for listed edges, but "
                            + hints.flag()
                            + " pairs points at their distance");
        }
        if (hints != null && hints.sideColumn() == null && problem.needingSides() != null) {
            throw new IllegalArgumentException(
                    problem.needingSides()
                            + " needs two sides; for points, say --side COLUMN=VALUE");
        }
    }

    /**
     * Says how to read the file.
     *
     * @param wantsEdges tells from a count of cities whether the output has their unused edges too
     */
    Purpose purpose(IntPredicate wantsEdges) {
        return new Purpose(
                Direction.IGNORED,
                hints,
                cities -> hints == null && (edgeFlag != null || wantsEdges.test(cities)));
    }

    /** States the problem of a file that was read as points, and returns null for any other. */
    @Nullable FilePairing state(
            AttributedGraph<ImportedVertex, Integer> input, ProblemOptions usual) {
        Points points = Inside.of(input).points;
        if (points == null) {
            return null;
        }
        if (points.tsplibType != null
                && hints != null
                && (!hints.columns().isEmpty()
                        || hints.sideColumn() != null
                        || Boolean.TRUE.equals(hints.onEarth()))) {
            throw new IllegalArgumentException(
                    "--columns, --side and --metric great-circle are for a table of points, not for TSPLIB's cities");
        }
        // TSPLIB's cities are a graph, with a graph's defaults, unless they are called points.
        boolean hasOwnDefaults = points.tsplibType == null || saysPoints;
        MatchingProblem.Builder<ImportedVertex, Integer> rules =
                input.problemBuilder(usual)
                        .size(
                                hasOwnDefaults && problem.size == null
                                        ? Size.maximum()
                                        : problem.toSize());
        if (hasOwnDefaults && !problem.maximize) {
            rules.minimize();
        }
        Range range = Range.parse(problem.multiplicity);
        // Infinity becomes the open end.
        return new FilePairing(
                input,
                options,
                rules.build(),
                Bounds.between((long) range.min().number(), (long) range.max().number()));
    }
}
