package org.castella.engine.vierendeel;

import org.castella.engine.check.Comparison;
import org.castella.engine.forces.ForceDiagram;
import org.castella.engine.forces.InternalForces;
import org.castella.engine.rules.opening.Tee;
import org.castella.engine.rules.opening.Tees;
import org.castella.engine.trace.Term;
import org.castella.engine.trace.Unit;

/**
 * One tee where the real opening is highest. The equivalent opening of a circle is lower than the circle, so the
 * model's chord alone would overrate the beam in bending and in shear.
 */
final class NarrowestSection {
    private final Tees tees;
    private final Tee tee;
    private final Term otherArm;
    private final Term shear;
    private final boolean top;
    private final double x;

    /** The axis is the depth of the solid section's centroid. */
    NarrowestSection(Tees tees, boolean top, double axis, double depth, double x) {
        this.tees = tees;
        this.top = top;
        this.x = x;
        tee = top ? tees.top() : tees.bottom();
        otherArm = Term.given(
                "e",
                top
                        ? depth - axis - tees.bottom().centroid().value()
                        : axis - tees.top().centroid().value(),
                Unit.MM,
                "from the member's axis to the other tee");
        shear = tees.top().shear().plus(tees.bottom().shear()).named("V_o,Rd", Unit.KN);
    }

    Comparison check(ForceDiagram resultants) {
        InternalForces forces = resultants.at(x);
        Term moment = Term.given("M_Ed", forces.my(), Unit.KNM, "of both chords");
        Term axial = Term.given("N_Ed", forces.n(), Unit.KN, "of both chords").times(otherArm);
        Term force = (top ? axial.minus(moment) : axial.plus(moment))
                .over(tees.lever())
                .named("N_T,Ed", Unit.KN);
        return Comparison.of(force, tee.resistance().axial(), FrameClauses.NARROWEST)
                .worse(Comparison.of(
                        Term.given("V_Ed", forces.vz(), Unit.KN, "of both chords"), shear, FrameClauses.NARROWEST));
    }
}
