package org.castella.mappers.ifc.geometry;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.castella.engine.model.structure.Vector3;
import org.castella.exchange.step.Entity;
import org.castella.exchange.step.StepValue;

/** Reads the solids that are given by their faces. */
final class MeshReader {
    private static final int MOST_BARE_RIMS = 500;

    private final Placements placements;
    private final Curves curves;
    private final Placement frame;
    private final List<SurfaceMesh.Face> faces = new ArrayList<>();

    /** The corners read so far, by record number: each corner of a Brep is named by three faces or more. */
    private final Map<Long, Vector3> corners = new HashMap<>();

    MeshReader(Placements placements, Placement frame) {
        this.placements = placements;
        this.curves = new Curves(placements);
        this.frame = frame;
    }

    /** Reads a triangulated or a polygonal face set. */
    SurfaceMesh faceSet(Entity set) {
        boolean triangles = set.is("IFCTRIANGULATEDFACESET");
        List<Vector3> listed =
                placements.points(set.ref(0)).stream().map(frame::point).toList();
        StepValue order = set.get(triangles ? 4 : 3);
        // The first edition of IFC4 has the normals' indices, a list of lists, in this place.
        boolean reordered = !order.items().isEmpty() && order.items().get(0).bare() instanceof StepValue.Real;
        List<Vector3> points = reordered ? Curves.picked(set, order, listed) : listed;
        if (triangles) {
            set.get(3)
                    .items()
                    .forEach(triangle -> faces.add(SurfaceMesh.Face.of(Curves.picked(set, triangle, points))));
            return new SurfaceMesh(faces);
        }
        for (Entity face : set.refs(2)) {
            List<List<Vector3>> bounds = new ArrayList<>(List.of(Curves.picked(face, face.get(0), points)));
            face.get(1).items().forEach(inner -> bounds.add(Curves.picked(face, inner, points)));
            faces.add(new SurfaceMesh.Face(bounds));
        }
        return walled();
    }

    SurfaceMesh shells(List<Entity> shells) {
        for (Entity shell : shells.stream().distinct().toList()) {
            for (Entity face : shell.refs(0)) {
                List<List<Vector3>> bounds = new ArrayList<>(1);
                face.refs(0).forEach(bound -> bounds.add(bound(bound.ref(0))));
                if (!face.has(1) || face.ref(1).is("IFCPLANE")) {
                    faces.add(new SurfaceMesh.Face(bounds));
                } else {
                    swept(bounds, frame.direction(sweep(face.ref(1))).unit());
                }
            }
        }
        return walled();
    }

    /** Makes the mesh. A hole that is only a loop in each of a plate's two faces is given the walls that it lacks. */
    private SurfaceMesh walled() {
        List<List<Vector3>> rims = faces.stream()
                .filter(face -> face.bounds().size() > 1)
                .flatMap(face -> face.bounds().stream())
                .filter(rim -> rim.size() > 2)
                .toList();
        Map<Vector3, Integer> uses = new HashMap<>();
        rims.forEach(rim -> uses.put(rim.get(0), 0));
        if (!rims.isEmpty()) {
            new SurfaceMesh(faces).forEachCorner(corner -> uses.computeIfPresent(corner, (key, count) -> count + 1));
        }
        List<List<Vector3>> bare = rims.stream()
                .filter(rim -> uses.getOrDefault(rim.get(0), 0) == 1)
                .limit(MOST_BARE_RIMS)
                .collect(Collectors.toCollection(ArrayList::new));
        while (!bare.isEmpty()) {
            List<Vector3> rim = bare.remove(bare.size() - 1);
            Vector3 normal = SurfaceMesh.Face.of(rim).normal().unit();
            bare.stream()
                    .flatMap(List::stream)
                    .map(corner -> corner.minus(rim.get(0)))
                    .filter(gap -> gap.cross(normal).length() < 0.1)
                    .findFirst()
                    .ifPresent(through -> strips(rim, corner -> corner.plus(through)));
        }
        return new SurfaceMesh(faces);
    }

    private void strips(List<Vector3> bound, UnaryOperator<Vector3> opposite) {
        for (int i = 0; i < bound.size(); i++) {
            Vector3 from = bound.get(i);
            Vector3 to = bound.get((i + 1) % bound.size());
            faces.add(SurfaceMesh.Face.of(List.of(from, to, opposite.apply(to), opposite.apply(from))));
        }
    }

    private List<Vector3> bound(Entity loop) {
        List<Vector3> points = new ArrayList<>();
        if (loop.is("IFCPOLYLOOP")) {
            for (long id : loop.ids(0)) {
                points.add(corners.computeIfAbsent(
                        id, key -> frame.point(placements.point(loop.ref(new StepValue.Ref(key))))));
            }
            return points;
        }
        for (Entity oriented : loop.refs(0)) {
            Entity edge = oriented.ref(2);
            Vector3 from = placements.point(edge.ref(0));
            Vector3 to = placements.point(edge.ref(1));
            List<Vector3> run = new ArrayList<>(
                    edge.has(2)
                            ? curves.between(
                                    edge.ref(2), from, to, !edge.symbol(3).equals("F"))
                            : List.of(from, to));
            if (oriented.symbol(3).equals("F")) {
                Collections.reverse(run);
            }
            run.subList(1, run.size()).forEach(point -> points.add(frame.point(point)));
        }
        return points;
    }

    private Vector3 sweep(Entity surface) {
        return switch (surface.type()) {
            case "IFCCYLINDRICALSURFACE" -> placements.axes(surface, 0).z();
            case "IFCSURFACEOFLINEAREXTRUSION" ->
                placements.axes(surface, 1).direction(Placements.direction(surface.ref(2)));
            default -> throw surface.fault("is a kind of surface that is not read");
        };
    }

    /**
     * A face that is straight in one direction, as a hole's wall is, becomes strips from each of its sides to a plane
     * across its near end. Those of the near sides are empty, or cancel what the others have too much.
     */
    private void swept(List<List<Vector3>> bounds, Vector3 along) {
        double base = bounds.stream()
                .flatMap(List::stream)
                .mapToDouble(along::dot)
                .min()
                .orElse(0);
        bounds.forEach(bound -> strips(bound, corner -> corner.plus(along.times(base - corner.dot(along)))));
    }
}
