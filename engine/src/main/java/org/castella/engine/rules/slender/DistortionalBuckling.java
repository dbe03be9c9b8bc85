package org.castella.engine.rules.slender;

import org.castella.engine.base.trace.Term;
import org.castella.engine.base.trace.Unit;

/** The load at which a beam buckles sideways while its web bends: eq. 36 of Ćorić (1982), a fit to five tests. */
public final class DistortionalBuckling {
    private DistortionalBuckling() {}

    /** The fit is not dimensionless: it holds for forces in kN. */
    public static Term collapseLoad(Term fy, Term rigidCriticalLoad) {
        return fy.over(300)
                .times(rigidCriticalLoad.over(1000))
                .pow(0.7)
                .times(2.2)
                .times(1000)
                .named("P_dist", Unit.KN);
    }
}
