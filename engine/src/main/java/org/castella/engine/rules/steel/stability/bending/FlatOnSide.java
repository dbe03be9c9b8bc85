package org.castella.engine.rules.steel.stability.bending;

import org.castella.engine.base.trace.Term;
import org.castella.engine.base.trace.Unit;
import org.castella.engine.model.material.Steel;
import org.castella.engine.model.section.FlatBar;
import org.castella.engine.model.section.SectionProperties;
import org.castella.engine.result.Basis;
import org.castella.engine.result.Clause;
import org.castella.engine.rules.check.Subject;
import org.castella.engine.rules.steel.section.shape.Moduli;
import org.castella.engine.rules.steel.section.shape.SteelSection;
import org.castella.engine.rules.strut.BucklingCurve;

/** Lateral-torsional buckling of a flat that is wider than it is deep, and so has z as its major axis. */
public final class FlatOnSide {
    public static final Clause CLAUSE =
            Clause.of("EN 1993-1-1", "6.3.2.2", "Lateral-torsional buckling of a flat bent about z", Basis.STANDARD);

    private FlatOnSide() {}

    public static boolean is(SteelSection section) {
        return section.shape() instanceof FlatBar flat && flat.width() > flat.depth();
    }

    /** M_cr of a uniform moment about z, over the buckling length about y. */
    public static Term criticalMoment(SteelSection section, double lengthY) {
        SectionProperties gross = section.gross();
        Steel steel = section.steel();
        return Term.given(
                "M_cr,z",
                Math.PI / lengthY * Math.sqrt(steel.elasticModulus() * gross.iy() * steel.shearModulus() * gross.it()),
                Unit.KNM,
                "under a uniform moment");
    }

    public static Term resistance(Subject subject, SteelSection section, Moduli moduli, double lengthY) {
        Term characteristic = moduli.wz().times(section.fy()).named("M_z,Rk", Unit.KNM);
        Term slenderness = LateralMode.slenderness(characteristic, criticalMoment(section, lengthY));
        return BucklingCurve.D
                .chi(slenderness, "LT")
                .times(characteristic)
                .over(subject.factors().gammaM1())
                .named("M_b,z,Rd", Unit.KNM);
    }
}
