package org.castella.engine.mechanics.vierendeel;

import java.util.List;
import org.castella.engine.model.forces.Component;
import org.castella.engine.model.forces.Cubic;
import org.castella.engine.model.forces.Piece;

/** Integrals of a cubic from 0 to s. */
public final class CubicIntegrals {
    private CubicIntegrals() {}

    public static double area(Cubic c, double s) {
        return s * (c.c0() + s * (c.c1() / 2 + s * (c.c2() / 3 + s * c.c3() / 4)));
    }

    /** The cubic integrated twice. */
    static double twice(Cubic c, double s) {
        return s * s * (c.c0() / 2 + s * (c.c1() / 6 + s * (c.c2() / 12 + s * c.c3() / 20)));
    }

    /** The fall at x below the tangent to the start's section, from curvature and shear strain in the plane of the moment. */
    static double sag(List<Piece> pieces, Component moment, double ei, double ga, double x) {
        double fall = 0;
        for (Piece piece : pieces) {
            double s = Math.min(x, piece.to()) - piece.from();
            if (s <= 0) {
                break;
            }
            Cubic m = piece.curve(moment);
            fall += area(moment == Component.MY ? piece.vz() : piece.vy(), s) / ga
                    - (twice(m, s) + area(m, s) * (x - piece.from() - s)) / ei;
        }
        return fall;
    }
}
