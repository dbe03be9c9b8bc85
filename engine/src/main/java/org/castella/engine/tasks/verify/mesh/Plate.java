package org.castella.engine.tasks.verify.mesh;

/**
 * A flange or a stiffener: a rectangle of the elevation that stands out from the web.
 *
 * @param reach from the web's middle plane to the plate's free edge
 */
record Plate(Kind kind, double x0, double x1, double z0, double z1, double reach, int sides) {
    static final double TOUCH = 1e-6;

    enum Kind {
        FLANGE,
        TRANSVERSE,
        LONGITUDINAL
    }

    boolean holds(MeshPoint point) {
        return point.x() > x0 - TOUCH && point.x() < x1 + TOUCH && point.z() > z0 - TOUCH && point.z() < z1 + TOUCH;
    }

    double thickness() {
        return kind == Kind.TRANSVERSE ? x1 - x0 : z1 - z0;
    }

    Plate between(double from, double to) {
        return new Plate(kind, from, to, z0, z1, reach, sides);
    }
}
