package org.jgrapht.balanced.io.read;

/** The distance functions of TSPLIB, named as in its files. All give whole numbers. */
enum TsplibDistance {
    EUC_2D,
    EUC_3D,
    MAN_2D,
    MAN_3D,
    MAX_2D,
    MAX_3D,
    CEIL_2D,
    ATT,
    GEO;

    /** TSPLIB's own constants: its published optima depend on these very digits. */
    private static final double PI = 3.141592;

    private static final double EARTH_RADIUS_KM = 6378.388;

    int dimensions() {
        return name().endsWith("3D") ? 3 : 2;
    }

    /** Takes two points of three coordinates each; in the plane the third is 0. */
    double between(double[] p, double[] q) {
        double x = Math.abs(p[0] - q[0]);
        double y = Math.abs(p[1] - q[1]);
        double z = Math.abs(p[2] - q[2]);
        return switch (this) {
            case EUC_2D, EUC_3D -> Math.floor(Math.sqrt(x * x + y * y + z * z) + 0.5);
            case MAN_2D, MAN_3D -> Math.floor(x + y + z + 0.5);
            case MAX_2D, MAX_3D -> Math.floor(Math.max(x, Math.max(y, z)) + 0.5);
            case CEIL_2D -> Math.ceil(Math.sqrt(x * x + y * y));
            case ATT -> Math.ceil(Math.sqrt((x * x + y * y) / 10));
            case GEO -> overTheEarth(p, q);
        };
    }

    private static double overTheEarth(double[] p, double[] q) {
        double longitudes = StrictMath.cos(radians(p[1]) - radians(q[1]));
        double difference = StrictMath.cos(radians(p[0]) - radians(q[0]));
        double sum = StrictMath.cos(radians(p[0]) + radians(q[0]));
        double cosine = ((1 + longitudes) * difference - (1 - longitudes) * sum) / 2;
        return Math.floor(EARTH_RADIUS_KM * StrictMath.acos(Math.max(-1, Math.min(1, cosine))) + 1);
    }

    /** Converts an angle written as degrees.minutes. */
    private static double radians(double angle) {
        double degrees = angle < 0 ? Math.ceil(angle) : Math.floor(angle);
        return PI * (degrees + 5 * (angle - degrees) / 3) / 180;
    }
}
