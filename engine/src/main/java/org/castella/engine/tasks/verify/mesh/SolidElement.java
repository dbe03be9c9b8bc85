package org.castella.engine.tasks.verify.mesh;

import java.util.List;

/**
 * A brick of 20 nodes or a wedge of 15: the corners of its face towards +y, those of the opposite face, the
 * mid-points of the edges of the one and of the other, and those of the edges between them.
 *
 * @param upper made of the steel of the section's upper half
 * @param thickness of the plate that it belongs to
 */
public record SolidElement(List<Integer> nodes, Part part, boolean upper, double thickness) {
    /** What an element is a piece of. */
    public enum Part {
        WEB,
        FLANGE,
        STIFFENER
    }

    /** The corners of one of its two faces that are parallel to the web: 4 or 3. */
    public int sides() {
        return nodes.size() / 5;
    }
}
