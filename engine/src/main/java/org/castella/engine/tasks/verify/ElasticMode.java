package org.castella.engine.tasks.verify;

import java.util.List;
import org.castella.engine.model.structure.Vector3;
import org.castella.engine.tasks.verify.mesh.SolidMesh;

/** A mode of elastic buckling, and the multiple of the combination at which it occurs. */
public record ElasticMode(double factor, List<Vector3> shape) {
    /** A flange that moves this share of the largest movement takes the member with it. */
    private static final double WHOLE = 0.7;

    /** Buckling posts turn a free flange by up to about this share. */
    private static final double SWINGS = 0.65;

    /** The largest movement of any node. */
    public double size() {
        return shape.stream().mapToDouble(Vector3::length).max().orElse(0);
    }

    /** What buckles. */
    enum Kind {
        /** A compressed flange moves sideways. */
        LATERAL,
        /** The member bends in the web's plane. */
        IN_PLANE,
        /** The web bends, and a flange swings with it. */
        DISTORTIONAL,
        /** Plates bend between flanges that stay in line. */
        LOCAL
    }

    Kind kind(Specimen specimen, SolidMesh mesh) {
        double most = WHOLE * size();
        for (boolean top : new boolean[] {true, false}) {
            if (specimen.canSway(top) && largest(top ? mesh.top() : mesh.bottom(), Freedom.Axis.Y) > most) {
                return Kind.LATERAL;
            }
        }
        if (Math.min(largest(mesh.top(), Freedom.Axis.Z), largest(mesh.bottom(), Freedom.Axis.Z)) > most) {
            return Kind.IN_PLANE;
        }
        return Math.max(largest(mesh.top(), Freedom.Axis.Y), largest(mesh.bottom(), Freedom.Axis.Y)) > SWINGS * size()
                ? Kind.DISTORTIONAL
                : Kind.LOCAL;
    }

    private double largest(SolidMesh.FlangeLine flange, Freedom.Axis axis) {
        return flange.stations().stream()
                .mapToDouble(station -> Math.abs(axis.of(shape.get(station.middle()))))
                .max()
                .orElse(0);
    }
}
