package org.castella.engine.assembly.areas;

import java.util.List;
import java.util.Optional;
import org.castella.engine.assembly.areas.geometry.LoadedArea;
import org.castella.engine.assembly.areas.geometry.PanelPlane;
import org.castella.engine.assembly.areas.geometry.Polygon;
import org.castella.engine.model.structure.Vector3;

/** The area that a plane polygon, in global mm, covers when it is seen along its normal. */
public final class Footprint {
    private final PanelPlane plane;
    private final Polygon outline;

    private Footprint(PanelPlane plane, List<Vector3> corners) {
        this.plane = plane;
        outline = plane.polygon(corners);
    }

    /** Empty if the corners enclose no area. */
    public static Optional<Footprint> of(List<Vector3> corners) {
        return PanelPlane.of(corners).map(plane -> new Footprint(plane, corners));
    }

    /** Whether a point lies over it or under it, or within a margin of that. */
    public boolean covers(Vector3 point, double margin) {
        return outline.reaches(plane.place(point), margin);
    }

    /** The area that it has in common with another polygon, in mm². */
    public double overlap(List<Vector3> corners) {
        return new LoadedArea(outline, List.of(), List.of(plane.polygon(corners))).area();
    }
}
