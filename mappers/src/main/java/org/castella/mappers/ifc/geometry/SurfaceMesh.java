package org.castella.mappers.ifc.geometry;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.castella.engine.model.structure.Vector3;

/** A solid given by its plane faces. Which way they face does not matter. */
public record SurfaceMesh(List<Face> faces) implements Body {
    /** A face, with its outer boundary and any inner ones. */
    public record Face(List<List<Vector3>> bounds) {
        static Face of(List<Vector3> corners) {
            return new Face(List.of(corners));
        }

        /** A vector square to the face, whose length is the area of its largest boundary. */
        public Vector3 normal() {
            Vector3 largest = Vector3.ZERO;
            for (List<Vector3> bound : bounds) {
                Vector3 area = Vector3.areaOf(bound);
                largest = area.dot(area) > largest.dot(largest) ? area : largest;
            }
            return largest;
        }
    }

    @Override
    public Region slice(Placement plane) {
        LoopStitcher sides = new LoopStitcher();
        List<Vector3> crossings = new ArrayList<>();
        for (Face face : faces) {
            for (List<Vector3> bound : face.bounds()) {
                cross(bound, plane, crossings);
            }
            if (crossings.size() > 2) {
                Loop box = Loop.of(crossings);
                crossings.sort(Comparator.comparingDouble(
                        box.across().length() > box.up().length() ? Vector3::x : Vector3::y));
            }
            for (int i = 0; i + 1 < crossings.size(); i += 2) {
                sides.add(crossings.get(i), crossings.get(i + 1));
            }
            crossings.clear();
        }
        return sides.region();
    }

    @Override
    public Stream<SurfaceMesh> pieces(boolean tools) {
        return Stream.of(this);
    }

    public void forEachCorner(Consumer<Vector3> action) {
        faces.forEach(face -> face.bounds().forEach(bound -> bound.forEach(action)));
    }

    /**
     * Finds where a boundary crosses the plane. Each edge is measured from its upper end, so that the two faces that
     * share it get the very same point.
     */
    private static void cross(List<Vector3> bound, Placement plane, List<Vector3> crossings) {
        if (bound.isEmpty()) {
            return;
        }
        Vector3 last = bound.get(bound.size() - 1);
        double lastHeight = plane.height(last);
        for (int i = 0; i < bound.size(); i++) {
            Vector3 next = bound.get(i);
            double height = plane.height(next);
            if ((height > 0) != (lastHeight > 0)) {
                Vector3 above = plane.local(height > 0 ? next : last);
                Vector3 below = plane.local(height > 0 ? last : next);
                crossings.add(above.plus(below.minus(above).times(above.z() / (above.z() - below.z()))));
            }
            last = next;
            lastHeight = height;
        }
    }
}
