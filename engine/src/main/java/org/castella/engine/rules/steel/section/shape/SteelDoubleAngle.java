package org.castella.engine.rules.steel.section.shape;

import org.castella.engine.base.trace.Term;
import org.castella.engine.base.trace.Unit;
import org.castella.engine.model.forces.InternalForces;
import org.castella.engine.model.material.Steel;
import org.castella.engine.model.section.DoubleAngle;

/** Two angles back to back, which are classed as each is alone. */
final class SteelDoubleAngle extends SteelSection {
    private final SteelAngle one;

    SteelDoubleAngle(DoubleAngle pair, Steel steel) {
        super(pair, steel, steel.fy(pair.thickness()));
        one = new SteelAngle(pair.angle(), steel);
    }

    @Override
    public Classification classify(InternalForces forces) {
        return one.classify(forces);
    }

    @Override
    Moduli calculateModuli(int sectionClass, boolean sagging) {
        if (sectionClass <= 3) {
            return Moduli.gross(gross(), sectionClass);
        }
        Moduli effective = one.moduli(4, true);
        double share = effective.wy().value() / one.moduli(3, true).wy().value();
        return Moduli.effective(2 * effective.area().value(), share * gross().welY(), share * gross().welZ(), 0);
    }

    @Override
    public ShearAreas shear(Term eta) {
        ShearAreas each = one.shear(eta);
        return new ShearAreas(
                Term.given("A_v,z", 2 * each.areaZ().value(), Unit.MM2, "the legs along z"),
                Term.given("A_v,y", 2 * each.areaY().value(), Unit.MM2, "the legs along y"),
                2 * each.torsionModulus());
    }
}
