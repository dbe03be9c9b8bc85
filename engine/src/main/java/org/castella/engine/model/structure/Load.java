package org.castella.engine.model.structure;

import org.castella.engine.model.forces.LoadLevel;

/** A load of one case, in N and mm. Distances run from the bar's own start. */
public sealed interface Load {
    String loadCase();

    /** The bar that it stands on; empty unless it is on one bar alone. */
    default String bar() {
        return "";
    }

    /** The axes in which a bar's load is given. */
    enum Direction {
        GLOBAL,
        /** Global, per length of the bar's projection across the load, as snow is. */
        PROJECTED,
        LOCAL
    }

    /** In global axes. */
    record Nodal(String loadCase, String node, Vector3 force, Vector3 moment) implements Load {}

    /** At one point of a bar. The level is on the member: its top flange is the upper one. */
    record Point(
            String loadCase, String bar, double x, Vector3 force, Vector3 moment, Direction direction, LoadLevel level)
            implements Load {}

    /** Varying linearly over part of a bar, in N/mm. */
    record Spread(
            String loadCase,
            String bar,
            double from,
            double to,
            Vector3 start,
            Vector3 end,
            Direction direction,
            LoadLevel level)
            implements Load {}

    /** In kelvin: a uniform rise, and how much warmer the bar's +z face is than its -z face. */
    record Temperature(String loadCase, String bar, double rise, double difference) implements Load {}

    /** The weight of one bar, or with an empty name of all, times a factor in each global direction. */
    record SelfWeight(String loadCase, String bar, Vector3 factor) implements Load {}

    /** A load that bars cannot carry, such as one on a slab: whatever its case enters is incomplete. */
    record Uncarried(String loadCase, String description) implements Load {}
}
