package org.castella.engine.rules.steel.section.shape;

import java.util.ArrayList;
import java.util.List;
import org.castella.engine.model.forces.Component;
import org.castella.engine.model.forces.ForceDiagram;
import org.castella.engine.model.forces.Loading;
import org.castella.engine.model.forces.Piece;
import org.castella.engine.model.section.Angle;

/**
 * An angle's forces in its principal axes, with M_u as M_y and M_v as M_z. The inputs do not reliably say which way the
 * legs point, nor whether an export's axes are the principal ones already, so each reading is a loading of its own.
 */
public final class PrincipalAxes {
    private PrincipalAxes() {}

    /** The shears stay along the legs, which carry them. */
    public static List<Loading> moments(Angle angle, Loading loading) {
        return readings(angle, loading, false);
    }

    /** The shears turn too, so that they show the loads that bend it about u. */
    public static List<Loading> forces(Angle angle, Loading loading) {
        return readings(angle, loading, true);
    }

    private static List<Loading> readings(Angle angle, Loading loading, boolean shears) {
        boolean aboutY = loading.diagram().peak(Component.MY).value() != 0;
        boolean aboutZ = loading.diagram().peak(Component.MZ).value() != 0;
        if (!aboutY && !aboutZ) {
            return List.of(loading);
        }
        double turn = angle.principalAngle();
        List<Double> turns = new ArrayList<>(List.of(turn));
        if (aboutY && aboutZ) {
            turns.add(-turn);
        }
        if (loading.origin() == Loading.Origin.IMPORTED) {
            turns.add(0.0);
        }
        return turns.stream()
                .map(each -> new Loading(
                        loading.combination(),
                        loading.limitState(),
                        new ForceDiagram(loading.diagram().pieces().stream()
                                .map(piece -> turned(piece, each, shears))
                                .toList()),
                        loading.origin(),
                        null))
                .toList();
    }

    private static Piece turned(Piece piece, double turn, boolean shears) {
        double c = Math.cos(turn);
        double s = Math.sin(turn);
        return new Piece(
                piece.from(),
                piece.to(),
                piece.n(),
                shears ? piece.vy().times(c).plus(piece.vz().times(s)) : piece.vy(),
                shears ? piece.vz().times(c).plus(piece.vy().times(-s)) : piece.vz(),
                piece.mx(),
                piece.my().times(c).plus(piece.mz().times(-s)),
                piece.mz().times(c).plus(piece.my().times(s)));
    }
}
