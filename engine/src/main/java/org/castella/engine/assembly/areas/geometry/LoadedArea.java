package org.castella.engine.assembly.areas.geometry;

import java.util.List;
import java.util.stream.Stream;

/** The part of a panel that a pressure stands on: its outline, less its holes, within every one of its patches. */
public record LoadedArea(Polygon outline, List<Polygon> holes, List<Polygon> patches) {
    /** The loaded parts of an endless line. */
    public List<LineInterval> along(PlaneVector origin, PlaneVector direction) {
        List<LineInterval> parts = outline.along(origin, direction);
        for (Polygon hole : holes) {
            for (LineInterval gap : hole.along(origin, direction)) {
                parts = gap.removedFrom(parts);
            }
        }
        for (Polygon patch : patches) {
            List<LineInterval> whole = parts;
            parts = patch.along(origin, direction).stream()
                    .flatMap(part -> part.cut(whole).stream())
                    .toList();
        }
        return parts;
    }

    public Stream<PlaneVector> corners() {
        return Stream.of(Stream.of(outline), holes.stream(), patches.stream())
                .flatMap(polygons -> polygons)
                .flatMap(polygon -> polygon.corners().stream());
    }

    public double area() {
        return widths(new PlaneVector(1, 0)).area();
    }

    public PlaneVector centroid() {
        return new PlaneVector(
                widths(new PlaneVector(1, 0)).centroid(),
                widths(new PlaneVector(0, 1)).centroid());
    }

    private LoadedWidths widths(PlaneVector axis) {
        return LoadedWidths.sample(
                outline.extent(axis),
                corners().mapToDouble(axis::dot),
                at -> along(axis.times(at), axis.left()).stream()
                        .mapToDouble(LineInterval::length)
                        .sum());
    }
}
