package org.castella.frames;

import org.castella.engine.model.structure.Vector3;

/** What the part before a cut does to the part beyond it, in the bar's axes. These are Robot's signs. */
record Resultant(Vector3 force, Vector3 moment) {
    /** At a distance further along, under a uniform load. */
    Resultant further(double distance, Vector3 load) {
        Vector3 mean = force.plus(load.times(distance / 2));
        return new Resultant(
                force.plus(load.times(distance)),
                moment.minus(Vector3.X.times(distance).cross(mean)));
    }
}
