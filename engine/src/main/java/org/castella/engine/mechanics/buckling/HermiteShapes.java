package org.castella.engine.mechanics.buckling;

/** The cubics that interpolate a value and its slope between two nodes. */
final class HermiteShapes {
    private HermiteShapes() {}

    /** The four functions, then their slopes, then their curvatures, at a share of an element's length. */
    static double[] shapes(double share, double length) {
        double s = share;
        double r = 1 - s;
        double l = length;
        return new double[] {
            r * r * (1 + 2 * s),
            l * s * r * r,
            s * s * (3 - 2 * s),
            -l * s * s * r,
            -6 * s * r / l,
            r * (1 - 3 * s),
            6 * s * r / l,
            s * (3 * s - 2),
            (12 * s - 6) / (l * l),
            (6 * s - 4) / l,
            (6 - 12 * s) / (l * l),
            (6 * s - 2) / l
        };
    }
}
