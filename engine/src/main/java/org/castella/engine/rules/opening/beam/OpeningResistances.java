package org.castella.engine.rules.opening.beam;

import org.castella.engine.rules.opening.posts.WebBesideOpening;
import org.castella.engine.rules.opening.tees.CutWeb;
import org.castella.engine.rules.opening.tees.NetBending;
import org.castella.engine.rules.opening.tees.NetShear;
import org.castella.engine.rules.opening.tees.TeeBuckling;
import org.castella.engine.rules.opening.tees.Tees;
import org.castella.engine.rules.opening.tees.VierendeelBending;
import org.castella.engine.rules.opening.tees.WeakAxisBending;

/** The rules at one kind of opening, with their resistances. All like openings and all combinations share them. */
public record OpeningResistances(
        boolean small,
        Tees tees,
        NetShear shear,
        NetBending bending,
        VierendeelBending vierendeel,
        TeeBuckling teeBuckling,
        WebBesideOpening web) {
    static OpeningResistances of(CutWeb cut) {
        WeakAxisBending weakAxis = new WeakAxisBending(cut.tees());
        VierendeelBending vierendeel = new VierendeelBending(cut, weakAxis);
        return new OpeningResistances(
                cut.small(),
                cut.tees(),
                new NetShear(cut),
                new NetBending(cut, weakAxis),
                vierendeel,
                new TeeBuckling(cut, weakAxis, vierendeel),
                new WebBesideOpening(cut, vierendeel));
    }
}
