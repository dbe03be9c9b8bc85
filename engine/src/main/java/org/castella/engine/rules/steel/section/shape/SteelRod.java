package org.castella.engine.rules.steel.section.shape;

import java.util.Optional;
import org.castella.engine.base.trace.Term;
import org.castella.engine.base.trace.Unit;
import org.castella.engine.model.forces.InternalForces;
import org.castella.engine.model.material.Steel;
import org.castella.engine.model.section.RoundBar;

/** A solid circle. */
final class SteelRod extends SteelSection {
    SteelRod(RoundBar bar, Steel steel) {
        super(bar, steel, steel.fy(bar.diameter()));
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
    public Shear shear(Term eta) {
        Term area = Term.given("A_v", gross().area(), Unit.MM2);
        return new Shear(area, area, 2 * gross().welY());
    }

    @Override
    public WebShare webShare(boolean plastic) {
        return new WebShare(1, 1, 1);
    }

    /** Eq. 6.32 of a rectangle, which lies just inside the exact curve of a circle. */
    @Override
    public Optional<Reduced> underAxialForce(Term n, Term my, Term mz, double webLoss) {
        Term left = Term.number(1).minus(n.squared());
        return Optional.of(new Reduced(my.times(left), mz.times(left), Term.number(2), Term.number(2)));
    }
}
