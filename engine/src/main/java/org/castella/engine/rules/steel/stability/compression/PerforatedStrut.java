package org.castella.engine.rules.steel.stability.compression;

import org.castella.engine.base.trace.Term;
import org.castella.engine.base.trace.Unit;
import org.castella.engine.model.material.Steel;
import org.castella.engine.model.member.EquivalentOpening;
import org.castella.engine.model.member.Member;
import org.castella.engine.model.member.NetSection;
import org.castella.engine.model.member.Opening;
import org.castella.engine.model.section.ISection;
import org.castella.engine.rules.strut.Euler;

/** The critical force of a perforated I-section in its web's plane, where the openings make it soft in shear. */
record PerforatedStrut(Member member, ISection shape, Steel steel) {
    /** N_cr,y by Engesser's formula, with I_y of the weakest net section. The tees' Vierendeel bending is the shear flexibility. */
    Term criticalForce(Term modulus, Term length) {
        double inertia = shape.properties().iy();
        double slip = 0;
        Opening previous = null;
        double each = 0;
        for (Opening opening : member.openings()) {
            // The openings of a row are alike, so only the first is calculated.
            if (previous == null || !opening.equals(previous.at(opening.x(), previous.offset()))) {
                inertia = Math.min(
                        inertia, NetSection.at(shape, opening).profile().iy());
                each = slipAcross(opening);
            }
            slip += each;
            previous = opening;
        }
        Term bending = Euler.force(modulus, Term.given("I_y,net", inertia, Unit.MM4), length);
        Term shear =
                Term.given("S_v", member.length() / slip, Unit.KN, "shear stiffness of the tees over the openings");
        return bending.over(bending.over(shear).plus(1));
    }

    /** How far one end of an opening moves against the other under a unit shear. */
    private double slipAcross(Opening opening) {
        EquivalentOpening equivalent = EquivalentOpening.of(opening);
        NetSection net = NetSection.of(shape, equivalent.height(), opening.offset());
        double inertia = net.top().profile().iy() + net.bottom().profile().iy();
        double stems = net.top().depth() * net.top().tw()
                + net.bottom().depth() * net.bottom().tw();
        return Math.pow(equivalent.length(), 3) / (12 * steel.elasticModulus() * inertia)
                + equivalent.length() / (steel.shearModulus() * stems);
    }
}
