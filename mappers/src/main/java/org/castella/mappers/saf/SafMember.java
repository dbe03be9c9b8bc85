package org.castella.mappers.saf;

import java.util.Set;
import org.castella.engine.model.forces.InternalForces;
import org.castella.engine.model.structure.Axes;
import org.castella.engine.model.structure.Bar;
import org.castella.engine.model.structure.Fixity;

/**
 * A curve member as a bar, whose z axis points to the top of its section.
 *
 * @param axes the member's own, as the file defines them
 * @param turns quarter turns about x from those to the bar's
 * @param innerNodes at which other things meet it
 */
record SafMember(Bar bar, double length, Axes axes, int turns, Set<String> innerNodes) {
    /** From the member's axes to the bar's. */
    InternalForces turned(InternalForces f) {
        InternalForces g = f;
        for (int i = 0; i < turns; i++) {
            g = new InternalForces(g.n(), g.vz(), 0 - g.vy(), g.mx(), 0 - g.mz(), g.my());
        }
        return g;
    }

    Fixity turned(Fixity f) {
        return turns % 2 == 0 ? f : new Fixity(f.ux(), f.uz(), f.uy(), f.rx(), f.rz(), f.ry());
    }

    SafMember with(Bar other) {
        return new SafMember(other, length, axes, turns, innerNodes);
    }
}
