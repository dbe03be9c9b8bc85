package org.castella.engine.assembly.runs;

import org.castella.engine.mechanics.frame.Flexure;
import org.castella.engine.model.structure.Vector3;

/** A node of a line, and the plane of bending in which it may be held. */
record Spot(BarLine line, int node, Flexure plane) {
    String name() {
        return line.name(node);
    }

    Vector3 direction() {
        return line.across(node, plane);
    }
}
