package org.castella.engine.rules.opening.beam;

import org.castella.engine.rules.opening.posts.WebBesideOpening;
import org.castella.engine.rules.opening.tees.CutWeb;
import org.castella.engine.rules.opening.tees.NetBending;
import org.castella.engine.rules.opening.tees.NetShear;
import org.castella.engine.rules.opening.tees.ShearSplit;
import org.castella.engine.rules.opening.tees.TeeBuckling;
import org.castella.engine.rules.opening.tees.TeeForces;
import org.castella.engine.rules.opening.tees.Tees;
import org.castella.engine.rules.opening.tees.VierendeelBending;
import org.castella.engine.rules.opening.tees.WeakAxisBending;

/** The rules at one kind of opening, with their resistances. All like openings and all combinations share them. */
public record OpeningResistances(
        boolean small,
        Tees tees,
        NetShear shear,
        NetBending bending,
        ShearSplit split,
        VierendeelBending vierendeel,
        TeeBuckling teeBuckling,
        WebBesideOpening web) {
    static OpeningResistances of(CutWeb cut) {
        WeakAxisBending weakAxis = new WeakAxisBending(cut.tees());
        TeeForces teeForces = new TeeForces(cut, weakAxis);
        ShearSplit split = new ShearSplit(cut, teeForces);
        return new OpeningResistances(
                cut.small(),
                cut.tees(),
                new NetShear(cut),
                new NetBending(cut, weakAxis),
                split,
                new VierendeelBending(cut, teeForces, split),
                new TeeBuckling(cut, weakAxis, teeForces, split),
                new WebBesideOpening(cut, split));
    }
}
