package org.castella.engine.model.input;

import java.util.List;
import org.castella.engine.model.member.Restraints;
import org.jspecify.annotations.Nullable;

/** Lateral restraints as the user types them, before the member's length is known. A null end is left to the model. */
public record RestraintLayout(Flange top, Flange bottom, Restraints.@Nullable End start, Restraints.@Nullable End end) {
    /** Continuous, or at a spacing from the start (zero for none), at further points, and at every node of the member's bars. */
    public record Flange(boolean continuous, double spacing, List<Double> at, boolean atNodes) {
        public static final Flange FREE = new Flange(false, 0, List.of());

        public Flange(boolean continuous, double spacing, List<Double> at) {
            this(continuous, spacing, at, false);
        }
    }
}
