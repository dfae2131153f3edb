package org.jgrapht.balanced.io.read;

import org.jgrapht.balanced.internal.pairs.Geometry;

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
            case GEO ->
                    Geometry.tsplibKilometres(
                            Geometry.tsplibRadians(p[0]),
                            Geometry.tsplibRadians(p[1]),
                            Geometry.tsplibRadians(q[0]),
                            Geometry.tsplibRadians(q[1]));
        };
    }
}
