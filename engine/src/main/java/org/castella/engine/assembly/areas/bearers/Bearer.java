package org.castella.engine.assembly.areas.bearers;

import org.castella.engine.assembly.areas.geometry.PlaneSegment;

/**
 * A length of a bar on which a panel bears.
 *
 * @param whole the whole bar in the panel's plane
 * @param part the length that bears; it runs past the bar's end where the panel overhangs there
 */
public record Bearer(String bar, PlaneSegment whole, PlaneSegment part) {

    /** Where the part starts along the whole. */
    public double offset() {
        return whole.along(part.start());
    }
}
