package org.castella.engine.model.input;

import org.castella.engine.model.forces.SpanLoad;

/** A load of one case on a free-standing beam. */
public sealed interface BeamLoad {
    String loadCase();

    /** A spread load whose end is infinite runs to the beam's end. */
    record Across(String loadCase, SpanLoad load) implements BeamLoad {}

    /** Positive in tension. */
    record Axial(String loadCase, double force) implements BeamLoad {}

    /** Moments at the start and the end, positive when sagging. */
    record EndMoments(String loadCase, double start, double end) implements BeamLoad {}

    /** The beam's own weight, openings deducted. */
    record SelfWeight(String loadCase) implements BeamLoad {}
}
