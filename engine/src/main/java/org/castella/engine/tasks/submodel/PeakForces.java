package org.castella.engine.tasks.submodel;

import org.castella.engine.model.forces.Component;
import org.castella.engine.model.forces.ForceDiagram;
import org.castella.engine.model.forces.InternalForces;

/** The largest in-plane forces of a diagram, as sizes. */
final class PeakForces {
    private PeakForces() {}

    static InternalForces of(ForceDiagram diagram) {
        return InternalForces.inPlane(of(diagram, Component.N), of(diagram, Component.VZ), of(diagram, Component.MY));
    }

    static double of(ForceDiagram diagram, Component force) {
        return Math.abs(diagram.peak(force).value());
    }
}
