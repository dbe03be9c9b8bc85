package org.castella.engine.assembly.runs.holds;

import org.castella.engine.assembly.runs.lines.BarLine;
import org.castella.engine.mechanics.frame.BendingPlane;
import org.castella.engine.model.structure.Vector3;

/** A spot: one node of a line, with the plane of bending in which it may be held. */
record NodeInPlane(BarLine line, int node, BendingPlane plane) {
    String name() {
        return line.name(node);
    }

    Vector3 direction() {
        return line.across(node, plane);
    }
}
