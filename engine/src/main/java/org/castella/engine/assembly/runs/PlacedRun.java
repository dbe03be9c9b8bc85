package org.castella.engine.assembly.runs;

import org.castella.engine.model.input.Run;

/** A run, and the nodes of its line between which it lies. */
record PlacedRun(Run run, BarLine line, int from, int to) {
    PlacedRun with(Run other) {
        return new PlacedRun(other, line, from, to);
    }
}
