package org.castella.engine.rules.steel.section.shape;

import java.util.Optional;
import org.castella.engine.base.trace.Term;
import org.castella.engine.base.trace.Unit;
import org.castella.engine.model.forces.InternalForces;
import org.castella.engine.model.material.Steel;
import org.castella.engine.model.section.FlatBar;

/** A solid rectangle, which has no plate to buckle locally. */
final class SteelFlat extends SteelSection {
    private final FlatBar bar;

    SteelFlat(FlatBar bar, Steel steel) {
        super(bar, steel, steel.fy(bar.thickness()));
        this.bar = bar;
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
        double t = bar.thickness();
        // Timoshenko's approximation to St Venant's series.
        return new Shear(area, area, gross().area() * t / (3 + 1.8 * t * t / gross().area()));
    }

    @Override
    public WebShare webShare(boolean plastic) {
        return new WebShare(1, 1, 1);
    }

    /** Eq. 6.32. */
    @Override
    public Optional<Reduced> underAxialForce(Term n, Term my, Term mz, double webLoss) {
        Term left = Term.number(1).minus(n.squared());
        return Optional.of(new Reduced(my.times(left), mz.times(left), Term.number(1), Term.number(1)));
    }
}
