package org.castella.engine.rules.opening;

import org.castella.engine.model.member.Opening;
import org.castella.engine.rules.opening.posts.WebBeside;
import org.castella.engine.rules.opening.tees.TeeBuckling;
import org.castella.engine.rules.opening.tees.Tees;
import org.castella.engine.rules.opening.tees.VierendeelBending;

/** The rules at one kind of opening, with their resistances: shared by all like openings and all combinations. */
public record Cell(
        boolean small,
        Tees tees,
        NetShear shear,
        NetBending bending,
        VierendeelBending vierendeel,
        TeeBuckling teeBuckling,
        WebBeside web) {
    static Cell of(PerforatedBeam beam, Opening opening, boolean small) {
        Tees tees = beam.tees(opening);
        WeakAxis weakAxis = new WeakAxis(tees);
        NetShear shear = new NetShear(beam, opening);
        VierendeelBending vierendeel = new VierendeelBending(beam, opening, small, weakAxis);
        return new Cell(
                small,
                tees,
                shear,
                new NetBending(beam, tees, small, weakAxis),
                vierendeel,
                new TeeBuckling(beam, opening, small, weakAxis, vierendeel),
                new WebBeside(beam, opening, small, vierendeel));
    }
}
