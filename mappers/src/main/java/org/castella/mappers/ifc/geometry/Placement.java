package org.castella.mappers.ifc.geometry;

import java.util.List;
import org.castella.engine.model.structure.Vector3;

/** A coordinate system. Its axes are unit and square unless it comes from a scaled mapping or a skew extrusion. */
public record Placement(Vector3 origin, Vector3 x, Vector3 y, Vector3 z) {
    public static final Placement WORLD = new Placement(Vector3.ZERO, Vector3.X, Vector3.Y, Vector3.Z);

    /** Right-handed unit axes, with x as near to the given direction as z allows. */
    public static Placement of(Vector3 origin, Vector3 z, Vector3 towardsX) {
        Vector3 normal = z.unit();
        for (Vector3 wanted : List.of(towardsX, Vector3.X, Vector3.Y)) {
            Vector3 square = wanted.minus(normal.times(wanted.dot(normal)));
            if (square.length() > 1e-9) {
                return new Placement(origin, square.unit(), normal.cross(square.unit()), normal);
            }
        }
        return WORLD.movedTo(origin);
    }

    public Vector3 point(double u, double v, double w) {
        return new Vector3(
                origin.x() + u * x.x() + v * y.x() + w * z.x(),
                origin.y() + u * x.y() + v * y.y() + w * z.y(),
                origin.z() + u * x.z() + v * y.z() + w * z.z());
    }

    public Vector3 point(Vector3 local) {
        return point(local.x(), local.y(), local.z());
    }

    public Vector3 direction(Vector3 local) {
        return x.times(local.x()).plus(y.times(local.y())).plus(z.times(local.z()));
    }

    /** Takes axes that are given in these, and expresses them in the coordinates that these are given in. */
    public Placement place(Placement inner) {
        return new Placement(point(inner.origin), direction(inner.x), direction(inner.y), direction(inner.z));
    }

    /** The inverse of {@link #point}, for unit and square axes. */
    public Vector3 local(Vector3 point) {
        Vector3 from = point.minus(origin);
        return new Vector3(from.dot(x), from.dot(y), from.dot(z));
    }

    /** The inverse of {@link #place}, for unit and square axes. */
    public Placement local(Placement other) {
        Placement turn = new Placement(Vector3.ZERO, x, y, z);
        return new Placement(local(other.origin), turn.local(other.x), turn.local(other.y), turn.local(other.z));
    }

    public Placement movedTo(Vector3 newOrigin) {
        return new Placement(newOrigin, x, y, z);
    }

    /** The same axes, moved along themselves. */
    public Placement shifted(double u, double v, double w) {
        return movedTo(point(u, v, w));
    }

    double height(Vector3 point) {
        return (point.x() - origin.x()) * z.x() + (point.y() - origin.y()) * z.y() + (point.z() - origin.z()) * z.z();
    }
}
