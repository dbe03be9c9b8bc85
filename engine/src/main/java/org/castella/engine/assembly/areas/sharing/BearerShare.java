package org.castella.engine.assembly.areas.sharing;

import org.castella.engine.assembly.areas.bearers.Bearer;
import org.castella.engine.assembly.areas.geometry.LoadedWidths;
import org.castella.engine.assembly.areas.geometry.PlaneSegment;
import org.castella.engine.assembly.areas.geometry.PlaneVector;

/**
 * The loaded width that a bearer takes, along its part.
 *
 * @param inner whether the panel goes on over it
 */
public record BearerShare(Bearer bearer, LoadedWidths widths, boolean inner) {
    double area() {
        return widths.area();
    }

    /** The first moment of its area about the plane's origin, with the load where the bearer takes it. */
    PlaneVector moment() {
        PlaneSegment part = bearer.part();
        return part.start().times(area()).plus(part.direction().times(widths.moment()));
    }
}
