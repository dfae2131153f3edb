package org.jgrapht.balanced.internal.pairs;

import java.util.Arrays;
import java.util.function.IntFunction;

/** Changes of coordinates after which a metric is a plain {@link Distance}. All are by axis. */
final class Space {
    /** What is left of a column, as a share of it, if the earlier ones explain it but for noise. */
    private static final double DEPENDENT = 1e-7;

    private Space() {}

    /** Returns the points on the unit sphere at some latitudes and longitudes, in radians. */
    static double[][] onSphere(double[] latitudes, double[] longitudes) {
        double[][] axes = new double[3][latitudes.length];
        for (int i = 0; i < latitudes.length; i++) {
            double latitude = latitudes[i];
            double longitude = longitudes[i];
            double radius = StrictMath.cos(latitude);
            axes[0][i] = radius * StrictMath.cos(longitude);
            axes[1][i] = radius * StrictMath.sin(longitude);
            axes[2][i] = StrictMath.sin(latitude);
        }
        return axes;
    }

    /**
     * Changes columns in place so that their sample covariance is the identity. Gram and Schmidt's
     * method does so without forming the covariance, which would square its condition.
     *
     * @throws IllegalArgumentException naming a column that is constant or follows from the others
     */
    static void whiten(double[][] columns, IntFunction<String> name) {
        int count = columns[0].length;
        String refusal = "the Mahalanobis distance is undefined: ";
        for (int c = 0; c < columns.length && count > 1; c++) {
            double[] column = columns[c];
            if (Arrays.stream(column).allMatch(x -> x == column[0])) {
                throw new IllegalArgumentException(
                        refusal + name.apply(c) + " is constant; leave it out");
            } else if (count <= columns.length) {
                throw new IllegalArgumentException(
                        "%s%s columns need at least %s points, but there are %s"
                                .formatted(refusal, columns.length, columns.length + 1, count));
            }
            center(column);
            double before = dot(column, column);
            for (int earlier = 0; earlier < c; earlier++) {
                double[] other = columns[earlier];
                double share = dot(column, other) / (count - 1);
                Arrays.setAll(column, i -> column[i] - share * other[i]);
            }
            double after = dot(column, column);
            if (after <= DEPENDENT * DEPENDENT * before) {
                throw new IllegalArgumentException(
                        refusal
                                + name.apply(c)
                                + " is a linear function of the columns before it; leave it out");
            }
            double deviation = Math.sqrt(after / (count - 1));
            Arrays.setAll(column, i -> column[i] / deviation);
        }
    }

    /** Also brings the column to a size near 1, so that no square overflows or vanishes. */
    private static void center(double[] column) {
        double origin = column[0];
        double widest = Arrays.stream(column).map(x -> Math.abs(x - origin)).max().orElseThrow();
        Arrays.setAll(column, i -> Math.scalb(column[i] - origin, -Math.getExponent(widest)));
        double sum = 0;
        for (double x : column) {
            sum += x;
        }
        double mean = sum / column.length;
        Arrays.setAll(column, i -> column[i] - mean);
    }

    private static double dot(double[] first, double[] second) {
        double sum = 0;
        for (int i = 0; i < first.length; i++) {
            sum += first[i] * second[i];
        }
        return sum;
    }
}
