package org.castella.engine.assembly.areas.bearers;

import java.util.Objects;
import java.util.stream.Stream;
import org.castella.engine.assembly.areas.geometry.PanelPlane;
import org.castella.engine.assembly.areas.geometry.PlaneVector;
import org.castella.engine.model.structure.Axes;
import org.castella.engine.model.structure.Line;
import org.castella.engine.model.structure.Structure;

/** The points at which columns and supports hold a floor or a roof. */
public final class PointSupports {
    /** How far from the plane a column's head may lie, in mm. */
    private static final double NEAR = 250;

    private PointSupports() {}

    public static Stream<PlaneVector> under(Structure structure, PanelPlane plane) {
        return Stream.concat(
                columns(structure, plane),
                structure.supports().keySet().stream()
                        .map(structure.nodes()::get)
                        .filter(Objects::nonNull)
                        .filter(node -> plane.distanceTo(node) < NEAR)
                        .map(plane::place));
    }

    /** Where columns that come from below meet the plane. */
    public static Stream<PlaneVector> columns(Structure structure, PanelPlane plane) {
        if (plane.isWall()) {
            return Stream.empty();
        }
        return structure.bars().values().stream()
                .flatMap(bar -> structure.line(bar).stream())
                .filter(line -> Axes.of(line.direction(), 0).isUpright())
                .map(line ->
                        line.direction().z() > 0 ? line : new Line(/* start= */ line.end(), /* end= */ line.start()))
                .flatMap(line -> piercing(line, plane));
    }

    private static Stream<PlaneVector> piercing(Line line, PanelPlane plane) {
        double at = plane.origin().minus(line.start()).dot(plane.normal())
                / line.direction().dot(plane.normal());
        return at > NEAR && at < line.length() + NEAR
                ? Stream.of(plane.place(line.start().plus(line.direction().times(at))))
                : Stream.empty();
    }
}
