package org.castella.engine.model.structure;

/** A bar's right-handed unit axes: x along it, z in the plane of its web. */
public record Axes(Vector3 x, Vector3 y, Vector3 z) {
    /** A bar that leans less than this, in radians, is vertical. */
    private static final double VERTICAL = 1e-3;

    /** A column leans less than 30°. */
    private static final double UPRIGHT = Math.cos(Math.PI / 6);

    /**
     * With gamma zero, z lies in the vertical plane through the bar and points up; a vertical bar has y along global
     * Y. Gamma turns y and z right-handed about x.
     */
    public static Axes of(Vector3 direction, double gamma) {
        Vector3 x = direction.unit();
        Vector3 level = Vector3.Z.cross(x);
        Vector3 y = (level.length() < VERTICAL ? Vector3.Y.minus(x.times(x.y())) : level).unit();
        Vector3 turned = y.times(Math.cos(gamma)).plus(x.cross(y).times(Math.sin(gamma)));
        return new Axes(x, turned, x.cross(turned));
    }

    /** The gamma at which a bar's z axis points as nearly as it can along the given one. */
    public static double gammaOf(Vector3 direction, Vector3 z) {
        Axes usual = of(direction, 0);
        return Math.atan2(-z.dot(usual.y), z.dot(usual.z));
    }

    public Vector3 toLocal(Vector3 global) {
        return new Vector3(global.dot(x), global.dot(y), global.dot(z));
    }

    public Vector3 toGlobal(Vector3 local) {
        return x.times(local.x()).plus(y.times(local.y())).plus(z.times(local.z()));
    }

    /** Whether the bar counts as a column. */
    public boolean isUpright() {
        return Math.abs(x.z()) > UPRIGHT;
    }
}
