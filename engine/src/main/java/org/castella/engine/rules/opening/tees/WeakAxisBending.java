package org.castella.engine.rules.opening.tees;

import org.castella.engine.base.trace.Term;
import org.castella.engine.base.trace.Unit;
import org.castella.engine.model.forces.InternalForces;
import org.castella.engine.rules.opening.common.OpeningForces;
import org.castella.engine.rules.opening.common.Side;

/** What a moment about z leaves of the flanges' resistance to axial force. */
public final class WeakAxisBending {
    /** Below this share of its resistance the moment is rounding. */
    private static final double NEGLIGIBLE = 1e-4;

    private final boolean plastic;
    private final Term resistance;

    public WeakAxisBending(Tees tees) {
        plastic =
                tees.top().plates().flangeClass() <= 2 && tees.bottom().plates().flangeClass() <= 2;
        resistance = mzRd(tees, plastic);
    }

    /** M_z,Rd of the two flanges. They share the moment by their stiffness, so the wider one yields first. */
    private static Term mzRd(Tees tees, boolean plastic) {
        double inertia = 0;
        double curvature = Double.POSITIVE_INFINITY;
        for (Side side : Side.values()) {
            Tee tee = tees.tee(side);
            double b = tee.plates().flangeWidth();
            inertia += tee.plates().shape().tf() * b * b * b / 12;
            curvature = Math.min(curvature, 2 * tee.steel().fyd().value() / b);
        }
        return Term.given(
                "M_z,Rd",
                (plastic ? 1.5 : 1) * inertia * curvature,
                Unit.KNM,
                plastic ? "the flanges, plastic" : "the flanges, elastic");
    }

    boolean matters(InternalForces forces) {
        return !(Math.abs(forces.mz()) <= NEGLIGIBLE * resistance.value());
    }

    /** k_z: a plastic flange keeps √(1 − m) of its squash load, an elastic one 1 − m. */
    Term kz(InternalForces forces) {
        Term left = Term.number(1)
                .minus(Term.given("M_z,Ed", forces.mz(), Unit.KNM).abs().over(resistance))
                .max(NEGLIGIBLE);
        return (plastic ? left.sqrt() : left).named("k_z", Unit.NONE);
    }

    /** A tee's axial force, raised to stand for its share of the moment about z too. */
    Term raised(Term force, OpeningForces forces) {
        return matters(forces.centre()) ? force.over(kz(forces.centre())) : force;
    }
}
