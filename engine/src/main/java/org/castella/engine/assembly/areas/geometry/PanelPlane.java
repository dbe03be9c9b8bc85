package org.castella.engine.assembly.areas.geometry;

import java.util.List;
import java.util.Optional;
import org.castella.engine.model.structure.Vector3;

/** A panel's plane: x runs along its longest edge, and its outline turns anticlockwise about the normal. */
public record PanelPlane(Vector3 origin, Vector3 x, Vector3 normal) {
    /** Empty if the corners enclose no area. */
    public static Optional<PanelPlane> of(List<Vector3> corners) {
        Vector3 twiceArea = Vector3.ZERO;
        Vector3 longest = Vector3.ZERO;
        Vector3 centre = Vector3.ZERO;
        for (int i = 0; i < corners.size(); i++) {
            Vector3 edge = corners.get((i + 1) % corners.size()).minus(corners.get(i));
            twiceArea = twiceArea.plus(corners.get(i).minus(corners.get(0)).cross(edge));
            longest = edge.length() > longest.length() ? edge : longest;
            centre = centre.plus(corners.get(i).times(1.0 / corners.size()));
        }
        if (!(twiceArea.length() > 1)) {
            return Optional.empty();
        }
        Vector3 normal = twiceArea.unit();
        return Optional.of(new PanelPlane(
                centre, longest.minus(normal.times(longest.dot(normal))).unit(), normal));
    }

    public PlaneVector direction(Vector3 global) {
        return new PlaneVector(global.dot(x), global.dot(normal.cross(x)));
    }

    public PlaneVector place(Vector3 point) {
        return direction(point.minus(origin));
    }

    public Polygon polygon(List<Vector3> corners) {
        return new Polygon(corners.stream().map(this::place).toList());
    }

    public double distanceTo(Vector3 point) {
        return Math.abs(point.minus(origin).dot(normal));
    }

    /** Steeper than 60°. */
    public boolean isWall() {
        return Math.abs(normal.z()) < 0.5;
    }
}
