package org.castella.engine.rules.steel.section.shape;

import java.util.Optional;
import org.castella.engine.base.trace.Term;
import org.castella.engine.base.trace.Unit;
import org.castella.engine.model.forces.InternalForces;
import org.castella.engine.model.material.Steel;
import org.castella.engine.model.section.RoundBar;
import org.castella.engine.model.section.Section;

/** A flat or a rod. Neither has a plate that could buckle locally. */
final class SteelSolidBar extends SteelSection {
    SteelSolidBar(Section bar, Steel steel) {
        super(bar, steel, steel.fy(bar.thickness()));
    }

    @Override
    public Classification classify(InternalForces forces) {
        return Classification.UNCOMPRESSED;
    }

    @Override
    Moduli calculateModuli(int sectionClass, boolean sagging) {
        return Moduli.gross(gross(), sectionClass);
    }

    @Override
    public ShearAreas shear(Term eta) {
        Term area = Term.given("A_v", gross().area(), Unit.MM2);
        return new ShearAreas(area, area, torsionModulus());
    }

    /** Eq. 6.32. It is written for a rectangle, and lies just inside the exact curve of a circle. */
    @Override
    public Optional<ReducedMoments> underAxialForce(Term n, Term my, Term mz, double webLoss) {
        Term left = Term.number(1).minus(n.squared());
        Term exponent = Term.number(shape() instanceof RoundBar ? 2 : 1);
        return Optional.of(new ReducedMoments(my.times(left), mz.times(left), exponent, exponent));
    }

    /** For a flat, by Timoshenko's approximation to St Venant's series. */
    private double torsionModulus() {
        double t = shape().thickness();
        return shape() instanceof RoundBar
                ? 2 * gross().welY()
                : gross().area() * t / (3 + 1.8 * t * t / gross().area());
    }
}
