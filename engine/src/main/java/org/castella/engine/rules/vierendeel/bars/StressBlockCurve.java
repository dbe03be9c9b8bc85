package org.castella.engine.rules.vierendeel.bars;

import org.castella.engine.model.section.Profile;

/**
 * The axial force and moment that a section of one steel carries as plastic stress blocks, drawn as a polygon inside
 * the true curve.
 */
final class StressBlockCurve {
    private static final int SIDES = 32;

    /** Each side is the line a N + b M = 1, for a unit yield stress. The curve is symmetric about its origin. */
    private final double[] a = new double[SIDES];

    private final double[] b = new double[SIDES];

    /** Moments are about the given depth, and positive when they compress the top. */
    StressBlockCurve(Profile shape, double axis) {
        double area = shape.area();
        double whole = area * (shape.centroid() - axis);
        double n = area;
        double m = whole;
        for (int i = 0; i < SIDES; i++) {
            Profile compressed = shape.between(0, shape.depthAtArea(area * (i + 1) / SIDES));
            double nextN = area - 2 * compressed.area();
            double nextM = whole - 2 * compressed.area() * (compressed.centroid() - axis);
            double cross = n * nextM - nextN * m;
            a[i] = (nextM - m) / cross;
            b[i] = (n - nextN) / cross;
            n = nextN;
            m = nextM;
        }
    }

    /** The least yield stress with which the section carries these forces. */
    double yieldNeeded(double n, double m) {
        double stress = Math.abs(a[0] * n + b[0] * m);
        for (int i = 1; i < SIDES; i++) {
            double side = Math.abs(a[i] * n + b[i] * m);
            if (side > stress) {
                stress = side;
            }
        }
        return stress;
    }
}
