package org.castella.engine.rules.steel.section.shape;

import org.castella.engine.base.trace.Term;
import org.castella.engine.base.trace.Unit;
import org.castella.engine.model.forces.InternalForces;
import org.castella.engine.model.material.Steel;
import org.castella.engine.model.section.Angle;
import org.castella.engine.model.section.Contour;

/** An angle. Its moduli are about the principal axes u and v, and it is given moments about those: see {@link PrincipalAxes}. */
final class SteelAngle extends SteelSection {
    private final Angle angle;
    private final Classification legs;

    SteelAngle(Angle angle, Steel steel) {
        super(angle, steel, steel.fy(angle.t()));
        this.angle = angle;
        double longer = Math.max(angle.h(), angle.b());
        legs = Classification.angle(
                Term.given("ratio_f", (longer - angle.t() - angle.r()) / angle.t(), Unit.NONE, "c/t of the longer leg"),
                Term.given("ratio_h", longer / angle.t(), Unit.NONE, "h/t"),
                Term.given("ratio_bh", (angle.h() + angle.b()) / (2 * angle.t()), Unit.NONE, "(b + h)/2t"),
                epsilon());
    }

    @Override
    public String axis(boolean major) {
        return major ? "u" : "v";
    }

    @Override
    public Classification classify(InternalForces forces) {
        return forces.n() >= 0 && forces.my() == 0 && forces.mz() == 0 ? Classification.UNCOMPRESSED : legs;
    }

    /** An unequal angle stays elastic: its plastic neutral axes are not its principal axes. */
    @Override
    Moduli calculateModuli(int sectionClass, boolean sagging) {
        Contour aboutU = angle.principalContour();
        Contour aboutV = aboutU.inAxes(Math.PI / 2);
        Term area = Term.given("A", gross().area(), Unit.MM2);
        Term wu = Term.given("W_el,u", aboutU.iy() / aboutU.reach(), Unit.MM3);
        Term wv = Term.given("W_el,v", aboutV.iy() / aboutV.reach(), Unit.MM3);
        if (sectionClass <= 2 && angle.h() == angle.b()) {
            return new Moduli(area, plastic("u", aboutU, wu), plastic("v", aboutV, wv), 0);
        }
        if (sectionClass <= 3) {
            return new Moduli(area, wu, wv, 0);
        }
        double lost = angle.t() * (angle.h() * (1 - rho(angle.h())) + angle.b() * (1 - rho(angle.b())));
        Term share = Term.given("rho", rho(Math.max(angle.h(), angle.b())), Unit.NONE, "of the longer leg")
                .squared();
        return new Moduli(
                Term.given(
                        "A_eff",
                        area.value() - lost,
                        Unit.MM2,
                        "each leg as an outstand of its whole width, EN 1993-1-5, 4.4"),
                share.times(wu).named("W_eff,u", Unit.MM3),
                share.times(wv).named("W_eff,v", Unit.MM3),
                0);
    }

    private static Term plastic(String axis, Contour shape, Term elastic) {
        return Term.given("W_pl," + axis, shape.plasticModulus(), Unit.MM3)
                .min(elastic.times(Moduli.MOST_PLASTIC_GAIN))
                .named("W_" + axis, Unit.MM3);
    }

    private double rho(double leg) {
        return EffectiveWidth.outstand(leg / angle.t(), epsilon().value());
    }

    @Override
    public ShearAreas shear(Term eta) {
        return new ShearAreas(
                Term.given("A_v,z", (angle.h() - angle.t() / 2) * angle.t(), Unit.MM2, "the leg along z"),
                Term.given("A_v,y", (angle.b() - angle.t() / 2) * angle.t(), Unit.MM2, "the leg along y"),
                gross().it() / angle.t());
    }
}
