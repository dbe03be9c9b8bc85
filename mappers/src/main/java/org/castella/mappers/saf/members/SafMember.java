package org.castella.mappers.saf.members;

import java.util.Set;
import org.castella.engine.model.forces.InternalForces;
import org.castella.engine.model.structure.Axes;
import org.castella.engine.model.structure.Bar;
import org.castella.engine.model.structure.Fixity;
import org.castella.engine.model.structure.Vector3;
import org.castella.mappers.saf.file.SafRow;

/**
 * A curve member as a bar, whose z axis points to the top of its section.
 *
 * @param axes the member's own, as the file defines them
 * @param innerNodes the nodes between its ends at which other things meet it
 */
public record SafMember(Bar bar, double length, Axes axes, SafSections.Definition definition, Set<String> innerNodes) {
    /** From the member's axes to the bar's. */
    public InternalForces turned(InternalForces f) {
        InternalForces g = f;
        for (int i = 0; i < definition.placed().turns(); i++) {
            g = new InternalForces(g.n(), g.vz(), 0 - g.vy(), g.mx(), 0 - g.mz(), g.my());
        }
        return g;
    }

    public Fixity turned(Fixity f) {
        return definition.placed().turns() % 2 == 0 ? f : new Fixity(f.ux(), f.uz(), f.uy(), f.rx(), f.rz(), f.ry());
    }

    /** A load of the row in the engine's global axes. */
    public Vector3 global(SafRow row, Vector3 value) {
        return row.choice("Coordinate system").equals("local")
                ? axes.toGlobal(value)
                : row.conventions().upright(value);
    }

    SafMember with(Bar other) {
        return new SafMember(other, length, axes, definition, innerNodes);
    }
}
