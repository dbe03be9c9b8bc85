package org.castella.engine.rules.steel.section.shape;

import java.util.List;
import java.util.Optional;
import org.castella.engine.base.trace.Term;
import org.castella.engine.base.trace.Unit;
import org.castella.engine.model.forces.InternalForces;
import org.castella.engine.model.material.Steel;
import org.castella.engine.model.section.CircularTube;

/** A circular tube. Its section is checked under the resultants of the two shears and of the two moments. */
final class SteelPipe extends SteelSection {
    private final CircularTube tube;
    private final Classification wall;

    SteelPipe(CircularTube tube, Steel steel) {
        super(tube, steel, steel.fy(tube.t()));
        this.tube = tube;
        wall = Classification.tube(
                Term.given("d", tube.d(), Unit.MM)
                        .over(Term.given("t", tube.t(), Unit.MM))
                        .named("ratio", Unit.NONE),
                epsilon());
    }

    @Override
    public Classification classify(InternalForces forces) {
        double stress = Math.hypot(forces.my(), forces.mz()) / gross().welY() - forces.n() / gross().area();
        return stress > 0 || wall.number() < 4 ? wall : new Classification(3, List.of());
    }

    /** Class 4 is a matter of shell buckling: it gets the elastic values, and the member is left incomplete. */
    @Override
    Moduli calculateModuli(int sectionClass, boolean sagging) {
        return Moduli.gross(gross(), sectionClass);
    }

    @Override
    public ShearAreas shear(Term eta) {
        Term area =
                Term.given("A", gross().area(), Unit.MM2).times(2).over(Term.PI).named("A_v", Unit.MM2);
        return new ShearAreas(area, area, 2 * gross().it() / tube.d());
    }

    @Override
    public Optional<ReducedMoments> underAxialForce(Term n, Term my, Term mz, double webLoss) {
        Term left = Term.number(1).minus(n.pow(1.7));
        return Optional.of(new ReducedMoments(my.times(left), mz.times(left), Term.number(2), Term.number(2)));
    }
}
