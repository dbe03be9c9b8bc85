package org.castella.engine.assembly.areas.geometry;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** A closed polygon in a panel's plane. */
public record Polygon(List<PlaneVector> corners) {
    public List<PlaneSegment> edges() {
        List<PlaneSegment> edges = new ArrayList<>();
        for (int i = 0; i < corners.size(); i++) {
            PlaneVector next = corners.get((i + 1) % corners.size());
            if (next.minus(corners.get(i)).length() > 1e-6) {
                edges.add(PlaneSegment.between(corners.get(i), next));
            }
        }
        return edges;
    }

    /** The parts of an endless line that lie inside, in order. */
    public List<LineInterval> along(PlaneVector origin, PlaneVector direction) {
        List<Double> crossings = new ArrayList<>();
        for (int i = 0; i < corners.size(); i++) {
            PlaneVector a = corners.get(i).minus(origin);
            PlaneVector b = corners.get((i + 1) % corners.size()).minus(origin);
            double sideA = direction.cross(a);
            double sideB = direction.cross(b);
            if ((sideA > 0) != (sideB > 0)) {
                crossings.add(a.plus(b.minus(a).times(sideA / (sideA - sideB))).dot(direction));
            }
        }
        Collections.sort(crossings);
        List<LineInterval> inside = new ArrayList<>();
        for (int i = 0; i + 1 < crossings.size(); i += 2) {
            inside.add(new LineInterval(crossings.get(i), crossings.get(i + 1)));
        }
        return inside;
    }

    public boolean contains(PlaneVector point) {
        return along(point, new PlaneVector(1, 0)).stream().anyMatch(part -> part.from() < 0 && part.to() > 0);
    }

    /** Whether a point lies inside, or within a margin of an edge. */
    public boolean reaches(PlaneVector point, double margin) {
        return contains(point) || edges().stream().anyMatch(edge -> edge.distanceTo(point) < margin);
    }

    /** From the lowest corner to the highest, measured in a unit direction. */
    public LineInterval extent(PlaneVector direction) {
        var range = corners.stream().mapToDouble(direction::dot).summaryStatistics();
        return new LineInterval(range.getMin(), range.getMax());
    }
}
