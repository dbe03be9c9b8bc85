package org.castella.engine.rules.steel.section;

import org.castella.engine.base.settings.Factors;
import org.castella.engine.base.trace.Term;
import org.castella.engine.base.trace.Unit;
import org.castella.engine.model.forces.InternalForces;
import org.castella.engine.result.Basis;
import org.castella.engine.result.Clause;
import org.castella.engine.rules.check.Comparison;
import org.castella.engine.rules.steel.section.shape.SteelSection;

/** Shear and St Venant torsion, EN 1993-1-1, 6.2.6 and 6.2.7. */
final class ShearResistance {
    private static final Clause SHEAR = Clause.of("EN 1993-1-1", "6.2.6", "Shear", Basis.STANDARD);
    private static final Clause TORSION =
            Clause.of("EN 1993-1-1", "6.2.7", "St Venant torsion, and shear with it", Basis.STANDARD);
    private static final Term ONE = Term.number(1);

    private final boolean closed;
    private final Term alongZ;
    private final Term alongY;
    private final Term torque;

    ShearResistance(SteelSection section, Factors factors) {
        closed = section.isClosed() || section.isSolid();
        // EN 1993-1-5, 5.1(2): no hardening is counted on above S460.
        Term eta = section.fy().value() > 460 ? Term.given("eta", 1, Unit.NONE) : factors.eta();
        SteelSection.ShearAreas shear = section.shear(eta);
        Term strength = section.fy().over(Term.SQRT3.times(factors.gammaM0()));
        alongZ = shear.areaZ().times(strength).named("V_pl,z,Rd", Unit.KN);
        alongY = shear.areaY().times(strength).named("V_pl,y,Rd", Unit.KN);
        torque = Term.given("W_t", shear.torsionModulus(), Unit.MM3, "torque over the greatest St Venant stress")
                .times(strength)
                .named("T_Rd", Unit.KNM);
    }

    /** The worst of the two shears and the torque. */
    Comparison check(InternalForces forces) {
        if (forces.mx() == 0 && forces.vy() == 0) {
            return alongZ(forces);
        }
        Comparison twist = Comparison.of(torqueOf(forces), torque, TORSION);
        return twist.utilisation() >= 1
                ? twist
                : alongZ(forces).worse(alongY(forces)).worse(twist);
    }

    Comparison alongZ(InternalForces forces) {
        return against(Term.given("V_z,Ed", Math.abs(forces.vz()), Unit.KN), alongZ, forces);
    }

    Comparison alongY(InternalForces forces) {
        return against(Term.given("V_y,Ed", Math.abs(forces.vy()), Unit.KN), alongY, forces);
    }

    /** T_Rd in St Venant torsion. */
    double torque() {
        return torque.value();
    }

    /** τ_t,Ed over the shear strength. */
    Term torsionRatio(InternalForces forces) {
        return torqueOf(forces).over(torque);
    }

    /** Eqs. 6.26 and 6.28. */
    private Comparison against(Term shear, Term plastic, InternalForces forces) {
        if (forces.mx() == 0) {
            return Comparison.of(shear, plastic, SHEAR);
        }
        Term ratio = torsionRatio(forces);
        Term left = closed
                ? ONE.minus(ratio).max(0)
                : ONE.minus(ratio.over(1.25)).max(0).sqrt();
        return Comparison.of(shear, left.times(plastic).named("V_pl,T,Rd", Unit.KN), TORSION);
    }

    private static Term torqueOf(InternalForces forces) {
        return Term.given("T_Ed", Math.abs(forces.mx()), Unit.KNM);
    }
}
